using AttachmentController.Board.Bus;
using AttachmentController.Board.Link;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Board;

/// <summary>What the loop does after its outputs are written: the link, storage and the flight recorder, in a fixed share of the cycle.</summary>
internal sealed class Services
{
    // IL instructions for the work that can be put off, beside the 650 or so that every pass takes.
    private const int Allowance = 1960;

    /// <summary>Built from the stored settings, and replaced when they change. Null if the plug names no known attachment.</summary>
    public Controller? Controller;

    /// <summary>The faults found here, as bits for <see cref="Inputs.BoardFaults"/>.</summary>
    public int BoardFaults;

    private readonly Inputs _inputs;
    private readonly Store _store;
    private readonly Journal _journal = new();
    private readonly Recorder _recorder;
    private readonly LiveRegisters _live;
    private readonly SettingsRegisters _settings = new();
    private readonly ModbusServer _server;
    private int _spentBeforeStep;
    private bool _hasJustCommitted;

    public Services(ISpiDevice memory, ISerialPort port, int attachmentId, Inputs inputs)
    {
        Definition? definition = Catalogue.ById(attachmentId);
        var chip = new MemoryChip(memory);
        var framer = new RequestFramer(port);
        _inputs = inputs;
        _store = new Store(chip, definition == null ? 0 : definition.Id);
        _recorder = new Recorder(chip, _store, _journal);
        _live = new LiveRegisters(inputs, framer, _store, _recorder);
        _server = new ModbusServer(port, framer, new Registers(_live, _settings, inputs, chip, _store, _journal));
        if (definition != null) Load(definition);
        BoardFaults = definition == null ? 1 << CommonFault.WrongAttachment : _store.BoardFaults;
    }

    /// <summary>Call just before every step: the recorder may have the rest of the controller's state to copy.</summary>
    public void BeforeStep()
    {
        if (_recorder.OwesCore) _spentBeforeStep = _recorder.CopyCore(Controller!);
    }

    /// <summary>Call once a pass, with the inputs still as the step saw them. Sets their jog and command for the next step.</summary>
    public void Serve(int lastCycleUs)
    {
        LiveRegisters live = _live;
        live.Passes++;
        live.LastCycleUs = lastCycleUs;
        if (lastCycleUs > live.WorstCycleUs && !_hasJustCommitted) live.WorstCycleUs = lastCycleUs;
        _hasJustCommitted = false;

        Controller? controller = Controller;
        Store store = _store;
        bool canStore = controller != null && store.IsReadable;
        int allowance = Allowance - _spentBeforeStep;
        _spentBeforeStep = 0;
        if (canStore)
        {
            allowance -= _journal.Watch(controller!);
            allowance -= _recorder.Note(controller!, _inputs, allowance == Allowance);
        }

        if (_inputs.Command == Command.SetRetained) store.SaveRetainedSoon();
        _inputs.Command = Command.None;
        ModbusServer server = _server;
        int linkAllowance = allowance < ModbusServer.FullAllowance ? allowance : ModbusServer.FullAllowance;

        // After a stop someone may soon switch off, so the link rests after each reply until the recording is safe.
        if (server.RestLeft > 0 && _recorder.IsPending && !controller!.Supervisor.IsArmed) linkAllowance = 0;
        allowance -= server.Poll(linkAllowance);
        if (controller == null) return;

        if (_settings.Result == ChangeResult.Pending && !store.IsBusy && server.IsListening) Commit(controller);
        else if (canStore && !store.Work(controller, _journal, allowance)) _recorder.Save(allowance);
        BoardFaults = store.BoardFaults;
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

        var controller = new Controller(definition, profile, calibration, _store.Retained ?? definition.NewRetained());
        Adopt(controller, SettingsWords.From(profile, calibration));
    }

    /// <summary>Repeats the start-up check, so this one pass is as long as a start. No coil is on, and the new controller is unarmed.</summary>
    private void Commit(Controller old)
    {
        if (!old.IsAtStandstill)
        {
            _settings.Report(ChangeResult.NotAtStandstill, 0);
            return;
        }

        _hasJustCommitted = true;
        Profile profile = old.Definition.NewProfile();
        var calibration = new Calibration(old.Definition);
        int[] draft = _settings.DraftWords();
        int refusedWord = SettingsWords.ApplyExactly(draft, profile, calibration);
        if (refusedWord != SettingsWords.Accepted)
        {
            _settings.Report(ChangeResult.OutOfBounds, refusedWord);
            return;
        }

        // Built before it is stored, so that settings on which the check throws can never keep the board from starting.
        var controller = new Controller(old.Definition, profile, calibration, old.Records.Retained);
        bool isSaved = _store.Save(draft, old.Records.Retained);
        _settings.Report(isSaved ? ChangeResult.Saved : ChangeResult.StorageFailed, 0);
        if (!isSaved) return;
        _live.SettingsChanges++;
        Adopt(controller, draft);
    }

    private void Adopt(Controller controller, int[] settings)
    {
        Controller = _live.Controller = controller;
        _settings.Show(settings, controller.Design);
        _journal.Restart();
        _recorder.Restart(controller, settings);
    }
}
