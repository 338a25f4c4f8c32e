using System;
using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Board.Link;

/// <summary>
/// What reading and writing each register does. No register reaches an output: a write can only set the jog and the command
/// of the next step's <see cref="Inputs"/>, or a draft of the settings.
/// </summary>
internal sealed class Registers
{
    // Every block starts at a multiple of this.
    private const int Spacing = 10;

    internal readonly LiveRegisters Live;

    private readonly SettingsRegisters _settings;
    private readonly Inputs _inputs;
    private readonly MemoryChip _chip;
    private readonly Store _store;
    private readonly Journal _journal;
    private readonly Block _jog = new(RegisterMap.Jog, 2, true, Block.CopyCost);
    private readonly Block _command = new(RegisterMap.Command, 4, true, Block.CopyCost);
    private readonly Block _clock = new(RegisterMap.Clock, 2, true, Block.CopyCost);
    private readonly Block _memoryAddress = new(RegisterMap.MemoryAddress, 2, true, Block.CopyCost);
    private readonly Block _change = new(RegisterMap.ChangeAction, 2, true, Block.CopyCost);

    // It takes a pass of its own, so that its driver call and the reply's never fall together with the store's three.
    private readonly Block _memory = new(RegisterMap.Memory, RegisterMap.MaxCount, false, ModbusServer.FullAllowance);
    private readonly Block?[] _blocks = new Block?[(RegisterMap.Memory + RegisterMap.MaxCount) / Spacing];

    internal Registers(LiveRegisters live, SettingsRegisters settings, Inputs inputs, MemoryChip chip, Store store, Journal journal)
    {
        Live = live;
        _settings = settings;
        _inputs = inputs;
        _chip = chip;
        _store = store;
        _journal = journal;
        Block[] blocks =
        [
            live.Status, live.Signals, live.Meters, _jog, _command, _clock, _memoryAddress, _change, settings.Outcome,
            settings.InForce, settings.Draft, settings.Design, _memory,
        ];
        foreach (Block block in blocks)
        {
            for (int address = block.Start; address < block.End; address += Spacing) _blocks[address / Spacing] = block;
        }
    }

    /// <summary>The block that holds all of these registers, or null.</summary>
    internal Block? Find(int address, int count)
    {
        Block? block = address / Spacing < _blocks.Length ? _blocks[address / Spacing] : null;
        return block != null && address + count <= block.End ? block : null;
    }

    internal Refusal Read(Block block, int address, int[] values, int count)
    {
        if (block == Live.Status) Live.FillStatus();
        else if (block == Live.Signals) Live.FillSignals();
        else if (block == Live.Meters) Live.FillMeters();
        else if (block == _memory) return ReadMemory(address - RegisterMap.Memory, values, count);
        Array.Copy(block.Values, address - block.Start, values, 0, count);
        return Refusal.None;
    }

    internal Refusal Write(Block block, int address, int[] values, int count, bool isFresh)
    {
        if (block == _settings.Draft && _settings.Result != ChangeResult.Open) return Refusal.IllegalFunction;
        Array.Copy(values, 0, block.Values, address - block.Start, count);
        if (block == _jog)
        {
            _inputs.Jog = block.Values[0];
            if (isFresh) _inputs.JogBeat = block.Values[1];
            return Refusal.None;
        }

        Controller? controller = Live.Controller;
        if (address == RegisterMap.Command) return controller == null ? Refusal.DeviceFailure : Order(controller);
        if (address == RegisterMap.ChangeAction) return controller == null ? Refusal.DeviceFailure : _settings.Act(values[0], block.Values[1]);
        if (block == _clock && address + count == block.End && controller != null)
        {
            _journal.ClockOffsetS = block.Wide(RegisterMap.Clock) - controller.Records.Retained[CommonRetained.PoweredS];
        }

        return Refusal.None;
    }

    private Refusal Order(Controller controller)
    {
        int[] values = _command.Values;
        var command = (Command)values[0];
        if (command > Command.SetRetained) return Refusal.IllegalValue;

        // The step reads no commands while it starts, but nothing moves then either.
        if (controller.Supervisor.State == State.Starting && command != Command.Stop) return Refusal.Busy;
        if (command == Command.SetRetained)
        {
            int value = _command.Wide(RegisterMap.CommandValue);
            if (!controller.Records.Accepts(values[1], value)) return Refusal.IllegalValue;
            if (!controller.IsIdle) return Refusal.Busy;
            _inputs.CommandIndex = values[1];
            _inputs.CommandValue = value;
        }

        _inputs.Command = command;
        return Refusal.None;
    }

    private Refusal ReadMemory(int firstRegister, int[] values, int count)
    {
        int address = _memoryAddress.Wide(RegisterMap.MemoryAddress);
        if (address < 0 || address > Layout.Size - 2 * (firstRegister + count)) return Refusal.IllegalAddress;
        if (!_store.IsReadable) return Refusal.DeviceFailure;
        _chip.Read(address + 2 * firstRegister, 2 * count);
        byte[] bytes = _chip.Received;
        for (int i = 0, at = MemoryChip.DataAt; i < count; i++, at += 2) values[i] = (bytes[at] << 8) | bytes[at + 1];
        return Refusal.None;
    }
}
