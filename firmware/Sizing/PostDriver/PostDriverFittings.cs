using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The valves, switches and sensors added to the published design, and whether they suit the machine.</summary>
public sealed class PostDriverFittings
{
    public const int MastSensorMm = 2000;
    public const int ReachSensorMm = 500;

    /// <summary>The reducing valve's setting at full current.</summary>
    public const int ReducerBar = 100;

    /// <summary>A set point lies this far under its limit, for the valve's override and the sensor's error.</summary>
    public const int SetPercent = 95;

    public readonly Parameter MastDownMps;
    public readonly Parameter PivotHeightMm;
    public readonly Parameter CrowdSwitchN;
    public readonly Parameter SlewReliefBar;

    internal PostDriverFittings(Profile profile)
    {
        MastDownMps = profile.Number(37, "mast.down_speed_mps", 0.048, 0.03, 0.05);
        profile.About(Source.Chosen, "Speed of the mast downwards with its valve wide open");
        PivotHeightMm = profile.Number(38, "pivot.height_mm", 1000, 200, 1500);
        profile.About(Source.Chosen, "Height of the mast's pivot above the ground");
        CrowdSwitchN = profile.Number(39, "crowd.switch_n", 654, 200, 1800);
        profile.About(Source.Chosen, "Crowd at which the switch on the mount cuts mast-down; the controller stays under it");
        SlewReliefBar = profile.Number(40, "slew.relief_bar", 35, 10, 160);
        profile.About(Source.Chosen, "Setting of the relief valve on each slew cylinder");
    }

    internal void Check(Design design, PostDriverProfile driver, PostDriverLoads loads, PostDriverLimits limits)
    {
        design.Result("mast_down_lpm", Cylinder.FlowLpm(MastDownMps.Value, driver.Mast.AnnulusMm2));

        design.Require("mast.sensor", driver.Mast.StrokeMm.Value, MastSensorMm, "mm");
        design.Explain("Mast's position sensor, range", "s ≤ range", "");
        design.Given("s", driver.Mast.StrokeMm.Value, "mm");

        design.Require("reach.sensor", driver.Reach.StrokeMm.Value, ReachSensorMm, "mm");
        design.Explain("Reach's position sensor, range", "s ≤ range", "");
        design.Given("s", driver.Reach.StrokeMm.Value, "mm");

        design.Require("tilt.stroke", 2 * loads.TiltLeverMm * loads.LeanSin, driver.Tilt.StrokeMm.Value, "mm");
        design.Explain("Tilt cylinder, stroke for the mast's range", "2·l·sin α ≤ s", "");
        design.Given("l", loads.TiltLeverMm, "mm");
        design.Given("α", driver.TiltRangeDeg.Value, "°");

        design.Advise("crowd.switch", CrowdSwitchN.Value, limits.Crowd.Value * SetPercent / 100, "N");
        design.Explain("Crowd switch, set low enough to back the controller up", "Fs ≤ 0.95·F", "");
        design.Given("F", limits.Crowd.Value, "N");

        double reliefN = Cylinder.ForceN(SlewReliefBar.Value, driver.Slew.PistonMm2, 1);

        // These valves brake the boom in every stop, so with too high a setting ordinary work overloads the slew.
        design.Require("slew.relief", reliefN, limits.Slew.Value, "N");
        design.Explain("Slew's relief valves (slew.relief_bar), set low enough to hold its limit in a stop", "p·A ≤ F", "");
        design.Given("p", SlewReliefBar.Value, "bar");
        design.Given("A", driver.Slew.PistonMm2, "mm²");
        design.Given("F", limits.Slew.Value, "N");
    }
}
