namespace AttachmentController.Control.StumpPuller;

// What the screen and the logs show.
internal sealed partial class StumpPullerControl
{
    internal override void Publish(int[] readings)
    {
        int[] values = _values;
        WorkingLimits limits = _limits;
        bool isLegDown = IsLegDown;
        int stumpN = _design.StumpForceN(_kept[Kept.DiameterCm]);
        int pieces = Numbers.Min(_design.PiecesToCut(_kept[Kept.DiameterCm], limits.PullN), short.MaxValue);
        int middleDmm = 5 * _design.Swing.StrokeMm;
        readings[Reading.HeightMm] = _linkage.HeightMm;
        readings[Reading.ReachMm] = _linkage.ReachMm;
        readings[Reading.LiftMm] = values[Sensor.Lift] / 10;
        readings[Reading.ArmMm] = values[Sensor.Arm] / 10;
        readings[Reading.GripMm] = values[Sensor.Grip] / 10;
        readings[Reading.SwingCdeg] = (values[Sensor.Swing] - middleDmm) * _design.SwingRangeCdeg / middleDmm;
        readings[Reading.LegMm] = values[Sensor.Leg] / 10;
        readings[Reading.PullDan] = values[Sensor.Pull] / 10;
        readings[Reading.PullLimitDan] = (isLegDown ? limits.PullN : limits.PullWithoutLegN) / 10;
        readings[Reading.GripDbar] = values[Sensor.GripPressure];
        readings[Reading.GripMinDbar] = limits.GripMinDbar;
        readings[Reading.GripMaxDbar] = _design.GripMaxDbar;
        readings[Reading.LiftDbar] = values[Sensor.LiftPressure];
        readings[Reading.IsLegDown] = isLegDown ? 1 : 0;
        readings[Reading.PitchCdeg] = values[Sensor.Pitch];
        readings[Reading.RollCdeg] = values[Sensor.Roll];
        readings[Reading.TiltChangeCdeg] = _kept[Kept.Hold] == (int)Hold.Empty ? 0 : TiltChangeCdeg();
        readings[Reading.Pieces] = pieces;
        readings[Reading.StumpHn] = stumpN / 100;
        readings[Reading.NeedsLeg] = stumpN / pieces >= limits.PullWithoutLegN ? 1 : 0;
        readings[Reading.FlowDlpm] = _valves.FlowUlpm / 100000;
        readings[Reading.FlowLimitDlpm] = _design.FlowLimitMlpm / 100;
        readings[Reading.SupplyDbar] = values[Sensor.Supply];
        readings[Reading.OilDc] = values[Sensor.Oil];
    }
}
