using AttachmentController.Bench.Profiles;
using AttachmentController.Board.Link;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Link.Tests;

public sealed class SettingsTests
{
    [Theory]
    [MemberData(nameof(Workbench.Machines), MemberType = typeof(Workbench))]
    public void Every_value_reaches_the_controller_and_outlasts_a_power_cut(string machine)
    {
        using var bench = new Workbench(machine).Connected().Armed();
        var wanted = AllChanged(bench.View.Settings!);
        bench.Finish(bench.Panel.WriteSettings(wanted));
        Assert.Equal(wanted.ToWords(), bench.View.Settings!.ToWords());
        Assert.False(bench.Board.HasValvePower);
        bench.CyclePower();
        Assert.Equal(Raw(wanted.Profile), Raw(bench.Controller.Profile));
        bench.Run(5000);
        Assert.Equal(wanted.ToWords(), bench.View.Settings!.ToWords());
    }

    [Fact]
    public void A_calibration_changes_what_a_sensor_reads()
    {
        using var bench = new Workbench("chipper").Connected();
        var settings = bench.View.Settings!.Copy();
        var sensor = settings.Definition.Sensors.OfType<SensorEntry>().First();
        var before = bench.Controller.Sensors.Values[sensor.Index];
        Assert.True(settings.Calibration.TrySet(Calibration.SensorLow + sensor.Index, settings.Calibration.MinOf(Calibration.SensorLow + sensor.Index)));
        bench.Finish(bench.Panel.WriteSettings(settings));
        bench.Run(1000);
        Assert.InRange((bench.Controller.Sensors.Values[sensor.Index] - before) / (double)(sensor.High - sensor.Low), 0.02, 0.05);
    }

    [Theory]
    [InlineData("link", "off")]
    [InlineData("logic_supply", "off")]
    [InlineData("processor", "software_reset")]
    public void A_change_that_is_interrupted_at_any_time_leaves_all_or_nothing(string part, string failure)
    {
        HashSet<bool> outcomes = [];
        for (var afterMs = 100; afterMs < 3000; afterMs += 290)
        {
            using var bench = new Workbench("chipper").Connected();
            var (old, wanted) = (bench.View.Settings!, AllChanged(bench.View.Settings!));
            var task = bench.Panel.WriteSettings(wanted);
            bench.Run(afterMs);
            bench.Inject(part, failure);
            bench.Run(afterMs % 200 == 100 ? 6000 : 100);
            bench.Repair(part);
            bench.Until(() => task.IsCompleted, 20_000);
            bench.CyclePower();
            var isNew = Raw(bench.Controller.Profile).SequenceEqual(Raw(wanted.Profile));
            Assert.True(isNew || (task.IsFaulted && Raw(bench.Controller.Profile).SequenceEqual(Raw(old.Profile))));
            outcomes.Add(isNew);
        }

        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void A_change_gets_through_a_noisy_line()
    {
        using var bench = new Workbench("chipper").Connected();
        var wanted = AllChanged(bench.View.Settings!);
        bench.Inject("link", "garbage", 0.002);
        bench.Finish(bench.Panel.WriteSettings(wanted));
        Assert.Equal(wanted.ToWords(), bench.View.Settings!.ToWords());
        bench.Until(() => bench.View.Meters!.BadFrames > 0, 60_000);
    }

    [Fact]
    public void A_memory_that_keeps_nothing_leaves_the_old_settings_in_force()
    {
        using var bench = new Workbench("chipper").Connected();
        var before = bench.Controller;
        bench.Inject("memory", "read_only");
        Assert.Equal(LinkError.StorageFailed, bench.ErrorOf(bench.Panel.WriteSettings(AllChanged(bench.View.Settings!))));
        Assert.Same(before, bench.Controller);
    }

    [Theory]
    [InlineData(1, int.MaxValue)]
    [InlineData(1, int.MinValue)]
    [InlineData(0, 3)]
    [InlineData(Profile.IdCount - 1, 10000)]
    [InlineData(Profile.IdCount + Calibration.ValveEnd, 1001)]
    public void One_word_out_of_bounds_or_without_a_meaning_refuses_the_whole_draft(int word, int value)
    {
        var desk = new Desk();
        var (before, parameter) = (desk.Services.Controller!, desk.Services.Controller!.Profile.Parameters().Last());
        desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Open, 7));
        desk.Ask(Request.Write(RegisterMap.Draft + 2 * parameter.Id, Request.Halves(parameter.MaxRaw)));
        desk.Ask(Request.Write(RegisterMap.Draft + 2 * word, Request.Halves(value)));
        desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Commit, 7));
        desk.Pass(10);
        Assert.Equal([(int)ChangeResult.OutOfBounds, 7, word], desk.Ask(Request.Read(RegisterMap.ChangeResult, 3)).Values.Signed(RegisterMap.ChangeResult, 3));
        Assert.Same(before, desk.Services.Controller);
    }

    [Fact]
    public void A_draft_takes_no_writes_until_it_is_opened_and_no_commit_under_another_token()
    {
        var desk = new Desk();
        Assert.Equal(Refusal.IllegalFunction, desk.Ask(Request.Write(RegisterMap.Draft + 2, 0, 0)).Refusal);
        Assert.Equal(Refusal.IllegalValue, desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Commit, 0)).Refusal);
        desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Open, 1));
        desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Open, 2));
        Assert.Equal(Refusal.IllegalValue, desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Commit, 1)).Refusal);
    }

    [Fact]
    public void A_word_that_another_master_puts_into_the_draft_is_not_reported_as_saved()
    {
        var desk = new Desk();
        var parameter = desk.Services.Controller!.Profile.Parameters().Last(each => each.Raw != each.MaxRaw);
        var settings = desk.Finish(link => link.ReadSettings());
        desk.BeforeRequest = pdu =>
        {
            if (pdu is [Modbus.WriteMany, RegisterMap.ChangeAction >> 8, RegisterMap.ChangeAction & 0xFF, _, _, _, 0, (int)ChangeAction.Commit, ..])
            {
                desk.Ask(Request.Write(RegisterMap.Draft + 2 * parameter.Id, Request.Halves(parameter.MaxRaw)));
                desk.Replies.Clear();
            }
        };
        Assert.Equal(LinkError.Interrupted, Assert.Throws<LinkException>(() => desk.Finish(link => (Task<bool>)link.WriteSettings(settings))).Error);
    }

    [Fact]
    public void A_retained_value_is_bounded_and_in_the_memory_soon_after_it_is_confirmed()
    {
        using var bench = new Workbench("post-driver").Connected();
        var depth = bench.Rig.Definition.Retained.Single(entry => entry?.Name == "post_depth_mm")!;
        Assert.Equal(LinkError.OutOfBounds, bench.ErrorOf(bench.Panel.SetRetained(depth.Index, depth.Max + 1)));
        Assert.Equal(LinkError.OutOfBounds, bench.ErrorOf(bench.Panel.SetRetained(CommonRetained.PoweredS, 0)));
        bench.Finish(bench.Panel.SetRetained(depth.Index, 777));
        Assert.Equal(777, bench.View.Meters!.Retained[depth.Index]);
        bench.Run(400);
        bench.CyclePower();
        Assert.Equal(777, bench.Controller.Records.Retained[depth.Index]);
    }

    internal static MachineSettings AllChanged(MachineSettings settings)
    {
        var changed = settings.Copy();
        foreach (var parameter in changed.Profile.Parameters())
        {
            var step = parameter.IsWhole ? Parameter.Scale : 1;
            _ = parameter.TrySet(parameter.Raw + step) || parameter.TrySet(parameter.Raw - step);
        }

        for (var i = 0; i < Calibration.Length; i++) changed.Calibration.TrySet(i, changed.Calibration.Get(i) + 1);
        return changed;
    }

    private static IEnumerable<int> Raw(Profile profile) => profile.Parameters().Select(parameter => parameter.Raw);
}
