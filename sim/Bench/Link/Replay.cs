using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Link;

namespace AttachmentController.Bench.Link;

/// <summary>What a controller answered in one cycle.</summary>
internal sealed record Answer(int Outputs, State State, int Reason, int Phase, IReadOnlyList<int> DutyPermille)
{
    public static Answer From(ReadOnlySpan<int> frame)
    {
        var duties = new int[Definition.MaxAxes];
        for (var axis = 0; axis < duties.Length; axis++) duties[axis] = (frame[Frame.Duties + axis / 3] >> (10 * (axis % 3))) & 0x3FF;
        var word = frame[Frame.Answer];
        return new Answer(word & 0x7FFFF, (State)((word >> 19) & 7), (word >> 22) & 63, word >>> 28, duties);
    }
}

/// <summary>One replayed cycle. Beside the recorded answer, everything is what the control code worked out here.</summary>
internal sealed record Cycle(double TimeS, Answer Recorded, Answer Replayed, bool IsSame, int Contacts, int SupplyMv, int[] Readings, int[] NewFaults);

/// <summary>
/// Runs a recording through the control code, from the state at its start and with its own profile and calibration.
/// Where that state does not fit this code, the recording is still read whole, but only shown.
/// </summary>
internal sealed class Replay
{
    private readonly Controller _controller;
    private readonly Inputs _inputs = new();
    private int? _startMs;

    /// <exception cref="InvalidDataException">It was recorded by firmware that this program does not match.</exception>
    public Replay(Recording recording)
    {
        Heading = recording.Heading;
        Definition = Catalogue.ById(Heading.AttachmentId) ?? throw OtherFirmware($"attachment {Heading.AttachmentId} is not known here");
        var settings = MachineSettings.FromWords(Definition, recording.Settings) ?? throw OtherFirmware("its settings are out of bounds here");
        _controller = new Controller(Definition, settings.Profile, settings.Calibration, Definition.NewRetained());
        IsCompared = TryRestore(recording.Segments[0]);
        foreach (var frame in recording.Segments.SelectMany(segment => segment.Skip(Segment.State + segment[Segment.StateLength]).Chunk(Frame.Length)))
        {
            if (!Play(frame)) break;
        }
    }

    public RecordingHeading Heading { get; }

    public Definition Definition { get; }

    /// <summary>False for another firmware's recording. Each cycle's replayed answer is then the recorded one.</summary>
    public bool IsCompared { get; }

    /// <summary>What each cycle's readings are. Without the recorded state, only the sensors' values can be worked out.</summary>
    public ValueEntry?[] Readings => IsCompared ? Definition.Readings : Definition.Sensors;

    public List<Cycle> Cycles { get; } = [];

    /// <summary>The board's program ended in an error after the last of <see cref="Cycles"/>.</summary>
    public bool EndedInError { get; private set; }

    /// <summary>What the control code threw here, if it did.</summary>
    public Exception? Thrown { get; private set; }

    public Cycle? FirstDifference => Cycles.Find(cycle => !cycle.IsSame);

    public bool IsExact => IsCompared && FirstDifference == null && (Thrown == null || EndedInError);

    private static InvalidDataException OtherFirmware(string sign) =>
        new($"It was recorded by another version of the firmware: {sign}. Replay it with that version's attachctl.");

    private bool TryRestore(int[] segment)
    {
        var snapshot = new Snapshot();
        _controller.Save(snapshot);
        if (snapshot.Length != segment[Segment.StateLength]) return false;
        Array.Copy(segment, Segment.State, snapshot.Words, 0, snapshot.Length);
        _controller.Restore(snapshot);
        return true;
    }

    private bool Play(int[] frame)
    {
        EndedInError = (frame[Frame.Plan] & Frame.Abandoned) != 0;
        if (!IsCompared) return !EndedInError && Show(frame);
        var samePlan = frame[Frame.Plan] == _controller.Outputs.SamplePlan;
        var raised = _controller.Faults.RaisedCount;
        var readings = new int[Definition.MaxReadings];
        try
        {
            _controller.Step(InputsOf(frame));
            _controller.Publish(readings);
        }
        catch (SystemException error)
        {
            Thrown = error;
        }

        if (EndedInError || Thrown != null) return false;
        var again = new int[Frame.Length];
        Frame.PutAnswer(again, 0, _controller);
        var recent = _controller.Faults.Recent;
        Cycles.Add(new Cycle(
            TimeS(), Answer.From(frame), Answer.From(again),
            samePlan && frame.AsSpan(Frame.Answer).SequenceEqual(again.AsSpan(Frame.Answer)),
            _controller.Contacts.Closed, _controller.SupplyMv, readings,
            [.. Enumerable.Range(0, _controller.Faults.RaisedCount - raised).Select(i => recent[(raised + i) & (recent.Length - 1)])]));
        return true;
    }

    /// <summary>The controller here serves only to scale the recorded samples.</summary>
    private bool Show(int[] frame)
    {
        _controller.Outputs.SamplePlan = frame[Frame.Plan];
        _controller.Step(InputsOf(frame));
        var answer = Answer.From(frame);
        Cycles.Add(new Cycle(TimeS(), answer, answer, true, _inputs.Contacts, _controller.SupplyMv, [.. _controller.Sensors.Values], []));
        return true;
    }

    private double TimeS() => unchecked(_inputs.NowMs - (_startMs ??= _inputs.NowMs)) / 1000.0;

    private Inputs InputsOf(int[] frame)
    {
        var inputs = _inputs;
        (inputs.NowMs, inputs.Contacts) = (frame[Frame.NowMs], frame[Frame.Contacts]);
        (inputs.BoardFaults, inputs.OutputFaults) = (frame[Frame.BoardFaults], frame[Frame.OutputFaults]);
        (inputs.Jog, inputs.JogBeat) = (frame[Frame.Jog] & 0xFFFF, frame[Frame.Jog] >>> 16);
        var word = frame[Frame.SupplyAndCommand];
        (inputs.Command, inputs.CommandIndex, inputs.CommandValue) = ((Command)(byte)(word >> 16), word >> 24, frame[Frame.CommandValue]);
        inputs.AnalogCounts[Inputs.SupplyChannel] = (short)word;
        for (int place = 0, plan = frame[Frame.Plan] & 0xFFFFFF; plan != 0; place++, plan >>= 4)
        {
            inputs.AnalogCounts[(plan - 1) & 15] = (short)(frame[Frame.Samples + place / 2] >> (16 * (place % 2)));
        }

        Array.Copy(frame, Frame.Pulses, inputs.PulseCounts, 0, Definition.MaxCounters);
        return inputs;
    }
}
