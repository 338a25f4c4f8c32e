using System.CommandLine;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Targets;
using AttachmentController.Files;
using AttachmentController.Link;

namespace AttachmentController.Cli.Commands;

internal sealed class ReplayCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _recording = new("RECORDING") { Description = "A file that attachctl log has fetched" };
    private readonly Option<bool> _json = JsonOption();
    private readonly Option<string?> _out = OutOption("Write DIR/index.html with plots, and DIR/cycles.csv");
    private readonly Option<CsvDialect> _csv = CsvOption();

    public ReplayCommand(Terminal terminal)
        : base("replay", "Run a recording through the control code, and check every output.", "replay logs/winch-1-emergency_stop.recording --out report")
    {
        _terminal = terminal;
        Declare(_recording, _json, _out, _csv);
    }

    protected override int Execute(ParseResult parsed)
    {
        var replay = Play(parsed.GetValue(_recording)!);
        var report = parsed.GetValue(_out) is { } folder ? ReportIn(folder) : null;
        if (report is not null)
        {
            replay.WritePage(report);
            replay.WriteCsv(Path.Combine(Path.GetDirectoryName(report)!, "cycles.csv"), parsed.GetValue(_csv));
        }

        if (parsed.GetValue(_json))
        {
            _terminal.Json(new
            {
                Ok = replay.IsExact,
                Compared = replay.IsCompared,
                Machine = replay.Definition.Name,
                Fault = replay.Definition.Faults.NameAt(replay.Heading.Code),
                Cycles = replay.Cycles.Count,
                Differences = replay.Cycles.Count(cycle => !cycle.IsSame),
                FirstDifferenceS = replay.FirstDifference?.TimeS,
            });
        }
        else
        {
            _terminal.Line(replay.Title());
            _terminal.Verdict(replay.Verdict(), replay.Outcome());
            if (report is not null) _terminal.Line($"Report: {report}");
        }

        return replay.IsExact ? ExitCode.Success : ExitCode.Failed;
    }

    private static Replay Play(string path)
    {
        try
        {
            return new Replay(Recording.Parse(TextFile.ReadBytes(path, TextFile.MaxBytes)));
        }
        catch (InvalidDataException error)
        {
            throw new Place(path).Error(error.Message);
        }
    }
}
