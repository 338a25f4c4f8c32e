using AttachmentController.Board.Bus;
using AttachmentController.Board.Drivers;
using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>The two converters. They take turns to measure the supply, which exposes one that is stuck or whose reference has drifted.</summary>
internal sealed class Converters
{
    // 0.3 V. Each has a reference of its own, good to 0.2 %.
    private const int AgreeCounts = 62;
    private const int LeastSupplyCounts = SignalLevels.LeastSupplyMv * 4096 / SignalLevels.SupplyFullScaleMv;
    private const int NominalSupplyCounts = 12_000 * 4096 / SignalLevels.SupplyFullScaleMv;

    /// <summary>A converter failed in this pass. Its channels keep their last good counts, so that no sensor is blamed.</summary>
    internal bool IsLost;

    private readonly Mcp3208 _first;
    private readonly Mcp3208 _second;
    private readonly int[] _counts;
    private bool _isSecondsTurn;
    private bool _haveDisagreed;

    internal Converters(ISpiDevice[] buses, int[] counts)
    {
        _first = new Mcp3208(buses[0]);
        _second = new Mcp3208(buses[1]);
        _counts = counts;

        // Converters that are dead from the start must show as such, and not as a flat battery.
        counts[Inputs.SupplyChannel] = NominalSupplyCounts;
    }

    /// <summary>Converts the supply and the channels of an <see cref="Outputs.SamplePlan"/>, and returns the number of transfers.</summary>
    internal int Convert(int plan)
    {
        IsLost = false;
        int transfers = ConvertSupply();

        // The sensors would not be believed, and the pass that stops the machine needs their time.
        if (transfers > 1 && (IsLost || _haveDisagreed || _counts[Inputs.SupplyChannel] < LeastSupplyCounts)) return transfers;
        for (; plan != 0; plan >>= 4, transfers++)
        {
            int channel = (plan & 15) - 1;
            int counts = channel < ChipMap.SensorsPerConverter ? _first.Read(channel) : _second.Read(channel - ChipMap.SensorsPerConverter);
            if (counts == Mcp3208.Lost) IsLost = true;
            else _counts[channel] = counts;
        }

        return transfers;
    }

    private int ConvertSupply()
    {
        int counts = (_isSecondsTurn ? _second : _first).Read(ChipMap.SupplyInput);
        int change = counts - _counts[Inputs.SupplyChannel];
        if (counts != Mcp3208.Lost && change <= AgreeCounts && change >= -AgreeCounts)
        {
            AcceptSupply(counts);
            return 1;
        }

        // Either the supply has moved, and the other converter sees that too, or one of them is wrong.
        int witness = (_isSecondsTurn ? _first : _second).Read(ChipMap.SupplyInput);
        if (counts == Mcp3208.Lost || witness == Mcp3208.Lost)
        {
            IsLost = true;
        }
        else if (Numbers.Abs(counts - witness) <= AgreeCounts)
        {
            AcceptSupply(counts);
        }
        else
        {
            // A steep edge can fall between the two conversions once, but not in two passes running.
            IsLost = _haveDisagreed;
            _haveDisagreed = true;
        }

        return 2;
    }

    private void AcceptSupply(int counts)
    {
        _counts[Inputs.SupplyChannel] = counts;
        _isSecondsTurn = !_isSecondsTurn;
        _haveDisagreed = false;
    }
}
