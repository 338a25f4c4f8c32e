using System.Runtime.CompilerServices;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Files;

namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>Plays scenarios on the instrumented firmware, and prints what its worst cycles cost.</summary>
internal sealed class CostReport(string deviceFolder)
{
    private const string ProfileFlag = "--profile";
    private const int ProfileRows = 25;
    private const long Any = long.MaxValue;

    private static readonly Dictionary<Stretch, (string Title, Cost Budget)> Stretches = new()
    {
        [Stretch.Step] = ("control step", new Cost(2_500, Any, 0, 0)),
        [Stretch.Pass] = ("loop pass", new Cost(7_000, Any, 20, 0)),
        [Stretch.Check] = ("start-up check", new Cost(2_000_000, Any, 0, Any)),
        [Stretch.Start] = ("pass that starts", new Cost(Any, Any, Any, Any)),
    };

    private readonly Instrumenter _instrumenter = new(deviceFolder);
    private readonly SortedDictionary<(string Machine, Stretch Stretch), Tally> _tallies = [];
    private long _answers;

    public byte[] Instrument(string path) => _instrumenter.Rewrite(path);

    /// <summary>Returns 1 if a budget is exceeded, and 2 for bad arguments.</summary>
    public int Run(string[] arguments)
    {
        RunStaticInitialisers();
        try
        {
            string[] names = [.. arguments.Where(argument => argument != ProfileFlag)];
            foreach (Scenario scenario in names.Length == 0 ? Library.All() : names.SelectMany(Library.Open)) Play(scenario);
        }
        catch (InputException error)
        {
            Console.Error.WriteLine(error.Message);
            return 2;
        }

        if (arguments.Contains(ProfileFlag)) PrintProfiles();
        return PrintTable() ? 0 : 1;
    }

    /// <summary>The interpreter runs them all before Main. The desktop would run each in the first cycle that needs it.</summary>
    private static void RunStaticInitialisers()
    {
        Type[] layers = [typeof(Sizing.Profile), typeof(Control.Controller), typeof(Board.MainLoop)];
        foreach (Type type in layers.SelectMany(layer => layer.Assembly.GetTypes())) RuntimeHelpers.RunClassConstructor(type.TypeHandle);
    }

    private void Play(Scenario scenario)
    {
        ScenarioRun? run = null;
        Func<string> place = () => $"{scenario.Source} at {run?.Rig.TimeMs ?? 0} ms";
        Meter.Ended = (stretch, trace) => TallyOf(scenario.MachineName, stretch).Add(trace, place);
        var panel = new BusyPanel();

        // A scenario that works the panel needs the line for itself.
        BusyPanel? port = scenario.Lines.Any(line => line.Keyword == "panel") ? null : panel;
        using (run = new ScenarioRun(scenario with { Setup = scenario.Setup with { Target = setup => new VirtualBoard(setup, port) } }))
        {
            if (run.Play().Failure is { } failure) Console.Error.WriteLine($"Ended early: {failure}");
        }

        Meter.Ended = null;
        _answers += panel.Answers;
    }

    private Tally TallyOf(string machine, Stretch stretch) =>
        _tallies.TryGetValue((machine, stretch), out Tally? tally) ? tally : _tallies[(machine, stretch)] = new Tally(_instrumenter.Blocks);

    private bool PrintTable()
    {
        Console.WriteLine($"{"",-31}{"cycles",9}{"mean IL",9}{"worst IL",10}{"calls",7}{"driver",8}{"allocs",8}  most IL in");
        bool allHold = true;
        foreach (((string machine, Stretch stretch), Tally tally) in _tallies)
        {
            (string title, Cost budget) = Stretches[stretch];
            Cost worst = tally.Worst;
            bool holds = Cost.Max(worst, budget) == budget;
            allHold &= holds;
            Console.WriteLine(
                $"{machine,-14}{title,-17}{tally.Count,9}{tally.MeanInstructions,9}{worst.Instructions,10}{worst.Calls,7}"
                + $"{worst.DriverCalls,8}{worst.Allocations,8}  {tally.MostInstructions.Place}{(holds ? "" : "  OVER BUDGET")}");
        }

        Console.WriteLine($"The link answered {_answers} requests meanwhile.");
        return allHold;
    }

    private void PrintProfiles()
    {
        foreach (((string machine, Stretch stretch), Tally tally) in _tallies.Where(entry => entry.Key.Stretch != Stretch.Start))
        {
            string title = $"{machine}, {Stretches[stretch].Title}";
            PrintProfile($"{title}: most instructions", tally, tally.MostInstructions, cost => cost.Instructions);
            PrintProfile($"{title}: most driver calls", tally, tally.MostDriverCalls, cost => cost.DriverCalls);
            if (stretch == Stretch.Check) continue;
            PrintProfile($"{title}: most allocations", tally, tally.MostAllocations, cost => cost.Allocations);
        }
    }

    private static void PrintProfile(string title, Tally tally, Tally.Sample sample, Func<Cost, long> figure)
    {
        var methods = tally.ByMethod(sample).Where(method => figure(method.Cost) > 0)
            .OrderByDescending(method => figure(method.Cost)).ToList();
        if (methods.Count == 0) return;
        Console.WriteLine($"{title}, {methods.Sum(method => figure(method.Cost))} in {sample.Place}");
        foreach ((string method, int entries, Cost cost) in methods.Take(ProfileRows))
        {
            Console.WriteLine($"{figure(cost),9}  {method} ({entries}x)");
        }

        Console.WriteLine();
    }
}
