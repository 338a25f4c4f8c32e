using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Winch;

/// <summary>Gearbox, brake and motor, each on the layer that loads it most, and the tractor that feeds them.</summary>
internal sealed class WinchDrive
{
    private const double BrakeSafety = 1.6;
    private const double JointFriction = 0.2;
    private const double LeastUsefulMps = 0.2;

    /// <summary>The core of the bolt as drawn. Other sizes are scaled from it.</summary>
    private const double M16AreaMm2 = 144;

    private readonly Parameter _gearboxKnm;
    private readonly Parameter _gearboxPullKn;
    private readonly Parameter _bolts;
    private readonly Parameter _boltMm;
    private readonly Parameter _boltMpa;
    private readonly Parameter _circleMm;
    private readonly Parameter _motorRpm;
    private readonly Parameter _motorBar;

    public WinchDrive(Profile profile)
    {
        _gearboxKnm = profile.Number(195, "gearbox.rated_torque_knm", 26, 1, 200);
        profile.About(Source.Stated, "Most torque that the gearbox may give");
        _gearboxPullKn = profile.Number(196, "gearbox.rated_pull_kn", 118, 10, 600);
        profile.About(Source.Stated, "Most rope pull that the gearbox's bearings take");
        _bolts = profile.Count(197, "drum_joint.bolt_count", 20, 3, 48);
        profile.About(Source.Stated, "Bolts between gearbox and drum");
        _boltMm = profile.Number(198, "drum_joint.bolt_diameter_mm", 16, 6, 30);
        profile.About(Source.Stated, "Thread size of those bolts");
        _boltMpa = profile.Number(199, "drum_joint.allowed_mpa", 260, 80, 600);
        profile.About(Source.Stated, "Allowed tension in those bolts (class 8.8)");
        _circleMm = profile.Number(200, "drum_joint.circle_mm", 350, 100, 900);
        profile.About(Source.Stated, "Diameter of their bolt circle");
        _motorRpm = profile.Number(201, "motor.rated_speed_rpm", 4450, 300, 10000);
        profile.About(Source.Stated, "Highest speed of the motor at full displacement");
        _motorBar = profile.Number(202, "motor.rated_pressure_bar", 400, 50, 500);
        profile.About(Source.Stated, "Highest pressure difference across the motor");
    }

    public void Check(Design design, WinchProfile winch, Limit pull, Limit speed)
    {
        int top = winch.DrumLayers.Whole;
        double topMm = WinchLayers.DiameterMm(winch, top);
        double torqueNm = Drum.TorqueNm(pull.Nominal * 1000, topMm, winch.DrumEfficiency.Value);
        design.Govern(pull, "gearbox.torque", torqueNm, _gearboxKnm.Value * 1000, "N m");
        design.Explain("Gearbox, torque on the top layer", "T = F·Dn / (2·ηb)", "(44), (45)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("Dn", topMm, "mm");
        design.Given("ηb", winch.DrumEfficiency.Value, "");

        design.Govern(pull, "gearbox.pull", pull.Nominal, _gearboxPullKn.Value, "kN");
        design.Explain("Gearbox, rope pull on its bearings", "F ≤ Fmax", "figure 34");
        design.Given("F", pull.Nominal, "kN");

        double boltN = _boltMpa.Value * M16AreaMm2 * _boltMm.Value * _boltMm.Value / (16 * 16);
        design.Govern(pull, "drum_joint.slip", pull.Nominal * 1000 * topMm / (JointFriction * boltN * _circleMm.Value), _bolts.Value, "bolts");
        design.Explain("Joint of gearbox and drum, bolts to hold by friction", "F·Dn / (μ·Fv·Dv) ≤ z; Fv = σ·A", "(60), (61)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("Dn", topMm, "mm");
        design.Given("μ", JointFriction, "");
        design.Given("σ", _boltMpa.Value, "MPa");
        design.Given("Fv", boltN, "N");
        design.Given("Dv", _circleMm.Value, "mm");

        CheckMotor(design, winch, pull, speed);
        CheckTractor(design, winch, pull);
    }

    private void CheckMotor(Design design, WinchProfile winch, Limit pull, Limit speed)
    {
        int top = winch.DrumLayers.Whole;
        double motorNm = WinchLayers.MotorTorqueNm(winch, top, pull.Nominal);
        design.Govern(pull, "brake.holding", Brake.RequiredHoldingNm(motorNm, BrakeSafety), winch.BrakeTorqueNm.Value, "N m");
        design.Explain("Brake, holding on the top layer", "1.6·Tm ≤ Tk; Tm = F·Dn / (2·i·ηb·ηr)", "(62) to (64)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("Dn", WinchLayers.DiameterMm(winch, top), "mm");
        design.Given("i", winch.GearboxRatio.Value, "");
        design.Given("ηb", winch.DrumEfficiency.Value, "");
        design.Given("ηr", winch.GearboxEfficiency.Value, "");
        design.Given("Tm", motorNm, "N m");

        design.Govern(pull, "motor.pressure", WinchLayers.PressureBar(winch, top, pull.Nominal), _motorBar.Value, "bar");
        design.Explain("Motor, pressure on the top layer", "Δp = 20·π·Tm / (V·ηm)", "(51)");
        design.Given("Tm", motorNm, "N m");
        design.Given("V", winch.MotorDisplacementCm3.Value, "cm³");
        design.Given("ηm", winch.MotorMechanicalEfficiency.Value, "");

        design.Govern(speed, "motor.speed", WinchLayers.MotorRpm(winch, 1, speed.Nominal), _motorRpm.Value, "rpm");
        design.Explain("Motor, speed on the first layer", "n = 60·v·i / (π·D1)", "(55), (56)");
        design.Given("v", speed.Nominal, "m/s");
        design.Given("i", winch.GearboxRatio.Value, "");
        design.Given("D1", WinchLayers.DiameterMm(winch, 1), "mm");
    }

    private static void CheckTractor(Design design, WinchProfile winch, Limit pull)
    {
        design.Advise("tractor.flow", WinchLayers.FlowLpm(winch, 1, LeastUsefulMps), winch.TractorFlowLpm.Value, "l/min");
        design.Explain("Tractor, oil for the slowest useful speed", "q = V·n / (1000·ηv)", "(47) to (50)");
        design.Given("v", LeastUsefulMps, "m/s");
        design.Given("n", WinchLayers.MotorRpm(winch, 1, LeastUsefulMps), "rpm");
        design.Given("V", winch.MotorDisplacementCm3.Value, "cm³");
        design.Given("ηv", winch.MotorVolumetricEfficiency.Value, "");

        design.Advise("tractor.pressure", WinchLayers.PressureBar(winch, 1, pull.Nominal), winch.TractorPressureBar.Value, "bar");
        design.Explain("Tractor, pressure to reach the rated pull on the first layer", "Δp = 20·π·Tm / (V·ηm)", "(46), (51) to (53)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("Tm", WinchLayers.MotorTorqueNm(winch, 1, pull.Nominal), "N m");
        design.Given("V", winch.MotorDisplacementCm3.Value, "cm³");
        design.Given("ηm", winch.MotorMechanicalEfficiency.Value, "");
    }
}
