using System.CommandLine;
using AttachmentController.Bench.Link;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Link;
using Spectre.Console;

namespace AttachmentController.Cli.Commands;

internal sealed class LogCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly LinkOptions _link = new();
    private readonly Option<string?> _out = OutOption("Where the files go; by default a new folder named after the time");
    private readonly Option<CsvDialect> _csv = CsvOption();
    private readonly Option<int?> _recordings =
        WholeOption("--recordings", "N", "Fetch only the newest N recordings; each takes up to half a minute", least: 0);

    public LogCommand(Terminal terminal)
        : base("log", "Export a controller's job and fault logs as CSV, and fetch its recordings.", "log --serial /dev/ttyUSB0 --out logs")
    {
        _terminal = terminal;
        Declare(_link.Tcp, _link.Serial, _out, _csv, _recordings);
    }

    protected override int Execute(ParseResult parsed)
    {
        var most = parsed.GetValue(_recordings) ?? int.MaxValue;
        return _link.Use(parsed, _terminal, link =>
        {
            var folder = Folder(parsed.GetValue(_out) ?? FormattableString.Invariant($"log-{DateTime.Now:yyyy-MM-dd-HHmmss}"));
            ExportLogs(link, folder, parsed.GetValue(_csv));
            var isWhole = true;
            foreach (var heading in link.ListRecordings().GetAwaiter().GetResult().Reverse().Take(most)) isWhole &= TryFetch(link, heading, folder);
            return isWhole ? ExitCode.Success : ExitCode.Failed;
        });
    }

    /// <summary>One controller may have worked several attachments, and each has its own columns.</summary>
    private void ExportLogs(ControllerLink link, string folder, CsvDialect dialect)
    {
        var faults = Fetch("Fault log", progress => link.ReadFaults(progress: progress)).ToLookup(fault => fault.AttachmentId);
        var jobs = Fetch("Job log", progress => link.ReadJobs(progress: progress)).ToLookup(job => job.AttachmentId);
        foreach (var id in jobs.Select(group => group.Key).Union(faults.Select(group => group.Key)).Union(link.View.Definition is { } now ? [now.Id] : []))
        {
            if (Catalogue.ById(id) is not { } definition)
            {
                _terminal.Error.WriteLine($"warning: the entries of attachment {id} are left out. They need a newer attachctl.");
                continue;
            }

            var stem = Path.Combine(folder, definition.Name);
            LogExport.WriteJobs($"{stem}-jobs.csv", dialect, definition, jobs[id]);
            _terminal.Line($"{stem}-jobs.csv: {jobs[id].Count()} jobs");
            LogExport.WriteFaults($"{stem}-faults.csv", dialect, definition, faults[id]);
            _terminal.Line($"{stem}-faults.csv: {faults[id].Count()} faults");
        }
    }

    private bool TryFetch(ControllerLink link, RecordingHeading heading, string folder)
    {
        var definition = Catalogue.ById(heading.AttachmentId);
        var fault = definition?.Faults.ElementAtOrDefault(heading.Code);
        var path = Path.Combine(folder, $"{definition?.Name ?? "unknown"}-{heading.Number}-{fault?.Name ?? "fault"}.recording");
        try
        {
            AtomicFile.WriteBytes(path, Fetch($"Recording {heading.Number}", progress => link.ReadRecording(heading.Number, progress)).Bytes);
            _terminal.Line($"{path}: {fault?.Text}");
            return true;
        }
        catch (LinkException error) when (error.Error == LinkError.NotFound)
        {
            _terminal.Complain(error.Message);
            return false;
        }
    }

    private T Fetch<T>(string what, Func<IProgress<double>?, Task<T>> read) => _terminal.IsInteractive
        ? _terminal.Console.Progress().AutoClear(true).Start(bars => read(bars.AddTask(what, maxValue: 1)).GetAwaiter().GetResult())
        : read(null).GetAwaiter().GetResult();
}
