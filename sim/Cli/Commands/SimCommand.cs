using System.CommandLine;
using AttachmentController.Desktop;

namespace AttachmentController.Cli.Commands;

internal sealed class SimCommand : Verb
{
    private readonly Argument<string?> _profile = ProfileArgument(isOptional: true);

    public SimCommand() : base("sim", "Open the simulator window: work a machine, with the touchscreen beside it.", "sim winch") => Declare(_profile);

    protected override int Execute(ParseResult parsed)
    {
        SimulatorApp.Run(ProfileOrAll(parsed.GetValue(_profile))[0]);
        return ExitCode.Success;
    }
}
