using AttachmentController.Plant.World;

namespace AttachmentController.Plant.HayRake;

/// <summary>The crop in front of one rotor, and the torque that raking it takes.</summary>
internal sealed class HayField(double radiusM, Dice dice)
{
    /// <summary>The tines fling the same hay this many times on its way to the windrow.</summary>
    private const double Throws = 4;

    /// <summary>Of the tines that scrape through the stubble.</summary>
    private const double StubbleN = 80;

    // The crop's thickness wanders by up to this share, from one patch to the next.
    private const double Unevenness = 0.12;
    private const double PatchM = 1.5;

    /// <summary>A wet lump, which passes, and twine or wire wound round the rotor, which does not.</summary>
    private const double LumpNm = 900;
    private const double LumpS = 0.3;
    private const double WrappedNm = 3000;

    private double _thickness = 1;
    private double _patchThickness = 1;
    private double _patchLeftM;
    private double _lumpLeftS;

    public bool IsWrapped { get; set; }

    public void MeetLump() => _lumpLeftS = LumpS;

    /// <summary>Drives on by one step. <paramref name="tinesDown"/> runs from 0 to 1.</summary>
    public double StepNm(double cropKgM2, double groundMps, double rotorRadS, double tinesDown)
    {
        var travelM = groundMps * Machine.StepS;
        _patchLeftM -= travelM;
        if (_patchLeftM < 0) (_patchLeftM, _patchThickness) = (PatchM, 1 + dice.Between(-Unevenness, Unevenness));
        _thickness += (_patchThickness - _thickness) * travelM / (PatchM / 3);
        _lumpLeftS -= Machine.StepS;

        var kgPerS = _thickness * cropKgM2 * 2 * radiusM * groundMps;
        var tineN = StubbleN + Throws * kgPerS * Math.Abs(rotorRadS) * radiusM;
        return tinesDown * (tineN * radiusM + (_lumpLeftS > 0 ? LumpNm : 0)) + (IsWrapped ? WrappedNm : 0);
    }
}
