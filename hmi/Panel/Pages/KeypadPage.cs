using System.Globalization;
using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>Takes a number within bounds. <paramref name="present"/> gives the unit, and the most decimals that can be entered.</summary>
internal sealed class KeypadPage(Session session, string about, Reading present, double min, double max, Action<double> accept) : Page(session)
{
    private const int MaxLength = 8;
    private const double PadPx = 372;

    private string _typed = "";
    private bool _isNegative;

    public override string Title => Words["keypad.title"];

    public override bool ShowsController => false;

    /// <summary>Why the number cannot be taken now, or null. By default it is a setting.</summary>
    public Func<Session, string?> WhyNot { get; init; } = now => now.WhyNoChange;

    private double Entered => _typed.Length == 0 ? double.NaN : double.Parse(_typed, CultureInfo.InvariantCulture) * (_isNegative ? -1 : 1);

    private bool IsInBounds => Entered >= min && Entered <= max;

    private string Bounds => Words["keypad.bounds", (present with { Value = min }).Trimmed().Digits, (present with { Value = max }).Trimmed()];

    public static KeypadPage For(Session session, RetainedEntry entry)
    {
        double scale = Reading.Scale(entry);
        return new KeypadPage(
            session, session.Words.Of(session.Tables, Table.Retained, entry).Text, session.Report!.Retained(entry), entry.Min / scale,
                entry.Max / scale,
            value => session.Ask(session.Link.SetRetained(entry.Index, (int)Math.Round(value * scale)), "request.stored"))
        { WhyNot = now => now.WhyNoStore };
    }

    public override void Paint(Painter p, Rect area)
    {
        PaintEntry(p, area.Inset(right: PadPx + Boxes.Gap));
        Rect pad = area.RightPart(PadPx);
        Rect Cell(int index) => pad.Cell(index, 4, 4);
        for (int digit = 0; digit <= 9; digit++)
        {
            string text = digit.ToString(CultureInfo.InvariantCulture);
            p.Key(new Key(text, Cell(digit == 0 ? 13 : 4 * (2 - (digit - 1) / 3) + (digit - 1) % 3), text, Act: () => Type(text)));
        }

        p.Key(new Key("sign", Cell(12), "±", Act: () => _isNegative = !_isNegative) { Refusal = min < 0 ? null : "" });
        p.Key(new Key("point", Cell(14), present.Format.NumberDecimalSeparator, Act: () => Type(_typed.Length == 0 ? "0." : "."))
        {
            Refusal = present.Decimals > 0 && !_typed.Contains('.') ? null : "",
        });
        p.Key(new Key("erase", Cell(3), "", Icons.Erase, () => _typed = _typed[..Math.Max(0, _typed.Length - 1)]));
        p.Key(new Key("cancel", Cell(7), Words["cancel"], Icons.Cross, Session.Back));
        string? refusal = !IsInBounds ? Words["keypad.refused", Bounds] : WhyNot(Session);
        p.Key(new Key("enter", Cell(11).Union(Cell(15)), Words["keypad.enter"], Icons.Tick, Enter)
        { Refusal = refusal, IsSelected = refusal == null });
    }

    private void PaintEntry(Painter p, Rect card)
    {
        Palette c = p.Colours;
        Rect box = card.Padded();
        p.Card(card);
        p.Text(about, box.TopPart(130), Font.Heading);

        // A number that is still too small may only be unfinished.
        bool isWrong = Entered > Math.Max(max, 0) || Entered < Math.Min(min, 0);
        Rect field = box.Band(140, 78);
        p.Box(field, c.Key, edge: isWrong ? c.Warning : c.Strong, edgePx: 2.5);
        Rect unit = p.RightAligned(present.Unit, field.Inset(top: 18, right: 12), Font.Body, c.Muted);
        string shown = (_isNegative ? "−" : "") + _typed.Replace(".", present.Format.NumberDecimalSeparator, StringComparison.Ordinal);
        p.RightAligned(shown.Length == 0 ? "_" : shown, field.Inset(left: 8, right: unit.Width + 18), Font.LargeNumber);

        if (isWrong) p.Icon(Icons.Warning, box.TopRight + new Point(-13, 254), 24, c.WarningInk);
        p.Paragraphs(Words["keypad.allowed"], Bounds, box.Band(230, 48).Inset(right: 28), Font.Strong, isWrong ? c.WarningInk : c.Ink, c.Muted);
        p.Paragraphs(Words["keypad.present"], present.Trimmed().ToString(), box.Band(280, 48), Font.Strong, c.Ink, c.Muted);
    }

    private void Type(string text)
    {
        int point = _typed.IndexOf('.', StringComparison.Ordinal);
        if (_typed.Length < MaxLength && (point < 0 || _typed.Length - point <= present.Decimals)) _typed += text;
    }

    private void Enter()
    {
        // The key may have been painted before the last digit was typed.
        if (!IsInBounds) return;
        Session.Back();
        accept(Entered);
    }
}
