using System.CommandLine;
using AttachmentController.Bench.Profiles;

namespace AttachmentController.Cli.Commands;

internal sealed class ProfileCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly Argument<string?> _profile = ProfileArgument();
    private readonly Option<string[]> _set = SetOption();

    public ProfileCommand(Terminal terminal) : base("profile", "Print a profile as commented TOML, to copy and edit.", "profile winch > my-winch.toml")
    {
        _terminal = terminal;
        Declare(_profile, _set);
    }

    protected override int Execute(ParseResult parsed)
    {
        _terminal.Out.Write(ProfileFile.Write(Edited(ProfileFile.Open(parsed.GetValue(_profile)!), parsed.GetValue(_set))));
        return ExitCode.Success;
    }
}
