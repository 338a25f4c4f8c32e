using System.CommandLine;
using System.Runtime.InteropServices;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Hil;
using AttachmentController.Hil.Bare;
using AttachmentController.Hil.Rigs;
using AttachmentController.Link;

namespace AttachmentController.Cli;

/// <summary>The options by which a command finds its target.</summary>
internal class TargetOptions
{
    public const string Virtual = "virtual";

    private const string Esp32 = "esp32";
    private const string Pi = "pi";
    private const string Ft232H = "ft232h";

    public Option<string?> Target { get; } = new("--target")
    {
        Description = "The virtual board (default), a bare ESP32 with the bench image, or a controller on a Raspberry Pi's or an FT232H's rig",
        HelpName = string.Join('|', Virtual, Esp32, Pi, Ft232H),
    };

    public Option<string?> Serial { get; } = new("--serial") { Description = "The ESP32's serial adapter, or the rig's RS-485 adapter", HelpName = "DEVICE" };

    public string NameIn(ParseResult parsed)
    {
        var name = Spelling.Pick(parsed.GetValue(Target) ?? Virtual, [Virtual, Esp32, Pi, Ft232H], each => each, "target", new Place("--target"));
        if (name == Virtual && parsed.GetValue(Serial) is not null) throw new InputException($"--serial needs --target {Esp32}, {Pi} or {Ft232H}.");
        return name == Virtual || parsed.GetValue(Serial) is [_, ..] ? name : throw new InputException($"--target {name} needs --serial DEVICE.");
    }

    public Station OpenStation(ParseResult parsed, IReadOnlyList<Scenario> scenarios, CancellationToken interrupt) => NameIn(parsed) switch
    {
        Virtual => new VirtualStation(),
        Esp32 => new BareStation(OpenSerial(parsed), new HostClock(), interrupt),
        _ => new RigStation(OpenRig(parsed, interrupt), scenarios),
    };

    public virtual Fixture OpenRig(ParseResult parsed, CancellationToken interrupt)
    {
        var buses = NameIn(parsed) switch
        {
            Pi => RigBuses.OnRaspberryPi(),
            Ft232H => RigBuses.OnFt232H(),
            _ => throw new InputException($"name the rig with --target {Pi} or --target {Ft232H}."),
        };
        try
        {
            return new Fixture(buses, OpenSerial(parsed), new HostClock(), interrupt);
        }
        catch (InputException)
        {
            buses.Dispose();
            throw;
        }
    }

    private SerialDevice OpenSerial(ParseResult parsed)
    {
        var name = parsed.GetValue(Serial)!;
        var device = new SerialDevice(name);
        return device.TryOpen() ? device : throw new Place($"--serial {name}").Error($"it cannot be opened. {device.Problem.TrimEnd('.')}.");
    }
}

/// <summary>While it lives, Ctrl-C and its kin cancel <see cref="Token"/> and leave the process time to switch the outputs off.</summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interrupt() => _registrations =
    [
        .. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            // A second one ends the process at once.
            context.Cancel = !_source.IsCancellationRequested;
            _source.Cancel();
        })),
    ];

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        foreach (var registration in _registrations) registration.Dispose();
        _source.Dispose();
    }
}
