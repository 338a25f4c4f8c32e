using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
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

        if (args is [] or ["help", ..]) args = [.. args.Skip(1), "--help"];

        // Without this a file whose name starts with @ would be read as more arguments.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            RefuseStrayOption(parsed);
            if (parsed.Action is ParseErrorAction) throw new InputException(UsageError(parsed));
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (CauseOf(e) is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain(CauseOf(e).Message);
            return ExitCode.BadInput;
        }
    }

    private static Exception CauseOf(Exception e) => e is AggregateException { InnerException: { } inner } ? CauseOf(inner) : e;

    /// <summary>The parser would take a misspelt option for a file's name, and the option after <c>--out</c> for the folder's.</summary>
    private static void RefuseStrayOption(ParseResult parsed)
    {
        if (parsed.CommandResult.Command is not Verb verb) return;
        Token? before = null;
        foreach (var token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (token.Value is ['-', '-', ..])
            {
                if (before is not null && verb.Options.Any(option => option.Name == before.Value && option.Arity.MinimumNumberOfValues > 0))
                {
                    throw new InputException($"{before.Value} needs a value. See: attachctl {verb.Name} --help");
                }

                if (token.Type != TokenType.Option)
                {
                    throw new InputException(Spelling.Unknown("option", token.Value, verb.Options.Select(option => option.Name).Append("--help")));
                }
            }

            before = token;
        }
    }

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
