using AttachmentController.Panel.Tests;
using Avalonia;
using Avalonia.Headless;

[assembly: AvaloniaTestApplication(typeof(TestApp))]
[assembly: AvaloniaTestIsolation(AvaloniaTestIsolationLevel.PerAssembly)]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace AttachmentController.Panel.Tests;

public static class TestApp
{
    /// <summary>With Skia, so that text is measured in the real font.</summary>
    public static AppBuilder BuildAvaloniaApp() =>
        AppBuilder.Configure<AppUnderTest>().UseSkia().UseHarfBuzz()
            .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false });
}
