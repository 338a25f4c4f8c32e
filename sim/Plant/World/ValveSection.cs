using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Plant.World;

/// <summary>A compensated 4/3 proportional valve with its two coils. A stroke limiter on each side sets that direction's full flow.</summary>
internal sealed class ValveSection(DirectionalValve valve, OutputPort positive, OutputPort negative, double negativeShare)
{
    // A little off the controller's nominal 25 %, as a real valve is.
    private const double Deadband = 0.255;
    private const double Saturation = 0.9;

    public Spool Spool => valve.Spool;

    /// <summary>A valve of the kind that a section has, with a load check in its inlet.</summary>
    public static DirectionalValve AddValve(Circuit circuit, Volume supply, Volume a, Volume b, Rating rating, double compensatorPa, double centreOpening) =>
        circuit.Add(new DirectionalValve(supply, circuit.Tank, a, b, rating)
        {
            Spool = { Deadband = Deadband, Saturation = Saturation },
            CompensatorPa = compensatorPa,
            CentreOpening = centreOpening,
            LoadCheck = true,
        });

    public void Drive()
    {
        var drive = Math.Clamp(positive.Current - negative.Current, -Saturation, Saturation);
        valve.Command = drive < -Deadband ? -Deadband + (drive + Deadband) * negativeShare : drive;
    }
}
