using AttachmentController.Board;
using AttachmentController.Control;

namespace AttachmentController.Hil.Rigs;

/// <summary>Turns counts into the levels of the four pulse terminals, a quarter period at a time, so that no count is ever lost.</summary>
internal sealed class PulseTrain(Definition definition)
{
    // They take 32 ms, and fill half of the buffer that Linux gives an SPI transfer.
    private const int MostStates = 1000;

    private readonly CounterEntry[] _counters = [.. definition.Counters.OfType<CounterEntry>()];
    private readonly long[] _quarters = new long[Definition.MaxCounters];
    private readonly List<byte> _states = [];

    /// <summary>The states that take the counters from where they are to these counts.</summary>
    public List<byte> StatesTo(long[] counts)
    {
        _states.Clear();
        while (Advance(counts))
        {
            if (_states.Count == MostStates) throw new BeyondTargetException("its pulses come faster than the rig can make them");
            _states.Add((byte)_counters.Sum(counter => Tracks(counter) << PulseInputs.FirstOf(definition, counter.Index)));
        }

        return _states;
    }

    private bool Advance(long[] counts)
    {
        var hasMoved = false;
        foreach (var counter in _counters)
        {
            var way = Math.Sign(counts[counter.Index] * (counter.IsQuadrature ? 2 : 4) - _quarters[counter.Index]);
            _quarters[counter.Index] += way;
            hasMoved |= way != 0;
        }

        return hasMoved;
    }

    /// <summary>Track A in the low bit. Going up, it leads track B.</summary>
    private int Tracks(CounterEntry counter)
    {
        var quarter = (int)(_quarters[counter.Index] & 3);
        return (quarter ^ (quarter >> 1)) & (counter.IsQuadrature ? 3 : 1);
    }
}
