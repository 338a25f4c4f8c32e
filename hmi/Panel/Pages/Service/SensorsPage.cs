using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages.Service;

internal sealed class SensorsPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["sensors.title"];

    public override string Corner => _pager.Position;

    protected override void Paint(Painter p, Rect area, Report report) =>
        _pager.Keys(p, area, [.. report.Definition.Sensors.OfType<SensorEntry>()], (sensor, box) =>
            new Key(sensor.Name, box, Words.Of(report.Definition, Table.Sensor, sensor).Text, Act: () =>
                Session.Open(new SensorPage(Session, sensor)))
            {
                Value = Words.Scaled(sensor, report.HasFailed(sensor) ? null : Session.View.Signals?.SensorValues[sensor.Index]),
            });
}

/// <summary>Calibrates one sensor against a reference: one point sets its zero, and a second its slope as well.</summary>
internal sealed class SensorPage(Session session, SensorEntry sensor) : MachinePage(session)
{
    // Points closer than this share of the span would turn noise into slope.
    private const double LeastSpread = 0.25;

    // Three seconds of them. A single reading would store its noise in the calibration.
    private const int ReadingsPerPoint = 6;

    private readonly List<(double Counts, double Share)> _points = [];
    private readonly List<Signals> _recent = [];
    private bool _isReviewing;

    public override string Title => Words.Of(Session.Tables, Table.Sensor, sensor).Text;

    public override string Corner => "";

    private static int NominalLow(SensorEntry sensor) => sensor.Kind == SensorKind.Current ? SignalLevels.At4Ma : SignalLevels.At500Mv;

    /// <summary>What a meter on the sensor's wire would show.</summary>
    public static Reading Level(Language words, SensorEntry sensor, int? counts)
    {
        double share = (counts ?? double.NaN) / SignalLevels.AtTop;
        return sensor.Kind == SensorKind.Current ? words.Number(20 * share, "mA", 2) : words.Number(4.5 * share, "V", 2);
    }

    public override void Tick()
    {
        if (Session.View.Signals is { } signals && !_recent.Contains(signals)) _recent.Add(signals);
        if (_recent.Count > ReadingsPerPoint) _recent.RemoveAt(0);
    }

    protected override void Paint(Painter p, Rect area, Report report)
    {
        Signals? signals = Session.View.Signals;
        int step = _isReviewing ? 2 : _points.Count;
        (int low, int high) = Ends();
        bool isPlausible = Session.View.Settings is { } settings && TrySet(settings.Copy(), low, high);
        Phrase instruction = step < 2 ? Words.Phrase($"sensor.step{step + 1}")
            : Words.Phrase(isPlausible ? "sensor.step3" : "sensor.too_far", Level(Words, sensor, low), Level(Words, sensor, high));
        Rect aside = Guide.Paint(p, area, step, 3, instruction, 200);
        Reading value = Words.Scaled(sensor, report.HasFailed(sensor) ? null : signals?.SensorValues[sensor.Index]);
        ValuesPage.PaintValue(p, aside.Row(0, 2), Words["sensor.reads"], value);
        ValuesPage.PaintValue(p, aside.Row(1, 2), Words["sensor.signal"], Level(Words, sensor, signals?.SensorCounts[sensor.Index]));

        Key Either(int place, string id, string icon, Action act) => new(id, Guide.KeyPlace(area, place, 2), Words[$"sensor.{id}"], icon, act);
        p.Key(step switch
        {
            0 => Either(0, "nominal", Icons.Back, () => _isReviewing = true),
            1 => Either(0, "zero_only", Icons.Right, () => _isReviewing = true),
            _ => Either(0, "again", Icons.Back, StartAgain),
        });
        string? whyNoPoint = Session.WhyNotLive ?? (value.IsKnown ? null : Words["sensor.no_signal"]);
        p.Key(step < 2
            ? Either(1, "enter", Icons.Target, () => TakePoint(value, signals!)) with { Refusal = whyNoPoint }
            : Either(1, "save", Icons.Tick, () => Save(low, high)) with { Refusal = isPlausible ? Session.WhyNoChange : "" });
    }

    /// <summary>The counts at the two ends of the sensor's range, by the line through the points taken.</summary>
    private (int Low, int High) Ends()
    {
        double span = _points is [var a, var b] ? (b.Counts - a.Counts) / (b.Share - a.Share) : StoredSpan();
        if (_points.Count == 0) return (NominalLow(sensor), SignalLevels.AtTop);
        double low = _points[0].Counts - span * _points[0].Share;
        return ((int)Math.Round(low), (int)Math.Round(low + span));
    }

    private int StoredSpan() => Session.View.Settings?.Calibration is { } stored
        ? stored.Get(Calibration.SensorHigh + sensor.Index) - stored.Get(Calibration.SensorLow + sensor.Index)
        : 0;

    /// <summary>The signal is taken now, and not when the number has been typed.</summary>
    private void TakePoint(Reading value, Signals newest)
    {
        double counts = _recent.DefaultIfEmpty(newest).Average(signals => signals.SensorCounts[sensor.Index]);
        _recent.Clear();
        double scale = Reading.Scale(sensor);
        Session.Open(new KeypadPage(Session, Words["sensor.true_value"], value, sensor.Low / scale, sensor.High / scale, Accept)
        { WhyNot = _ => null });

        void Accept(double truth)
        {
            double share = (truth * scale - sensor.Low) / (sensor.High - sensor.Low);
            if (_points is [var first] && Math.Abs(share - first.Share) < LeastSpread) Session.Say(Words["sensor.too_close"], Severity.Warning);
            else _points.Add((counts, share));
        }
    }

    private void StartAgain()
    {
        _points.Clear();
        _isReviewing = false;
    }

    private bool TrySet(MachineSettings settings, int low, int high) =>
        settings.Calibration.TrySet(Calibration.SensorLow + sensor.Index, low)
            && settings.Calibration.TrySet(Calibration.SensorHigh + sensor.Index, high);

    private void Save(int low, int high)
    {
        Session.Back();
        Session.ChangeSettings(settings => TrySet(settings, low, high));
    }
}
