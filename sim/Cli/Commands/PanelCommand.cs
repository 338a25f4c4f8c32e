using System.CommandLine;
using AttachmentController.Panel.Hosting;

namespace AttachmentController.Cli.Commands;

internal sealed class PanelCommand : Verb
{
    private readonly LinkOptions _link = new();
    private readonly PanelArguments _panel = new();

    public PanelCommand() : base("panel", PanelArguments.Description, "panel --tcp localhost:5020") => Declare([_link.Tcp, _link.Serial, .. _panel.Options]);

    protected override int Execute(ParseResult parsed)
    {
        using var thread = _link.Start(parsed);
        _panel.Run(parsed, thread.Link);
        return ExitCode.Success;
    }
}
