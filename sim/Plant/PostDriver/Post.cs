using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.PostDriver;

/// <summary>A post in the guide, and the soil that it goes into.</summary>
internal sealed class Post(Dice dice)
{
    // Ordinary soil under full crowd.
    private const double SurfaceMPerBlow = 5 * Si.Mm;
    private const double LossPerM = 3 * Si.Mm / 0.9;
    private const double LeastMPerBlow = 1 * Si.Mm;
    private const double FullCrowdN = 550;
    private const double StoneMPerBlow = 0.02 * Si.Mm;
    private const double StoneThicknessM = 0.1;

    /// <summary>It stands under the head. Its other figures stay when it is left behind.</summary>
    public bool IsPresent { get; set; }

    public double LengthM { get; private set; }

    public double DepthM { get; private set; }

    /// <summary>The mast's lean in the boom's plane, averaged over the way in.</summary>
    public double LeanRad { get; private set; }

    public double TopM => LengthM - DepthM;

    public void Load(double lengthM) => (IsPresent, LengthM, DepthM, LeanRad) = (true, lengthM, 0, 0);

    /// <summary>One blow, in soil of this softness with a stone at this depth, or none at 0.</summary>
    public void Strike(double crowdN, double leanRad, double softness, double stoneM)
    {
        var soilM = Math.Max(LeastMPerBlow, SurfaceMPerBlow - LossPerM * DepthM) * softness;
        if (stoneM > 0 && DepthM < stoneM + StoneThicknessM) soilM = Math.Min(soilM, Math.Max(0, stoneM - DepthM) + StoneMPerBlow);
        var gainM = soilM * Math.Min(1, crowdN / FullCrowdN) * dice.Between(0.9, 1.1);
        if (gainM <= 0) return;
        DepthM += gainM;
        LeanRad += (leanRad - LeanRad) * gainM / DepthM;
    }
}
