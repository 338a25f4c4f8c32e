using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing;

/// <summary>The dimensions of one function's cylinder in a profile. Takes three ids.</summary>
public sealed class CylinderSize
{
    public readonly Parameter BoreMm;
    public readonly Parameter RodMm;
    public readonly Parameter StrokeMm;

    internal readonly string Name;

    internal CylinderSize(Profile profile, int id, string name, int boreMm, int rodMm, int strokeMm, Source strokeSource)
    {
        Name = name;
        BoreMm = profile.Number(id, name + ".bore_mm", boreMm, 16, 250);
        profile.About(Source.Stated, $"Bore of the {name} cylinder");
        RodMm = profile.Number(id + 1, name + ".rod_mm", rodMm, 8, 160);
        profile.About(Source.Stated, $"Diameter of the {name} cylinder's rod");
        StrokeMm = profile.Number(id + 2, name + ".stroke_mm", strokeMm, 50, 2500);
        profile.About(strokeSource, $"Stroke of the {name} cylinder");
    }

    internal double PistonMm2 => Cylinder.PistonAreaMm2(BoreMm.Value);

    internal double AnnulusMm2 => Cylinder.AnnulusAreaMm2(BoreMm.Value, RodMm.Value);
}
