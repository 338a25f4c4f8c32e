using AttachmentController.Board.Link;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>
/// The Modbus client. It polls by itself, and keeps <see cref="View"/> as the controller reports it. Something must call
/// <see cref="Poll"/> every few milliseconds: a <see cref="LinkThread"/>, or a simulation in its own time. Any thread may call the rest.
/// A task that fails does so with a <see cref="LinkException"/>.
/// </summary>
/// <param name="channel">The way to the controller.</param>
/// <param name="wallClock">If given, sets the controller's clock on connecting, so that its logs carry dates.</param>
internal sealed partial class ControllerLink(IModbusChannel channel, TimeProvider? wallClock = null)
{
    private const int StaleMs = 450;

    // A transfer outlasts a short silence, such as the start-up check that follows a change of settings.
    private const int PatienceMs = 5000;

    private const int StatusEveryMsInTransfer = 120;
    private const int SlowEveryMs = 350;
    private const int SlowEveryMsInTransfer = 1000;
    private const int ShortestProbe = 4;
    private const int ProbeLengths = 20;

    // Far more passes than fit between two readings of a live link.
    private const int RestartPasses = 100;
    private const long Never = long.MinValue / 2;

    private readonly Lock _lock = new();
    private readonly JogHold _jog = new();
    private readonly Queue<Operation> _commands = [];
    private readonly Queue<Operation> _transfers = [];
    private volatile ControllerView _view = new();
    private Request? _inFlight;
    private Action? _onReply;
    private long _nowMs;
    private long _sentMs;
    private long _statusMs = Never;
    private long _signalsMs = Never;
    private long _metersMs = Never;
    private bool _isInStep;
    private int _probes;
    private bool _wasStatusLast;

    public ControllerView View => _view;

    /// <summary>Whether a jog is being sent. False once it has lapsed, though its key may still be down.</summary>
    public bool IsJogging => _jog.IsHeld;

    /// <summary>Holds a motion, given as its bit. Call it every 50 ms or so for as long as the key is really down.</summary>
    public void HoldJog(int motion)
    {
        JogAsked?.Invoke(motion);
        lock (_lock)
        {
            if (_view.IsLive) _jog.Hold(motion, _nowMs, _view.Status!.IsJogHeld);
            else _jog.Refuse();
        }
    }

    public void ReleaseJog()
    {
        JogAsked?.Invoke(0);
        lock (_lock) _jog.Release();
    }

    /// <summary>Takes in what has arrived and sends what is due. It never waits.</summary>
    public void Poll(long nowMs)
    {
        lock (_lock)
        {
            _nowMs = nowMs;
            Receive();
            WatchSilence();
            _jog.Age(nowMs, _view.IsLive);
            if (_inFlight == null) SendNext();
        }
    }

    private void Receive()
    {
        while (_inFlight != null && channel.Receive() is { } pdu)
        {
            if (!_inFlight.TryAccept(pdu)) continue;
            _inFlight = null;
            _onReply!();
        }

        if (_inFlight == null || _nowMs - _sentMs < channel.TimeoutMs) return;

        _inFlight = null;
        _isInStep = false;
        if (_view.Connection is Connection.Connecting or Connection.Stale) _view = _view with { Problem = channel.Problem };
    }

    private void WatchSilence()
    {
        long silentMs = _nowMs - _statusMs;
        if (silentMs < StaleMs) return;
        if (_view.IsLive) _view = _view with { Connection = Connection.Stale, Problem = channel.Problem };

        // A command must not wait for the link to return, and then take the operator by surprise.
        EndAll(_commands);
        if (silentMs >= PatienceMs) EndAll(_transfers);
    }

    private void SendNext()
    {
        bool isTransferring = !_jog.IsHeld && NextOf(_transfers) != null;
        int slowEveryMs = isTransferring ? SlowEveryMsInTransfer : SlowEveryMs;
        bool mayDelayStatus = _view.IsLive && _nowMs - _statusMs < StatusEveryMsInTransfer;
        if (!_isInStep) SendProbe();
        else if (_jog.HasNews && _view.IsLive) SendJog();
        else if (!mayDelayStatus) SendStatus();
        else if (NextOf(_commands) is { } command) SendStep(_commands.Peek(), command);
        else if (_wasStatusLast && _nowMs - Math.Min(_metersMs, _signalsMs) >= slowEveryMs) SendSlow();
        else if (isTransferring) SendStep(_transfers.Peek(), NextOf(_transfers)!);
        else SendStatus();
    }

    /// <summary>
    /// A serial reply does not say what it answers, so after a time-out a late one could be taken for the next.
    /// Each probe asks for another length: once the newest is answered in time, nothing older is on its way.
    /// </summary>
    private void SendProbe()
    {
        _probes = (_probes + 1) % ProbeLengths;
        var probe = Request.Read(RegisterMap.MapVersion, ShortestProbe + _probes);
        Send(probe, () =>
        {
            int? version = probe.Refusal == Refusal.None ? probe.Values.Unsigned(RegisterMap.MapVersion) : null;
            _isInStep = version == RegisterMap.Version;
            if (_isInStep) return;
            string problem = version == null
                ? $"The device answers with Modbus exception {(int)probe.Refusal}"
                : $"The device has register map {version}, and this program knows map {RegisterMap.Version}";
            _view = version == null ? _view with { Problem = problem } : new() { Connection = Connection.Incompatible, Problem = problem };
        });
    }

    private void SendJog()
    {
        int[] values = _jog.NextValues();
        Send(Request.Write(RegisterMap.Jog, values), () => _jog.OnConfirmed(values[0]));
    }

    private void SendStatus()
    {
        SendRead(RegisterMap.Status, RegisterMap.StatusLength, OnStatus);
        _wasStatusLast = true;
    }

    private void SendSlow()
    {
        if (_metersMs <= _signalsMs)
        {
            _metersMs = _nowMs;
            SendRead(RegisterMap.Meters, RegisterMap.MetersLength, values => _view = _view with { Meters = new Meters(values) });
        }
        else
        {
            _signalsMs = _nowMs;
            SendRead(RegisterMap.Signals, RegisterMap.SignalsLength, values => _view = _view with { Signals = new Signals(values) });
        }
    }

    /// <summary>During a jog, every read carries the heartbeat.</summary>
    private void SendRead(int address, int count, Action<RegisterValues> onValues)
    {
        int[] jog = _jog.IsHeld ? _jog.NextValues() : [];
        var request = new Request(address, count, RegisterMap.Jog, jog);
        Send(request, () =>
        {
            _isInStep = request.Refusal == Refusal.None;
            if (!_isInStep) return;
            if (jog.Length > 0) _jog.OnConfirmed(jog[0]);
            onValues(request.Values);
        });
    }

    private void SendStep(Operation operation, Request request) => Send(request, operation.OnAnswered);

    private void Send(Request request, Action onReply)
    {
        _inFlight = request;
        _onReply = onReply;
        _sentMs = _nowMs;
        _wasStatusLast = false;
        channel.Send(request.ToPdu());
    }

    private void OnStatus(RegisterValues values)
    {
        _isInStep = values.Unsigned(RegisterMap.MapVersion) == RegisterMap.Version;
        if (!_isInStep) return;

        // A gateway that answers from its cache would make a dead controller look alive.
        var status = new Status(values);
        ControllerView view = _view;
        if (status.Passes == view.Status?.Passes) return;

        // A restart can be over before the link has gone stale.
        bool isNew = !view.IsLive || status.AttachmentId != view.Status!.AttachmentId || (ushort)(status.Passes - view.Status.Passes) > RestartPasses;
        if (status.AttachmentId != view.Status?.AttachmentId) view = new ControllerView { Definition = Catalogue.ById(status.AttachmentId) };
        _view = view with { Connection = Connection.Live, Problem = "", Status = status };
        _statusMs = _nowMs;
        if (isNew) Greet();
        RefreshSettingsIfOld();
    }

    private static Request? NextOf(Queue<Operation> operations)
    {
        while (operations.TryPeek(out Operation? operation))
        {
            if (operation.Next() is { } request) return request;
            operations.Dequeue();
        }

        return null;
    }

    private static void EndAll(Queue<Operation> operations)
    {
        while (operations.TryDequeue(out Operation? operation)) operation.End(NoAnswer());
    }

    private static LinkException NoAnswer() => new(LinkError.NoAnswer, "The controller does not answer.");

    /// <summary>Queues an operation. Its steps hand their result to the action that they are given.</summary>
    private Task<T> Start<T>(Queue<Operation> lane, Func<Action<T>, IEnumerable<Request>> steps)
    {
        var completion = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        T result = default!;
        var operation = new Operation(steps(value => result = value), error =>
        {
            if (error == null) completion.SetResult(result);
            else completion.SetException(error);
        });
        lock (_lock)
        {
            if (_view.IsLive) lane.Enqueue(operation);
            else operation.End(NoAnswer());
        }

        return completion.Task;
    }
}
