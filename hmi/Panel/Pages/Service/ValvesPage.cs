using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages.Service;

/// <summary>One coil of a proportional valve. <paramref name="Number"/> is its place in the <see cref="Calibration"/>.</summary>
internal sealed record Coil(AxisEntry Axis, OutputEntry Output, int Number);

internal sealed class ValvesPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["valves.title"];

    public override string Corner => _pager.Position;

    protected override void Paint(Painter p, Rect area, Report report)
    {
        Definition machine = report.Definition;
        Coil[] coils = [.. machine.Axes.OfType<AxisEntry>().SelectMany(axis => new[] { axis.Positive, axis.Negative }
            .Where(mask => mask != 0)
            .Select((mask, side) => new Coil(axis, machine.Outputs[int.Log2(mask)]!, 2 * axis.Index + side)))];
        _pager.Keys(p, area, coils, (coil, box) =>
            new Key(coil.Output.Name, box, Words.Of(machine, Table.Output, coil.Output).Text, Act: () =>
                Session.Open(new ValvePage(Session, coil)))
            {
                Note = Words["valves.range", Duty(Calibration.ValveStart + coil.Number), Duty(Calibration.ValveEnd + coil.Number)],
            });
    }

    private Reading Duty(int index) => Words.Number(Session.View.Settings?.Calibration.Get(index) / 10.0 ?? double.NaN, "%", 1);
}

/// <summary>
/// Tunes a coil's start, end and ramp. The link cannot drive a coil past the interlocks, so each value is saved and then tried
/// with an ordinary motion.
/// </summary>
internal sealed class ValvePage(Session session, Coil coil) : MachinePage(session)
{
    private int _step;
    private int? _draft;

    public override string Title => Words.Of(Session.Tables, Table.Output, coil.Output).Text;

    public override string Corner => "";

    private bool IsPressureValve => coil.Axis.Negative == 0;

    private bool IsRamp => _step == 2;

    private int Index =>
        IsRamp ? Calibration.ValveRamp + coil.Axis.Index : (_step == 0 ? Calibration.ValveStart : Calibration.ValveEnd) + coil.Number;

    protected override void Paint(Painter p, Rect area, Report report)
    {
        if (Session.View.Settings?.Calibration is not { } stored) return;
        int value = _draft ?? stored.Get(Index);
        bool isSaved = value == stored.Get(Index);
        int steps = IsPressureValve ? 2 : 3;
        Rect aside = Guide.Paint(p, area, _step, steps, Words.Phrase($"valve.{(IsPressureValve ? "pressure" : "step")}{_step + 1}"), 220);
        Reading Shown(int raw) => IsRamp ? Words.Number(raw, "ms") : Words.Number(raw / 10.0, "%", 1);
        p.Bar(aside.Row(0, 2), new Gauge(Words[isSaved ? "valve.stored" : "valve.unsaved"], Shown(value), Shown(stored.MaxOf(Index)).Value,
            Shown(stored.Get(Index)))
        {
            Caption = Words["keypad.bounds", Shown(stored.MinOf(Index)).Trimmed().Digits, Shown(stored.MaxOf(Index)).Trimmed()],
        });

        Key Adjust(int place, string id, string icon, int direction)
        {
            int next = Math.Clamp(value + direction * (IsRamp ? 50 : 5), stored.MinOf(Index), stored.MaxOf(Index));
            return new Key(id, aside.Row(1, 2).Column(place, 2), "", icon, () => _draft = next) { Refusal = next == value ? "" : null };
        }

        p.Key(Adjust(0, "less", Icons.Minus, -1));
        p.Key(Adjust(1, "more", Icons.Plus, 1));
        PaintKeys(p, area, report, isSaved ? null : value, _step == steps - 1);
    }

    private void PaintKeys(Painter p, Rect area, Report report, int? unsaved, bool isLast)
    {
        string? saveFirst = unsaved == null ? null : Words["valve.save_first"];
        MotionEntry? motion =
            Array.Find(report.Definition.Motions, motion => motion is { CanJog: true } && $"{motion.Name}_coil" == coil.Output.Name);
        int places = motion == null ? 2 : 3;
        p.Key(new Key("save", Guide.KeyPlace(area, 0, places), Words["sensor.save"], Icons.Tick, () =>
            Session.ChangeSettings(settings => settings.Calibration.TrySet(Index, unsaved!.Value)))
        {
            Refusal = unsaved == null ? "" : Session.WhyNoChange,
        });
        if (motion != null)
        {
            Key jog = MovePage.JogKey(Session, motion, Guide.KeyPlace(area, 1, places));
            p.Key(jog with { Label = Words["valve.try"], Refusal = saveFirst ?? jog.Refusal });
        }

        p.Key(new Key("onward", Guide.KeyPlace(area, places - 1, places), Words[isLast ? "valve.finish" : "valve.onward"], Icons.Right,
            isLast ? Session.Back : Onward)
        {
            Refusal = saveFirst,
        });
    }

    private void Onward() => (_step, _draft) = (_step + 1, null);
}
