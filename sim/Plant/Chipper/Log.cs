using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Chipper;

/// <summary>One log, fed butt first. Places along it are measured from the butt.</summary>
internal readonly record struct Log(double LengthM, double ButtM, double TaperPerM, double Hardness, double FirstKnotM, double KnotPitchM)
{
    private const double DensityKgM3 = 800;
    private const double KnotLengthM = 0.06;
    private const double KnotHardness = 1.5;

    /// <summary>With no spread it is a cylinder of the full diameter, and still has knots.</summary>
    public static Log Draw(Dice dice, double lengthM, double thickestM, double spread)
    {
        var buttM = thickestM * (1 - spread * dice.Next());
        var length = lengthM * (1 + spread * dice.Between(-0.5, 0.5));
        var taperPerM = 0.5 * spread * dice.Next() * buttM / length;
        return new Log(length, buttM, taperPerM, dice.Between(0.9, 1.1), dice.Between(0, 0.5), dice.Between(0.4, 0.8));
    }

    public double DiameterM(double atM) => ButtM - TaperPerM * atM;

    public double AreaM2(double atM) => Math.PI / 4 * DiameterM(atM) * DiameterM(atM);

    public double MassKg(double fromM) => DensityKgM3 * AreaM2((fromM + LengthM) / 2) * (LengthM - fromM);

    /// <summary>The cutting energy here, over that of ordinary wood.</summary>
    public double HardnessAt(double atM) => atM >= FirstKnotM && (atM - FirstKnotM) % KnotPitchM < KnotLengthM ? KnotHardness * Hardness : Hardness;
}
