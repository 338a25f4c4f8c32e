using AttachmentController.Board.Link;
using AttachmentController.Board.Storage;

namespace AttachmentController.Link;

/// <summary>The requests that fetch logs and recordings through the register map's window on the memory chip.</summary>
internal static class LogReader
{
    private const int PieceBytes = 2 * Request.BestCount;

    public static IEnumerable<Request> Jobs(int after, IProgress<double>? progress, Action<IReadOnlyList<JobEntry>> done) =>
        Entries(new Log(Store.Jobs, RecordKind.Job, LogEntry.JobLength, Layout.JobSlots, Layout.Job), after, progress,
            entries => done([.. entries.Select(JobEntry.From)]));

    public static IEnumerable<Request> Faults(int after, IProgress<double>? progress, Action<IReadOnlyList<FaultLogEntry>> done) =>
        Entries(new Log(Store.Faults, RecordKind.Fault, LogEntry.FaultLength, Layout.FaultSlots, Layout.Fault), after, progress,
            entries => done([.. entries.Select(FaultLogEntry.From)]));

    public static IEnumerable<Request> Headings(Action<IReadOnlyList<RecordingHeading>> done)
    {
        Request ledger = ReadLedger();
        foreach (Request request in UntilSaved(ledger)) yield return request;
        List<RecordingHeading> headings = [];
        foreach (int number in Kept(ledger, Store.Recordings, Layout.RecordingSlots, 0))
        {
            Request settings = ReadPiece(Layout.RecordingSettings(number) + Record.HeaderBytes, 4);
            Request segment = ReadPiece(Layout.RecordingSegment(number, 0) + Record.HeaderBytes, 4 * Segment.State);
            yield return settings;
            yield return segment;
            int[] words = segment.ThrowIfRefused().Wide(RegisterMap.Memory, Segment.State);
            if (words[Segment.Number] == number) headings.Add(RecordingHeading.From(settings.ThrowIfRefused().Wide(RegisterMap.Memory), words));
        }

        done(headings);
    }

    /// <summary>Reads from the newest segment back, as far as they belong to this recording and are whole.</summary>
    public static IEnumerable<Request> Recording(int number, IProgress<double>? progress, Action<Recording> done)
    {
        Request ledger = ReadLedger();
        foreach (Request request in UntilSaved(ledger)) yield return request;
        if (!Kept(ledger, Store.Recordings, Layout.RecordingSlots, 0).Contains(number)) throw NotFound(number);
        byte[] settings = new byte[Record.Bytes(SettingsWords.Length)];
        foreach (Request request in ReadMemory(Layout.RecordingSettings(number), settings, _ => { })) yield return request;

        List<byte[]> segments = [];
        for (int age = 0; age < Segment.PerRecording; age++)
        {
            Request head = ReadPiece(Layout.RecordingSegment(number, age), Record.HeaderBytes + 4);
            yield return head;
            byte[] first = head.ThrowIfRefused().Bytes;
            int wordCount = Record.WordCount(first, 0, RecordKind.Segment);
            if (wordCount is < Segment.State or > Segment.MaxLength || Record.WordAt(first, Record.HeaderBytes) != number) break;

            byte[] segment = new byte[Record.Bytes(wordCount)];
            void Report(double share) => progress?.Report((age + share) / Segment.PerRecording);
            foreach (Request request in ReadMemory(Layout.RecordingSegment(number, age), segment, Report)) yield return request;
            if (Record.Unpack(segment, 0, RecordKind.Segment) == null) break;
            segments.Insert(0, segment);
        }

        done(Parse(number, [.. settings, .. segments.SelectMany(bytes => bytes)]));
    }

    private static Recording Parse(int number, byte[] bytes)
    {
        try
        {
            return Link.Recording.Parse(bytes);
        }
        catch (InvalidDataException)
        {
            throw NotFound(number);
        }
    }

    private static LinkException NotFound(int number) => new(LinkError.NotFound, $"The controller holds no whole recording {number}.");

    private static IEnumerable<Request> Entries(Log log, int after, IProgress<double>? progress, Action<List<int[]>> done)
    {
        Request ledger = ReadLedger();
        yield return ledger;
        int[] numbers = [.. Kept(ledger, log.LedgerIndex, log.Slots, after)];
        int stride = log.Address(2) - log.Address(1);
        List<int[]> entries = [];

        // The ring is read in one piece, or in two where it wraps.
        foreach (int[] run in numbers.GroupBy(number => (number - 1) / log.Slots).Select(group => group.ToArray()))
        {
            byte[] bytes = new byte[run.Length * stride];
            void Report(double share) => progress?.Report((run[0] - numbers[0] + share * run.Length) / numbers.Length);
            foreach (Request request in ReadMemory(log.Address(run[0]), bytes, Report)) yield return request;
            for (int i = 0; i < run.Length; i++)
            {
                int[]? words = Record.Unpack(bytes, i * stride, log.Kind);
                if (words?.Length == log.WordCount && words[LogEntry.Number] == run[i]) entries.Add(words);
            }
        }

        done(entries);
    }

    private static Request ReadLedger() => Request.Read(RegisterMap.Meters, RegisterMap.MetersLength);

    /// <summary>Repeats the request while a recording is on its way into the chip.</summary>
    private static IEnumerable<Request> UntilSaved(Request ledger)
    {
        do yield return ledger;
        while (new Meters(ledger.ThrowIfRefused()).IsSavingRecording);
    }

    /// <summary>The oldest slot is left out, because the next write may be under way in it.</summary>
    private static IEnumerable<int> Kept(Request ledger, int log, int slots, int after)
    {
        int newest = ledger.ThrowIfRefused().Wide(RegisterMap.Ledger + 2 * log);
        int count = (int)Math.Clamp((long)newest - Math.Max(after, 0), 0, slots - 1);
        return Enumerable.Range(newest - count + 1, count);
    }

    private static IEnumerable<Request> ReadMemory(int address, byte[] bytes, Action<double> report)
    {
        for (int at = 0; at < bytes.Length; at += PieceBytes)
        {
            Request request = ReadPiece(address + at, Math.Min(PieceBytes, bytes.Length - at));
            yield return request;
            request.ThrowIfRefused().Bytes.CopyTo(bytes, at);
            report((double)at / bytes.Length);
        }
    }

    private static Request ReadPiece(int address, int byteCount) =>
        new(RegisterMap.Memory, byteCount / 2, RegisterMap.MemoryAddress, Request.Halves(address));

    private sealed record Log(int LedgerIndex, RecordKind Kind, int WordCount, int Slots, Func<int, int> Address);
}
