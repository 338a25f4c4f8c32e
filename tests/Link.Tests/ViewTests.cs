using AttachmentController.Bench.Profiles;
using AttachmentController.Board.Link;
using AttachmentController.Control;

namespace AttachmentController.Link.Tests;

public sealed class ViewTests
{
    [Theory]
    [MemberData(nameof(Workbench.Machines), MemberType = typeof(Workbench))]
    public void The_view_holds_what_the_controller_holds(string machine)
    {
        using var bench = new Workbench(machine).Connected().Armed();
        bench.Run(1500);
        var (view, controller) = (bench.View, bench.Controller);
        Assert.Equal(machine, view.Definition!.Name);
        Assert.Equal((controller.Supervisor.State, controller.Phase, true), (view.Status!.State, view.Status.Phase, view.Status.IsArmed));
        Assert.Equal((controller.Contacts.Closed, controller.Outputs.Bits), (view.Status.Contacts, view.Status.Outputs));
        Assert.InRange(view.Status.SupplyMv, controller.SupplyMv - 200, controller.SupplyMv + 200);
        Assert.InRange(controller.Records.Retained[CommonRetained.PoweredS] - view.Meters!.Retained[CommonRetained.PoweredS], 0, 1);
        Assert.Equal(controller.Profile.Parameters().Select(p => p.Raw), view.Settings!.Profile.Parameters().Select(p => p.Raw));
        foreach (var sensor in controller.Definition.Sensors.OfType<SensorEntry>())
        {
            Assert.InRange(view.Signals!.SensorValues[sensor.Index] - controller.Sensors.Values[sensor.Index], -Span(sensor) / 50, Span(sensor) / 50);
            Assert.InRange(view.Signals.SensorCounts[sensor.Index], 290, 3910);
        }

        static int Span(SensorEntry sensor) => Math.Abs(sensor.High - sensor.Low);
    }

    [Theory]
    [MemberData(nameof(Workbench.Machines), MemberType = typeof(Workbench))]
    public void The_start_up_check_arrives_whole(string machine)
    {
        using var bench = new Workbench(machine).Connected();
        var (check, design) = (bench.View.Check!, bench.Controller.Design);
        Assert.InRange(design.CheckCount, 1, RegisterMap.MaxChecks);
        Assert.Equal(design.Verdict, check.Verdict);
        Assert.Equal(
            design.Checks().Select(c => (c.Name, (double)(float)c.Load, (double)(float)c.Allowed, c.Verdict, c.Limit?.Name ?? "")),
            check.Checks.Select(c => (c.Name, c.Load, c.Allowed, c.Verdict, c.Limit)));
        Assert.Equal(
            design.Limits().Select(l => (l.Name, (double)(float)l.Value, (double)(float)l.Nominal, l.Reason?.Name)),
            check.Limits.Select(l => (l.Name, l.Value, l.Nominal, l.Reason?.Name)));
    }

    [Theory]
    [InlineData("link", "off")]
    [InlineData("link", "delayed")]
    [InlineData("processor", "frozen")]
    [InlineData("logic_supply", "off")]
    public void A_controller_that_drops_out_is_stale_within_half_a_second_and_live_again_by_itself(string part, string failure)
    {
        using var bench = new Workbench("chipper").Connected();
        for (var phaseMs = 0; phaseMs < 100; phaseMs += 14)
        {
            bench.Run(500 + phaseMs);
            bench.Inject(part, failure);
            bench.Until(() => bench.View.Connection == Connection.Stale, 500);
            var last = bench.View.Status;
            bench.Run(3000);
            Assert.Same(last, bench.View.Status);
            Assert.Equal(LinkError.NoAnswer, bench.ErrorOf(bench.Panel.Stop()));
            bench.Repair(part);
            bench.Until(() => bench.View.IsLive, 2000);
        }
    }

    [Fact]
    public void A_fault_shows_with_its_cause()
    {
        using var bench = new Workbench("chipper").Connected().Armed();
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        bench.Until(() => bench.View.Status!.State == State.Stopped, 300);
        Assert.Equal([CommonFault.EmergencyStop], bench.View.Status!.Faults);
        Assert.Equal((CommonFault.EmergencyStop, CommonReason.Fault), (bench.View.Status.Cause, bench.View.Status.Reason));
    }

    [Fact]
    public void Without_a_coding_plug_the_link_still_says_what_is_wrong()
    {
        using var bench = new Workbench("chipper").Connected();
        var settings = bench.View.Settings!;
        bench.Inject("coding_plug", "off");
        bench.CyclePower();
        bench.Until(() => bench.View.IsLive, 2000);
        Assert.Null(bench.View.Definition);
        Assert.Null(bench.View.Settings);
        Assert.Equal((State.Fault, CommonFault.WrongAttachment), (bench.View.Status!.State, bench.View.Status.Cause));
        Assert.Equal(LinkError.WrongAttachment, bench.ErrorOf(bench.Panel.WriteSettings(settings)));
    }

    [Theory]
    [InlineData(2, Connection.Incompatible)]
    [InlineData(RegisterMap.Version, Connection.Stale)]
    internal void A_device_with_another_map_or_with_answers_from_a_cache_is_not_live(int version, Connection expected)
    {
        var device = new CachedDevice(version);
        var link = new ControllerLink(device);
        for (var nowMs = 0; nowMs < 1000; nowMs += 10)
        {
            if (!link.View.IsLive) link.HoldJog(1);
            link.Poll(nowMs);
        }

        Assert.Equal(expected, link.View.Connection);
        Assert.Equal([Modbus.ReadInput], device.Functions);
    }

    private sealed class CachedDevice(int version) : IModbusChannel
    {
        private byte[]? _reply;

        public HashSet<int> Functions { get; } = [];

        public int TimeoutMs => 200;

        public string Problem => "";

        public void Send(byte[] pdu)
        {
            Functions.Add(pdu[0]);
            _reply = [pdu[0], (byte)(2 * pdu[4]), 0, (byte)version, .. new byte[2 * pdu[4] - 2]];
        }

        public byte[]? Receive() => Interlocked.Exchange(ref _reply, null);
    }
}
