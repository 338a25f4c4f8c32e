using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Chipper;

/// <summary>The feed roller's shaft and welds, which set its torque limit, and the tractor that drives it.</summary>
internal sealed class ChipperRoller
{
    private const double Shock = 1.5;

    private readonly Parameter _shaftMm;
    private readonly Parameter _shaftThroatMm;
    private readonly Parameter _couplingMm;
    private readonly Parameter _couplingThroatMm;

    public ChipperRoller(Profile profile)
    {
        _shaftMm = profile.Number(200, "roller_shaft.diameter_mm", 25, 8, 60);
        profile.About(Source.Stated, "Diameter of the roller's shaft");
        _shaftThroatMm = profile.Number(201, "roller_shaft.weld_throat_mm", 2, 0.5, 10);
        profile.About(Source.Stated, "Throat of the weld between coupling and shaft");
        _couplingMm = profile.Number(202, "roller_coupling.diameter_mm", 50, 15, 120);
        profile.About(Source.Stated, "Diameter of the motor's coupling");
        _couplingThroatMm = profile.Number(203, "roller_coupling.weld_throat_mm", 2, 0.5, 10);
        profile.About(Source.Stated, "Throat of the weld between coupling and roller");
    }

    public void Check(Design design, ChipperDuty duty, Limit roller, double weldMpa)
    {
        design.Govern(roller, "roller_shaft.torsion", Shaft.TorsionMpa(roller.Nominal, _shaftMm.Value), duty.TorsionStrengthMpa / 10, "MPa");
        design.Explain("Roller shaft, torsion with a margin for its unknown bending", "T / (0.2·d³) ≤ τD / 10", "(262) to (265)");
        design.Given("T", roller.Nominal, "N m");
        design.Given("d", _shaftMm.Value, "mm");
        design.Given("τD", duty.TorsionStrengthMpa, "MPa");

        ShaftFatigue shaft = duty.Shaft(design, Shock);
        shaft.At(_shaftMm.Value, ShaftFatigue.Turned).Twist(roller.Nominal, 1).Govern(roller, "roller_shaft.fatigue", duty.Safety);
        shaft.Explain("Roller shaft, fatigue", "(266) to (272)");

        CheckWeld(design, roller, "roller_coupling.weld", _couplingMm.Value, _couplingThroatMm.Value, weldMpa);
        design.NamePart(1, "Weld of coupling and roller", "(273) to (277)");
        CheckWeld(design, roller, "roller_shaft.weld", _shaftMm.Value, _shaftThroatMm.Value, weldMpa);
        design.NamePart(1, "Weld of coupling and shaft", "(278) to (282)");
    }

    public static void CheckTractor(Design design, ChipperProfile chipper, Limit roller, double feedLpm)
    {
        double displacementCm3 = chipper.RollerDisplacementCm3.Value;
        double efficiency = chipper.RollerMechanicalEfficiency.Value;
        double tractorBar = chipper.TractorPressureBar.Value;
        design.Result("tractor_roller_torque_nm", HydraulicMotor.TorqueNm(displacementCm3, tractorBar, efficiency));
        design.Advise("tractor.pressure", HydraulicMotor.PressureBar(displacementCm3, roller.Value, efficiency), tractorBar, "bar");
        design.Explain("Tractor, pressure for the roller's torque limit", "Δp = 20·π·T / (V·ηm)", "");
        design.Given("T", roller.Value, "N m");
        design.Given("V", displacementCm3, "cm³");
        design.Given("ηm", efficiency, "");

        design.Advise("tractor.flow", feedLpm, chipper.TractorFlowLpm.Value, "l/min");
        design.Explain("Tractor, oil for full feed", "q = V·n / (1000·ηv)", "");
        design.Given("V", displacementCm3, "cm³");
        design.Given("n", feedLpm * 1000 * chipper.RollerVolumetricEfficiency.Value / displacementCm3, "rpm");
        design.Given("ηv", chipper.RollerVolumetricEfficiency.Value, "");
    }

    private static void CheckWeld(Design design, Limit roller, string name, double diameterMm, double throatMm, double parentMpa)
    {
        double shearMpa = Key.ForceN(roller.Nominal, diameterMm) / (Maths.Pi * throatMm * (diameterMm + throatMm));
        design.Govern(roller, name, Weld.ReducedMpa(0, shearMpa), Weld.StaticAllowedMpa(parentMpa, throatMm), "MPa");
        design.Explain("shear", "√1.8·τ ≤ β·σ; τ = 2·T / (d·π·a·(d + a)), β = min(1, 0.8·(1 + 1/a))", "");
        design.Given("T", roller.Nominal, "N m");
        design.Given("d", diameterMm, "mm");
        design.Given("a", throatMm, "mm");
        design.Given("τ", shearMpa, "MPa");
        design.Given("σ", parentMpa, "MPa");
    }
}
