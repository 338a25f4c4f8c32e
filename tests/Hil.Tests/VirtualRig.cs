using System.CommandLine;
using System.Device.Gpio;
using AttachmentController.Bench;
using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Targets;
using AttachmentController.Cli;
using AttachmentController.Hil.Rigs;
using AttachmentController.Plant;
using AttachmentController.Plant.World;
using AttachmentController.Sizing;

namespace AttachmentController.Hil.Tests;

/// <summary>The circuit of hardware/rig.md as chip models on virtual buses, plugged into the virtual board. Time passes only when it is waited for.</summary>
internal sealed class VirtualRig : TargetOptions, IHostClock, IDisposable
{
    private const int HeartbeatTimeoutMs = 330;

    // By address. The rig's come in the same order as the board's.
    private readonly ExpanderBus _expanders = new(1);
    private readonly Terminals _terminals;
    private readonly GpioController _gpio;
    private readonly RigBuses _buses;
    private double _beatMs = double.MinValue;
    private bool _isHeartbeatHigh;
    private long _boardMs;

    public VirtualRig(Profile profile)
    {
        using var real = new Rig(new RigSetup(profile));
        Plug = new RigPlug(real.Definition, real.Machine.Harness);
        _terminals = new Terminals(real.Definition, Plug);
        Board = new VirtualBoard(new TargetSetup(_terminals, profile, real.Definition.NewRetained(), 0, 1));
        Converter = new Mcp3208Model(DutyV, new Dice(1, "rig"));
        _gpio = new GpioController(new VirtualGpio(Beat, () => Board.HasValvePower));
        _buses = new RigBuses(
            "virtual buses", Spi(Expanders), Spi((write, read) => Converter.Transfer(write, read, write.Length)), [Dac(0), Dac(8)],
            _gpio.OpenPin(0, PinMode.Output), _gpio.OpenPin(1, PinMode.Input));
    }

    public RigPlug Plug { get; }

    public VirtualBoard Board { get; }

    public Mcp3208Model Converter { get; }

    public Mcp23S17Model LowContacts => _expanders.Outputs;

    public Mcp23S17Model Coils => _expanders.Switching;

    public bool IsUnplugged { get; set; }

    /// <summary>The time that each transfer takes.</summary>
    public double TransferMs { get; set; }

    public Func<int, int> ContactWiring { get; set; } = contacts => contacts;

    public Func<int, int> PulseWiring { get; set; } = tracks => tracks;

    public Func<int, int> CoilWiring { get; set; } = live => live;

    public double DacGain { get; set; } = 1;

    public double NowMs { get; private set; }

    public bool IsAllOff => Plug.Supply.Value == 0 && !Board.HasValvePower && Plug.Harness.Outputs.TrueForAll(output => output.Drive == 0);

    public Fixture Open(CancellationToken interrupt) => new(_buses, Board.Line.MasterEnd, this, interrupt);

    public override Fixture OpenRig(ParseResult parsed, CancellationToken interrupt) => Open(interrupt);

    public void Break(string part, string failure) => Board.Parts.Single(each => each.Name == part).Failures.Single(each => each.Name == failure).Begin(1);

    public void WaitUntil(double timeMs)
    {
        NowMs = Math.Max(NowMs, timeMs);
        for (; _boardMs + Machine.StepMs <= NowMs; _boardMs += Machine.StepMs)
        {
            Plug.Supply.Value = _boardMs - _beatMs < HeartbeatTimeoutMs ? 5 * Plug.DacV[15] : 0;
            Plug.Contacts = ContactWiring(LowContacts.DrivenHigh | (_expanders.LowContacts.DrivenHigh << 16));
            Plug.Loads = _expanders.HighContacts.DrivenHigh;
            Plug.SetBridges(_expanders.Live.DrivenHigh);
            Plug.Harness.Step();
            Board.Step();
        }
    }

    public void Dispose()
    {
        _buses.Dispose();
        _gpio.Dispose();
        Board.Dispose();
    }

    private VirtualSpi Spi(Action<byte[], byte[]> transfer) => new((write, read) =>
    {
        if (IsUnplugged) throw new IOException("The adapter has gone.");
        WaitUntil(NowMs + TransferMs);
        transfer(write, read);
    });

    /// <summary>An AD5328: a low top bit, three bits of channel, and twelve of level.</summary>
    private VirtualSpi Dac(int firstChannel) => Spi((write, _) =>
    {
        Assert.True(write is [< 0x80, _]);
        Plug.DacV[firstChannel + (write[0] >> 4)] = (((write[0] & 15) << 8) | write[1]) / 4096.0 * 4.096 * DacGain;
    });

    /// <summary>The model shows its pins only after a frame, so a long one is played again, a little longer each time.</summary>
    private void Expanders(byte[] write, byte[] read)
    {
        Coils.Applied = CoilWiring(Plug.Live);
        for (var length = Math.Min(4, write.Length); length <= write.Length; length += 2)
        {
            _expanders.Transfer(write, read, length);
            Plug.SetTracks(PulseWiring(_expanders.Status.DrivenHigh));
        }
    }

    private double DutyV(int axis) =>
        Mcp3208Model.NominalReferenceV * _terminals.Outputs.Select((port, output) => _terminals.AxisOfOutput[output] == axis ? port!.Current : 0).Max();

    private void Beat(bool isHigh)
    {
        if (IsUnplugged) throw new IOException("The adapter has gone.");
        if (isHigh && !_isHeartbeatHigh) _beatMs = NowMs;
        _isHeartbeatHigh = isHigh;
    }
}
