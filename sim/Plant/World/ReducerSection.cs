using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Plant.World;

/// <summary>A proportional three-way reducing valve with its coil: it feeds a gallery up to its setting, and vents it just above.</summary>
internal sealed class ReducerSection(Circuit circuit, OutputPort coil, Volume feed, Volume gallery, double fullBar, Rating rating)
{
    private const double StartsAt = 0.1;
    private const double Span = 0.8;
    private const double VentsAboveBar = 0.5;

    private readonly ReducingValve _inlet = circuit.Add(new ReducingValve(feed, gallery, 0, rating, 30 * Si.LpmPerBar) { FullCommandPa = fullBar * Si.Bar });

    private readonly ReliefValve _vent =
        circuit.Add(new ReliefValve(gallery, circuit.Tank, VentsAboveBar * Si.Bar) { FullCommandPa = (fullBar + VentsAboveBar) * Si.Bar });

    public void Drive() => _inlet.Command = _vent.Command = (coil.Current - StartsAt) / Span;

    /// <summary>One spool makes both paths, so stuck open it cannot vent.</summary>
    public void Fail(ValveFailure failure)
    {
        _inlet.Failure = failure;
        _vent.Failure = failure == ValveFailure.StuckOpen ? ValveFailure.StuckShut : ValveFailure.None;
    }
}
