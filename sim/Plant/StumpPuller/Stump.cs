using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.StumpPuller;

/// <summary>One piece of a stump. Its roots are a spring up to their greatest pull, and then tear over a short way, for good.</summary>
internal sealed class Stump
{
    /// <summary>Of the roots, the soil and the arm's steel together.</summary>
    public const double StiffnessNPerM = 400e3;

    private const double TearsOverM = 0.12;

    private double _farthestM;

    public bool IsPresent { get; set; }

    public bool IsRooted => IsPresent && _farthestM < PeakN / StiffnessNPerM + TearsOverM;

    /// <summary>Still short of its greatest pull, so no root has given way.</summary>
    public bool IsIntact => IsPresent && _farthestM < PeakN / StiffnessNPerM;

    public double PeakN { get; private set; }

    public double MassKg { get; private set; }

    /// <summary>Where the fingers meet it, as a share of their stroke.</summary>
    public double TouchShare { get; private set; }

    /// <summary>How far it has been lifted from where it lay.</summary>
    public double RiseM { get; private set; }

    /// <param name="diameterCm">Of the whole stump.</param>
    /// <param name="pieces">Into how many it has been cut.</param>
    /// <param name="rootShare">Its roots against the field trials' mean; 0 for a piece that lies loose.</param>
    public void Place(double diameterCm, double pieces, double rootShare)
    {
        var wholeN = 6541.6226 * (Math.Pow(diameterCm, 0.6396) + Math.Exp(0.041189 * diameterCm) - 1);
        MassKg = 20 + 0.15 * diameterCm * diameterCm / pieces;
        PeakN = Math.Max(MassKg * Si.GravityMps2, rootShare * wholeN / pieces);
        TouchShare = Math.Clamp(0.8 - diameterCm / Math.Sqrt(pieces) / 100, 0.2, 0.7);
        (IsPresent, RiseM, _farthestM) = (true, 0, rootShare > 0 ? 0 : double.PositiveInfinity);
    }

    /// <summary>The force with which it resists being held at this height, its weight included.</summary>
    public double ResistanceN(double riseM)
    {
        var tornShare = Math.Clamp((Math.Max(_farthestM, riseM) - PeakN / StiffnessNPerM) / TearsOverM, 0, 1);
        var weightN = MassKg * Si.GravityMps2;
        return Math.Min(StiffnessNPerM * riseM, PeakN + (weightN - PeakN) * tornShare);
    }

    public void RaiseTo(double riseM)
    {
        RiseM = Math.Max(0, riseM);
        _farthestM = Math.Max(_farthestM, RiseM);
    }
}
