using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Plant.HayRake;
using AttachmentController.Sizing.HayRake;

namespace AttachmentController.Bench.Tests.HayRake;

/// <summary>What the rake does for the panel, which a scenario cannot reach.</summary>
public sealed class HayRakePanelTests : IDisposable
{
    private readonly Rig _rig = new(new RigSetup(new HayRakeProfile()));

    public HayRakePanelTests()
    {
        Run(1500);
        PressReset();
        Set("pto", 1);
        Set("ground_speed_kmh", 8);
        Run(6000);
        Assert.True(Drive.Engine.PtoEngaged);
    }

    private VirtualBoard Board => (VirtualBoard)_rig.Target;

    private RakeDrive Drive => ((HayRakeMachine)_rig.Machine).Drive;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void Stop_on_the_panel_drops_the_PTO_until_Reset()
    {
        Board.Loop!.Inputs.Command = Command.Stop;
        Run(120);
        Assert.False(Drive.Engine.PtoEngaged);

        Run(5000);
        Set("pto", 1);
        Run(1000);
        Assert.Equal(0, Drive.Left.SpeedRadS, 0.01);

        PressReset();
        Set("pto", 1);
        Run(1000);
        Assert.True(Drive.Engine.PtoEngaged);
    }

    [Fact]
    public void The_readings_match_the_machine()
    {
        Assert.Equal(Drive.TorqueNm, Reading("torque_nm"), 5.0);
        Assert.Equal(Drive.TorqueNm * Drive.Pto.SpeedRadS / 1000, Reading("power_kw"), 0.4);
        Assert.Equal(Drive.Pto.SpeedRadS * 30 / Math.PI, Reading("pto_rpm"), 4.0);
        Assert.Equal(Drive.Right.SpeedRadS * 30 / Math.PI, Reading("right_rpm"), 8.0);
        Assert.Equal(16.7, Reading("power_limit_kw"), 0.01);
    }

    [Fact]
    public void A_job_is_logged_once_the_rotors_stand()
    {
        Records records = Board.Loop!.Controller!.Records;
        double torqueNm = Drive.TorqueNm;
        Assert.Equal(0, records.JobCount);

        Set("pto", 0);
        Run(5000);
        int Field(string name) => records.Job[_rig.Definition.JobFields.Single(field => field?.Name == name)!.Index];
        Assert.Equal(1, records.JobCount);
        Assert.Equal(5, Field("duration_s"));
        Assert.Equal(torqueNm, Field("mean_torque_nm"), 10.0);
        Assert.InRange(Field("peak_torque_nm"), torqueNm, 285);
    }

    private double Reading(string name)
    {
        ValueEntry entry = _rig.Definition.Readings.Single(reading => reading?.Name == name)!;
        return Board.Report!.Reading(entry.Index) / Math.Pow(10, entry.Decimals);
    }

    private void Set(string knob, double value) => _rig.Machine.Knobs.Single(known => known.Name == knob).Value = value;

    private void PressReset()
    {
        _rig.Machine.Reset.IsPressed = true;
        Run(400);
        _rig.Machine.Reset.IsPressed = false;
        Run(400);
    }

    private void Run(int ms)
    {
        for (long endMs = _rig.TimeMs + ms; _rig.TimeMs < endMs;) _rig.Step();
    }
}
