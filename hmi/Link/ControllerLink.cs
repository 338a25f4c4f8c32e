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
    private bool _isStatusDue = true;
    private bool _wasStatusLast;

    public ControllerView View => _view;

    /// <summary>Whether a jog is being sent. False once it has lapsed, though its key may still be down.</summary>
    public bool IsJogging => _jog.IsHeld;

    /// <summary>Holds a motion, given as its bit. Call it every 50 ms or so for as long as the key is really down.</summary>
    public void HoldJog(int motion)
    {
        lock (_lock)
        {
            if (_view.IsLive) _jog.Hold(motion, _nowMs, _view.Status!.IsJogHeld);
            else _jog.Refuse();
        }
    }

    public void ReleaseJog()
    {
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

        // A serial reply does not say what it answers. No other read has the status's length, so a late one cannot be taken for it.
        _inFlight = null;
        _isStatusDue = true;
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
        bool mayDelayStatus = _view.IsLive && !_isStatusDue && _nowMs - _statusMs < StatusEveryMsInTransfer;
        if (_jog.HasNews && _view.IsLive && !_isStatusDue) SendJog();
        else if (!mayDelayStatus) SendStatus();
        else if (NextOf(_commands) is { } command) SendStep(_commands.Peek(), command);
        else if (_wasStatusLast && _nowMs - Math.Min(_metersMs, _signalsMs) >= slowEveryMs) SendSlow();
        else if (isTransferring) SendStep(_transfers.Peek(), NextOf(_transfers)!);
        else SendStatus();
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

    /// <summary>During a jog, every read carries the heartbeat. So does a release that is still owed, once the map is known to be ours.</summary>
    private void SendRead(int address, int count, Action<RegisterValues> onValues)
    {
        int[] jog = (_jog.IsHeld || _jog.HasNews) && _view.IsLive ? _jog.NextValues() : [];
        var request = new Request(address, count, RegisterMap.Jog, jog);
        Send(request, () =>
        {
            if (request.Refusal != Refusal.None) return;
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
        int version = values.Unsigned(RegisterMap.MapVersion);
        if (version != RegisterMap.Version)
        {
            string problem = $"The device has register map {version}, and this program knows map {RegisterMap.Version}";
            _view = new ControllerView { Connection = Connection.Incompatible, Problem = problem };
            return;
        }

        // A gateway that answers from its cache would make a dead controller look alive.
        var status = new Status(values);
        ControllerView view = _view;
        if (status.Passes == view.Status?.Passes) return;

        // A restart can be over before the link has gone stale.
        bool isNew = !view.IsLive || status.AttachmentId != view.Status!.AttachmentId || (ushort)(status.Passes - view.Status.Passes) > StaleMs;
        if (status.AttachmentId != view.Status?.AttachmentId) view = new ControllerView { Definition = Catalogue.ById(status.AttachmentId) };
        _view = view with { Connection = Connection.Live, Problem = "", Status = status };
        _statusMs = _nowMs;
        _isStatusDue = false;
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
