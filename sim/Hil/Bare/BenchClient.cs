using AttachmentController.Board.Bus;
using AttachmentController.Board.Link;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Esp32.Bench;
using AttachmentController.Link;
using AttachmentController.Sizing;

namespace AttachmentController.Hil.Bare;

/// <summary>The desktop's end of the <see cref="Protocol"/>. Each call waits for its answer, or throws a <see cref="TargetException"/>.</summary>
internal sealed class BenchClient(ISerialPort port, IHostClock clock, CancellationToken interrupt)
{
    private const string Reflash = "Build firmware/Esp32.Bench from this version, and flash it";
    private const int PatienceMs = 5000;
    private const int RepeatMs = 250;

    // The start-up check takes seconds, and repeats would overflow the board's buffer meanwhile.
    private const int StartPatienceMs = 20_000;
    private const int StartRepeatMs = 6000;
    private const double PollMs = 0.2;
    private const int ModbusProbes = 3;

    private readonly MessageLine _line = new(port);
    private readonly Message _request = new();
    private int _sequence;
    private Profile? _profile;

    public int Steps { get; private set; }

    public long TotalStepUs { get; private set; }

    public int WorstStepUs { get; private set; }

    public int WorstStartUs { get; private set; }

    /// <summary>Requests that had to be sent again.</summary>
    public int Repeats { get; private set; }

    public void Greet()
    {
        _request.Begin(Protocol.Hello, ++_sequence);
        if (TryAsk(PatienceMs, RepeatMs) is not null) return;
        throw new TargetException(AnswersModbus()
            ? "wrong image: the board answers Modbus, as the production image does. Flash artifacts/firmware/bench.bin"
            : $"no bench image answers{Symptom()}. Check the wiring, and that artifacts/firmware/bench.bin is flashed");
    }

    /// <summary>Has the board build a controller, which runs its start-up check.</summary>
    public void Start(Definition definition, Profile profile, int[] retained)
    {
        _profile = profile;
        var settings = SettingsWords.From(profile, new Calibration(definition));
        _request.Begin(Protocol.Start, ++_sequence);
        _request.Put(retained);
        Protocol.PutSettings(_request, settings);
        var answer = Ask(StartPatienceMs, StartRepeatMs);
        WorstStartUs = Math.Max(WorstStartUs, answer.Take());
        if (!answer.Words.Take(answer.Count).Skip(Message.HeadLength + 1)
            .SequenceEqual(_request.Words.Take(_request.Count).Skip(Message.HeadLength + retained.Length)))
        {
            throw new TargetException($"wrong profile: the board has not taken the settings as they were sent. {Reflash}");
        }
    }

    public Answer Step(Definition definition, Inputs inputs)
    {
        _request.Begin(Protocol.Step, ++_sequence);
        Protocol.PutInputs(_request, inputs);
        var message = Ask(PatienceMs, RepeatMs);
        var (isWhole, stepUs, answer) = (message.Left == 1 + Answer.Length, message.Take(), new Answer(message));
        if (!isWhole || !answer.IsInRange(definition)) throw new TargetException($"wrong image: the board's answer makes no sense. {Reflash}");
        (Steps, TotalStepUs, WorstStepUs) = (Steps + 1, TotalStepUs + stepUs, Math.Max(WorstStepUs, stepUs));
        return stepUs <= Controller.CycleMs * 1000
            ? answer
            : throw new TargetException($"the board is late: a control step took {stepUs} µs, and a cycle is {Controller.CycleMs} ms");
    }

    private Message Ask(int patienceMs, int repeatMs) =>
        TryAsk(patienceMs, repeatMs) ?? throw new TargetException($"the board is lost: no answer in {patienceMs / 1000} s{Symptom()}");

    private Message? TryAsk(int patienceMs, int repeatMs)
    {
        var (startMs, sentMs, message) = (clock.NowMs, clock.NowMs, _line.Received);
        _line.Send(_request);
        while (true)
        {
            interrupt.ThrowIfCancellationRequested();
            if (_line.Receive() && message.Sequence == _sequence) return Accepted(message);
            if (clock.NowMs - startMs >= patienceMs) return null;
            if (clock.NowMs - sentMs >= repeatMs)
            {
                (sentMs, Repeats) = (clock.NowMs, Repeats + 1);
                _line.Send(_request);
            }

            clock.WaitUntil(clock.NowMs + PollMs);
        }
    }

    private Message Accepted(Message message)
    {
        if (message.Version != Protocol.Version)
        {
            throw new TargetException($"wrong version: the bench image speaks protocol {message.Version}, and this program {Protocol.Version}. {Reflash}");
        }

        // A greeting that comes back unchanged is the right answer, so it takes a longer request to expose a loop in the cable.
        if (message.Kind == Protocol.Start && message.Words.Take(message.Count).SequenceEqual(_request.Words.Take(_request.Count)))
        {
            throw new TargetException("wrong device: the line echoes what is sent");
        }

        return message.Kind == _request.Kind ? message : throw new TargetException(message.Take() switch
        {
            Protocol.NotStarted => "the board is lost: it has restarted",
            Protocol.OutOfSequence => "the board is lost: it is out of sequence. Is another program using the line?",
            Protocol.UnknownAttachment => $"wrong attachment: the bench image does not know the {_profile?.Name}. {Reflash}",
            Protocol.BadSetting when _profile is not null =>
                $"wrong profile: the bench image refuses its {SettingsText.NameOf(_profile, message.Take())}. {Reflash}",
            Protocol.Crashed => "the board is lost: the control code threw an exception there",
            _ => $"wrong image: the board does not understand a request. {Reflash}",
        });
    }

    private string Symptom() =>
        port is SerialDevice { Problem: [_, ..] problem } ? $" ({problem.TrimEnd('.')})"
        : _line.BadFrames > 0 ? $" ({_line.BadFrames} frames failed their checksum)"
        : "";

    private bool AnswersModbus()
    {
        var channel = new RtuChannel(port);
        for (var probe = 0; probe < ModbusProbes; probe++)
        {
            channel.Send(Request.Read(RegisterMap.MapVersion, 1).ToPdu());
            clock.WaitUntil(clock.NowMs + channel.TimeoutMs);
            if (channel.Receive() is not null) return true;
        }

        return false;
    }
}
