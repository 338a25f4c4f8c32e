namespace AttachmentController.Sizing.Elements;

/// <summary>Stresses from loads and sections, and their combination.</summary>
internal static class Stress
{
    /// <summary>Tension, compression, bearing pressure or mean shear.</summary>
    public static double DirectMpa(double forceN, double areaMm2) => Maths.Ratio(Maths.Abs(forceN), areaMm2);

    /// <summary>Bending, or torsion with the polar modulus.</summary>
    public static double BendingMpa(double momentNmm, double modulusMm3) => Maths.Ratio(Maths.Abs(momentNmm), modulusMm3);

    /// <summary>Von Mises.</summary>
    public static double EquivalentMpa(double normalMpa, double shearMpa) => Maths.Sqrt(normalMpa * normalMpa + 3 * shearMpa * shearMpa);

    /// <summary>The equivalent stress at the worst fibre of a section under bending, axial force and shear.</summary>
    public static double CombinedMpa(double momentNmm, double axialN, double shearN, double modulusMm3, double areaMm2) =>
        EquivalentMpa(BendingMpa(momentNmm, modulusMm3) + DirectMpa(axialN, areaMm2), DirectMpa(shearN, areaMm2));
}
