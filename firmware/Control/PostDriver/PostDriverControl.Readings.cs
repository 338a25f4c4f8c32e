namespace AttachmentController.Control.PostDriver;

// What the screen and the logs show.
internal sealed partial class PostDriverControl
{
    internal override void Publish(int[] readings)
    {
        int[] values = _values;
        int reachableMm = Numbers.Max(0, (_post.NewTopDmm - _floorDmm) / 10);
        readings[Reading.HeadHeightMm] = _kept[Kept.PostLengthMm] + (values[Sensor.Mast] - _post.NewTopDmm) / 10;
        readings[Reading.MastMm] = values[Sensor.Mast] / 10;
        readings[Reading.ReachMm] = values[Sensor.Reach] / 10;
        readings[Reading.TiltCdeg] = values[Sensor.Tilt];
        readings[Reading.SlewCdeg] = values[Sensor.Slew];
        readings[Reading.LeanCdeg] = values[Sensor.Lean];
        readings[Reading.CrossLeanCdeg] = values[Sensor.CrossLean];
        readings[Reading.CrowdN] = values[Sensor.Crowd];
        readings[Reading.CrowdLimitN] = _crowd.LimitN;
        readings[Reading.DepthMm] = _post.DepthDmm / 10;
        readings[Reading.TargetDepthMm] = Numbers.Min(_kept[Kept.DepthMm], reachableMm);
        readings[Reading.ReachableDepthMm] = reachableMm;
        readings[Reading.SupplyDbar] = values[Sensor.Supply];
        readings[Reading.GalleryDbar] = values[Sensor.Gallery];
        readings[Reading.GalleryLimitDbar] = _setDbar;
        readings[Reading.HammerDbar] = values[Sensor.Hammer];
        readings[Reading.OilDc] = values[Sensor.Oil];
        readings[Reading.MastForceN] = Numbers.Clamp(MastForceN(), -short.MaxValue, short.MaxValue);
        readings[Reading.CrossLeanLimitCdeg] = Numbers.Min(_side.LimitCdeg(_design.SlewMovingLimitDnm), 9000);
        readings[Reading.StrikeLeftDs] = _hammer.StrikeLeftMs / 100;
        readings[Reading.PauseLeftDs] = _hammer.StrikeLeftMs == 0 ? _hammer.PauseLeftMs / 100 : 0;
        readings[Reading.SlopeCdeg] = values[Sensor.Lean] - values[Sensor.Tilt];
        readings[Reading.IsOverPost] = _kept[Kept.IsOverPost];
        readings[Reading.Hands] = (Contacts.Closed & TwoHandControl.Buttons) / Contact.LeftHand;
    }
}
