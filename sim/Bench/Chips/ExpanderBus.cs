using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>The six expanders on their one chip select, with a pull-up on the data line and one reset line for all.</summary>
internal sealed class ExpanderBus : ISpiDevice
{
    private readonly Mcp23S17Model[] _chips;

    public ExpanderBus(int seed)
    {
        var dice = new Dice(seed, "expanders");
        _chips =
        [
            Outputs = new(ChipMap.Outputs, dice),
            LowContacts = new(ChipMap.LowContacts, dice),
            HighContacts = new(ChipMap.HighContacts, dice),
            Live = new(ChipMap.Live, dice),
            Status = new(ChipMap.Status, dice),
            Switching = new(ChipMap.Switching, dice),
        ];
    }

    public Mcp23S17Model Outputs { get; }

    public Mcp23S17Model LowContacts { get; }

    public Mcp23S17Model HighContacts { get; }

    public Mcp23S17Model Live { get; }

    public Mcp23S17Model Status { get; }

    public Mcp23S17Model Switching { get; }

    public void Hold(bool isHeld)
    {
        if (isHeld == Outputs.IsHeld) return;
        foreach (var chip in _chips) chip.Hold(isHeld);
    }

    public void Transfer(byte[] write, byte[] read, int length)
    {
        var line = read.AsSpan(0, length);
        line.Fill(0xFF);
        foreach (var chip in _chips) chip.Transfer(write.AsSpan(0, length), line);
    }
}
