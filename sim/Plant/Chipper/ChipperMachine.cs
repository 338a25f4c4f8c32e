using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Chipper;

/// <summary>A disc chipper on a tractor, with the people who drive and load it.</summary>
internal sealed partial class ChipperMachine : Machine
{
    private const double MovingMps = 0.02;

    /// <summary>The roller rebounds on its oil after a stop, but never this fast for a tenth of a second.</summary>
    private const double ReversingMps = 0.07;

    private readonly Circuit _circuit = new();
    private readonly MovingMean _feedMps = new(0.1), _paceMps = new(0.1);
    private readonly Dice _logDice;
    private readonly PtoStopLoop _loop;
    private readonly Button _feed, _reverse, _feedStop, _bar;
    private readonly PtoLever _pto = new();
    private readonly Knob _throttle, _power, _oilSupply, _oilStart;
    private readonly Knob _loading, _logDiameter, _logLength, _logSpread, _toughness;
    private readonly double _flowM3S;
    private double _nextLogS;

    public ChipperMachine(MachineSetup setup) : base(setup)
    {
        var dimension = setup.Dimension;
        _logDice = new Dice(setup.Seed, "logs");
        _flowM3S = dimension("tractor.flow_lpm") * Si.Lpm;
        _feed = Add(new Button("feed", ButtonKind.Motion, "Feed"));
        _reverse = Add(new Button("reverse", ButtonKind.Motion, "Reverse"));
        _feedStop = Add(new Button("feed_stop", ButtonKind.Other, "Feed stop"));
        _bar = Add(new Button("stop_bar", ButtonKind.Stop, "Stop bar"));

        var powerKw = dimension("drive.power_kw");
        var thickestMm = dimension("wood.diameter_mm");
        Knobs.AddRange(_pto.Knobs);
        _throttle = Add(new Knob("throttle_percent", 100, 50, 115, "The hand throttle"));
        _power = Add(new Knob("engine_kw", powerKw, powerKw / 4, 2 * powerKw, "What the tractor really gives at its PTO"));
        _oilSupply = Add(new Knob("oil_supply", ["on", "off"], "The tractor's spool valve"));
        _oilStart = Add(new Knob("oil_start_c", 40, -10, 95, "Oil temperature at the start") { IsStartOnly = true });
        _loading = Add(new Knob("loading", ["single", "steady"], "Whether a new log follows each one by itself"));
        _logDiameter = Add(new Knob("log_diameter_mm", thickestMm, 20, thickestMm, "The thickest of the logs to come"));
        _logLength = Add(new Knob("log_length_m", 2.5, 0.5, 4, "Their mean length"));
        _logSpread = Add(new Knob("log_spread_percent", 0, 0, 80, "By how much they differ and taper"));
        _toughness = Add(new Knob("toughness", 1, 0.5, 3, "Cutting energy over the profile's: hard wood, blunt knives"));

        Drive = new DiscDrive(_circuit, dimension);
        Guards = new Guards(Harness, _bar, Supply, () => Drive.DiscRpm);
        Hydraulics = new RollerCircuit(_circuit, dimension, Harness, () => Guards.HasForwardPower);
        Infeed = new Infeed(Hydraulics.Roller, Drive.Disc, dimension);
        _loop = new PtoStopLoop(this, () => Drive.Engine.PtoEngaged);
        Parts.AddRange([.. Guards.Parts, .. Hydraulics.Parts, Drive.Belts]);
        Wire();
        DeclareHappenings();
        DeclareProbes();
        DeclareHazards();
    }

    public Guards Guards { get; }

    public DiscDrive Drive { get; }

    public RollerCircuit Hydraulics { get; }

    public Infeed Infeed { get; }

    /// <summary>Judged over the last 0.1 s, so that a stop ends only when its ringing has.</summary>
    public override bool IsMoving => _paceMps.Value > MovingMps;

    public bool IsFeeding => _feedMps.Value > MovingMps;

    public bool IsReversing => _feedMps.Value < -ReversingMps;

    public override double StoppingTimeS => 0.3;

    public override bool HasLatchingControl => true;

    public override void Start() => Hydraulics.Supply.OilTemperatureC = _oilStart.Value;

    protected override void Advance()
    {
        Guards.Step();
        DriveTractor();
        if (_loading.Choice == 1 && !Infeed.HasLog && (_nextLogS -= StepS) <= 0) LoadLog();
        Infeed.Step(_toughness.Value);
        Drive.Load(Infeed.CuttingNm);
        Hydraulics.Drive();
        _circuit.Step(StepS);
        _feedMps.Add(Infeed.SpeedMps);
        _paceMps.Add(Math.Abs(Infeed.SpeedMps));
        FollowOperator();
    }

    private void DriveTractor()
    {
        var engine = Drive.Engine;
        _loop.Step();
        _pto.Step(engine, _loop.IsClosed);
        engine.RatedPowerW = _power.Value * 1000;
        engine.SetSpeedRadS = engine.RatedSpeedRadS * _throttle.Value / 100;
        Hydraulics.Supply.FlowM3S = _oilSupply.Choice == 0 ? _flowM3S * Math.Min(1, engine.Crank.SpeedRadS / engine.RatedSpeedRadS) : 0;
    }

    private void LoadLog()
    {
        if (Infeed.HasLog) return;
        Infeed.Load(Log.Draw(_logDice, _logLength.Value, _logDiameter.Value * Si.Mm, _logSpread.Value / 100));
        _nextLogS = _logDice.Between(0.3, 1.5);
    }

    private void Wire()
    {
        Harness.Contact("feed_a", _feed);
        Harness.Contact("feed_b", _feed);
        Harness.Contact("reverse_a", _reverse);
        Harness.Contact("reverse_b", _reverse);
        Harness.Contact("feed_stop_a", () => !_feedStop.IsPressed);
        Harness.Contact("feed_stop_b", () => !_feedStop.IsPressed);
        Harness.Sensor("feed_pressure", SignalRange.Current, 0, 250, 0.3, () => Hydraulics.Motor.A.PressurePa / Si.Bar);
        Harness.Sensor("supply_pressure", SignalRange.Current, 0, 250, 0.3, () => Hydraulics.Gallery.PressurePa / Si.Bar);
        Harness.Sensor("oil_temperature", SignalRange.Current, -40, 120, 0.1, () => Hydraulics.Supply.OilTemperatureC);
        Harness.Counter("roller_encoder", true, () => Hydraulics.Roller.SpeedRadS * 1024 / Math.Tau);
        Harness.Counter("disc_sensor", false, () => Drive.Disc.SpeedRadS * 120 / Math.Tau);
        Harness.Counter("pto_sensor", false, () => Drive.Input.SpeedRadS * 120 / Math.Tau);
    }

    private void DeclareHappenings()
    {
        Happening("load_log", LoadLog, "A log is put to the roller");
        Happening("fork", () => Infeed.Snag(false), "A fork catches in the throat, and passes after a reversal");
        Happening("wedge", () => Infeed.Snag(true), "The log wedges in the throat for good");
        Happening("open_hood", Guards.TryHood, "Somebody pulls at the hood, which opens unless it is locked");
        Happening("shut_hood", Guards.ShutHood, "The hood is shut");
        Happening("open_cover", () => Guards.IsCoverOpen = true, "The roller's cover is opened");
        Happening("shut_cover", () => Guards.IsCoverOpen = false, "The roller's cover is shut");
    }

    private void DeclareProbes()
    {
        var (leastRpm, limitNm) = (Setup.Dimension("disc.min_rpm"), RollerLimitNm);
        Probe("disc_speed_rpm", () => Drive.DiscRpm, "The disc's speed, with the dip of each cut");
        Probe("disc_least_rpm", () => leastRpm, "Below this the chute clogs");
        Probe("pto_speed_rpm", () => Drive.PtoRpm, "The input shaft's speed");
        Probe("roller_mps", () => _feedMps.Value, "The roller's surface speed as a 0.1 s mean, positive when feeding");
        Probe("roller_travel_m", () => Infeed.TravelM, "How far the roller has fed in all");
        Probe("roller_nm", () => Math.Abs(Hydraulics.TorqueNm), "The roller motor's torque, as a 0.2 s mean");
        Probe("roller_peak_nm", () => Math.Abs(Hydraulics.Motor.TorqueNm), "The roller motor's torque at this moment");
        Probe("roller_most_nm", () => limitNm, "The roller's torque limit");
        Probe("supply_bar", () => Hydraulics.Gallery.PressurePa / Si.Bar, "Pressure after the supply valve");
        Probe("oil_c", () => Hydraulics.Supply.OilTemperatureC, "Oil temperature");
        Probe("log_mm", () => Infeed.HasLog ? Infeed.Log.DiameterM(Infeed.CutM) / Si.Mm : 0, "The diameter of the log's end");
        Probe("chipped_m3", () => Infeed.ChippedM3, "Solid wood chipped");
        Probe("logs_chipped", () => Infeed.LogsChipped, "Logs chipped to their end");
        Flag("feeding", () => IsFeeding, "The roller draws in");
        Flag("reversing", () => IsReversing, "The roller pushes out");
        Flag("cutting", () => Infeed.IsCutting, "The knives meet wood");
        Flag("log_in", () => Infeed.HasLog, "The roller holds a log");
        Flag("snagged", () => Infeed.IsSnagged, "The log is caught in the throat");
        Flag("pto_driving", () => Drive.Engine.PtoEngaged, "The tractor drives the PTO");
        Flag("hood_open", () => Guards.IsHoodOpen, "The disc's hood is open");
        Flag("hood_held", () => Guards.IsHoodLocked, "The hood is shut and locked");
        Plot("Disc speed", "rpm", ["disc_speed_rpm"], "disc_least_rpm");
        Plot("Feed", "m/s", ["roller_mps"]);
        Plot("Roller torque", "N m", ["roller_nm"], "roller_most_nm");
        Plot("Log diameter", "mm", ["log_mm"]);
    }
}
