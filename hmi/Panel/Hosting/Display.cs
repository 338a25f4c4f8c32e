using AttachmentController.Files;
using Avalonia.Controls;

namespace AttachmentController.Panel.Hosting;

/// <summary>The computer's screen.</summary>
internal static class Display
{
    /// <summary>Shows a window until it is closed.</summary>
    /// <param name="app">The application, not yet set up.</param>
    /// <param name="window">Makes the window, once the display is open.</param>
    /// <param name="advice">What to do on a computer without a display.</param>
    /// <exception cref="InputException">There is no display, or it cannot be opened.</exception>
    public static void Show(AppBuilder app, Func<Window> window, string advice)
    {
        string? name = Environment.GetEnvironmentVariable("DISPLAY");
        if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(name))
        {
            throw new InputException($"there is no display (DISPLAY is not set). {advice}");
        }

        try
        {
            app.UsePlatformDetect().SetupWithoutStarting();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // Avalonia reports a display that refuses, or a missing system library, with a bare Exception.
            throw new InputException($"the display {name} cannot be opened ({e.GetBaseException().Message.Split('\n')[0].Trim()}). {advice}");
        }

        app.Instance!.Run(window());
    }
}
