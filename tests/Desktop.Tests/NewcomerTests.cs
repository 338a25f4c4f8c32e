using AttachmentController.Bench.Scenarios;
using AttachmentController.Desktop.Scenes;

namespace AttachmentController.Desktop.Tests;

public sealed class NewcomerTests
{
    private const int TwoMinutesMs = 120_000;

    [AvaloniaTheory]
    [InlineData("post-driver", true, "depth_mm", 890, 910)]
    [InlineData("post-driver", false, "depth_mm", 890, 910)]
    [InlineData("chipper", true, "logs_chipped", 1, 1)]
    [InlineData("winch", false, "load_distance_m", 0.9, 1.2)]
    [InlineData("stump-puller", true, "stump_rise_mm", 300, 900)]
    [InlineData("hay-rake", false, "power_kw", 2, 17)]
    public void The_guide_alone_gets_the_job_done_in_two_minutes(string machine, bool usesMouse, string probe, double least, double most)
    {
        using var seat = new Seat(machine);
        seat.FollowGuide(usesMouse, TwoMinutesMs);

        TestContext.Current.TestOutputHelper!.WriteLine($"{machine}: {seat.Rig.TimeMs / 1000.0} s");
        Assert.InRange(seat.Rig.TimeMs, 0, TwoMinutesMs);
        Assert.InRange(seat.Read(probe), least, most);
        Assert.True(machine != "winch" || seat.Read("hooked") == 1);
        Assert.Empty(seat.Place.Simulation.Hazards);
        Assert.Contains(seat.Place.Advice.Text, seat.TextOf<GuideView>());
        Replays.ToTheSameState(seat);
    }

    [AvaloniaTheory]
    [InlineData("chipper", "cutting", "estop open_cover", "logs_chipped", 1)]
    [InlineData("chipper", "cutting", "stop_bar", "logs_chipped", 1)]
    [InlineData("chipper", "cutting", "wedge", "logs_chipped", 1)]
    [InlineData("winch", "hooked", "snag", "rope_out_m", 1)]
    [InlineData("post-driver", "has_post", "estop lose_post", "has_post", 1)]
    [InlineData("stump-puller", "holding", "estop", "rooted", 0)]
    [InlineData("hay-rake", "tines_down", "position", "tines_down", 1)]
    public void The_guide_leads_on_after_a_mishap(string machine, string once, string caps, string probe, double value)
    {
        using var seat = new Seat(machine);
        seat.FollowGuide(usesMouse: false, TwoMinutesMs, () => seat.Read(once) == 1);
        foreach (var cap in caps.Split(' ')) seat.Tap(seat.Place.Desk.Keyed(cap).Single().Key!.Value);
        seat.FollowGuide(usesMouse: false, TwoMinutesMs);
        Assert.Equal(value, seat.Read(probe), 0.1);
        Assert.Empty(seat.Place.Simulation.Hazards);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Seat.Machines), MemberType = typeof(Seat))]
    public void Show_me_plays_the_work_cycle_as_the_runner_does(string machine)
    {
        using var seat = new Seat(machine);
        using var reference = new ScenarioRun(Library.WorkCycle(seat.Rig.Profile));
        seat.Click("Show me");
        Assert.Equal(Move.Watch, seat.Place.Advice.Move);
        for (; seat.Place.Simulation.IsShowing; seat.Run(4000))
        {
            foreach (var view in seat.All<PaintedView>()) Assert.All(seat.Paint(view).Frame.Texts, text => Assert.True(text.Fits, text.Text));
        }

        // An expectation that failed would have waited out its time.
        Assert.InRange(StagedMs(seat.Place.Simulation.Journal) - StagedMs(reference.Play().Journal), -300, 300);
        Assert.Empty(seat.Place.Simulation.Hazards);

        // So drawing has changed nothing.
        Replays.ToTheSameState(seat);
    }

    [AvaloniaFact]
    public void A_machine_without_a_drawing_shows_its_true_state()
    {
        using var seat = new Seat("winch");
        var view = seat.Paint(new PlainScene(new Scene(seat.Place.Simulation)));
        Assert.Contains(view.Frame.Texts, text => text.Text == "Rope out");
        Assert.Contains(view.Frame.Texts, text => text.Text == "0.22 m");
    }

    private static long StagedMs(Journal journal)
    {
        var stages = journal.Events.Where(entry => entry.Kind == EventKind.Stage).ToList();
        return stages[^1].TimeMs - stages[1].TimeMs;
    }

    private sealed class PlainScene(Scene scene) : PaintedView
    {
        protected override void Paint(Panel.Drawing.Painter p, Avalonia.Rect area) => scene.Paint(p);
    }
}
