using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Mechanics;

/// <summary>
/// One degree of freedom with inertia, friction and end stops, in metres and newtons or in radians and newton metres.
/// <see cref="LinearBody"/> and <see cref="RotaryBody"/> give its quantities their names and units.
/// </summary>
internal abstract class Body(double inertia) : Unknown
{
    private const double SpeedTolerance = 1e-6;

    private double _borneStiffness, _borneFriction;
    private double _friction, _momentumRate, _resistance, _load;
    private double _restingTrial, _lowestTrial, _highestTrial;
    private int _direction;

    /// <summary>How many times the body has run into a stop.</summary>
    public int Impacts { get; private set; }

    public bool AtMin => Position <= Min;

    public bool AtMax => Position >= Max;

    internal double Position { get; private protected set; }

    internal double Speed { get; private protected set; }

    /// <summary>The weight of the step's end in its mean: 0.5 is the trapezoidal rule, 1 backward Euler.</summary>
    internal double EndWeight { get; private set; } = 1;

    protected double Inertia { get; set => field = Require.Positive(value, nameof(Inertia)); } = Require.Positive(inertia);

    protected double Viscous { get; set; }

    protected double Stiffness { get; set; }

    protected double Min { get; set; } = double.NegativeInfinity;

    protected double Max { get; set; } = double.PositiveInfinity;

    protected double LastImpact { get; private set; }

    protected double HardestImpact { get; set; }

    protected abstract double Load { get; }

    protected abstract double DryFriction { get; }

    /// <summary>Tells the body, before a step, of a spring that acts on it and of friction that depends on the load.</summary>
    internal void Bear(double stiffness, double friction)
    {
        _borneStiffness += stiffness;
        _borneFriction += friction;
    }

    internal sealed override void Begin(double stepS)
    {
        // The trapezoidal rule keeps a ringing that the step resolves. One that it does not would alternate for ever, so it is damped.
        var coarseness = stepS * (stepS * (_borneStiffness + Stiffness) + Viscous) / Inertia;
        EndWeight = 1 - 0.5 / (1 + coarseness * coarseness * coarseness);
        _momentumRate = Inertia / (EndWeight * stepS);
        _resistance = Viscous + Stiffness * EndWeight * stepS;
        _load = Load;
        _friction = DryFriction + _borneFriction;
        _borneStiffness = _borneFriction = Residual = Diagonal.Value = 0;

        var perS = 1 / stepS;
        _lowestTrial = (Min - Position) * perS;
        _highestTrial = (Max - Position) * perS;
        _restingTrial = WithinStops((1 - EndWeight) * Speed);
        Trial = WithinStops(Speed);
    }

    internal sealed override bool Balance(double toleranceScale)
    {
        var force = Residual + _load - _momentumRate * (Trial - Speed) - _resistance * Trial;
        var resting = Trial == _restingTrial;
        _direction = (resting ? force > 0 : Trial > _restingTrial) ? 1 : -1;
        Residual = force - _direction * _friction;
        Diagonal.Value += _momentumRate + _resistance;
        Pinned = (resting && _friction > 0 && Math.Abs(force) <= _friction)
            || (Trial >= _highestTrial && Residual >= 0)
            || (Trial <= _lowestTrial && Residual <= 0);
        return Pinned || Math.Abs(Residual) <= SpeedTolerance * toleranceScale * Diagonal.Value;
    }

    internal sealed override void Move(double change)
    {
        // Friction cannot reverse a motion: the body stops first, and the next iteration sees whether it breaks away.
        var next = Trial + change;
        Trial = _friction > 0 && (next - _restingTrial) * _direction < 0 ? _restingTrial : WithinStops(next);
    }

    internal sealed override void Commit(double stepS)
    {
        if (Trial >= _highestTrial) Stop(Max, Math.Max(Speed, Trial));
        else if (Trial <= _lowestTrial) Stop(Min, -Math.Min(Speed, Trial));
        else
        {
            Position += Trial * stepS;
            Speed = Trial == _restingTrial ? 0 : Speed + (Trial - Speed) / EndWeight;
        }
    }

    private double WithinStops(double speed) => speed > _highestTrial ? _highestTrial : speed < _lowestTrial ? _lowestTrial : speed;

    private void Stop(double position, double approachSpeed)
    {
        if (Position != position && approachSpeed > 0)
        {
            Impacts++;
            LastImpact = approachSpeed;
            HardestImpact = Math.Max(HardestImpact, approachSpeed);
        }

        Position = position;
        Speed = 0;
    }
}
