using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.PostDriver;

/// <summary>The vineyard post driver on its tractor: controls, sensors, ground, and the hammer on its spring mount.</summary>
internal sealed partial class PostDriverMachine : Machine
{
    private const double PostSwitchN = 80;
    private const double InclinometerLagS = 0.06;
    private const double LoadCellLagS = 0.01;

    // A driven post is no longer under the cap once the head has moved this far sideways.
    private const double CapRadiusM = 0.08;

    private readonly Button[] _levers;
    private readonly Button _leftHand, _rightHand;
    private readonly Knob _slope, _fallLine, _ground, _softness, _stone, _postLength, _tractorBar, _oil;
    private readonly Knob _obstacleAxis, _tiltObstacle;
    private readonly Knob _mastStart, _reachStart, _tiltStart, _slewStart;
    private readonly Obstacle _obstacle;
    private readonly double _springNPerM, _blowM3, _hammerRunsM3S;
    private double _loadCellN, _sensedLeanRad, _sensedCrossLeanRad;
    private double _hammerStrokeM3, _oilSetC;
    private double _postRadiusM, _postSlewRad;

    public PostDriverMachine(MachineSetup setup) : base(setup)
    {
        var dimension = setup.Dimension;
        Boom = new Boom(dimension);
        Post = new Post(new Dice(setup.Seed, "soil"));
        _obstacle = new Obstacle(Boom);
        _springNPerM = dimension("mount.stiffness_n_per_mm") / Si.Mm;
        _blowM3 = Si.Litre / dimension("hammer.blows_per_l");
        _hammerRunsM3S = 0.2 * dimension("hammer.min_lpm") * Si.Lpm;

        _levers = AddLevers();
        _leftHand = AddHand("left_hand", "Two-hand control, left");
        _rightHand = AddHand("right_hand", "Two-hand control, right");
        var switchN = dimension("crowd.switch_n");
        var postSwitch = Harness.Contact("post_switch", () => CrowdN >= PostSwitchN);
        var crowdSwitch = Harness.Contact("crowd_switch", () => CrowdN < switchN);
        Circuit = new PostDriverCircuit(dimension, Harness, Boom, postSwitch, crowdSwitch);
        Parts.AddRange(Circuit.Parts);
        AddSensors();

        _slope = Add(new Knob("slope_deg", 0, -20, 20, "Fall of the ground towards the fall line") { IsStartOnly = true });
        _fallLine = Add(new Knob("fall_line_deg", 0, -180, 180, "The slew angle at which the boom points down that slope") { IsStartOnly = true });
        _ground = Add(new Knob("ground_mm", 0, -200, 200, "Height of the ground at the post over that at the tractor") { IsStartOnly = true });
        _postLength = Add(new Knob("post_mm", dimension("post.length_mm"), 1000, 4000, "Length of the posts at hand") { IsStartOnly = true });
        _softness = Add(new Knob("soil_softness", 1, 0.2, 4, "Gain for each blow, against ordinary soil"));
        _stone = Add(new Knob("stone_mm", 0, 0, 1500, "Depth of a stone under the post; 0 for none"));
        _tractorBar = Add(new Knob("tractor_bar", dimension("tractor.pressure_bar"), 50, 350, "The tractor's relief valve"));
        _oil = Add(new Knob("set_oil_c", 40, -20, 110, "Brings the oil to this temperature, from which it heats and cools"));
        _obstacleAxis = Add(new Knob("obstacle", Obstacle.Axes, "Puts something in the way of one axis"));
        _tiltObstacle = Add(new Knob("tilt_obstacle", 0, 0, 1, "1 puts it in the way of the tilt instead"));
        _mastStart = AddStart("start_mast_mm", 50, 0, Boom.Mast.MaxM / Si.Mm, "Mast extension");
        _reachStart = AddStart("start_reach_mm", Boom.Reach.MaxM / 2 / Si.Mm, 0, Boom.Reach.MaxM / Si.Mm, "Reach");
        _tiltStart = AddStart("start_tilt_deg", 0, Boom.Tilt.MinRad / Si.Degree, Boom.Tilt.MaxRad / Si.Degree, "Tilt");
        _slewStart = AddStart("start_slew_deg", 0, Boom.Slew.MinRad / Si.Degree, Boom.Slew.MaxRad / Si.Degree, "Slew");
        Happening("load_post", LoadPost, "The operator drives on and puts a new post in the guide, if it fits under the head");
        Happening("lose_post", () => Post.IsPresent = false, "The post breaks, or jumps out of the guide");

        AddProbes();
        AddHazards();
    }

    public Boom Boom { get; }

    public Post Post { get; }

    public PostDriverCircuit Circuit { get; }

    /// <summary>The spring mount's push on the post.</summary>
    public double CrowdN { get; private set; }

    public int Blows { get; private set; }

    public bool IsStriking => Circuit.HammerFlowM3S > _hammerRunsM3S;

    /// <summary>From the hammer's cap, with its spring relaxed, to the ground at the post.</summary>
    public double HeadHeightM => Boom.HeadHeightM - _ground.Value * Si.Mm;

    public double SlopeRad => _slope.Value * Si.Degree;

    public double StoneM => _stone.Value * Si.Mm;

    public override bool IsMoving => IsMovingButForSlew || IsSlewing;

    // The slew's, which its relief valves brake. The hazard `overrun` holds everything else to less.
    public override double StoppingTimeS => 2;

    private double GapM => HeadHeightM - Post.TopM;

    public override void Start()
    {
        Boom.Mast.PositionM = _mastStart.Value * Si.Mm;
        Boom.Reach.PositionM = _reachStart.Value * Si.Mm;
        Boom.Tilt.AngleRad = _tiltStart.Value * Si.Degree;
        Boom.Slew.AngleRad = _slewStart.Value * Si.Degree;
        Boom.Load(SlopeRad, _fallLine.Value * Si.Degree, 0);
        Circuit.Balance();
        (_sensedLeanRad, _sensedCrossLeanRad) = (Boom.LeanRad, Boom.CrossLeanRad);
        Circuit.Tractor.OilTemperatureC = _oilSetC = _oil.Value;
    }

    protected override void Advance()
    {
        if (_oil.Value != _oilSetC) Circuit.Tractor.OilTemperatureC = _oilSetC = _oil.Value;
        Circuit.Tractor.Relief.SettingPa = _tractorBar.Value * Si.Bar;
        CrowdN = Post.IsPresent ? _springNPerM * Math.Max(0, -GapM) : 0;
        Boom.Load(SlopeRad, _fallLine.Value * Si.Degree, CrowdN);
        _obstacle.Press(_tiltObstacle.Value > 0 ? Obstacle.TiltAxis : _obstacleAxis.Choice);
        Circuit.Step();
        RunHammer();
        LeavePostBehind();
        _loadCellN += (CrowdN - _loadCellN) * StepS / LoadCellLagS;
        _sensedLeanRad += (Boom.LeanRad - _sensedLeanRad) * StepS / InclinometerLagS;
        _sensedCrossLeanRad += (Boom.CrossLeanRad - _sensedCrossLeanRad) * StepS / InclinometerLagS;
        Watch();
    }

    private void RunHammer()
    {
        _hammerStrokeM3 += Circuit.HammerFlowM3S * StepS;
        if (_hammerStrokeM3 < _blowM3) return;
        _hammerStrokeM3 -= _blowM3;
        Blows++;
        if (CrowdN < SeatedN) BlankBlows++;
        if (CrowdN <= 0) return;
        Post.Strike(CrowdN, Boom.LeanRad, _softness.Value, StoneM);
        (_postRadiusM, _postSlewRad) = (Boom.HeadRadiusM, Boom.Slew.AngleRad);
    }

    private void LeavePostBehind()
    {
        if (!Post.IsPresent || Post.DepthM == 0 || CrowdN > 0) return;

        // Along the mast the head stays over the post, so the post's radius is taken at the head's height.
        var radiusM = _postRadiusM + GapM * Boom.Tilt.AngleRad;
        var offM = Math.Abs(Boom.HeadRadiusM - radiusM) + Math.Abs(Boom.Slew.AngleRad - _postSlewRad) * radiusM;
        if (offM > CapRadiusM) Post.IsPresent = false;
    }

    private void LoadPost()
    {
        var lengthM = _postLength.Value * Si.Mm;
        if (IsMoving || IsControlHeld || HeadHeightM < lengthM) return;
        Post.Load(lengthM);
        DriveTimeS = 0;
    }

    private bool IsLeverWorked()
    {
        foreach (var lever in _levers)
        {
            if (lever.IsPressed) return true;
        }

        return false;
    }

    private Knob AddStart(string name, double value, double min, double max, string text) =>
        Add(new Knob(name, value, min, max, text + " at the start") { IsStartOnly = true });

    private Button[] AddLevers()
    {
        Harness.Contact("levers_at_rest", () => !IsLeverWorked());
        return
        [
            Control("mast_up", "Mast up"), Control("mast_down", "Mast down"),
            Control("reach_out", "Reach out"), Control("reach_in", "Reach in"),
            Control("tilt_out", "Tilt out"), Control("tilt_in", "Tilt in"),
            Control("slew_left", "Slew left"), Control("slew_right", "Slew right"),
            Control("plumb", "Plumb the mast"),
        ];
    }

    private Button AddHand(string name, string text)
    {
        var button = Control(name, text);
        Harness.Contact(name + "_off", () => !button.IsPressed);
        return button;
    }

    private void AddSensors()
    {
        var (current, voltage) = (SignalRange.Current, SignalRange.Voltage);
        Harness.Sensor("mast_position", current, 0, 2000, 0.3, () => Boom.Mast.PositionM / Si.Mm);
        Harness.Sensor("reach_position", current, 0, 500, 0.2, () => Boom.Reach.PositionM / Si.Mm);
        Harness.Sensor("tilt_angle", voltage, -30, 30, 0.01, () => Boom.Tilt.AngleRad / Si.Degree);
        Harness.Sensor("slew_angle", voltage, -100, 100, 0.04, () => Boom.Slew.AngleRad / Si.Degree);
        Harness.Sensor("lean_angle", current, -45, 45, 0.02, () => _sensedLeanRad / Si.Degree);
        Harness.Sensor("cross_lean_angle", current, -45, 45, 0.02, () => _sensedCrossLeanRad / Si.Degree);
        Harness.Sensor("load_cell", current, -500, 2000, 1.5, () => _loadCellN);
        Harness.Sensor("mast_cap_pressure", current, 0, 60, 0.04, () => Boom.Mast.A.PressurePa / Si.Bar);
        Harness.Sensor("mast_rod_pressure", current, 0, 60, 0.04, () => Boom.Mast.B.PressurePa / Si.Bar);
        Harness.Sensor("supply_pressure", current, 0, 400, 0.3, () => Circuit.Feed.PressurePa / Si.Bar);
        Harness.Sensor("gallery_pressure", current, 0, 250, 0.15, () => Circuit.Gallery.PressurePa / Si.Bar);
        Harness.Sensor("hammer_pressure", current, 0, 250, 0.5, () => Circuit.HammerLine.PressurePa / Si.Bar);
        Harness.Sensor("oil_temperature", current, -50, 150, 0.1, () => Circuit.Tractor.OilTemperatureC);
    }
}
