using System.Collections.Concurrent;
using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Files;
using AttachmentController.Link;

namespace AttachmentController.Cli.Commands;

internal sealed class ServeCommand : Verb
{
    private const int UsualPort = 5020;
    private const string ConsoleHelp = "Type an action: arm, press CONTROL, release all, set SETTING VALUE, do HAPPENING or inject PART FAILURE.";

    private readonly Terminal _terminal;
    private readonly Argument<string?> _profile = ProfileArgument();
    private readonly Option<int?> _tcp = WholeOption(
        "--tcp", "PORT", $"Serve Modbus TCP; {UsualPort} if no --serial is given, and 0 for any free port", IPEndPoint.MinPort, IPEndPoint.MaxPort);

    private readonly Option<string?> _serial = new("--serial") { Description = "Serve Modbus RTU at 115200 8E1", HelpName = "DEVICE" };
    private readonly Option<string?> _bind = new("--bind") { Description = "Listen on this address, not only on this computer", HelpName = "ADDRESS" };
    private readonly Option<bool> _console = new("--console")
    {
        Description = "Work the physical controls by typing scenario statements, such as 'arm' or 'press enable'",
    };

    public ServeCommand(Terminal terminal)
        : base("serve", "Run a simulated machine in real time as Modbus unit 1, until Ctrl-C.", "serve chipper --tcp 5020 --console")
    {
        _terminal = terminal;
        Declare(_profile, _tcp, _serial, _bind, _console);
    }

    protected override int Execute(ParseResult parsed)
    {
        var profile = ProfileFile.Open(parsed.GetValue(_profile)!);
        var (address, name) = (AddressOf(parsed), parsed.GetValue(_serial));
        using var device = name is null ? null : new SerialDevice(name);
        if (device?.TryOpen() == false) throw new Place($"--serial {name}").Error($"the device cannot be opened. {device.Problem.TrimEnd('.')}.");
        using var run = new ScenarioRun(Scenario.Parse("mark", "console", profile: profile)[0]) { IgnoresExpectations = true };
        using var server = Listen(run, address, device);
        string?[] ways = [server.Address is null ? null : $"Modbus TCP {server.Address}", name is null ? null : $"{name} at 115200 8E1"];
        _terminal.Line($"Serving a simulated {profile.Name} as unit 1 on {string.Join(" and ", ways.OfType<string>())}. Ctrl-C ends it.");
        if (parsed.GetValue(_console)) _terminal.Error.WriteLine($"{ConsoleHelp} For the names: attachctl names {profile.Name}");
        _terminal.Out.Flush();

        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, End);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, End);
        using var hands = Operator(run, parsed.GetValue(_console) ? Typed() : []).GetEnumerator();
        server.Run(() => hands.MoveNext(), stop.Token);
        return ExitCode.Success;

        void End(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }

    private static MachineServer Listen(ScenarioRun run, IPEndPoint? address, SerialDevice? device)
    {
        try
        {
            return new MachineServer(run.Rig, address, device);
        }
        catch (SocketException error)
        {
            throw new InputException($"cannot listen on {address}: {error.Message.TrimEnd('.')}.");
        }
    }

    private static ConcurrentQueue<string> Typed()
    {
        var lines = new ConcurrentQueue<string>();
        new Thread(() =>
        {
            while (Console.ReadLine() is { } line) lines.Enqueue(line);
        })
        { IsBackground = true }.Start();
        return lines;
    }

    private IPEndPoint? AddressOf(ParseResult parsed)
    {
        var port = parsed.GetValue(_tcp) ?? (parsed.GetValue(_serial) is null || parsed.GetValue(_bind) is not null ? UsualPort : null);
        if (port is null) return null;
        if (parsed.GetValue(_bind) is not { } text) return new IPEndPoint(IPAddress.Loopback, port.Value);
        return IPAddress.TryParse(text, out var address)
            ? new IPEndPoint(address, port.Value)
            : throw new Place($"--bind {text}").Error("this is not an IP address.");
    }

    /// <summary>Plays each typed line in its turn, and then says where the controller stands.</summary>
    private IEnumerable<Tick> Operator(ScenarioRun run, ConcurrentQueue<string> typed)
    {
        var statements = new Statements(run);
        while (true)
        {
            yield return default;
            if (!typed.TryDequeue(out var text) || Bind(statements, text) is not { } statement) continue;
            foreach (var tick in statement.Play().Concat(Statement.Wait(100))) yield return tick;
            _terminal.Line($"{text.Trim()}: {run.Rig.Target.Report.Summary(run.Rig.Definition)}");
        }
    }

    private Statement? Bind(Statements statements, string text)
    {
        try
        {
            var lines = Line.Split(text, "console");
            return lines.FirstOrDefault()?.Keyword switch
            {
                null => null,
                "panel" => throw new InputException("the panel is whatever connects to this server."),
                "expect" or "always" or "measure" => throw new InputException("the console judges nothing. For that, use: attachctl run FILE"),
                "help" or "?" or "quit" or "exit" => throw new InputException($"{ConsoleHelp} Ctrl-C ends the server."),
                _ => statements.Bind(lines),
            };
        }
        catch (InputException error)
        {
            _terminal.Complain(error.Message);
            return null;
        }
    }
}
