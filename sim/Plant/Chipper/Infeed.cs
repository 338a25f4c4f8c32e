using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Chipper;

/// <summary>
/// The log between the roller and the disc. The roller's teeth do not slip. Each knife takes what stands proud of its plane,
/// up to its own height, and a log that comes faster than that butts against the disc.
/// </summary>
internal sealed class Infeed(RotaryBody roller, RotaryBody disc, Func<string, double> dimension)
{
    public const double RollerKgM2 = 0.05;

    /// <summary>From the roller's nip to the knives.</summary>
    private const double ThroatM = 0.25;
    private const double ChuteFriction = 0.35;

    // The push that the knives need, for each square metre of the log's end.
    private const double PushPa = 8000;
    private const double ContactNPerM = 400e3;

    /// <summary>A fork turns in the throat and passes, once it has been drawn back this far.</summary>
    private const double ForkFreedM = 0.1;

    private readonly double _rollerRadiusM = dimension("roller.diameter_mm") * Si.Mm / 2;
    private readonly double _chipM = dimension("disc.chip_length_mm") * Si.Mm;
    private readonly double _knifePitchRad = Math.Tau / dimension("disc.knife_count");
    private readonly double _knifeRadiusM = dimension("disc.diameter_mm") * Si.Mm / 3;
    private readonly double _energyJPerM3 = dimension("wood.cutting_energy_mjm3") * 1e6;
    private double _rollerRad;
    private double _nextKnifeRad;
    private double _cutLeftJ;
    private double _cutNm;
    private double _snagAtM = double.PositiveInfinity;
    private bool _isSnagWedged;

    public Log Log { get; private set; }

    public bool HasLog { get; private set; }

    /// <summary>The length that has been chipped off the log.</summary>
    public double CutM { get; private set; }

    /// <summary>How far the log's end is past the knives' plane; negative before it.</summary>
    public double EndM { get; private set; }

    public double ChippedM3 { get; private set; }

    public int LogsChipped { get; private set; }

    /// <summary>The knives' drag on the disc in this step.</summary>
    public double CuttingNm { get; private set; }

    /// <summary>The last knife met wood.</summary>
    public bool IsCutting { get; private set; }

    public bool IsSnagged => double.IsFinite(_snagAtM);

    public double SpeedMps => roller.SpeedRadS * _rollerRadiusM;

    public double TravelM => roller.AngleRad * _rollerRadiusM;

    public void Load(Log log) => (Log, HasLog, CutM, EndM) = (log, true, 0, -ThroatM);

    /// <summary>The log catches in the throat where it is. A wedged one never passes, and must be reversed out.</summary>
    public void Snag(bool isWedged)
    {
        if (HasLog && !IsSnagged) (_snagAtM, _isSnagWedged) = (CutM + EndM, isWedged);
    }

    /// <param name="toughness">The cutting energy over that of the profile's wood with sharp knives.</param>
    public void Step(double toughness)
    {
        if (HasLog) EndM += (roller.AngleRad - _rollerRad) * _rollerRadiusM;
        _rollerRad = roller.AngleRad;
        if (!_isSnagWedged && CutM + EndM < _snagAtM - ForkFreedM) _snagAtM = double.PositiveInfinity;
        if (disc.AngleRad >= _nextKnifeRad) Strike(toughness);
        if (HasLog && (CutM >= Log.LengthM || EndM < -ThroatM - ForkFreedM)) Unload();

        // The cut's energy is paid out over the angle that the knife needs to cross the log.
        var stepRad = disc.SpeedRadS * Machine.StepS;
        CuttingNm = _cutLeftJ <= 0 ? 0 : _cutNm * stepRad > _cutLeftJ ? _cutLeftJ / stepRad : _cutNm;
        _cutLeftJ = CuttingNm < _cutNm ? 0 : _cutLeftJ - CuttingNm * stepRad;
        LoadRoller();
    }

    private void Strike(double toughness)
    {
        _nextKnifeRad += _knifePitchRad;
        var biteM = HasLog ? Math.Min(Math.Min(EndM, _chipM), Log.LengthM - CutM) : 0;
        IsCutting = biteM > 0.01 * _chipM;
        if (biteM <= 0) return;
        var chipsM3 = biteM * Log.AreaM2(CutM);
        _cutLeftJ += chipsM3 * _energyJPerM3 * toughness * Log.HardnessAt(CutM);
        _cutNm = _cutLeftJ / Math.Min(Log.DiameterM(CutM) / _knifeRadiusM, _knifePitchRad);
        ChippedM3 += chipsM3;
        CutM += biteM;
        EndM -= biteM;
    }

    private void Unload()
    {
        if (EndM > -ThroatM) LogsChipped++;
        HasLog = false;
        _snagAtM = double.PositiveInfinity;
    }

    private void LoadRoller()
    {
        var massKg = HasLog ? Log.MassKg(CutM) : 0;
        var pushN = HasLog && IsCutting && roller.SpeedRadS >= 0 ? PushPa * Log.AreaM2(CutM) : 0;
        var squeezeM = HasLog ? Math.Max(EndM - _chipM, CutM + EndM - _snagAtM) : 0;
        roller.InertiaKgM2 = RollerKgM2 + massKg * _rollerRadiusM * _rollerRadiusM;
        roller.BrakeNm = (ChuteFriction * massKg * Si.GravityMps2 + pushN) * _rollerRadiusM;
        roller.ExternalTorqueNm = squeezeM > 0 ? -ContactNPerM * squeezeM * _rollerRadiusM : 0;
        roller.ContactStiffnessNmPerRad = squeezeM > 0 ? ContactNPerM * _rollerRadiusM * _rollerRadiusM : 0;
    }
}
