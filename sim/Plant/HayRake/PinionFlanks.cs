namespace AttachmentController.Plant.HayRake;

/// <summary>The PTO torque that the input pinion's flanks bear, from Hertz's formula and the dimensions alone.</summary>
internal static class PinionFlanks
{
    private const double SteelMpa = 206000;
    private const double Poisson = 0.3;
    private const double PressureAngleRad = 20 * Math.PI / 180;

    /// <summary>The share of the PTO's torque that passes the two bearings before the pinion.</summary>
    private const double ReachesPinion = 0.98 * 0.98;

    public static double MostTorqueNm(Func<string, double> dimension)
    {
        var (teeth, faceMm) = (dimension("gear.pinion_teeth"), dimension("gear.face_width_mm"));
        var ratio = dimension("gear.wheel_teeth") / teeth;
        var coneRad = Math.Atan(1 / ratio);
        var meanRadiusMm = (dimension("gear.module_mm") * teeth - faceMm * Math.Sin(coneRad)) / 2;

        // At the pitch point the flanks touch like two cylinders. The wheel's is larger by the square of the ratio.
        var curvatureRadiusMm = meanRadiusMm / Math.Cos(coneRad) * Math.Sin(PressureAngleRad) / (1 + 1 / (ratio * ratio));
        var allowedMpa = dimension("gear.flank_strength_mpa") / dimension("gear.flank_safety");
        var normalN = allowedMpa * allowedMpa * Math.PI * faceMm * curvatureRadiusMm * 2 * (1 - Poisson * Poisson) / SteelMpa;
        return normalN * Math.Cos(PressureAngleRad) * meanRadiusMm / 1000 / ReachesPinion;
    }
}
