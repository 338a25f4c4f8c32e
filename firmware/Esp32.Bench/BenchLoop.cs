using System;
using AttachmentController.Board.Bus;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Esp32.Bench;

/// <summary>Runs the control code on inputs from the serial line, and sends its outputs back there. They go nowhere else.</summary>
internal sealed class BenchLoop(ISerialPort port, IClock clock)
{
    private readonly MessageLine _line = new(port);
    private readonly Message _answer = new();
    private readonly Inputs _inputs = new();
    private int[] _readings = [];
    private Controller? _controller;
    private bool _isGreeted;
    private int _sequence;

    /// <summary>Answers a request if one has arrived, and says whether it did.</summary>
    internal bool Poll()
    {
        if (!_line.Receive()) return false;
        Message request = _line.Received;
        bool isRepeat = _isGreeted && request.Kind != Protocol.Hello && request.Sequence == _sequence;
        try
        {
            if (!isRepeat) Obey(request);
        }
        catch (Exception)
        {
            Refuse(Protocol.Crashed, 0);
        }

        _line.Send(_answer);
        return true;
    }

    private void Obey(Message request)
    {
        bool isNext = request.Sequence == unchecked(_sequence + 1);
        _sequence = request.Sequence;
        _answer.Begin(request.Kind, _sequence);
        if (request.Version != Protocol.Version) Refuse(Protocol.NotUnderstood, 0);
        else if (request.Kind == Protocol.Hello) Greet();
        else if (!_isGreeted) Refuse(Protocol.NotStarted, 0);
        else if (!isNext) Refuse(Protocol.OutOfSequence, 0);
        else if (request.Kind == Protocol.Start) Start(request);
        else if (request.Kind == Protocol.Step) Step(request);
        else Refuse(Protocol.NotUnderstood, 0);
    }

    private void Greet()
    {
        _controller = null;
        _isGreeted = true;
    }

    private void Start(Message request)
    {
        int[] retained = new int[Definition.MaxRetained];
        request.Take(retained);
        int[] settings = Protocol.TakeSettings(request);
        Definition? definition = Catalogue.ById(settings[0]);
        if (definition == null)
        {
            Refuse(Protocol.UnknownAttachment, 0);
            return;
        }

        Profile profile = definition.NewProfile();
        var calibration = new Calibration(definition);
        int refusedWord = SettingsWords.ApplyExactly(settings, profile, calibration);
        if (refusedWord != SettingsWords.Accepted)
        {
            Refuse(Protocol.BadSetting, refusedWord);
            return;
        }

        long startUs = clock.NowUs();
        _controller = new Controller(definition, profile, calibration, retained);
        _answer.Put((int)(clock.NowUs() - startUs));
        _readings = new int[Definition.MaxReadings];
        Protocol.PutSettings(_answer, SettingsWords.From(profile, calibration));
    }

    private void Step(Message request)
    {
        if (_controller == null)
        {
            Refuse(Protocol.NotStarted, 0);
            return;
        }

        Protocol.TakeInputs(request, _inputs);
        long startUs = clock.NowUs();
        _controller.Step(_inputs);
        _answer.Put((int)(clock.NowUs() - startUs));
        Protocol.PutAnswer(_answer, _controller, _readings);
    }

    private void Refuse(int cause, int detail)
    {
        _controller = null;
        _answer.Begin(Protocol.Refused, _sequence);
        _answer.Put(cause);
        _answer.Put(detail);
    }
}
