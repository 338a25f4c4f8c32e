using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>Plays a built-in scenario on the bench under the rules, and offers each of its cycles as a place to start from.</summary>
internal sealed class Harvest : IDisposable
{
    private readonly ScenarioRun _run;
    private readonly VirtualBoard _board;
    private readonly List<string> _heading;
    private readonly List<(long TimeMs, string Line)> _presses = [];
    private readonly Queue<Counters> _history = [];
    private readonly bool[] _wasPressed;
    private Controller? _controller;
    private Outside _outside;

    public Harvest(string name)
    {
        _run = new ScenarioRun(Library.BuiltIn(name).Single());
        _board = (VirtualBoard)_run.Rig.Target;
        _heading = [.. LinesOf(name).Where(line => line.Keyword is "with" or "given" or "stored" or "seed" or "clock").Select(line => line.ToString())];
        _wasPressed = new bool[_run.Rig.Machine.Buttons.Count];
    }

    /// <summary>The largest set of a machine's own scenarios that share a profile and do not wait for the panel; the work cycle first.</summary>
    public static string[] NamesOf(string machine) =>
    [
        .. Library.Names.Where(name => name.StartsWith(machine + "/", StringComparison.Ordinal) && !LinesOf(name).Exists(line => line.Keyword == "panel"))
            .GroupBy(name => string.Join('\n', LinesOf(name).Where(line => line.Keyword == "with"))).MaxBy(group => group.Count())!
            .OrderBy(name => name != machine + "/work-cycle"),
    ];

    /// <summary>Calls back after each step of the controller, with the rule that the step broke, if any.</summary>
    public void Play(Rules rules, Func<Controller, Outside, Breach?, bool> goesOn)
    {
        var isWanted = true;
        _board.Passed += () =>
        {
            // One feed is always on, once the controller has made a step.
            if (_board.Loop!.Controller is not { Outputs.Bits: not 0 } controller) return;
            if (controller != _controller) (_controller, _outside) = (controller, default);
            var breach = rules.Judge(ref _outside.Observed, _board.Loop.Inputs, controller.Outputs);
            Capture(_board.Loop.Inputs);
            isWanted = goesOn(controller, _outside, breach);
        };
        while (isWanted && _run.Step()) NotePresses();
    }

    /// <summary>The scenario up to now, with its procedures and expectations turned into plain actions and waits.</summary>
    public Func<IEnumerable<string>> Origin()
    {
        var (endMs, presses, events) = (_run.Rig.TimeMs, _presses, _run.Result.Journal.Events);
        var heading = _heading;
        return () =>
        {
            var actions = events.Where(each => each.Kind == EventKind.Action && each.Text.Split(' ')[0] is "set" or "do" or "power" or "inject" or "repair");
            var (lines, nowMs) = (heading.ToList(), 0L);
            foreach (var (timeMs, line) in actions.Select(each => (each.TimeMs, each.Text)).Concat(presses)
                .Where(each => each.TimeMs <= endMs).OrderBy(each => each.TimeMs))
            {
                if (timeMs > nowMs) lines.Add($"wait {timeMs - nowMs} ms");
                lines.Add(line);
                nowMs = timeMs;
            }

            return lines.Append($"wait {endMs - nowMs + Plant.Machine.StepMs} ms");
        };
    }

    public void Dispose() => _run.Dispose();

    private static List<Line> LinesOf(string name) => Library.Lines(name + ".scenario");

    private void NotePresses()
    {
        var buttons = _run.Rig.Machine.Buttons;
        for (var i = 0; i < _wasPressed.Length; i++)
        {
            if (_wasPressed[i] == buttons[i].IsPressed) continue;
            _wasPressed[i] = buttons[i].IsPressed;
            _presses.Add((_run.Rig.TimeMs - Plant.Machine.StepMs, $"{(_wasPressed[i] ? "press" : "release")} {buttons[i].Name}"));
        }
    }

    private void Capture(Inputs inputs)
    {
        const int Window = 4;
        var terminals = _run.Rig.Terminals;
        ref var world = ref _outside.World;
        world.Closed = terminals.ReadContacts(true, true) | (inputs.Contacts & CommonContact.WatchdogOk);
        world.Shorted = terminals.ReadContacts(false, false) & (terminals.ChainA | terminals.ChainB);
        (world.BoardFaults, world.OutputFaults) = (inputs.BoardFaults, inputs.OutputFaults);
        inputs.AnalogCounts.CopyTo((Span<int>)world.Counts);
        inputs.PulseCounts.CopyTo((Span<int>)_outside.Pulses);
        _history.Enqueue(_outside.Pulses);
        var earlier = _history.Count > Window ? _history.Dequeue() : _outside.Pulses;
        for (var i = 0; i < Definition.MaxCounters; i++) world.Rates[i] = (_outside.Pulses[i] - earlier[i]) * World.RateCycles / Window;

        (_outside.NowMs, _outside.Beat) = (inputs.NowMs, inputs.JogBeat);
        _outside.RelayCycles = _board.HasValvePower ? Subject.PickUpCycles : 0;
        _outside.WasResetPressed = ((inputs.Contacts | _outside.Observed.Closed) & CommonContact.Reset) != 0;
    }
}
