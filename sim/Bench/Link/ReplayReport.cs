using AttachmentController.Bench.Reports;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Files;

namespace AttachmentController.Bench.Link;

/// <summary>A replay in words, as a page with plots, and as CSV.</summary>
internal static class ReplayReport
{
    public static string Title(this Replay replay) =>
        $"{replay.Definition.Title}, recording {replay.Heading.Number}: {replay.Definition.Faults.NameAt(replay.Heading.Code)}";

    public static string Verdict(this Replay replay) => replay.IsExact ? "passed" : replay.IsCompared ? "failed" : "skipped";

    public static string Outcome(this Replay replay)
    {
        var span = $"{replay.Cycles.Count} cycles ({Decimals.Short(replay.Cycles.LastOrDefault()?.TimeS ?? 0)} s)";
        var ending = replay.Thrown is { } error ? $" Then the control code throws {error.GetType().Name}: {error.Message}"
            : replay.EndedInError ? " Then the board's program met an error outside the control code."
            : "";
        if (!replay.IsCompared) return $"Another version of the firmware recorded this, so its {span} are shown as recorded, and not checked.{ending}";
        if (replay.FirstDifference is not { } cycle) return $"Every output of {span} is as recorded.{ending}";
        return $"{replay.Cycles.Count(each => !each.IsSame)} of {span} differ, first at {Decimals.Short(cycle.TimeS)} s. "
            + $"Recorded: {Describe(replay.Definition, cycle.Recorded)}. Replayed: {Describe(replay.Definition, cycle.Replayed)}.{ending}";
    }

    public static void WritePage(this Replay replay, string path)
    {
        var (definition, time) = (replay.Definition, replay.Heading.Time);
        var fault = definition.Faults.ElementAtOrDefault(replay.Heading.Code);
        List<(double, string)> markers = [.. replay.Cycles.SelectMany(cycle => cycle.NewFaults.Select(code => (cycle.TimeS, definition.Faults.NameAt(code))))];
        Html.WritePage(path, replay.Title(), Html.Of($"""
            <section><p>{Html.Badge(replay.Verdict())} {replay.Outcome()}</p>
            <p>{fault?.Text} Hour meter {Math.Round(time.PoweredS / 3600.0, 2)} h{(time.Date == null ? "" : $", {time.DateText()} UTC")}.</p></section>
            <section><h2>Outputs that were on</h2><div class="plots">{OutputCharts(replay).Select(chart => chart.Draw(markers))}</div></section>
            <section><h2>Readings</h2><div class="plots">{ReadingCharts(replay).Select(chart => chart.Draw(markers))}</div></section>
            <section class="events"><h2>Events</h2>{Html.Table(["#Time, s", "Event"], Events(replay))}</section>
            """));
    }

    public static void WriteCsv(this Replay replay, string path, CsvDialect dialect)
    {
        var definition = replay.Definition;
        var (outputs, contacts) = (definition.Outputs.OfType<OutputEntry>().ToList(), definition.Contacts.OfType<Entry>().ToList());
        using var csv = new CsvFile(path, dialect,
        [
            "time_s", "as_recorded", "state", "phase", "reason", "supply_v", .. outputs.Select(output => $"out_{output.Name}"),
            .. contacts.Select(contact => $"in_{contact.Name}"), .. replay.Readings.Headings(),
        ]);
        foreach (var cycle in replay.Cycles)
        {
            csv.Number(cycle.TimeS);
            csv.Number(cycle.IsSame ? 1 : 0);
            csv.Text(cycle.Replayed.State.Word());
            csv.Text(definition.Phases.NameAt(cycle.Replayed.Phase));
            csv.Text(definition.Reasons.NameAt(cycle.Replayed.Reason));
            csv.Number(cycle.SupplyMv / 1000.0);
            outputs.ForEach(output => csv.Number(Drive(definition, output, cycle.Replayed)));
            contacts.ForEach(contact => csv.Number((cycle.Contacts >> contact.Index) & 1));
            csv.Scaled(replay.Readings, cycle.Readings);
            csv.EndRow();
        }

        csv.Commit();
    }

    private static string Describe(Definition definition, Answer answer) =>
        $"{answer.State}, phase {definition.Phases.NameAt(answer.Phase)}, reason {definition.Reasons.NameAt(answer.Reason)}, "
        + $"outputs [{definition.Outputs.NamesOf(answer.Outputs)}], duties [{string.Join(' ', answer.DutyPermille)}]";

    /// <summary>From 0 to 1: the duty of a proportional coil, and otherwise off or on.</summary>
    private static double Drive(Definition definition, OutputEntry output, Answer answer)
    {
        var bit = 1 << output.Index;
        var axis = Array.Find(definition.Axes, each => each != null && ((each.Positive | each.Negative) & bit) != 0);
        return (answer.Outputs & bit) == 0 ? 0 : axis == null ? 1 : answer.DutyPermille[axis.Index] / 1000.0;
    }

    private static IEnumerable<Chart> OutputCharts(Replay replay) =>
        from output in replay.Definition.Outputs.OfType<OutputEntry>()
        where replay.Cycles.Exists(cycle => (((cycle.Recorded.Outputs | cycle.Replayed.Outputs) >> output.Index) & 1) != 0)
        select new Chart(output.Name, "%",
        [
            .. replay.IsCompared ? [Follow(replay, "replayed", cycle => 100 * Drive(replay.Definition, output, cycle.Replayed))] : Array.Empty<Series>(),
            Follow(replay, "recorded", cycle => 100 * Drive(replay.Definition, output, cycle.Recorded), isDashed: replay.IsCompared),
        ]);

    private static IEnumerable<Chart> ReadingCharts(Replay replay) => replay.Readings.OfType<ValueEntry>()
        .Where(entry => replay.Cycles.Exists(cycle => cycle.Readings[entry.Index] != 0))
        .GroupBy(entry => entry.Unit == "" ? entry.Name : entry.Unit)
        .Select(group => new Chart(
            group.First().Name, group.First().Unit, [.. group.Select(entry => Follow(replay, entry.Name, cycle => entry.Scaled(cycle.Readings)))]))
        .Append(new Chart("Supply", "V", [Follow(replay, "supply_v", cycle => cycle.SupplyMv / 1000.0)]));

    /// <summary>A late cycle holds its values for as long as it took, so that the curves keep time with the events.</summary>
    private static Series Follow(Replay replay, string name, Func<Cycle, double> read, bool isDashed = false)
    {
        var lengthS = replay.Cycles.LastOrDefault()?.TimeS ?? 0;
        var stepS = Math.Max(Controller.CycleMs / 1000.0, lengthS / 10_000);
        var series = new Series(name, stepS, isDashed);
        foreach (var (cycle, next) in replay.Cycles.Zip(replay.Cycles.Skip(1)))
        {
            while (series.LengthS < Math.Min(next.TimeS, lengthS) - stepS / 2) series.Add(read(cycle));
        }

        return series;
    }

    private static IEnumerable<object[]> Events(Replay replay)
    {
        var definition = replay.Definition;
        Cycle? last = null;
        foreach (var cycle in replay.Cycles)
        {
            var (now, before) = (cycle.Replayed, last?.Replayed);
            string[] changes =
            [
                .. cycle.NewFaults.Select(code => $"fault {definition.Faults.NameAt(code)}"),
                Changed("closed", definition.Contacts, cycle.Contacts & ~(last?.Contacts ?? 0)),
                Changed("opened", definition.Contacts, ~cycle.Contacts & (last?.Contacts ?? 0)),
                now.State == before?.State ? "" : $"state {now.State.Word()}",
                now.Phase == before?.Phase ? "" : $"phase {definition.Phases.NameAt(now.Phase)}",
                now.Reason == before?.Reason ? "" : $"reason {definition.Reasons.NameAt(now.Reason)}",
                Changed("on", definition.Outputs, now.Outputs & ~(before?.Outputs ?? 0)),
                Changed("off", definition.Outputs, ~now.Outputs & (before?.Outputs ?? 0)),
            ];
            if (Array.Exists(changes, change => change != "")) yield return [cycle.TimeS, string.Join("; ", changes.Where(change => change != ""))];
            last = cycle;
        }

        static string Changed(string word, Entry?[] table, int bits) => table.NamesOf(bits) is [_, ..] names ? $"{word}: {names}" : "";
    }
}
