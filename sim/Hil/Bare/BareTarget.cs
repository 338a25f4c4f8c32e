using System.Runtime.ExceptionServices;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Esp32.Bench;
using AttachmentController.Files;
using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Hil.Bare;

/// <summary>
/// The virtual board with its control step on an ESP32, whose outputs drive the simulated chips. Time is simulated, and waits for each
/// answer. This computer's own controller steps beside it, to feed the simulated storage and panel, and as the reference.
/// </summary>
internal sealed class BareTarget : ITarget
{
    private readonly VirtualBoard _board;
    private readonly BenchClient _client;
    private readonly Message _reference = new();
    private readonly int[] _readings = new int[Definition.MaxReadings];
    private Controller? _started;
    private Answer? _answer;
    private long _timeMs;

    public BareTarget(TargetSetup setup, BenchClient client)
    {
        (_board, _client) = (new VirtualBoard(setup), client);
        _board.Passed += () => _board.Loop!.StepElsewhere ??= Exchange;
    }

    /// <summary>The first answer that was not the reference's.</summary>
    public string? Difference { get; private set; }

    public bool HasValvePower => _board.HasValvePower;

    public IReport? Report => _board.Report is { } fresh && _board.Loop!.Controller == _started ? _answer ?? fresh : _board.Report;

    public IEnumerable<Part> Parts => _board.Parts;

    public SerialLine? Line => _board.Line;

    public void Step()
    {
        _board.Step();
        _timeMs += Machine.StepMs;

        // The loop has caught it, and switched everything off.
        if (_board.Loop?.Error is { } error) ExceptionDispatchInfo.Throw(error);
    }

    public void Dispose() => _board.Dispose();

    private void Exchange(Controller controller, Inputs inputs)
    {
        if (controller != _started)
        {
            (_started, _answer) = (controller, null);
            Array.Clear(_readings);
            _client.Start(controller.Definition, controller.Profile, controller.Records.Retained);
        }

        _answer = _client.Step(controller.Definition, inputs);
        controller.Step(inputs);
        _reference.Begin(Protocol.Step, 0);
        Protocol.PutAnswer(_reference, controller, _readings);
        if (_answer.Difference(new Answer(_reference)) is { } what) Difference ??= $"at {Decimals.Exact(_timeMs / 1000.0)} s it gave {what}";
        _answer.CopyTo(controller.Outputs);
    }
}
