namespace AttachmentController.Sizing.Elements;

/// <summary>Straight steel bevel gears without profile shift, on shafts at right angles. Strength is taken at mid-face.</summary>
internal static class BevelGear
{
    public const double PressureAngleRad = 20 * Maths.Pi / 180;

    /// <summary>Steel on steel, in √MPa.</summary>
    public const double MaterialFactor = 189;
    public const double ZoneFactor = 2.5;

    public static double ConeRad(double teeth, double mateTeeth) => Maths.Atan(Maths.Ratio(teeth, mateTeeth));

    public static double ConeLengthMm(double moduleMm, double teeth, double mateTeeth) => moduleMm * Maths.Hypot(teeth, mateTeeth) / 2;

    public static double MeanDiameterMm(double moduleMm, double teeth, double faceMm, double coneRad) =>
        Maths.Max(0, moduleMm * teeth - faceMm * Maths.Sin(coneRad));

    /// <summary>A diameter or tooth count of the spur gear that meshes as the bevel gear does.</summary>
    public static double Virtual(double actual, double coneRad) => Maths.Ratio(actual, Maths.Cos(coneRad));

    public static double ContactRatio(double virtualTeeth, double mateVirtualTeeth) =>
        (ApproachModules(virtualTeeth) + ApproachModules(mateVirtualTeeth)) / (Maths.Pi * Maths.Cos(PressureAngleRad));

    public static double TangentialN(double torqueNm, double meanDiameterMm) => Maths.Ratio(2000 * torqueNm, meanDiameterMm);

    public static double RadialN(double tangentialN, double coneRad) => tangentialN * Maths.Tan(PressureAngleRad) * Maths.Cos(coneRad);

    /// <summary>The chart's curve through the two readings that the thesis quotes: 3.05 at 17.9 virtual teeth, 2.35 at 161.</summary>
    public static double FormFactor(double virtualTeeth) => 2.2625 + Maths.Ratio(14.112, virtualTeeth);

    public static double RootMpa(double tangentialN, double faceMm, double meanModuleMm, double formFactor) =>
        Maths.Ratio(tangentialN * formFactor, faceMm * meanModuleMm);

    public static double FlankMpa(double tangentialN, double faceMm, double virtualMeanDiameterMm, double virtualRatio) =>
        MaterialFactor * ZoneFactor * Maths.Sqrt(Maths.Ratio((virtualRatio + 1) * tangentialN, virtualRatio * faceMm * virtualMeanDiameterMm));

    /// <summary>The length of the path of contact on one side of the pitch point, in modules.</summary>
    private static double ApproachModules(double virtualTeeth)
    {
        double radius = virtualTeeth / 2;
        double baseRadius = radius * Maths.Cos(PressureAngleRad);
        return Maths.Sqrt((radius + 1) * (radius + 1) - baseRadius * baseRadius) - radius * Maths.Sin(PressureAngleRad);
    }
}
