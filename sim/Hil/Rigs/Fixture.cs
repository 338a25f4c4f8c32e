using AttachmentController.Bench.Targets;
using AttachmentController.Board.Bus;
using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Plant;

namespace AttachmentController.Hil.Rigs;

/// <summary>The rig with a controller plugged in: its chips, the Modbus line and the clock.</summary>
internal sealed class Fixture(RigBuses buses, ISerialPort port, IHostClock clock, CancellationToken interrupt) : IDisposable
{
    public const int ExchangeMs = 4;

    /// <summary>For the interpreter to boot and run the start-up check.</summary>
    public const int BootMs = 15_000;

    private const int TransferMs = 15_000;

    // Long enough for the controller's capacitors to empty.
    private const int OffMs = 1000;

    private RigChips? _chips;
    private PulseTrain? _pulses;
    private ControllerLink? _link;

    public string Host => buses.Host;

    public IHostClock Clock => clock;

    public RigSignals Signals { get; private set; } = new();

    /// <summary>New after every loss of supply, so that it never shows what an earlier start reported.</summary>
    public ControllerLink Link => _link ??= new ControllerLink(new RtuChannel(port));

    public ControllerView View => Link.View;

    public int LiveOutputs { get; private set; }

    public bool HasValvePower { get; private set; }

    /// <summary>Sets the chips up anew, and leaves the controller without supply for long enough to start afresh.</summary>
    public void PowerDown()
    {
        SwitchOff();
        _chips?.Dispose();
        Guarded(() =>
        {
            _chips = new RigChips(buses);
            _chips.SwitchOff();
            _chips.Verify();
        });
        Wait(OffMs);
        if (LiveOutputs != 0 || HasValvePower)
        {
            throw new TargetException($"wrong wiring: {(HasValvePower ? "VP" : $"Q{int.TrailingZeroCount(LiveOutputs)}")} reads live with the supply off");
        }
    }

    /// <summary>Starts the controller, and reads its settings.</summary>
    public Definition PowerUp()
    {
        Signals.SupplyV = Machine.BatteryV;
        if (!Await(() => View.Connection != Connection.Connecting, BootMs)) throw Silence("no controller answers on the Modbus line");
        if (View.Connection == Connection.Incompatible) throw Silence("wrong version");
        var definition = View.Definition ?? throw new TargetException("wrong attachment: the controller's coding plug names none that this program knows");
        if (Await(() => View is { IsLive: true, Settings: not null, Meters: not null, Status.State: > State.Starting }, TransferMs)) return definition;
        throw View.IsLive
            ? new TargetException("wrong profile: the controller's settings do not fit this program's tables") : Silence("the controller is lost");
    }

    /// <summary>From here on <see cref="RigSignals.Pulses"/> are made for this attachment's counters.</summary>
    public void MakePulsesFor(Definition definition) => _pulses = new PulseTrain(definition);

    /// <summary>Writes the signals, reads the coils and valve power, and serves the Modbus line.</summary>
    public void Exchange()
    {
        interrupt.ThrowIfCancellationRequested();
        Guarded(() =>
        {
            _chips!.Apply(Signals, _pulses?.StatesTo(Signals.Pulses) ?? []);
            (LiveOutputs, HasValvePower) = (_chips.ReadLive(), _chips.HasValvePower);
        });
        if (Signals.SupplyV < VirtualBoard.BrownOutV) _link = null;
        else Link.Poll((long)clock.NowMs);
    }

    public double ReadDuty(int axis)
    {
        var duty = 0.0;
        Guarded(() => duty = _chips!.ReadDuty(axis));
        return duty;
    }

    /// <summary>Keeps exchanging until the condition holds, and says whether it did in time.</summary>
    public bool Await(Func<bool> condition, double timeMs)
    {
        for (var endMs = clock.NowMs + timeMs; clock.NowMs < endMs;)
        {
            Exchange();
            clock.WaitUntil(clock.NowMs + ExchangeMs);
            if (condition()) return true;
        }

        return false;
    }

    public void Wait(double timeMs) => Await(static () => false, timeMs);

    public TargetException Silence(string cause) => new(View.Problem is [_, ..] problem ? $"{cause}: {problem.TrimEnd('.')}" : cause);

    public void SwitchOff()
    {
        (Signals, _pulses, _link) = (new RigSignals(), null, null);
        _chips?.SwitchOff();
    }

    public void Dispose()
    {
        SwitchOff();
        _chips?.Dispose();
        buses.Dispose();
        (port as IDisposable)?.Dispose();
    }

    private static void Guarded(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (RigBuses.IsFailure(error))
        {
            throw new TargetException($"the rig is lost: {error.Message.TrimEnd('.')}");
        }
    }
}
