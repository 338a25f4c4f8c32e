using Avalonia.Headless;

namespace AttachmentController.Panel.Tests;

public sealed class Screenshots
{
    [AvaloniaFact(Explicit = true)]
    public void Every_screen()
    {
        foreach (string machine in Environment.GetEnvironmentVariable("M")!.Split(' '))
        {
            using Cab cab = Tour.AtWork(machine);
            foreach (var (language, night) in new[] { ("en", false), ("hr", true) })
            {
                cab.Session.Prefer(new(language, night));
                Tour.Walk(cab, name =>
                {
                    if (char.IsDigit(name[^1]) || (machine != "post-driver" && name is not ("work" or "move"))) return;
                    cab.Panel.InvalidateVisual();
                    cab.Window.CaptureRenderedFrame()!.Save($"/tmp/shots/{machine}-{language}-{name}.png", Avalonia.Media.Imaging.PngBitmapEncoderOptions.Default);
                });
            }
        }
    }
}
