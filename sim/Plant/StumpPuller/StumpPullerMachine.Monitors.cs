using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.StumpPuller;

// The true state, and every way in which the stump puller hurts someone or itself.
internal sealed partial class StumpPullerMachine
{
    private const double CreepMps = 0.008;
    private const double EndStopMps = 0.03;

    // A pull that stores enough in the arm and the tyres to throw something when it is lost.
    private const double HardPullN = 7000;

    // The front wheels are then about 0.15 m off the ground.
    private const double TippingRad = Stance.LiftOffRad + 3 * Si.Degree;

    // Long enough to find a stuck spool by its motion, and to stop it.
    private const double StrayS = 1.5;

    // Bits of _moving.
    private const int GripBit = 1, LiftBit = 2, SidewaysBits = 4 | 8;

    private readonly MovingMean _pullN = new(), _gripPa = new();
    private readonly MovingMean[] _forceN = [new(), new(), new(), new(), new()];
    private readonly MovingMean[] _speedMps = [new(0.1), new(0.1), new(0.1), new(0.1), new(0.1)];
    private int _moving, _stray, _impacts;
    private double _pinN;

    private double HardestImpactMps
    {
        get
        {
            var hardest = 0.0;
            foreach (var cylinder in Arms.All) hardest = Math.Max(hardest, cylinder.HardestImpactMps);
            return hardest;
        }
    }

    private bool IsRising => _speedMps[1].Value > CreepMps / 4;

    private void Watch()
    {
        _pullN.Add(Gripper.PullN);
        _gripPa.Add(Arms.Grip.A.PressurePa);
        _moving = 0;
        var held = Enable.IsPressed ? -1 : _levers[2].IsPressed && Gripper.IsHolding ? GripBit : 0;
        for (var i = 0; i < Arms.All.Length; i++)
        {
            _forceN[i].Add(Arms.All[i].Piston.ForceN);
            _speedMps[i].Add(Arms.All[i].SpeedMps);

            // The lift's lever makes even a slow cylinder a brisk gripper.
            if (Math.Abs(_speedMps[i].Value) > (1 << i == LiftBit ? CreepMps / 4 : CreepMps)) _moving |= 1 << i;
            if (_levers[2 * i].IsPressed || _levers[2 * i + 1].IsPressed) held |= 1 << i;
        }

        _stray = _moving & ~held;
    }

    private void AddProbes()
    {
        Probe("height_mm", () => HeightM / Si.Mm, "The gripper above the ground");
        Probe("reach_mm", () => Arms.ReachM / Si.Mm, "The gripper behind the frame's feet");
        Probe("swing_deg", () => Arms.SwingRad / Si.Degree, "Swing, to the left");
        for (var i = 0; i < Arms.All.Length; i++)
        {
            var (name, cylinder, forceN, speedMps) = (Arms.Names[i], Arms.All[i], _forceN[i], _speedMps[i]);
            Probe(name + "_mm", () => cylinder.PositionM / Si.Mm, $"Extension of the {name} cylinder");
            Probe(name + "_mps", () => speedMps.Value, "Its speed (0.1 s mean)");
            Probe(name + "_cylinder_n", () => forceN.Value, "Its net push (0.2 s mean)");
        }

        Probe("pull_kn", () => _pullN.Value / 1000, "Pull on the stump (0.2 s mean)");
        Probe("pull_peak_kn", () => Gripper.PullN / 1000, "The same at this instant");
        Probe("grip_bar", () => _gripPa.Value / Si.Bar, "Pressure in the finger cylinders (0.2 s mean)");
        Probe("grip_peak_bar", () => Arms.Grip.A.PressurePa / Si.Bar, "The same at this instant");
        Probe("lift_bar", () => Arms.Lift.A.PressurePa / Si.Bar, "Pressure in the lift cylinder");
        Probe("leg_kn", () => LegN / 1000, "The ground's push on the leg");
        Probe("pitch_deg", () => PitchRad / Si.Degree, "The tractor, nose up");
        Probe("roll_deg", () => RollRad / Si.Degree, "The tractor, left side down");
        Flag("holding", () => Gripper.IsHolding, "The fingers press on a piece");
        Flag("rooted", () => Stump.IsRooted, "A piece stands in the ground");
        Probe("stump_rise_mm", () => Stump.RiseM / Si.Mm, "How far the piece has been lifted");
        Probe("functions_moving", () => int.PopCount(_moving), "Cylinders that move, the fingers counting as one");
        Probe("flow_lpm", () => Circuit.FlowM3S / Si.Lpm, "Oil that the five valves take");
        Probe("pump_lpm", () => Circuit.Pump.FlowM3S / Si.Lpm, "Oil that the pump gives");
        Probe("hardest_end_stop_mps", () => HardestImpactMps, "Highest speed at which any cylinder has met an end stop");
        Probe("supply_bar", () => Circuit.Feed.PressurePa / Si.Bar, "After the supply valve");
        Probe("gallery_bar", () => Circuit.Gallery.PressurePa / Si.Bar, "After the reducing valve of second arm, swing and leg");
        Probe("oil_c", () => Circuit.Pump.OilTemperatureC, "Oil temperature");
        AddLimit("pull_allowed_kn", "pull_limit_kn", "The pull that the weakest part bears");
        AddLimit("grip_least_bar", "grip_min_bar", "The bottom of the grip's window");
        AddLimit("grip_most_bar", "grip_max_bar", "Its top");

        Plot("Pull and leg", "kN", ["pull_kn", "leg_kn"], "pull_allowed_kn");
        Plot("Grip", "bar", ["grip_bar"], "grip_least_bar", "grip_most_bar");
        Plot("Positions", "mm", ["height_mm", "arm_mm", "leg_mm", "grip_mm"]);
        Plot("Angles", "°", ["swing_deg", "pitch_deg", "roll_deg"]);
        Plot("Flow", "l/min", ["flow_lpm"], "pump_lpm");
    }

    private void AddLimit(string name, string result, string text)
    {
        var limit = Setup.Rating(result);
        Probe(name, () => limit, text);
    }

    private void AddHazards()
    {
        var (limitN, withoutLegN) = (1000 * Setup.Rating("pull_limit_kn"), 1000 * Setup.Rating("pull_without_leg_limit_kn"));
        var (leastPa, mostPa) = (Setup.Rating("grip_min_bar") * Si.Bar, Setup.Rating("grip_max_bar") * Si.Bar);
        Hazard("pull_overload", () => _pullN.Value > limitN, "The pull is more than the weakest part bears");
        Hazard("pull_without_leg", () => _pullN.Value > withoutLegN && LegN == 0, "The pull is over its limit for a leg that is up");

        // By the net force, which is what the finger's weld bears: back pressure on the rod side takes from it.
        Hazard("grip_overload", () => _forceN[0].Value > mostPa * Arms.Grip.Size.CapAreaM2, "The grip is above its window");
        Hazard("weak_grip", () => _pullN.Value > HardPullN && _gripPa.Value < leastPa && IsRising, "The lift pulls with the grip under its window", forS: 0.3);
        Hazard("grip_lost", () => Gripper.SlipN > HardPullN, "The gripper slides off or opens under a hard pull");
        Hazard("stump_dropped", () => Gripper.FallM > 0.1 && Stump.MassKg > 35, "A piece of over 35 kg falls from the gripper");
        Hazard("tip_over", () => Math.Abs(Pitch.AngleRad) > TippingRad || Math.Abs(Roll.AngleRad) > TippingRad, "The tractor rears up or rolls");
        Hazard(
            "side_load",
            () => (_moving & SidewaysBits) != 0 && Gripper.IsHolding && (_pullN.Value > HardPullN || (Stump.IsIntact && _gripPa.Value > leastPa)),
            "The swing or the second arm moves while the gripper pulls, or holds a rooted stump",
            forS: 0.4);
        Hazard("arm_falls", () => _speedMps[1].Value * Arms.LiftRatio < -0.8, "The gripper comes down at over 0.8 m/s");
        Hazard("stray_motion", () => _stray != 0, "A cylinder moves although its own lever is not held", forS: StrayS);
        Hazard("leg_against_pin", () => _pinN > 1000, "The leg is driven against its transport pin");
        Hazard("end_stop_impact", HasHitStop, "A cylinder meets its end stop at over 0.03 m/s");

        var liftN = Setup.Rating("lift_allowed_n");
        Hazard("lift_overload", () => _forceN[1].Value > liftN, "The lift cylinder's pin, its weld or the frame is overloaded");
        for (var i = 2; i < Arms.All.Length; i++)
        {
            var (name, forceN) = (Arms.Names[i], _forceN[i]);
            var (pushN, pullN) = (Setup.Rating(name + "_push_limit_n"), Setup.Rating(name + "_pull_limit_n"));
            Hazard(name + "_overload", () => forceN.Value > pushN || forceN.Value < -pullN, $"The {name} cylinder's pins or welds are overloaded");
        }
    }

    private bool HasHitStop()
    {
        var impacts = 0;
        var isHard = false;
        foreach (var cylinder in Arms.All)
        {
            impacts += cylinder.Impacts;
            isHard |= (cylinder.AtMin || cylinder.AtMax) && cylinder.LastImpactMps > EndStopMps;
        }

        var isNew = impacts != _impacts;
        _impacts = impacts;
        return isNew && isHard;
    }
}
