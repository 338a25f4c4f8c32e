using AttachmentController.Panel.Words;
using Avalonia;

namespace AttachmentController.Panel.Tests;

/// <summary>Collects what is wrong with the frames shown to it, and every table row that had to be shown in English meanwhile.</summary>
internal sealed class Audit : IDisposable
{
    // A 7-inch display is 152.4 mm wide.
    private const double PxPerMm = 800 / 152.4;

    private static readonly string[] RailKeys = ["work", "move", "alarms", "menu", "back"];

    public Audit()
    {
        foreach (Language language in Language.All) language.Missed += OnMissed;
    }

    public static Typesetter Typesetter { get; } = new();

    public SortedSet<string> Findings { get; } = new(StringComparer.Ordinal);

    public void Inspect(string where, Frame frame, bool isWorkScreen = false)
    {
        var glass = new Rect(PanelView.Glass);
        foreach ((int index, PaintedText text) in frame.Texts.Index())
        {
            bool crossesKey = frame.Keys.Any(key => key.Box.Intersects(text.Ink) && !key.Box.Contains(text.Ink));
            if (!text.Fits || !glass.Contains(text.Ink) || crossesKey) Findings.Add($"clipped '{text.Text}' on {where}");
            if (text.SizePx < 15) Findings.Add($"small '{text.Text}' on {where}");
            if (frame.Texts.Skip(index + 1).FirstOrDefault(other => other.Ink.Deflate(2).Intersects(text.Ink.Deflate(2))) is { } covering)
            {
                Findings.Add($"overlap '{text.Text}' and '{covering.Text}' on {where}");
            }
        }

        foreach (Key key in frame.Keys)
        {
            bool isWorking = key.Action is KeyAction.Jog or KeyAction.Instant || (isWorkScreen && !RailKeys.Contains(key.Id));
            if (Math.Min(key.Box.Width, key.Box.Height) < (isWorking ? 20 : 15) * PxPerMm) Findings.Add($"small key {key.Id} on {where}");
            if (!glass.Contains(key.Box) || frame.Keys.Count(other => other.Box.Intersects(key.Box)) > 1)
            {
                Findings.Add($"overlap of key {key.Id} on {where}");
            }
        }
    }

    public void AssertClean() => Assert.True(Findings.Count == 0, string.Join('\n', Findings));

    public void Dispose()
    {
        foreach (Language language in Language.All) language.Missed -= OnMissed;
    }

    private void OnMissed(string key) => Findings.Add($"untranslated {key}");
}
