using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.HayRake;

/// <summary>The hay rake's speeds and its torque limit, which the controller watches and a slip clutch enforces.</summary>
public sealed class HayRakeDesign : Design
{
    /// <summary>With less the rotors would not turn in hay.</summary>
    private const double LeastTorqueNm = 25;

    /// <summary>The ceiling on PTO torque, in 0.1 N m.</summary>
    public readonly int PtoTorqueLimitDnm;

    /// <summary>The rotors' speed at the PTO's working speed.</summary>
    public readonly int RotorRpm;

    public HayRakeDesign(HayRakeProfile profile)
    {
        double ptoRpm = profile.PtoRpm.Value;
        double rotorRpm = Result("rotor_rpm", ptoRpm * profile.PinionTeeth.Value / profile.WheelTeeth.Value);
        Limit torque = NewLimit("pto_torque", "N m", Result("input_torque_nm", Shaft.TorqueNm(profile.PowerKw.Value, ptoRpm)), LeastTorqueNm);
        profile.Structure.Check(this, profile, torque, rotorRpm);

        PtoTorqueLimitDnm = Maths.Floor(Result("pto_torque_limit_nm", torque.Value) * 10);
        RotorRpm = Maths.Floor(rotorRpm);
        Result("pto_power_limit_kw", Shaft.PowerKw(torque.Value, ptoRpm));
        Result("tine_speed_mps", Maths.Pi * profile.WorkingWidthMm.Value / 2 * rotorRpm / 60000);
    }
}
