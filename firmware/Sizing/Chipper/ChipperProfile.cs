namespace AttachmentController.Sizing.Chipper;

/// <summary>The wood chipper. Ids: dimensions 1 to 79, settings 80 to 159, structure from 160.</summary>
public sealed partial class ChipperProfile : Profile
{
    public readonly Parameter TractorFlowLpm;
    public readonly Parameter TractorPressureBar;
    public readonly Parameter PowerKw;
    public readonly Parameter PtoRpm;
    public readonly Parameter LargePulleyMm;
    public readonly Parameter SmallPulleyMm;
    public readonly Parameter BeltCount;
    public readonly Parameter BeltEfficiency;
    public readonly Parameter DiscDiameterMm;
    public readonly Parameter DiscMassKg;
    public readonly Parameter DiscMinRpm;
    public readonly Parameter KnifeCount;
    public readonly Parameter ChipLengthMm;
    public readonly Parameter WoodDiameterMm;
    public readonly Parameter CuttingEnergyMjm3;
    public readonly Parameter RollerDiameterMm;
    public readonly Parameter RollerTorqueNm;
    public readonly Parameter RollerDisplacementCm3;
    public readonly Parameter RollerMechanicalEfficiency;
    public readonly Parameter RollerVolumetricEfficiency;
    public readonly Parameter RollerReliefBar;

    internal readonly ChipperStructure Structure;

    public ChipperProfile() : base(2, "chipper")
    {
        TractorFlowLpm = Number(1, "tractor.flow_lpm", 40, 1, 250);
        About(Source.Chosen, "Oil flow that the tractor delivers");
        TractorPressureBar = Number(2, "tractor.pressure_bar", 190, 50, 350);
        About(Source.Chosen, "Setting of the tractor's relief valve");
        PowerKw = Number(3, "drive.power_kw", 40, 5, 150);
        About(Source.Stated, "Power of the tractor at its PTO");
        PtoRpm = Number(4, "drive.pto_rpm", 540, 300, 1100);
        About(Source.Stated, "Working speed of the PTO");
        LargePulleyMm = Number(5, "belt.large_pulley_mm", 500, 200, 1000);
        About(Source.Stated, "Pitch diameter of the pulley on the input shaft");
        SmallPulleyMm = Number(6, "belt.small_pulley_mm", 224, 100, 500);
        About(Source.Stated, "Pitch diameter of the pulley on the disc shaft");
        BeltCount = Count(7, "belt.count", 4, 1, 10);
        About(Source.Stated, "Number of SPC wedge belts");
        BeltEfficiency = Number(8, "belt.efficiency", 0.96, 0.8, 1);
        About(Source.Stated, "Efficiency of the belt drive");
        DiscDiameterMm = Number(9, "disc.diameter_mm", 600, 300, 1200);
        About(Source.Stated, "Diameter of the knife disc");
        DiscMassKg = Number(10, "disc.mass_kg", 54.55, 10, 400);
        About(Source.Stated, "Mass of the disc with its knives and fan blades");
        DiscMinRpm = Number(11, "disc.min_rpm", 1000, 400, 2000);
        About(Source.Stated, "Speed below which the disc no longer blows chips out of the chute");
        KnifeCount = Count(12, "disc.knife_count", 2, 1, 6);
        About(Source.Chosen, "Number of knives on the disc");
        ChipLengthMm = Number(13, "disc.chip_length_mm", 10, 3, 30);
        About(Source.Chosen, "Wood taken by each cut at full feed");
        WoodDiameterMm = Number(14, "wood.diameter_mm", 150, 30, 300);
        About(Source.Stated, "Thickest wood that the throat takes");
        CuttingEnergyMjm3 = Number(15, "wood.cutting_energy_mjm3", 10, 2, 40);
        About(Source.Chosen, "Energy to chip a solid cubic metre with sharp knives");
        RollerDiameterMm = Number(16, "roller.diameter_mm", 150, 60, 400);
        About(Source.Chosen, "Diameter of the feed roller");
        RollerTorqueNm = Number(17, "roller.torque_nm", 62, 10, 1000);
        About(Source.Stated, "Most torque that the roller's motor may give; the weakest part may lower it");
        RollerDisplacementCm3 = Number(18, "roller.displacement_cm3", 40, 10, 630);
        About(Source.Chosen, "Oil for one turn of the roller's motor");
        RollerMechanicalEfficiency = Number(19, "roller.mechanical_efficiency", 0.81, 0.5, 1);
        About(Source.Chosen, "Share of the ideal torque that the roller's motor gives");
        RollerVolumetricEfficiency = Number(20, "roller.volumetric_efficiency", 0.9, 0.5, 1);
        About(Source.Chosen, "Share of the oil that turns the roller's motor and does not leak");
        RollerReliefBar = Number(21, "roller.relief_bar", 112, 30, 160);
        About(Source.Chosen, "Setting of the two fixed relief valves across the roller's motor");

        DeclareSettings();
        Structure = new ChipperStructure(this);
    }

    public override Design Calculate() => new ChipperDesign(this);
}
