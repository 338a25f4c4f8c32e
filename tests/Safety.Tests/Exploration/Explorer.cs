using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>Searches one attachment's states until no move finds a new one, or a rule is broken. See docs/exploration.md.</summary>
internal sealed class Explorer
{
    // A contact counts after two samples.
    private const int MoveCycles = 2;
    private const int ShortWaitCycles = 5;
    private const int WaitCycles = 60;
    private const int LongWaitCycles = 3000;
    private const int DriftCycles = 150;
    private const int ResetCycles = 30;
    private const int ArmingCycles = 10;

    private readonly string[] _scenarios;
    private readonly Wiring _wiring;
    private readonly Moves _moves;
    private readonly Rules _rules;
    private readonly Subject _subject;
    private readonly Novelty _novelty;
    private readonly Func<World, World>[] _drifts;
    private readonly Queue<Node> _open = [];
    private readonly Queue<Action> _sweeps = [];
    private readonly HashSet<long> _situations = [], _machineSituations = [], _coreSituations = [];
    private readonly int _swept;
    private readonly bool _sweepsCore;

    /// <param name="scenarios">The built-in scenarios to start from. They share one profile.</param>
    /// <param name="isDeep">Tells more situations apart, and combines more contacts.</param>
    /// <param name="sweepsCore">Also tries every combination of the shared core's inputs.</param>
    public Explorer(string[] scenarios, bool isDeep, bool sweepsCore)
    {
        _scenarios = scenarios;
        var profile = Library.BuiltIn(scenarios[0]).Single().Setup.Profile;
        _wiring = new Wiring(profile);
        var definition = _wiring.Definition;
        var controller = new Controller(definition, profile, new Calibration(definition), definition.NewRetained());
        _rules = Rules.Of(controller);
        (_moves, _subject, _novelty) = (new Moves(_wiring), new Subject(controller, _rules), new Novelty(controller, isDeep));
        _drifts = [.. _moves.Drifts()];
        _swept = int.PopCount(_wiring.Own | Wiring.Common) <= (isDeep ? 19 : 12) ? _wiring.Own | Wiring.Common : _wiring.Own;
        _sweepsCore = sweepsCore;
    }

    public long States { get; private set; }

    public long Transitions { get; private set; }

    /// <summary>The first broken rule as a scenario, or null.</summary>
    public string? Violation { get; private set; }

    // What the states kept have shown between them, as one bit for each, so that a search that goes nowhere cannot pass.
    public int OutputsSeen { get; private set; }

    public int OutputsSeenInRecovery { get; private set; }

    public int PhasesSeen { get; private set; }

    public void Explore()
    {
        foreach (var name in _scenarios.TakeWhile(_ => Violation is null)) Seed(name);
        while (Violation is null)
        {
            // Single moves come first, because they make the scenario that is easiest to read.
            if (_open.TryDequeue(out var node)) Expand(node);
            else if (_sweeps.TryDequeue(out var sweep)) sweep();
            else return;
        }
    }

    public override string ToString() =>
        $"{_wiring.Definition.Name}: from {_scenarios.Length} scenarios, {States} states in {_situations.Count} situations, "
        + $"{Transitions} transitions, {_subject.Cycles} cycles; "
        + $"all 2^{int.PopCount(_swept)} contact combinations in {_machineSituations.Count} situations"
        + (_sweepsCore ? $"; all {_moves.Core(default).Count()} combinations of the core's inputs in {_coreSituations.Count}" : "");

    private void Seed(string name)
    {
        using var harvest = new Harvest(name);
        harvest.Play(_rules, (controller, outside, breach) =>
        {
            if (breach != null) Violation = Counterexample.Print(_wiring, breach, harvest.Origin()(), outside.World, null);
            else if (_novelty.IsNew(controller, outside.Observed)) Keep(controller, new Node(_novelty.Words, outside, harvest.Origin(), outside.World, null));
            return breach is null;
        });
    }

    private void Keep(Controller controller, Node node)
    {
        States++;
        OutputsSeen |= controller.Outputs.Bits;
        OutputsSeenInRecovery |= controller.Supervisor.IsRecovering ? controller.Outputs.Bits : 0;
        PhasesSeen |= 1 << controller.Phase;
        _open.Enqueue(node);

        var (seen, world) = (node.Outside.Observed, node.Outside.World);
        if (_situations.Add(_novelty.Situation(controller, seen))) _sweeps.Enqueue(() => Drift(node));
        if (_machineSituations.Add(_novelty.MachineSituation(controller, seen))) _sweeps.Enqueue(() => TryAll(node, Moves.Contacts(world, _swept)));
        if (_sweepsCore && _coreSituations.Add(Novelty.CoreSituation(controller, seen))) _sweeps.Enqueue(() => TryAll(node, _moves.Core(world)));
    }

    private void Expand(Node node)
    {
        var world = node.Outside.World;
        TryAll(node, _moves.Single(world));
        Wait(node, ShortWaitCycles, null);
        Wait(node, WaitCycles, null);
        if (node.Outside.Observed.Licence == Licence.Powered) return;
        Arm(node, 0);
        Arm(node, CommonContact.Enable);
    }

    private void Drift(Node node)
    {
        Wait(node, LongWaitCycles, null);
        foreach (var drift in _drifts) Wait(node, DriftCycles, drift);
    }

    private void TryAll(Node node, IEnumerable<World> worlds)
    {
        foreach (var world in worlds)
        {
            _subject.Restore(node);
            if (!Hold(node, node.Path, world, MoveCycles)) return;
            Arrive(node, node.Path, world, MoveCycles);
        }
    }

    /// <summary>A whole reset as one move, since its single steps may each show nothing new.</summary>
    private void Arm(Node node, int enable)
    {
        var released = node.Outside.World with { Closed = _wiring.Released(node.Outside.World.Closed) | enable };
        var pressed = released with { Closed = released.Closed | _rules.Reset };
        var press = new Leg(node.Path, pressed, ResetCycles);
        _subject.Restore(node);
        if (Hold(node, node.Path, pressed, ResetCycles) && Hold(node, press, released, ArmingCycles)) Arrive(node, press, released, ArmingCycles);
    }

    /// <summary>Goes on, cycle by cycle, until a timer or a drifting value crosses a threshold that shows.</summary>
    private void Wait(Node node, int mostCycles, Func<World, World>? drift)
    {
        _subject.Restore(node);
        var (controller, cycles) = (_subject.Controller, 0);
        var before = Shown(controller);
        Breach? breach = null;
        while (breach is null && cycles < mostCycles && Shown(controller) == before)
        {
            if (drift != null) _subject.Outside.World = drift(_subject.Outside.World);
            breach = _subject.Step(false);
            cycles++;
        }

        if (breach is null) Arrive(node, node.Path, _subject.Outside.World, cycles);
        else Report(breach, node, new Leg(node.Path, _subject.Outside.World, cycles));

        (int, int, int, int, State, bool) Shown(Controller c) =>
            (c.Outputs.Bits, c.Phase, c.Faults.RaisedCount, c.Demand.Reason, c.Supervisor.State, _subject.Outside.Observed.IsLatched);
    }

    private bool Hold(Node node, Leg? before, in World world, int cycles)
    {
        _subject.Outside.World = world;
        for (var cycle = 1; cycle <= cycles; cycle++)
        {
            if (_subject.Step(cycle == MoveCycles) is not { } breach) continue;
            Report(breach, node, new Leg(before, world, cycle));
            return false;
        }

        _subject.Outside.World.Command = Command.None;
        return true;
    }

    private void Arrive(Node node, Leg? before, in World world, int cycles)
    {
        Transitions++;
        if (!_novelty.IsNew(_subject.Controller, _subject.Outside.Observed)) return;
        Keep(_subject.Controller, node with { Words = _novelty.Words, Outside = _subject.Outside, Path = new Leg(before, world, cycles) });
    }

    private void Report(Breach breach, Node node, Leg path) => Violation ??= Counterexample.Print(_wiring, breach, node.Origin(), node.Start, path);
}
