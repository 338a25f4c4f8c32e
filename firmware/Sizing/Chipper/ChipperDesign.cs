using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Chipper;

/// <summary>The chipper's speeds and limits. Each limit is a ceiling.</summary>
public sealed class ChipperDesign : Design
{
    /// <summary>With less the roller no longer draws wood in.</summary>
    private const double LeastRollerNm = 10;

    /// <summary>A log that asks for more than this many times the drive's power stalls the disc faster than the feed can slow.</summary>
    private const double MostOverload = 1.8;

    /// <summary>The disc's speed at the PTO's working speed, without slip.</summary>
    public readonly int DiscRpm;

    /// <summary>In 0.1 N m.</summary>
    public readonly int RollerTorqueLimitDnm;

    /// <summary>The pressure difference across the roller's motor that gives its torque limit, in 0.1 bar.</summary>
    public readonly int RollerLimitDbar;

    /// <summary>The feed that gives full-length chips at <see cref="DiscRpm"/>.</summary>
    public readonly int FullFeedMmps;

    /// <summary>The fastest feed at which the disc survives meeting the thickest log: <see cref="FullFeedMmps"/> or less.</summary>
    public readonly int TopFeedMmps;

    /// <summary>The flow for <see cref="FullFeedMmps"/>, in ml/min.</summary>
    public readonly int FullFeedMlpm;

    public ChipperDesign(ChipperProfile profile)
    {
        double discRpm = Result("disc_rpm", profile.PtoRpm.Value * profile.LargePulleyMm.Value / profile.SmallPulleyMm.Value);
        double feedMps = Result("full_feed_mps", discRpm * profile.KnifeCount.Value * profile.ChipLengthMm.Value / 60000);
        double rollerRpm = Result("roller_rpm", Drum.Rpm(feedMps, profile.RollerDiameterMm.Value));
        double displacementCm3 = profile.RollerDisplacementCm3.Value;
        double feedLpm = Result("full_feed_lpm", HydraulicMotor.FlowLpm(displacementCm3, rollerRpm, profile.RollerVolumetricEfficiency.Value));

        Limit roller = NewLimit("roller_torque", "N m", profile.RollerTorqueNm.Value, LeastRollerNm);
        profile.Structure.Check(this, profile, roller, discRpm, feedLpm);

        double rollerBar = HydraulicMotor.PressureBar(displacementCm3, roller.Value, profile.RollerMechanicalEfficiency.Value);
        CheckControls(profile, rollerBar, feedLpm);
        DiscRpm = Maths.Floor(discRpm);
        RollerTorqueLimitDnm = Maths.Floor(Result("roller_torque_limit_nm", roller.Value) * 10);
        RollerLimitDbar = Maths.Floor(Result("roller_limit_bar", rollerBar) * 10);
        FullFeedMmps = Maths.Floor(feedMps * 1000);
        FullFeedMlpm = Maths.Floor(feedLpm * 1000);

        double woodM = profile.WoodDiameterMm.Value / 1000;
        double fullKw = Result("full_feed_power_kw", profile.CuttingEnergyMjm3.Value * 1000 * Maths.Pi / 4 * woodM * woodM * feedMps);
        TopFeedMmps = Maths.Floor(1000 * Result("top_feed_mps", feedMps * Maths.Min(1, MostOverload * profile.PowerKw.Value / fullKw)));
    }

    private void CheckControls(ChipperProfile profile, double rollerBar, double feedLpm)
    {
        Advise("roller_relief", profile.RollerReliefBar.Value, rollerBar, "bar");
        Explain("Fixed relief valves that back up the roller's pressure limit", "p_relief ≤ p_limit", "");
        Given("p_relief", profile.RollerReliefBar.Value, "bar");
        Advise("feed_valve_flow", feedLpm, profile.FeedValveLpm.Value, "l/min");
        Explain("Flow of the roller's valve at full feed", "Q_feed ≤ Q_valve", "");
        Given("Q_feed", feedLpm, "l/min");
    }
}
