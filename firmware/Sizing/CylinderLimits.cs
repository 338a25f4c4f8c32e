using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing;

/// <summary>The ceilings of one cylinder, for the integer control step. Each is also published as a result.</summary>
public sealed class CylinderLimits
{
    /// <summary>A thicker rod leaves no room for the piston's seal or for oil to retract it.</summary>
    private const double ThickestRodShare = 0.85;

    public readonly int PistonMm2;
    public readonly int AnnulusMm2;
    public readonly int StrokeMm;

    /// <summary>The net force with the rod in compression.</summary>
    public readonly int PushLimitN;

    /// <summary>The net force with the rod in tension.</summary>
    public readonly int PullLimitN;

    /// <summary>The piston side's pressure at <see cref="PushLimitN"/> with no back pressure, in 0.1 bar.</summary>
    public readonly int ExtendLimitDbar;

    /// <summary>The rod side's pressure at <see cref="PullLimitN"/> with no back pressure, in 0.1 bar.</summary>
    public readonly int RetractLimitDbar;

    /// <summary>The flow for full speed, in ml/min.</summary>
    public readonly int ExtendFlowMlpm;

    /// <summary>The flow for full speed, in ml/min.</summary>
    public readonly int RetractFlowMlpm;

    internal CylinderLimits(
        Design design, CylinderSize size, double pushN, double pullN, double ceilingBar, double efficiency, double extendLpm, double retractLpm)
    {
        string name = size.Name;
        design.Require(name + ".rod_fits", size.RodMm.Value, ThickestRodShare * size.BoreMm.Value, "mm");
        design.Explain($"Room for the rod in the {name} cylinder", "d ≤ 0.85·D", "");
        design.Given("d", size.RodMm.Value, "mm");
        design.Given("D", size.BoreMm.Value, "mm");

        double pistonMm2 = size.PistonMm2;
        double annulusMm2 = size.AnnulusMm2;
        PistonMm2 = Maths.Round(pistonMm2);
        AnnulusMm2 = Maths.Round(annulusMm2);
        StrokeMm = Maths.Floor(design.Result(name + "_stroke_mm", size.StrokeMm.Value));
        PushLimitN = Maths.Floor(design.Result(name + "_push_limit_n", pushN));
        PullLimitN = Maths.Floor(design.Result(name + "_pull_limit_n", pullN));
        double extendBar = Maths.Min(ceilingBar, Cylinder.PressureBar(pushN, pistonMm2, efficiency));
        double retractBar = Maths.Min(ceilingBar, Cylinder.PressureBar(pullN, annulusMm2, efficiency));
        ExtendLimitDbar = Maths.Floor(design.Result(name + "_extend_limit_bar", extendBar) * 10);
        RetractLimitDbar = Maths.Floor(design.Result(name + "_retract_limit_bar", retractBar) * 10);
        ExtendFlowMlpm = Maths.Floor(design.Result(name + "_extend_lpm", extendLpm) * 1000);
        RetractFlowMlpm = Maths.Floor(design.Result(name + "_retract_lpm", retractLpm) * 1000);
    }
}
