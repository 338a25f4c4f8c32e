namespace AttachmentController.Plant.Hydraulics;

/// <summary>Compressible oil at one gauge pressure: a hose, a gallery or a chamber. Drawn below tank pressure, it opens a void.</summary>
internal class Volume(double sizeM3, double pressurePa = 0) : Unknown
{
    private const double TolerancePa = 200;
    private const double BurstM3SPerPa = 50 * Si.LpmPerBar;

    private double _bulkModulusPa;
    private double _pressurePa = pressurePa;
    private double _storageM3SPerPa;
    private double _carriedM3S;

    /// <summary>Oil that the pressure does not account for: the solver's small remainder or, if negative at 0 Pa, a void.</summary>
    private double _surplusM3;

    /// <summary>Set it to give an initial state.</summary>
    public double PressurePa
    {
        get => _pressurePa;
        set => Trial = _pressurePa = value;
    }

    /// <summary>The size given at construction plus the swept volume of every piston on it.</summary>
    public double SizeM3 { get; internal set; } = Require.Positive(sizeM3);

    /// <summary>The cavity that must fill before pressure can rise again.</summary>
    public double VoidM3 => _pressurePa > 0 ? 0 : Math.Max(0, -_surplusM3);

    /// <summary>Failure: the hose is open to the air.</summary>
    public bool Burst { get; set; }

    internal double StiffnessPaPerM3 => _bulkModulusPa / SizeM3;

    internal override void Attach(Circuit circuit)
    {
        base.Attach(circuit);
        _bulkModulusPa = IsFree ? circuit.BulkModulusPa : 0;
        Trial = _pressurePa;
    }

    internal sealed override void Begin(double stepS)
    {
        _storageM3SPerPa = SizeM3 / (_bulkModulusPa * stepS);
        _carriedM3S = _surplusM3 / stepS;
        Residual = Diagonal.Value = 0;
    }

    internal sealed override bool Balance(double toleranceScale)
    {
        var spill = Burst ? BurstM3SPerPa : 0;
        Residual += _carriedM3S - _storageM3SPerPa * (Trial - _pressurePa) - spill * Trial;
        Diagonal.Value += _storageM3SPerPa + spill;
        Pinned = Trial <= 0 && Residual <= 0;
        return Pinned || Math.Abs(Residual) <= TolerancePa * toleranceScale * Diagonal.Value;
    }

    internal sealed override void Move(double change) => Trial = Trial + change > 0 ? Trial + change : 0;

    internal sealed override void Commit(double stepS)
    {
        _pressurePa = Trial;
        _surplusM3 = Residual * stepS;
    }
}

/// <summary>A volume that keeps the pressure it is set to, whatever flows.</summary>
internal sealed class PressureSource(double pressurePa) : Volume(1, pressurePa)
{
    internal override bool IsFree => false;
}
