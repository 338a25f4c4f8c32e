using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Plant.PostDriver;

/// <summary>A compensated 4/3 proportional valve with its two coils. A stroke limiter on each side sets that direction's full flow.</summary>
internal sealed class ValveSection(DirectionalValve valve, OutputPort positive, OutputPort negative, double negativeShare)
{
    // A little off the controller's nominal 25 %, as a real valve is.
    public const double Deadband = 0.255;
    public const double Saturation = 0.9;

    public Spool Spool => valve.Spool;

    public void Drive()
    {
        var drive = Math.Clamp(positive.Current - negative.Current, -Saturation, Saturation);
        valve.Command = drive < -Deadband ? -Deadband + (drive + Deadband) * negativeShare : drive;
    }
}
