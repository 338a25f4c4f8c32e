using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Board.Bus;
using AttachmentController.Plant.World;

namespace AttachmentController.Hil.Bare;

/// <summary>A bare ESP32 with the bench image, on a serial line.</summary>
internal sealed class BareStation(ISerialPort port, IHostClock clock, CancellationToken interrupt) : Station
{
    private readonly BenchClient _client = new(port, clock, interrupt);

    public override string RanOn => "Target: the bench image of a bare ESP32, over a serial line, with the board's other chips simulated.";

    public override OrderedDictionary<string, double> Timing => _client.Steps == 0 ? [] : new()
    {
        ["steps"] = _client.Steps,
        ["mean_step_us"] = Math.Round((double)_client.TotalStepUs / _client.Steps),
        ["worst_step_us"] = _client.WorstStepUs,
        ["worst_start_us"] = _client.WorstStartUs,
        ["repeated_requests"] = _client.Repeats,
    };

    public override void Dispose() => (port as IDisposable)?.Dispose();

    protected override string? Lack(Scenario scenario) => new Needs(scenario).Breakages.Find(each => each.Part.Kind == PartKind.Program) is { } breakage
        ? $"{breakage.Place}: a real processor cannot be made to fail"
        : null;

    protected override ITarget Plug(TargetSetup setup) => new BareTarget(setup, _client);

    protected override void Conduct(ScenarioRun run)
    {
        _client.Greet();
        var stepsBefore = _client.Steps;
        run.Play();
        if (((BareTarget)run.Rig.Target).Difference is { } difference)
        {
            throw new TargetException($"wrong image: the board does not compute as this program's control code does; {difference}");
        }

        if (_client.Steps == stepsBefore && run.Result.Passed)
        {
            throw new BeyondTargetException("it ends before the first control step, so the board took no part");
        }
    }
}
