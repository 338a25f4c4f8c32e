namespace AttachmentController.Sizing.Winch;

/// <summary>The forestry winch. Ids: dimensions 1 to 79, settings 80 to 159, structure from 160.</summary>
public sealed class WinchProfile : Profile
{
    public readonly Parameter TractorFlowLpm;
    public readonly Parameter TractorPressureBar;
    public readonly Parameter RatedPullKn;
    public readonly Parameter RatedSpeedMps;
    public readonly Parameter RopeDiameterMm;
    public readonly Parameter RopeLengthM;
    public readonly Parameter DeadWraps;
    public readonly Parameter RopeStiffnessMn;
    public readonly Parameter DrumDiameterMm;
    public readonly Parameter DrumWallMm;
    public readonly Parameter DrumRopeWidthMm;
    public readonly Parameter DrumLayers;
    public readonly Parameter DrumEfficiency;
    public readonly Parameter GearboxRatio;
    public readonly Parameter GearboxEfficiency;
    public readonly Parameter MotorDisplacementCm3;
    public readonly Parameter MotorMechanicalEfficiency;
    public readonly Parameter MotorVolumetricEfficiency;
    public readonly Parameter MotorInertiaKgm2;
    public readonly Parameter BrakeTorqueNm;
    public readonly Parameter DrumInertiaKgm2;
    public readonly Parameter PeakRatio;
    public readonly Parameter EncoderCounts;
    public readonly Parameter HookSwitchM;
    public readonly Parameter ValveFlowLpm;
    public readonly Parameter ReliefMinBar;
    public readonly Parameter ReliefMaxBar;
    public readonly Parameter ReliefLpmPerBar;
    public readonly Parameter CounterbalanceBar;
    public readonly Parameter BrakeReleaseBar;

    public readonly WinchSettings Settings;

    internal readonly WinchStructure Structure;

    public WinchProfile() : base(3, "winch")
    {
        TractorFlowLpm = Number(1, "tractor.flow_lpm", 54.1, 10, 250);
        About(Source.Stated, "Oil flow that the tractor delivers; the design spans 54.1 to 138");
        TractorPressureBar = Number(2, "tractor.pressure_bar", 190, 50, 350);
        About(Source.Stated, "Setting of the tractor's relief valve; the design spans 190 to 200");
        RatedPullKn = Number(3, "rated_pull_kn", 65, 10, 200);
        About(Source.Stated, "Rope pull asked for; the weakest part may lower it");
        RatedSpeedMps = Number(4, "rated_speed_mps", 0.5, 0.1, 1.5);
        About(Source.Stated, "Highest rope speed asked for");
        RopeDiameterMm = Number(5, "rope.diameter_mm", 19, 6, 32);
        About(Source.Stated, "Diameter of the wire rope");
        RopeLengthM = Number(6, "rope.length_m", 50, 5, 200);
        About(Source.Stated, "Working length of the rope, without the dead wraps");
        DeadWraps = Count(7, "rope.dead_wraps", 4, 2, 10);
        About(Source.Stated, "Wraps that always stay on the drum to relieve the rope's clamp");
        RopeStiffnessMn = Number(8, "rope.stiffness_mn", 15, 1, 100);
        About(Source.Chosen, "Axial stiffness EA of the rope");
        DrumDiameterMm = Number(9, "drum.diameter_mm", 508, 150, 1000);
        About(Source.Stated, "Outer diameter of the bare drum");
        DrumWallMm = Number(10, "drum.wall_mm", 22.2, 2, 60);
        About(Source.Stated, "Wall thickness of the drum's tube");
        DrumRopeWidthMm = Number(11, "drum.rope_width_mm", 228, 50, 1000);
        About(Source.Chosen, "The part of the drum's width that takes rope");
        DrumLayers = Count(12, "drum.layers", 3, 1, 6);
        About(Source.Stated, "Layers of rope on the full drum");
        DrumEfficiency = Number(13, "drum.efficiency", 0.98, 0.8, 1);
        About(Source.Stated, "Efficiency of the drum and its bearing");
        GearboxRatio = Number(14, "gearbox.ratio", 118.3, 10, 400);
        About(Source.Stated, "Motor turns for one turn of the drum");
        GearboxEfficiency = Number(15, "gearbox.efficiency", 0.96, 0.7, 1);
        About(Source.Stated, "Efficiency of the planetary gearbox");
        MotorDisplacementCm3 = Number(16, "motor.displacement_cm3", 54.8, 10, 250);
        About(Source.Stated, "Oil for one turn of the motor, which stays at full displacement");
        MotorMechanicalEfficiency = Number(17, "motor.mechanical_efficiency", 0.9, 0.6, 1);
        About(Source.Stated, "Share of the ideal torque that the motor gives");
        MotorVolumetricEfficiency = Number(18, "motor.volumetric_efficiency", 0.9, 0.6, 1);
        About(Source.Stated, "Share of the oil that turns the motor and does not leak");
        MotorInertiaKgm2 = Number(19, "motor.inertia_kgm2", 0.0042, 0.0005, 0.1);
        About(Source.Stated, "Moment of inertia of the motor's rotor");
        BrakeTorqueNm = Number(20, "brake.torque_nm", 480, 20, 3000);
        About(Source.Stated, "Holding torque of the spring-applied brake on the motor shaft");
        DrumInertiaKgm2 = Number(21, "drum.inertia_kgm2", 14, 0.5, 300);
        About(Source.Chosen, "Moment of inertia of the drum with its rope and gears");
        PeakRatio = Number(22, "rope.peak_ratio", 1.246, 1.05, 1.25);
        About(Source.Chosen, "Brief peak that a snag may cause, over the pull limit");
        EncoderCounts = Count(23, "encoder.counts_per_turn", 4096, 2048, 16384);
        About(Source.Chosen, "Counts for one turn of the drum: two for each line of the encoder");
        HookSwitchM = Number(24, "hook.switch_m", 0.3, 0.25, 0.5);
        About(Source.Chosen, "Rope still out when the hook opens its switch");
        ValveFlowLpm = Number(25, "valve.flow_lpm", 140, 20, 300);
        About(Source.Chosen, "Flow of the compensated directional valve when fully open");
        ReliefMinBar = Number(26, "relief.min_bar", 10, 3, 15);
        About(Source.Chosen, "Setting of the proportional relief valve without current");
        ReliefMaxBar = Number(27, "relief.max_bar", 260, 100, 350);
        About(Source.Chosen, "Its setting at full current");
        ReliefLpmPerBar = Number(28, "relief.gradient_lpm_per_bar", 5, 1, 50);
        About(Source.Chosen, "Flow that it passes for each bar over its setting");
        CounterbalanceBar = Number(29, "counterbalance.setting_bar", 290, 100, 420);
        About(Source.Chosen, "Setting of the counterbalance valve at the motor");
        BrakeReleaseBar = Number(30, "brake.release_bar", 18, 14, 22);
        About(Source.Chosen, "Pressure at which the brake is fully free");

        Settings = new WinchSettings(this);
        Structure = new WinchStructure(this);
    }

    public override Design Calculate() => new WinchDesign(this);
}
