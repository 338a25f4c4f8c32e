namespace AttachmentController.Sizing.Elements;

/// <summary>Turning shafts in fatigue: fully reversed bending with pulsating torsion.</summary>
internal static class Shaft
{
    public static double TorqueNm(double powerKw, double rpm) => Maths.Ratio(30000 * powerKw, Maths.Pi * rpm);

    public static double PowerKw(double torqueNm, double rpm) => torqueNm * rpm * Maths.Pi / 30000;

    public static double BendingMpa(double momentNmm, double diameterMm) => Maths.Ratio(momentNmm, 0.1 * Cube(diameterMm));

    public static double TorsionMpa(double torqueNm, double diameterMm) => Maths.Ratio(1000 * torqueNm, 0.2 * Cube(diameterMm));

    /// <summary>The plain shaft that is as strong in torsion as one with a hole drilled across it.</summary>
    public static double CrossDrilledCoreMm(double diameterMm, double holeMm) =>
        Maths.Pow(Cube(diameterMm) - 1.7 * holeMm * diameterMm * diameterMm, 1.0 / 3);

    /// <summary>A thick shaft is weaker than the test piece. The curve meets the thesis's readings from 25 to 65 mm within 1 %.</summary>
    public static double SizeFactor(double diameterMm) => Maths.Min(1, 0.925 * Maths.Pow(Maths.Ratio(25, diameterMm), 0.165));

    /// <summary>The notch factor of a shoulder, from the chart's value for its fillet and the share that its step takes of that.</summary>
    public static double NotchFactor(double stepShare, double filletFactor) => 1 + stepShare * (filletFactor - 1);

    /// <summary>Weighs pulsating torsion against reversed bending.</summary>
    public static double StrengthRatio(double bendingStrengthMpa, double torsionStrengthMpa) =>
        Maths.Ratio(bendingStrengthMpa, Maths.Sqrt(3) * torsionStrengthMpa);

    /// <summary>The one bending stress that does the same damage as both stresses, which include their notch factors.</summary>
    public static double ReducedMpa(double bendingMpa, double torsionMpa, double strengthRatio) =>
        Maths.Hypot(bendingMpa, Maths.Sqrt(3) * strengthRatio * torsionMpa);

    private static double Cube(double x) => x * x * x;
}
