using System.Diagnostics;
using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Parts;

/// <summary>The parallel keys between one shaft and its hub, with their parameters. They take five ids.</summary>
internal sealed class KeyJoint
{
    private readonly Parameter _count;
    private readonly Parameter _heightMm;
    private readonly Parameter _lengthMm;
    private readonly Parameter _depthMm;
    private readonly Parameter _hubMpa;

    public KeyJoint(Profile profile, int id, string name, int count, double heightMm, double lengthMm, double depthMm, double hubMpa)
    {
        _count = profile.Count(id, name + ".count", count, 1, 2);
        profile.About(Source.Stated, "Keys round the shaft");
        _heightMm = profile.Number(id + 1, name + ".height_mm", heightMm, 4, 20);
        profile.About(Source.Stated, "Height of the key");
        _lengthMm = profile.Number(id + 2, name + ".bearing_length_mm", lengthMm, 10, 200);
        profile.About(Source.Stated, "Length of the key without its rounded ends");
        _depthMm = profile.Number(id + 3, name + ".keyway_depth_mm", depthMm, 2, 12);
        profile.About(Source.Stated, "Depth of the keyway in the shaft");
        _hubMpa = profile.Number(id + 4, name + ".allowed_mpa", hubMpa, 20, 250);
        profile.About(Source.Stated, "Allowed pressure on the hub: 60 for cast iron, 100 for steel");
    }

    public double AllowedMpa => Key.AllowedMpa(_hubMpa.Value, _count.Whole);

    /// <summary>What the keyways leave of the shaft.</summary>
    public double CoreMm(double shaftMm) => Maths.Max(0, shaftMm - _count.Value * _depthMm.Value);

    public double PressureMpa(double torqueNm, double shaftMm) =>
        Key.PressureMpa(Key.ForceN(torqueNm, shaftMm), _heightMm.Value, _lengthMm.Value, _count.Whole);

    /// <summary>Shows the working of the check made last.</summary>
    [Conditional("DESKTOP")]
    public void Explain(Design design, string title, string equation, double torqueNm, double shaftMm)
    {
        design.Explain(title, "Ft / (0.5·h·l·i) ≤ p, or 0.8·p with two keys; Ft = 2·T / d", equation);
        design.Given("T", torqueNm, "N m");
        design.Given("d", shaftMm, "mm");
        design.Given("Ft", Key.ForceN(torqueNm, shaftMm), "N");
        design.Given("h", _heightMm.Value, "mm");
        design.Given("l", _lengthMm.Value, "mm");
        design.Given("i", _count.Value, "");
        design.Given("p", _hubMpa.Value, "MPa");
    }
}
