using System.Device.Gpio;
using AttachmentController.Board.Bus;

namespace AttachmentController.Esp32;

/// <summary>A hardware pulse counter. With two tracks it counts both edges of A, and up when A leads B.</summary>
internal sealed class PulseCounter : IPulseCounter
{
    private const ushort LongestFilterNs = 1023;

    /// <summary>
    /// The driver counts the second pin's edges, signed by the first pin, which is right. It adds the first pin's edges without
    /// regard to their direction, so a drum that rocks on one would gain rope for ever. A polarity that it does not know counts none.
    /// </summary>
    private const GpioPulsePolarity NoEdge = (GpioPulsePolarity)3;

    private GpioPulseCounter? _counter;
    private bool _hasTwoTracks;

    public void Start(int pinA, int pinB)
    {
        _counter?.Dispose();
        _hasTwoTracks = pinB >= 0;
        _counter = _hasTwoTracks ? new GpioPulseCounter(pinB, pinA) : new GpioPulseCounter(pinA, -1);
        _counter.Polarity = _hasTwoTracks ? NoEdge : GpioPulsePolarity.Rising;
        _counter.FilterPulses = LongestFilterNs;
        _counter.Start();
    }

    public int Read()
    {
        long edges = _counter!.Read().Count;
        return (int)(_hasTwoTracks ? -edges : edges);
    }
}
