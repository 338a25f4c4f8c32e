using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using AttachmentController.Cli.Commands;
using AttachmentController.Files;

namespace AttachmentController.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The check or a scenario failed.</summary>
    public const int Failed = 1;
    public const int BadInput = 2;
}

/// <summary>The list of commands, and the one place where an error becomes a message and an exit code.</summary>
internal static class CommandLine
{
    public static RootCommand Root(Terminal terminal) => new("Checks, simulates, tests and flashes the controller for tractor attachments.")
    {
        new DemoCommand(terminal),
        new CheckCommand(terminal),
        new ProfileCommand(terminal),
        new RunCommand(terminal, new TargetOptions()),
        new RigTestCommand(terminal, new TargetOptions()),
        new FaultsCommand(terminal),
        new ServeCommand(terminal),
        new PanelCommand(),
        new ConfigCommand(terminal),
        new LogCommand(terminal),
        new ReplayCommand(terminal),
        new NamesCommand(terminal),
        new SimCommand(),
        new FlashCommand(terminal),
    };

    public static int Run(string[] args, Terminal terminal)
    {
        var root = Root(terminal);
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((SynchronousCommandLineAction)help.Action!);

        // Without this a file whose name starts with @ would be read as more arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is ParseErrorAction) throw new InputException(UsageError(parsed));
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (CauseOf(e) is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"error: {Terminal.Plain(CauseOf(e).Message)}");
            return ExitCode.BadInput;
        }
    }

    private static Exception CauseOf(Exception e) => e is AggregateException { InnerException: { } inner } ? CauseOf(inner) : e;

    private static string UsageError(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is RootCommand && parsed.UnmatchedTokens is [var typed, ..])
        {
            return Spelling.Unknown("command", typed, command.Subcommands.Select(known => known.Name));
        }

        return $"{parsed.Errors[0].Message} See: attachctl {(command is RootCommand ? "" : command.Name + " ")}--help";
    }

    private sealed class HelpWithExample(SynchronousCommandLineAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var code = help.Invoke(parseResult);
            var example = parseResult.CommandResult.Command is Verb verb ? verb.Example : "demo";
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:{Environment.NewLine}  attachctl {example}");
            return code;
        }
    }
}
