using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Link;
using AttachmentController.Board.Link;
using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Link.Tests;

public sealed class LogTests
{
    [Fact]
    public void A_fault_is_logged_with_the_values_at_the_time_and_outlasts_a_power_cut()
    {
        using var bench = new Workbench("chipper").Armed();
        var date = new DateTimeOffset(2040, 3, 1, 8, 0, 0, TimeSpan.Zero);
        var setClock = Desk.Frame(Request.Write(RegisterMap.Clock, Request.Halves((int)date.ToUnixTimeSeconds())));
        bench.Line.MasterEnd.Write(setClock, 0, setClock.Length);
        bench.Run(100);
        bench.Connected().Button("reverse").IsPressed = true;
        bench.Run(1000);
        var readings = new int[Definition.MaxReadings];
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        bench.Until(() => bench.Controller.Faults.Cause != 0, 100);
        bench.Controller.Publish(readings);
        bench.Rig.Machine.EmergencyStop.IsPressed = false;
        bench.Run(1000);
        bench.CyclePower();

        var fault = Assert.Single(bench.Finish(bench.Connected().Panel.ReadFaults()));
        Assert.Equal((1, bench.Rig.Definition.Id, CommonFault.EmergencyStop, State.Working), (fault.Number, fault.AttachmentId, fault.Code, fault.State));
        Assert.Equal(readings, fault.Readings);
        Assert.Contains("reverse", bench.Rig.Definition.Outputs.NamesOf(fault.Outputs));
        Assert.DoesNotContain("estop", bench.Rig.Definition.Contacts.NamesOf(fault.Contacts));
        Assert.InRange(fault.SupplyMv, 13_500, 14_100);
        Assert.InRange(fault.Time.Date!.Value, date.AddSeconds(1), date.AddSeconds(8));
    }

    [Fact]
    public void The_job_log_keeps_the_newest_jobs_in_order_and_leaves_out_a_damaged_one()
    {
        var desk = new Desk();
        for (var number = 1; number <= 1000; number++) FinishJob(desk, number);
        desk.Memory.Bytes[Layout.Job(990) + 20] ^= 1;
        var jobs = desk.Finish(link => link.ReadJobs());
        Assert.Equal(Enumerable.Range(1002 - Layout.JobSlots, Layout.JobSlots - 1).Except([990]), jobs.Select(job => job.Number));
        Assert.All(jobs, job => Assert.Equal(-job.Number, job.Fields[^1]));
        Assert.Equal([999, 1000], desk.Finish(link => link.ReadJobs(after: 998)).Select(job => job.Number));
    }

    [Fact]
    public void A_power_cut_at_any_byte_of_a_log_entry_leaves_it_whole_or_absent_and_the_older_ones_alone()
    {
        var first = new Desk();
        FinishJob(first, 1);
        var fram = new Fram();
        HashSet<int> counts = [];
        for (var cut = 0; cut < 100; cut++)
        {
            first.Memory.Bytes.CopyTo(fram.Bytes, 0);
            var desk = new Desk(fram);
            fram.BytesUntilPowerCut = cut;
            FinishJob(desk, 2);
            fram.BytesUntilPowerCut = long.MaxValue;
            var jobs = new Desk(fram).Finish(link => link.ReadJobs());
            Assert.Equal(Enumerable.Range(1, Math.Max(1, jobs.Count)), jobs.Select(job => -job.Fields[^1]));
            counts.Add(jobs.Count);
        }

        Assert.Equal([1, 2], counts);
    }

    [Fact]
    public void A_warning_that_comes_and_goes_is_logged_once_a_minute()
    {
        var desk = new Desk();
        for (var round = 0; round < 500; round++)
        {
            desk.Services.Controller!.Records.Retained[CommonRetained.SinceServiceS] = round % 2 * 1_000_000;
            desk.Pass(10);
        }

        Assert.Equal(2, desk.Finish(link => link.ReadFaults()).Count(fault => fault.Code == CommonFault.ServiceDue));
    }

    private static void FinishJob(Desk desk, int number)
    {
        var records = desk.Services.Controller!.Records;
        records.Job[^1] = -number;
        records.JobCount++;
        desk.Pass(8);
    }
}
