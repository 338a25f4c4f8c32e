using AttachmentController.Plant.StumpPuller;

namespace AttachmentController.Link.Tests;

/// <summary>A piece is pulled, or given up, and the panel finds it in the job log.</summary>
public sealed class StumpPullerJobTests : IDisposable
{
    private readonly Workbench _bench = new Workbench("stump-puller").Connected().Armed();
    private double _peakN;

    private StumpPullerMachine Machine => (StumpPullerMachine)_bench.Rig.Machine;

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(9, false, 1, 1)]
    [InlineData(1, true, 2, 0)]
    [InlineData(1, false, 4, 0)]
    public void The_peak_pull_and_the_outcome_are_logged(int pieces, bool setsLeg, int outcome, int counted)
    {
        Machine.Knobs.Single(knob => knob.Name == "cut_pieces").Value = pieces;
        _bench.Finish(_bench.Panel.SetRetained(IndexOf("stump_diameter_cm"), 48));
        Grip();
        if (setsLeg) Hold("leg_down");
        Hold("lift_up");
        Hold("lift_down");
        Hold("grip_open");

        var job = Assert.Single(_bench.Finish(_bench.Panel.ReadJobs()));
        var fields = _bench.Rig.Definition.JobFields.Where(field => field != null).ToDictionary(field => field!.Name, field => job.Fields[field!.Index]);
        Assert.Equal((48, outcome), (fields["diameter_cm"], fields["outcome"]));
        Assert.Equal(_peakN, fields["peak_pull_kn"] * 10.0, 400.0);
        Assert.Equal(counted, _bench.Controller.Records.Retained[IndexOf("pieces_pulled")]);
    }

    [Fact]
    public void A_grip_that_was_only_tried_is_not_logged()
    {
        Grip();
        Hold("grip_open");

        Assert.Empty(_bench.Finish(_bench.Panel.ReadJobs()));
    }

    private int IndexOf(string name) => _bench.Rig.Definition.Retained.Single(entry => entry?.Name == name)!.Index;

    private void Grip()
    {
        Machine.Happenings.Single(happening => happening.Name == "place_stump").Happen();
        Hold("lift_down");
        Hold("grip_close");
        Assert.True(Machine.Gripper.IsHolding);
    }

    /// <summary>Holds a lever until the controller ends its motion.</summary>
    private void Hold(string lever)
    {
        _bench.Button(lever).IsPressed = true;
        _bench.Run(100);
        _bench.Until(HasStopped, 10_000);
        _bench.Button(lever).IsPressed = false;
        _bench.Run(500);
    }

    private bool HasStopped()
    {
        _peakN = Math.Max(_peakN, Machine.Gripper.PullN);
        return _bench.Controller.Demand.Allowed == 0;
    }
}
