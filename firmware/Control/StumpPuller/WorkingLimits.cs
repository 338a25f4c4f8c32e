using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Control.StumpPuller;

/// <summary>The set points, each under the design's ceiling by the valve's override and the sensor's error.</summary>
internal sealed class WorkingLimits
{
    internal const int SetPercent = 94;

    /// <summary>No piece that can be pulled weighs this much, so more is a pull on something fixed.</summary>
    internal const int CarryN = 3000;

    /// <summary>The most that the lift's pressure gives while it is not pulling.</summary>
    internal const int CarryCeilingN = 4000;

    /// <summary>Over this the gripper carries something.</summary>
    internal const int LoadedN = 250;

    /// <summary>Under this the arm's weight is coming to rest on something.</summary>
    internal const int LandedN = -600;

    // The leg is set with little force, or it would lift the frame off its feet.
    private const int LegSetN = 8000;

    // The holding valve on the fingers' port takes this much.
    private const int CheckValveDbar = 5;
    private const int GripBandDbar = 6;

    /// <summary>The load pin stops the lift at these.</summary>
    internal readonly int PullN;
    internal readonly int PullWithoutLegN;

    /// <summary>The lift's reducing valve holds it at these, should the load pin not.</summary>
    internal readonly int BackupN;
    internal readonly int BackupWithoutLegN;

    internal readonly int LiftCeilingDbar;
    internal readonly int LiftSwitchDbar;

    /// <summary>Enough to carry a piece in any pose.</summary>
    internal readonly int CarryDbar;

    internal readonly int PullPermille;
    internal readonly int BreakFreePercent;

    /// <summary>A piece that has risen this far with little pull was loose.</summary>
    internal readonly int LooseDmm;

    /// <summary>The least that the lift rises before roots can have torn.</summary>
    internal readonly int TornDmm;

    /// <summary>What the grip's reducing valve is set to.</summary>
    internal readonly int GripSupplyDbar;
    internal readonly int GripDoneDbar;
    internal readonly int GripMinDbar;
    internal readonly int GripHighDbar;

    internal readonly int LegSetDbar;

    internal readonly int TiltChangeCdeg;
    internal readonly int SlopeCdeg;
    internal readonly int OilMaxDc;

    internal WorkingLimits(StumpPullerProfile profile, StumpPullerDesign design, Linkage linkage)
    {
        int pullPercent = profile.PullPercent.Whole;
        LiftCeilingDbar = Numbers.Min(design.LiftCeilingDbar * SetPercent / 100, 10 * Reducer.OtherBar);
        int limitN = Numbers.Min(design.PullLimitN, Sensor.GreatestPullN);
        int withoutLegN = Numbers.Min(design.PullWithoutLegLimitN, limitN);
        BackupN = limitN * SetPercent / 100;
        BackupWithoutLegN = withoutLegN * SetPercent / 100;

        // The advice must hold at the farthest reach, where the cylinder's own limit may come first.
        int reachableN = linkage.LeastPullN(Numbers.Min(LiftCeilingDbar, profile.PumpReliefBar.Times(10) * SetPercent / 100)) / 100 * 96;
        PullN = Numbers.Clamp(reachableN, 1, limitN * pullPercent / 100);
        PullWithoutLegN = Numbers.Min(PullN, withoutLegN * pullPercent / 100);
        CarryDbar = Numbers.Min(LiftCeilingDbar, linkage.GreatestPressureDbar(CarryN));
        LiftSwitchDbar = profile.LiftSwitchBar.Times(10);
        PullPermille = profile.PullSpeedPercent.Times(10);
        BreakFreePercent = profile.BreakFreePercent.Whole;
        TornDmm = linkage.LiftDmm(40);
        LooseDmm = linkage.LiftDmm(200);

        GripMinDbar = design.GripMinDbar;
        int gripDbar = GripMinDbar + (design.GripMaxDbar - GripMinDbar) * profile.GripPercent.Whole / 100;

        // Stronger fingers widen the window, but the fixed valve passes no more until somebody resets it.
        gripDbar = Numbers.Clamp(profile.GripBackstopBar.Times(10) - 10 * StumpPullerDesign.GripValvesLossBar, GripMinDbar, gripDbar);
        GripSupplyDbar = gripDbar + CheckValveDbar;
        GripDoneDbar = Numbers.Max(gripDbar - GripBandDbar, (gripDbar + GripMinDbar) / 2);
        GripHighDbar = gripDbar + GripBandDbar;

        LegSetDbar = Numbers.Min(LegSetN, design.Leg.PushLimitN / 2) * 100 / design.Leg.PistonMm2;
        TiltChangeCdeg = profile.TiltChangeDeg.Times(100);
        SlopeCdeg = profile.SlopeDeg.Times(100);
        OilMaxDc = profile.OilMaxC.Times(10);
    }
}
