using AttachmentController.Board.Link;
using AttachmentController.Control;

namespace AttachmentController.Link;

// What can be asked of the controller, apart from a jog.
internal sealed partial class ControllerLink
{
    private int? _settingsChangesRead;
    private Operation? _refresh;

    // The first token is left to chance, so that two masters are unlikely to hold the same one.
    private int _token = Random.Shared.Next(0x10000);

    /// <summary>With the command's index and value, as it is asked for. This and the next two let a simulation write down what its panel does.</summary>
    public event Action<Command, int, int>? CommandAsked;

    public event Action<MachineSettings>? SettingsAsked;

    /// <summary>With the motion's bit at every renewal, and 0 at the release.</summary>
    public event Action<int>? JogAsked;

    /// <summary>Ends every motion until its control is released. Not an emergency stop.</summary>
    public Task Stop()
    {
        lock (_lock)
        {
            if (_jog.IsHeld) _jog.Refuse();
        }

        return Order(Command.Stop);
    }

    public Task RequestRecovery() => Order(Command.RequestRecovery);

    public Task EndRecovery() => Order(Command.EndRecovery);

    /// <summary>Sets one of <see cref="Definition.Retained"/> to a scaled integer. The view shows the outcome when the task ends.</summary>
    public Task SetRetained(int index, int value)
    {
        CommandAsked?.Invoke(Command.SetRetained, index, value);
        return Start<bool>(_commands, _ => SetRetainedSteps(index, value));
    }

    /// <summary>Waits until the view holds the settings in force. It reads them by itself, so only a script needs this.</summary>
    public Task<MachineSettings> ReadSettings() => Start<MachineSettings>(_transfers, CurrentSettingsSteps);

    /// <summary>Changes all of the settings or none, and leaves the controller unarmed. The view shows them when the task ends.</summary>
    public Task WriteSettings(MachineSettings settings)
    {
        SettingsAsked?.Invoke(settings);
        int[] words = settings.ToWords();
        return Start<bool>(_transfers, _ => WriteSettingsSteps(words));
    }

    /// <summary>The stored jobs numbered above <paramref name="after"/>, oldest first. A damaged entry is left out.</summary>
    public Task<IReadOnlyList<JobEntry>> ReadJobs(int after = 0, IProgress<double>? progress = null) =>
        Start<IReadOnlyList<JobEntry>>(_transfers, done => LogReader.Jobs(after, progress, done));

    public Task<IReadOnlyList<FaultLogEntry>> ReadFaults(int after = 0, IProgress<double>? progress = null) =>
        Start<IReadOnlyList<FaultLogEntry>>(_transfers, done => LogReader.Faults(after, progress, done));

    /// <summary>The stored recordings, oldest first.</summary>
    public Task<IReadOnlyList<RecordingHeading>> ListRecordings() => Start<IReadOnlyList<RecordingHeading>>(_transfers, LogReader.Headings);

    public Task<Recording> ReadRecording(int number, IProgress<double>? progress = null) =>
        Start<Recording>(_transfers, done => LogReader.Recording(number, progress, done));

    private Task<bool> Order(Command command)
    {
        CommandAsked?.Invoke(command, 0, 0);
        return Start<bool>(_commands, _ => OrderSteps(command, 0, 0));
    }

    private static IEnumerable<Request> OrderSteps(Command command, int index, int value)
    {
        var request = Request.Write(RegisterMap.Command, [(int)command, index, .. Request.Halves(value)]);
        yield return request;
        if (request.Refusal == Refusal.Busy) throw new LinkException(LinkError.NotAtStandstill, "The machine is moving or still starting.");
        if (request.Refusal == Refusal.IllegalValue) throw new LinkException(LinkError.OutOfBounds, "The value is out of bounds.");
        request.ThrowIfRefused();
    }

    private IEnumerable<Request> SetRetainedSteps(int index, int value)
    {
        foreach (Request request in OrderSteps(Command.SetRetained, index, value)) yield return request;
        var read = Request.Read(RegisterMap.Meters, RegisterMap.MetersLength);
        yield return read;
        read.ThrowIfRefused();
        _view = _view with { Meters = new Meters(read.Values) };
    }

    private IEnumerable<Request> WriteSettingsSteps(int[] words)
    {
        Definition? definition = _view.Definition;
        if (definition?.Id != words[0])
        {
            throw new LinkException(LinkError.WrongAttachment, $"The controller's coding plug says {definition?.Name ?? "no attachment"}.");
        }

        _token = _token % 0xFFFF + 1;
        int[]? KnownWords() => _settingsChangesRead == _view.Status?.SettingsChanges ? _view.Settings?.ToWords() : null;
        foreach (Request request in SettingsTransfer.Write(definition, words, KnownWords, _token)) yield return request;
        foreach (Request request in ReadSettingsSteps()) yield return request;

        // Behind a gateway, a master whose token this change has voided may still have been writing to the draft.
        if (_view.Settings?.ToWords().SequenceEqual(words) == false)
        {
            throw new LinkException(LinkError.Interrupted, "Another master changed the settings at the same time. Check them, and write them again.");
        }
    }

    private IEnumerable<Request> CurrentSettingsSteps(Action<MachineSettings> done)
    {
        foreach (Request request in RefreshSteps()) yield return request;
        if (_view.Definition == null) throw new LinkException(LinkError.WrongAttachment, "The coding plug names no attachment known here.");
        done(_view.Settings ?? throw new LinkException(LinkError.OutOfBounds, "The controller's settings are from another version of the firmware."));
    }

    private IEnumerable<Request> ReadSettingsSteps()
    {
        if (_view.Definition is not { } definition) return [];
        return SettingsTransfer.Read(definition, (changes, settings, check) =>
        {
            if (_view.Definition != definition) return;
            _settingsChangesRead = changes;
            _view = _view with { Settings = settings, Check = check };
        });
    }

    /// <summary>After a silence this may be another controller, or the same one restarted.</summary>
    private void Greet()
    {
        _settingsChangesRead = null;
        _metersMs = _signalsMs = Never;
        if (wallClock == null) return;
        var setClock = Request.Write(RegisterMap.Clock, Request.Halves((int)wallClock.GetUtcNow().ToUnixTimeSeconds()));
        _commands.Enqueue(new Operation([setClock], _ => { }));
    }

    private void RefreshSettingsIfOld()
    {
        if (_view.Definition == null || _refresh is { HasEnded: false } || _settingsChangesRead == _view.Status!.SettingsChanges) return;
        _refresh = new Operation(RefreshSteps(), _ => { });
        _transfers.Enqueue(_refresh);
    }

    private IEnumerable<Request> RefreshSteps()
    {
        // A change of our own has read them back by the time this has its turn.
        if (_settingsChangesRead == _view.Status?.SettingsChanges) yield break;
        foreach (Request request in ReadSettingsSteps()) yield return request;
    }
}
