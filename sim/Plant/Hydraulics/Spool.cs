namespace AttachmentController.Plant.Hydraulics;

/// <summary>A spool that follows its drive as a second-order lag, and the ways in which it fails.</summary>
internal sealed class Spool
{
    private const double ArrivedWithin = 1e-7;

    private double _ratePerS;
    private double _scaledStep;
    private double _positionFromGap, _positionFromRate, _rateFromRate;

    public double NaturalRadS { get; set; } = 100;

    public double DampingRatio { get; set { field = value; _scaledStep = 0; } } = 0.9;

    /// <summary>The share of the drive below which the lands still overlap.</summary>
    public double Deadband { get; set; }

    /// <summary>The share of the drive at which the valve is fully open.</summary>
    public double Saturation { get; set; } = 1;

    /// <summary>Failure: the spool takes this many times as long.</summary>
    public double Slowdown { get; set; } = 1;

    /// <summary>Failure: the spool stays where it is.</summary>
    public bool Stuck { get; set; }

    /// <summary>In shares of the drive, -1 to 1.</summary>
    public double Position { get; private set; }

    /// <summary>In shares of the rated opening, -1 to 1.</summary>
    public double Opening => OpeningAt(Position);

    /// <summary>Failure: the spool jumps to this opening and stays there.</summary>
    public void StickAt(double opening)
    {
        Position = Math.Sign(opening) * Deadband + opening * (Saturation - Deadband);
        Stuck = true;
    }

    /// <summary>Moves the spool through one step, and returns the opening at its mean position in that step.</summary>
    internal double Advance(double drive, double stepS)
    {
        var gap = Position - drive;
        if (Stuck || Math.Abs(gap) + Math.Abs(_ratePerS) < ArrivedWithin)
        {
            if (!Stuck) Position = drive;
            _ratePerS = 0;
            return Opening;
        }

        var naturalRadS = NaturalRadS / Slowdown;
        if (naturalRadS * stepS != _scaledStep) Discretise(naturalRadS * stepS);
        var rate = _ratePerS / naturalRadS;
        var nextGap = _positionFromGap * gap + _positionFromRate * rate;
        var nextRate = _rateFromRate * rate - _positionFromRate * gap;
        Position = drive + nextGap;
        _ratePerS = nextRate * naturalRadS;

        // The equation of motion, integrated over the step, gives the mean exactly.
        return OpeningAt(drive - (nextRate - rate + 2 * DampingRatio * (nextGap - gap)) / _scaledStep);
    }

    private double OpeningAt(double position)
    {
        var travel = Math.Abs(position) - Deadband;
        if (travel <= 0) return 0;
        return Math.CopySign(travel >= Saturation - Deadband ? 1 : travel / (Saturation - Deadband), position);
    }

    /// <summary>The exact solution over a step of ω h.</summary>
    private void Discretise(double scaledStep)
    {
        var root = Math.Sqrt(Math.Abs(1 - DampingRatio * DampingRatio));
        var (even, odd) = DampingRatio switch
        {
            < 1 => (Math.Cos(root * scaledStep), Math.Sin(root * scaledStep) / root),
            > 1 => (Math.Cosh(root * scaledStep), Math.Sinh(root * scaledStep) / root),
            _ => (1, scaledStep),
        };
        var decay = Math.Exp(-DampingRatio * scaledStep);
        _positionFromGap = decay * (even + DampingRatio * odd);
        _positionFromRate = decay * odd;
        _rateFromRate = decay * (even - DampingRatio * odd);
        _scaledStep = scaledStep;
    }
}
