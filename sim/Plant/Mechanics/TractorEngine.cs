using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Mechanics;

/// <summary>A governed diesel that drives a shaft through the PTO clutch. Its figures are referred to the PTO in its normal gear.</summary>
internal sealed class TractorEngine : Element
{
    // Shares of the rated speed and torque, typical of a tractor diesel.
    private const double PeakTorqueSpeed = 0.7;
    private const double StallSpeed = 0.3;
    private const double StallTorque = 0.8;
    private const double DragTorque = 0.15;
    private const double ClutchCreep = 0.001;

    private readonly Coupling _clutch;
    private double _engagement;

    /// <summary>The engine starts running without load at its rated setting, with the clutch open.</summary>
    public TractorEngine(RotaryBody pto, double ratedPowerW, double ratedSpeedRadS = 540 * Si.Rpm, double inertiaKgM2 = 15, double droop = 0.05)
    {
        RatedPowerW = Require.Positive(ratedPowerW);
        SetSpeedRadS = RatedSpeedRadS = Require.Positive(ratedSpeedRadS);
        Droop = Require.Positive(droop);
        Crank = new RotaryBody(inertiaKgM2) { SpeedRadS = ratedSpeedRadS * (1 + droop) };
        _clutch = new Coupling(Crank, pto) { Damping = RatedTorqueNm / (ClutchCreep * ratedSpeedRadS) };
    }

    public RotaryBody Crank { get; }

    public double RatedPowerW { get; set; }

    public double RatedSpeedRadS { get; }

    public double RatedTorqueNm => RatedPowerW / RatedSpeedRadS;

    /// <summary>Without load the engine runs faster than its setting by this share of it.</summary>
    public double Droop { get; }

    /// <summary>The peak torque, at 70 % of the rated speed, exceeds the rated torque by this share.</summary>
    public double TorqueRise { get; set; } = 0.2;

    /// <summary>The hand throttle: the speed at which the governor gives rated torque.</summary>
    public double SetSpeedRadS { get; set; }

    /// <summary>Turns false when the engine stalls. Set it to stop the engine, or to crank it again.</summary>
    public bool Running { get; set; } = true;

    public bool PtoEngaged { get; set; }

    /// <summary>PTO speed over engine speed: 1, or 1000 / 540 in the wrong gear.</summary>
    public double PtoGear { get => _clutch.Ratio; set => _clutch.Ratio = Require.Positive(value); }

    /// <summary>The torque at which the closed clutch slips, over the rated torque.</summary>
    public double ClutchReserve { get; set; } = 2;

    /// <summary>The time in which the clutch's capacity ramps up. It opens at once.</summary>
    public double EngageS { get; set; } = 2;

    public double PtoTorqueNm => _clutch.Force;

    /// <summary>The torque at full fuel.</summary>
    public double FullLoadTorqueNm(double speedRadS)
    {
        var speed = speedRadS / RatedSpeedRadS;
        if (speed >= 1) return RatedTorqueNm / speed;
        var (endSpeed, endTorque) = speed >= PeakTorqueSpeed ? (1, 1) : (StallSpeed, StallTorque);
        var fromPeak = Math.Min(1, (speed - PeakTorqueSpeed) / (endSpeed - PeakTorqueSpeed));
        return RatedTorqueNm * double.Lerp(1 + TorqueRise, endTorque, fromPeak * fromPeak);
    }

    internal override void Attach(Circuit circuit) => circuit.Add(_clutch);

    internal override void Begin(double stepS)
    {
        _engagement = PtoEngaged ? Math.Min(1, _engagement + stepS / EngageS) : 0;
        _clutch.Limit(_engagement * ClutchReserve * RatedTorqueNm / PtoGear);

        var speedRadS = Crank.SpeedRadS;
        if (speedRadS < StallSpeed * RatedSpeedRadS && PtoTorqueNm * PtoGear > FullLoadTorqueNm(speedRadS)) Running = false;
        var dragNm = DragTorque * RatedTorqueNm;
        var governedNm = Running ? RatedTorqueNm * (1 + (1 - speedRadS / Math.Max(SetSpeedRadS, 1e-3)) / Droop) : -dragNm;
        Crank.FrictionNm = dragNm;
        Crank.ExternalTorqueNm = dragNm + Math.Clamp(governedNm, -dragNm, FullLoadTorqueNm(speedRadS));
    }

    /// <summary>The crank and the clutch carry the torques.</summary>
    internal override void Stamp(int iteration)
    {
    }
}
