using AttachmentController.Board.Bus;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Board;

/// <summary>What the loop does after its outputs are written: the link, storage and the flight recorder, within a fixed share of the cycle.</summary>
public sealed class Services
{
    // IL instructions for the work that can be put off, beside the 500 or so that every pass takes.
    private const int Allowance = 2100;

    /// <summary>Built from the stored settings, and replaced when they change. Null if the plug names no known attachment.</summary>
    public Controller? Controller;

    /// <summary>The faults found here, as bits for <see cref="Inputs.BoardFaults"/>.</summary>
    public int BoardFaults;

    private readonly Inputs _inputs;
    private readonly Store _store;
    private readonly Journal _journal = new();
    private readonly Recorder _recorder;

    public Services(ISpiDevice memory, ISerialPort port, int attachmentId, Inputs inputs)
    {
        Definition? definition = Catalogue.ById(attachmentId);
        var chip = new MemoryChip(memory);
        _inputs = inputs;
        _store = new Store(chip, definition == null ? 0 : definition.Id);
        _recorder = new Recorder(chip, _store, _journal);
        if (definition != null) Load(definition);
        BoardFaults = definition == null ? 1 << CommonFault.WrongAttachment : _store.BoardFaults;
    }

    /// <summary>Call once a pass, with the inputs still as the step saw them. Sets their jog and command for the next step.</summary>
    public void Serve(int lastCycleUs)
    {
        Controller? controller = Controller;
        if (controller == null || !_store.IsReadable) return;
        int allowance = Allowance - _recorder.Note(controller, _inputs) - _journal.Watch(controller);
        _inputs.Command = Command.None;
        if (!_store.Work(controller, _journal, allowance)) _recorder.Save(allowance);
        BoardFaults = _store.BoardFaults;
    }

    /// <summary>Without good settings the built-in ones stand in, so that the controller can say why it will not arm.</summary>
    private void Load(Definition definition)
    {
        Profile profile = definition.NewProfile();
        var calibration = new Calibration(definition);
        if (_store.Settings != null && SettingsWords.Apply(_store.Settings, profile, calibration) != SettingsWords.Accepted)
        {
            _store.BoardFaults |= 1 << CommonFault.StorageCorrupt;
        }

        Controller = new Controller(definition, profile, calibration, _store.Retained ?? definition.NewRetained());
        _recorder.Restart(Controller, SettingsWords.From(profile, calibration));
    }
}
