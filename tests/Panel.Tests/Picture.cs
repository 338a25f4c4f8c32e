using AttachmentController.Files;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media.Imaging;
using Avalonia.Platform;
using SkiaSharp;

namespace AttachmentController.Panel.Tests;

internal static class Picture
{
    public static void Save(Window window, string path, SKRectI? part = null)
    {
        using WriteableBitmap picture = window.CaptureRenderedFrame()!;
        using ILockedFramebuffer pixels = picture.Lock();
        SKColorType colours = pixels.Format == PixelFormat.Rgba8888 ? SKColorType.Rgba8888 : SKColorType.Bgra8888;
        using var pixmap = new SKPixmap(new SKImageInfo(pixels.Size.Width, pixels.Size.Height, colours, SKAlphaType.Opaque), pixels.Address,
            pixels.RowBytes);
        using SKPixmap shown = pixmap.ExtractSubset(part ?? pixmap.Rect)!;

        // Flat colours pack best without alpha and unfiltered.
        using SKData png = shown.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 9))!;
        AtomicFile.WriteBytes(path, png.AsSpan());
    }
}
