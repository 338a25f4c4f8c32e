using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.StumpPuller;

/// <summary>
/// The tractor rocking about one edge on the ground. Its tyres are a spring until the far wheels lift, and from there
/// only its weight rights it, less and less as it rises.
/// </summary>
internal sealed class Stance(double radiusOfGyrationM)
{
    /// <summary>On level ground the far wheels lift at this angle.</summary>
    public const double LiftOffRad = 1.5 * Si.Degree;

    private const double CentreHeightM = 0.9;
    private const double DampingRatio = 0.5;
    private const double OverturnedRad = 45 * Si.Degree;

    private double _speedRadS;

    /// <summary>From where it stands unloaded.</summary>
    public double AngleRad { get; private set; }

    /// <param name="momentNm">What tips it.</param>
    /// <param name="weightN">The counterweight.</param>
    /// <param name="leverM">From the edge to the centre of gravity, on level ground.</param>
    /// <param name="slopeRad">The ground's lean, positive as the angle is.</param>
    public void Step(double momentNm, double weightN, double leverM, double slopeRad)
    {
        var stiffnessNm = weightN * leverM / LiftOffRad;
        var inertia = weightN / Si.GravityMps2 * radiusOfGyrationM * radiusOfGyrationM;
        var leanRad = AngleRad < 0 ? -slopeRad - AngleRad : slopeRad + AngleRad;
        var mostNm = weightN * (leverM * (1 - leanRad * leanRad / 2) - CentreHeightM * leanRad);
        var rightingNm = Math.Sign(AngleRad) * Math.Min(stiffnessNm * Math.Abs(AngleRad), mostNm);
        var dampingNm = Math.Abs(AngleRad) < LiftOffRad ? 2 * DampingRatio * Math.Sqrt(stiffnessNm * inertia) * _speedRadS : 0;
        _speedRadS += (momentNm - rightingNm - dampingNm) / inertia * Machine.StepS;
        AngleRad += _speedRadS * Machine.StepS;
        if (Math.Abs(AngleRad) > OverturnedRad) (AngleRad, _speedRadS) = (Math.Sign(AngleRad) * OverturnedRad, 0);
    }
}
