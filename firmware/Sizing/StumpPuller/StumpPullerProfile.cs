namespace AttachmentController.Sizing.StumpPuller;

/// <summary>The stump puller. Ids: dimensions 1 to 79, settings 80 to 159, structure from 160.</summary>
public sealed partial class StumpPullerProfile : Profile
{
    public readonly Parameter PtoRpm;
    public readonly Parameter PumpDisplacementCm3;
    public readonly Parameter PumpPressureBar;
    public readonly Parameter StumpDiameterCm;
    public readonly Parameter StumpPieces;
    public readonly CylinderSize Lift;
    public readonly CylinderSize Arm;
    public readonly CylinderSize Grip;
    public readonly CylinderSize Swing;
    public readonly CylinderSize Leg;
    public readonly Parameter LiftForceKn;
    public readonly Parameter LiftLeverMm;
    public readonly Parameter LiftAngleDeg;
    public readonly Parameter PullLeverMm;
    public readonly Parameter LiftEfficiency;
    public readonly Parameter LiftRatedBar;
    public readonly Parameter CylinderEfficiency;
    public readonly Parameter CylinderRatedBar;
    public readonly Parameter VolumetricEfficiency;
    public readonly Parameter LiftFlowLpm;
    public readonly Parameter ArmFlowLpm;
    public readonly Parameter GripFlowLpm;
    public readonly Parameter SwingFlowLpm;
    public readonly Parameter LegFlowLpm;
    public readonly Parameter Fingers;
    public readonly Parameter GripMinBar;
    public readonly Parameter GripMaxBar;
    public readonly Parameter GripBite;
    public readonly Parameter SwingForceKn;
    public readonly Parameter SwingRangeDeg;
    public readonly Parameter LegForceKn;
    public readonly Parameter LegSetbackMm;
    public readonly Parameter ReachMm;
    public readonly Parameter LowestMm;
    public readonly Parameter HighestMm;
    public readonly Parameter MachineMassKg;
    public readonly Parameter TractorWeightKn;
    public readonly Parameter TractorLeverMm;

    internal readonly StumpPullerStructure Structure;

    public StumpPullerProfile() : base(4, "stump-puller")
    {
        PtoRpm = Number(1, "pto.rpm", 540, 200, 1100);
        About(Source.Stated, "Working speed of the PTO, which drives the pump directly");
        PumpDisplacementCm3 = Number(2, "pump.displacement_cm3", 125, 20, 400);
        About(Source.Stated, "Oil for one turn of the pump");
        PumpPressureBar = Number(3, "pump.pressure_bar", 300, 80, 420);
        About(Source.Stated, "Highest pressure of the pump");
        StumpDiameterCm = Number(4, "stump.diameter_cm", 50, 5, 120);
        About(Source.Stated, "Diameter of the stump");
        StumpPieces = Count(5, "stump.pieces", 4, 1, 32);
        About(Source.Stated, "Pieces into which the stump is cut before pulling");
        Lift = new CylinderSize(this, 6, "lift", 125, 80, 400, Source.Chosen);
        Arm = new CylinderSize(this, 9, "arm", 100, 50, 400, Source.Stated);
        Grip = new CylinderSize(this, 12, "grip", 70, 40, 100, Source.Stated);
        Swing = new CylinderSize(this, 15, "swing", 80, 40, 200, Source.Stated);
        Leg = new CylinderSize(this, 18, "leg", 80, 40, 400, Source.Stated);
        LiftForceKn = Number(21, "lift.force_kn", 245, 50, 600);
        About(Source.Stated, "Force asked of the lift cylinder; the weakest part may lower it");
        LiftLeverMm = Number(22, "lift.lever_mm", 400, 150, 1000);
        About(Source.Stated, "From the arm's pivot to the lift cylinder");
        LiftAngleDeg = Number(23, "lift.angle_deg", 30, 0, 60);
        About(Source.Stated, "Angle of the lift cylinder from square to its lever, while pulling");
        PullLeverMm = Number(24, "lift.pull_lever_mm", 2680, 1000, 5000);
        About(Source.Stated, "From the arm's pivot to the stump");
        LiftEfficiency = Number(25, "lift.efficiency", 0.95, 0.7, 1);
        About(Source.Stated, "Share of the ideal force that the lift cylinder gives");
        LiftRatedBar = Number(26, "lift.rated_bar", 250, 80, 420);
        About(Source.Stated, "Rated pressure of the lift cylinder");
        CylinderEfficiency = Number(27, "cylinder.efficiency", 0.85, 0.7, 1);
        About(Source.Stated, "Share of the ideal force that the other cylinders give");
        CylinderRatedBar = Number(28, "cylinder.rated_bar", 200, 80, 420);
        About(Source.Stated, "Working pressure of the other cylinders");
        VolumetricEfficiency = Number(29, "cylinder.volumetric_efficiency", 0.95, 0.7, 1);
        About(Source.Stated, "Share of the oil that moves a piston and does not leak");
        LiftFlowLpm = Number(30, "lift.flow_lpm", 73.59, 5, 200);
        About(Source.Stated, "Flow asked for the lift");
        ArmFlowLpm = Number(31, "arm.flow_lpm", 50, 5, 200);
        About(Source.Stated, "Flow asked for the second arm");
        GripFlowLpm = Number(32, "grip.flow_lpm", 30, 2, 100);
        About(Source.Stated, "Flow asked for each finger");
        SwingFlowLpm = Number(33, "swing.flow_lpm", 15, 2, 100);
        About(Source.Chosen, "Flow asked for the swing");
        LegFlowLpm = Number(34, "leg.flow_lpm", 30, 2, 100);
        About(Source.Chosen, "Flow asked for the support leg");
        Fingers = Count(35, "grip.fingers", 4, 2, 8);
        About(Source.Stated, "Fingers of the gripper, each with its own cylinder, all in parallel");
        GripMinBar = Number(36, "grip.min_bar", 15, 5, 100);
        About(Source.Chosen, "Least grip pressure with which to pull");
        GripMaxBar = Number(37, "grip.max_bar", 24, 8, 200);
        About(Source.Chosen, "Highest grip pressure asked for; the weakest part may lower it");
        GripBite = Number(38, "grip.bite", 1.6, 0.3, 3);
        About(Source.Chosen, "Pull that a finger's teeth hold, over its grip force; plain friction gives 0.6");
        SwingForceKn = Number(39, "swing.force_kn", 32, 5, 150);
        About(Source.Stated, "Force for which the swing cylinder's post was analysed");
        SwingRangeDeg = Number(40, "swing.range_deg", 22, 5, 45);
        About(Source.Stated, "Swing to either side");
        LegForceKn = Number(41, "leg.force_kn", 88, 10, 250);
        About(Source.Stated, "Force asked of the support leg");
        LegSetbackMm = Number(42, "leg.setback_mm", 640, 200, 900);
        About(Source.Chosen, "From the gripper back to the support leg's foot");
        ReachMm = Number(43, "gripper.reach_mm", 2210, 1000, 4000);
        About(Source.Stated, "Farthest reach of the gripper, taken from the frame's feet");
        LowestMm = Number(44, "gripper.lowest_mm", -520, -1500, 0);
        About(Source.Stated, "Lowest height of the gripper over the frame's feet");
        HighestMm = Number(45, "gripper.highest_mm", 903, 200, 3000);
        About(Source.Stated, "Greatest height of the gripper over the frame's feet");
        MachineMassKg = Number(46, "machine.mass_kg", 780, 200, 3000);
        About(Source.Stated, "Mass of the attachment");
        TractorWeightKn = Number(47, "tractor.weight_kn", 30, 8, 150);
        About(Source.Derived, "Weight of the tractor");
        TractorLeverMm = Number(48, "tractor.lever_mm", 2000, 500, 4000);
        About(Source.Chosen, "From the frame's feet forward to the tractor's centre of gravity");

        Structure = new StumpPullerStructure(this);
    }

    public override Design Calculate() => new StumpPullerDesign(this);
}
