namespace AttachmentController.Sizing.HayRake;

/// <summary>The rotary hay rake. Ids: dimensions 1 to 79, settings 80 to 159, structure from 160.</summary>
public sealed partial class HayRakeProfile : Profile
{
    public readonly Parameter PowerKw;
    public readonly Parameter PtoRpm;
    public readonly Parameter PinionTeeth;
    public readonly Parameter WheelTeeth;
    public readonly Parameter ModuleMm;
    public readonly Parameter FaceWidthMm;
    public readonly Parameter ClutchFitted;
    public readonly Parameter ClutchTorqueNm;
    public readonly Parameter TineRpm;
    public readonly Parameter WorkingWidthMm;

    internal readonly HayRakeStructure Structure;

    public HayRakeProfile() : base(5, "hay-rake")
    {
        PowerKw = Number(1, "drive.power_kw", 26, 3, 100);
        About(Source.Stated, "Power of the tractor at its PTO");
        PtoRpm = Number(2, "drive.pto_rpm", 540, 300, 1100);
        About(Source.Stated, "Working speed of the PTO");
        PinionTeeth = Count(3, "gear.pinion_teeth", 17, 10, 40);
        About(Source.Stated, "Teeth on each of the three bevel pinions");
        WheelTeeth = Count(4, "gear.wheel_teeth", 51, 20, 120);
        About(Source.Stated, "Teeth on the bevel wheel of each rotor");
        ModuleMm = Number(5, "gear.module_mm", 4.5, 2, 12);
        About(Source.Stated, "Module of the bevel gears at the outer end of the teeth");
        FaceWidthMm = Number(6, "gear.face_width_mm", 40, 10, 100);
        About(Source.Stated, "Length of the gear teeth");
        ClutchFitted = Count(7, "clutch.fitted", 1, 0, 1);
        About(Source.Chosen, "1 if the PTO shaft has a slip clutch, 0 if not");
        ClutchTorqueNm = Number(8, "clutch.torque_nm", 280, 50, 3000);
        About(Source.Chosen, "Torque at which the slip clutch slips, as measured");
        TineRpm = Number(9, "rotor.tine_rpm", 120, 30, 300);
        About(Source.Chosen, "Rotor speed above which the tines swing down to work");
        WorkingWidthMm = Number(10, "rotor.working_width_mm", 3000, 1500, 6000);
        About(Source.Stated, "Width swept by both rotors together");

        DeclareSettings();
        Structure = new HayRakeStructure(this);
    }

    public override Design Calculate() => new HayRakeDesign(this);
}
