using System.CommandLine;
using System.Globalization;
using AttachmentController.Files;
using AttachmentController.Link;

namespace AttachmentController.Cli;

/// <summary>The options by which a command finds a controller.</summary>
internal sealed class LinkOptions
{
    private const int AnswerMs = 5000;

    public Option<string?> Tcp { get; } = new("--tcp") { Description = "A simulated machine or a Modbus TCP gateway", HelpName = "HOST:PORT" };

    public Option<string?> Serial { get; } = new("--serial") { Description = "The RS-485 adapter, at 115200 8E1", HelpName = "DEVICE" };

    /// <summary>Starts a link that goes on looking for its controller.</summary>
    public LinkThread Start(ParseResult parsed)
    {
        var (address, device) = (parsed.GetValue(Tcp), parsed.GetValue(Serial));
        if (address is null == device is null) throw new InputException("give either --tcp HOST:PORT or --serial DEVICE.");
        if (device is not null) return LinkThread.OverSerial(device);
        var colon = address!.LastIndexOf(':');
        return colon > 0 && ushort.TryParse(address[(colon + 1)..], CultureInfo.InvariantCulture, out var port) && port > 0
            ? LinkThread.OverTcp(address[..colon].Trim('[', ']'), port)
            : throw PlaceOf(parsed).Error("write it as HOST:PORT, such as localhost:5020.");
    }

    /// <summary>Runs a command against a controller that has answered. What the controller refuses ends it with a message.</summary>
    public int Use(ParseResult parsed, Terminal terminal, Func<ControllerLink, int> command)
    {
        using var thread = Start(parsed);
        var link = thread.Link;
        SpinWait.SpinUntil(() => link.View.Connection != Connection.Connecting, AnswerMs);
        if (!link.View.IsLive)
        {
            throw PlaceOf(parsed).Error(link.View.Problem is [_, ..] problem
                ? $"no link to a controller. {problem.TrimEnd('.')}."
                : "no controller answers. Check that it is on, and the cable.");
        }

        try
        {
            return command(link);
        }
        catch (LinkException error)
        {
            terminal.Complain(error.Message);
            return ExitCode.Failed;
        }
    }

    private Place PlaceOf(ParseResult parsed) => new(parsed.GetValue(Tcp) is { } address ? $"--tcp {address}" : $"--serial {parsed.GetValue(Serial)}");
}
