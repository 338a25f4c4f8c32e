namespace AttachmentController.Sizing.HayRake;

// The controller's settings. None can raise the torque at which it stops the PTO: that is the design's limit.
public sealed partial class HayRakeProfile
{
    public Parameter OverspeedPercent { get; private set; } = null!;

    public Parameter TorqueWarningPercent { get; private set; } = null!;

    public Parameter SlipTimeS { get; private set; } = null!;

    public Parameter RotorLagDeg { get; private set; } = null!;

    private void DeclareSettings()
    {
        OverspeedPercent = Number(80, "watch.overspeed_percent", 111, 108, 114);
        About(Source.Chosen, "Share of the working speed at which the PTO is stopped; a governor runs 5 % fast without load");
        TorqueWarningPercent = Number(81, "watch.torque_warning_percent", 85, 50, 95);
        About(Source.Chosen, "Share of the clutch's setting, or of a lower torque limit, at which the horn asks the driver to slow down");
        SlipTimeS = Number(82, "watch.slip_time_s", 1, 0.5, 2);
        About(Source.Chosen, "How long the clutch may slip through a lump before the PTO is stopped");
        RotorLagDeg = Number(83, "watch.rotor_lag_deg", 30, 20, 60);
        About(Source.Chosen, "Angle by which one rotor may fall behind the other");
    }
}
