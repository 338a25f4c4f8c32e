using System.Collections;
using AttachmentController.Board.Bus;
using AttachmentController.Board.Drivers;

namespace AttachmentController.Board;

/// <summary>The six expanders as one unit: when any of them is lost, all are set up again, a few transfers in each pass.</summary>
internal sealed class Expanders
{
    internal readonly Mcp23S17 Outputs;
    internal readonly Mcp23S17 Live;
    internal readonly Mcp23S17 Status;
    internal readonly Mcp23S17 Switching;

    /// <summary>False from the first bad reply until every chip has been set up and has answered.</summary>
    internal bool IsReady;

    /// <summary>The last good sample, one bit for each closed contact.</summary>
    internal int Contacts;

    private readonly ISpiDevice _bus;
    private readonly Mcp23S17 _lowContacts;
    private readonly Mcp23S17 _highContacts;
    private readonly Mcp23S17[] _chips;
    private readonly byte[][] _frames;
    private readonly byte[] _reply = new byte[16];
    private int _step;

    internal Expanders(ISpiDevice bus)
    {
        _bus = bus;
        Outputs = new Mcp23S17(bus, ChipMap.Outputs, true);
        _lowContacts = new Mcp23S17(bus, ChipMap.LowContacts, false);
        _highContacts = new Mcp23S17(bus, ChipMap.HighContacts, false);
        Live = new Mcp23S17(bus, ChipMap.Live, false);
        Status = new Mcp23S17(bus, ChipMap.Status, false);
        Switching = new Mcp23S17(bus, ChipMap.Switching, false);
        _chips = [Outputs, _lowContacts, _highContacts, Live, Status, Switching];

        ArrayList frames = new();
        foreach (byte[] frame in Mcp23S17.AddressingFrames()) frames.Add(frame);
        foreach (Mcp23S17 chip in _chips)
        {
            foreach (byte[] frame in chip.SetUpFrames()) frames.Add(frame);
        }

        _frames = new byte[frames.Count][];
        for (int i = 0; i < _frames.Length; i++) _frames[i] = (byte[])frames[i]!;
    }

    /// <summary>Samples <see cref="Contacts"/>, in two transfers, and says whether it could.</summary>
    internal bool ReadContacts()
    {
        if (!IsReady) return false;
        int low = _lowContacts.Read();
        int high = _highContacts.Read();
        if ((low | high) < 0) IsReady = false;
        else Contacts = low | (high << 16);
        return IsReady;
    }

    /// <summary>Goes on with setting the chips up. It starts over for as long as one of them does not answer.</summary>
    internal void SetUp(int transfers)
    {
        for (; transfers > 0 && !IsReady; transfers--)
        {
            int step = _step++;
            if (step < _frames.Length) _bus.Transfer(_frames[step], _reply, _frames[step].Length);
            else if (_chips[step - _frames.Length].Read() == Mcp23S17.Lost) _step = 0;
            if (_step < _frames.Length + _chips.Length) continue;
            _step = 0;
            IsReady = true;
        }
    }
}
