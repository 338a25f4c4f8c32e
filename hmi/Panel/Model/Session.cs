using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Pages;
using AttachmentController.Panel.Words;
using AttachmentController.Panel.Work;

namespace AttachmentController.Panel.Model;

/// <summary>All that the panel knows and is doing. It has no clock of its own: time passes in <see cref="Tick"/>.</summary>
internal sealed class Session
{
    // The link marks its view stale by itself. This catches a link that has stopped running.
    private const int SilenceMs = 450;
    private const int NoticeMs = 5000;
    private const int ServiceOpenMs = 5 * 60 * 1000;

    private readonly List<(Task Task, Action<LinkError?> Then)> _requests = [];
    private readonly Stack<Page> _pages = [];
    private long _heardMs;
    private long _noticeMs;
    private long _touchedMs;

    public Session(ControllerLink link, PanelOptions options)
    {
        Link = link;
        Options = options;
        Preferences = options.Preferences;
        Forget();
    }

    public ControllerLink Link { get; }

    public PanelOptions Options { get; }

    public Preferences Preferences { get; private set; }

    public Language Words => Language.ByCode(Preferences.Language);

    public long NowMs { get; private set; }

    public ControllerView View { get; private set; } = new();

    public bool IsLive { get; private set; }

    /// <summary>Null until a known attachment has reported.</summary>
    public Report? Report => View is { Definition: { } definition, Status: { } status } ? new Report(View, definition, status, Words) : null;

    /// <summary>Without a known attachment the controller still reports the codes that all of them share.</summary>
    public Definition Tables { get; private set; } = null!;

    public WorkScreen? WorkScreen { get; private set; }

    public Alarms Alarms { get; private set; } = null!;

    public Trends Trends { get; private set; } = null!;

    public LogCopy<JobEntry> Jobs { get; private set; } = null!;

    public LogCopy<FaultLogEntry> History { get; private set; } = null!;

    public Page Page => _pages.Peek();

    /// <summary>The page that the rail's key opened.</summary>
    public Page Section => _pages.Last();

    /// <summary>The outcome of what the operator did last, for a few seconds.</summary>
    public Message? Notice { get; private set; }

    public bool IsServiceOpen { get; private set; }

    /// <summary>Why the controller cannot be asked anything now, or null.</summary>
    public string? WhyNotLive => IsLive ? null : Words["error.NoAnswer"];

    /// <summary>Why no retained value, such as a preset or a counter, can be changed now, or null.</summary>
    public string? WhyNoStore => WhyNotLive
        ?? (!View.Status!.IsIdle ? Words["error.NotAtStandstill"] : _requests.Count > 0 ? Words["request.busy"] : null);

    /// <summary>Why no setting can be changed now, or null.</summary>
    public string? WhyNoChange => WhyNoStore ?? (View.Status!.IsAtStandstill ? null : Words["error.NotAtStandstill"]);

    public void Tick(long nowMs)
    {
        ControllerView before = View;
        (NowMs, View) = (nowMs, Link.View);
        if (View.Definition != before.Definition) Forget();
        if (View.Status != before.Status) _heardMs = nowMs;

        bool wasLive = IsLive;
        IsLive = View.IsLive && nowMs - _heardMs < SilenceMs;
        if (IsLive && !wasLive) ForgetLogs();
        Alarms.Follow(View.Status?.Faults ?? []);
        Trends.Record(nowMs, IsLive ? View.Status!.Readings : null);
        if (nowMs - _noticeMs > NoticeMs) Notice = null;
        if (IsServiceOpen && nowMs - _touchedMs > ServiceOpenMs) Show(new WorkPage(this));
        FinishRequests();
        if (IsLive) Page.Tick();
    }

    public Severity SeverityOf(int fault) => Alarms.SeverityOf(Tables.Faults.ElementAtOrDefault(fault));

    /// <summary>Starts afresh from one of the rail's pages. That locks the service pages.</summary>
    public void Show(Page page)
    {
        IsServiceOpen = false;
        _pages.Clear();
        _pages.Push(page);
    }

    public void Open(Page page) => _pages.Push(page);

    public void OpenService(Page page)
    {
        IsServiceOpen = true;
        Open(page);
    }

    public void Back()
    {
        if (_pages.Count > 1) _pages.Pop();
        if (_pages.Count == 1) IsServiceOpen = false;
    }

    public void NoteTouch() => _touchedMs = NowMs;

    public void Say(string text, Severity severity = Severity.Normal) => (Notice, _noticeMs) = (new Message(new Phrase(text), severity), NowMs);

    public void Prefer(Preferences preferences)
    {
        (Preferences, Notice) = (preferences, null);
        if (Options.PreferencesFile is { } file && !preferences.TrySave(file)) Say(Words["menu.not_saved"], Severity.Warning);
    }

    public void Stop() => _requests.Add((Link.Stop(), error =>
        Say(Words[error == null ? "stop.done" : "stop.failed"], error == null ? Severity.Normal : Severity.Alarm)));

    /// <summary>Tells the operator how a request to the controller ends. Nothing on the screen changes until the controller reports it.</summary>
    public void Ask(Task request, string done = "")
    {
        _requests.Add((request, Tell));

        void Tell(LinkError? error)
        {
            if (error != null) Say(Words[$"error.{error}"], Severity.Warning);
            else if (done.Length > 0) Say(Words[done]);
        }
    }

    /// <summary>Writes the controller's settings back with one change.</summary>
    public void ChangeSettings(Func<MachineSettings, bool> tryEdit)
    {
        MachineSettings? settings = View.Settings?.Copy();

        // One change would store the built-in profile with it, and the machine would arm with limits that are not its own.
        if (View.MissingProfile is { } fault) (Notice, _noticeMs) = (new Message(Words.Fault(Tables, fault.Index), Severity.Warning), NowMs);
        else if (settings != null && tryEdit(settings)) Ask(Link.WriteSettings(settings), "settings.saved");
        else Say(Words["error.OutOfBounds"], Severity.Warning);
    }

    private void FinishRequests()
    {
        while (_requests.FindIndex(request => request.Task.IsCompleted) is >= 0 and int index)
        {
            (Task task, Action<LinkError?> then) = _requests[index];
            _requests.RemoveAt(index);
            then(task.IsCompletedSuccessfully ? null : (task.Exception?.InnerException as LinkException)?.Error ?? LinkError.Refused);
        }
    }

    /// <summary>Nothing of one attachment may be shown, or half entered, when another reports.</summary>
    private void Forget()
    {
        Tables = View.Definition ?? Catalogue.ById(1)!;
        WorkScreen = View.Definition == null ? null : WorkScreen.For(View.Definition.Name, this);
        (Alarms, Trends) = (new Alarms(), new Trends());
        ForgetLogs();
        Show(new WorkPage(this));
    }

    /// <summary>After a silence it may be another controller that answers.</summary>
    private void ForgetLogs() => (Jobs, History) = (new(after => Link.ReadJobs(after)), new(after => Link.ReadFaults(after)));
}
