using System.Buffers.Binary;
using System.Runtime.Versioning;

namespace AttachmentController.Cli.Tests;

/// <summary>Flashes through a script that stands in for nanoff: it notes its arguments and keeps the image that it is given.</summary>
public sealed class FlashTests : IDisposable
{
    private const string Aim = "--target|ESP32_S3_OCTAL|--serialport|my port; 1|";

    private readonly Workshop _shop = new();
    private readonly byte[] _image = [.. Assembly(130), 0, 0, .. Assembly(200)];

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void The_image_and_erased_flash_fill_the_partition_at_the_right_address()
    {
        Assert.Equal(0, Flash(_image).Code);

        Assert.Equal([Aim + "--deploy|--image|IMAGE|--address|0x1B0000|"], Calls());
        var written = File.ReadAllBytes(In("written"));
        Assert.Equal(1984 * 1024, written.Length);
        Assert.Equal(_image, written[.._image.Length]);
        Assert.Equal(-1, written.AsSpan(_image.Length).IndexOfAnyExcept((byte)0xFF));
    }

    [Theory]
    [InlineData("latest", "--update|")]
    [InlineData("1.17.0.12", "--update|--fwversion|1.17.0.12|")]
    public void The_runtime_is_installed_before_the_image(string version, string arguments)
    {
        Assert.Equal(0, Flash(_image, "--runtime", version).Code);
        Assert.Equal([Aim + arguments, Aim + "--deploy|--image|IMAGE|--address|0x1B0000|"], Calls());
    }

    [Fact]
    public void A_failure_of_the_flasher_ends_the_command()
    {
        File.WriteAllText(In("fails"), "");
        var (code, _, error) = Flash(_image, "--runtime", "latest");
        Assert.Equal(1, code);
        Assert.Contains("nanoff failed with code 7", error, StringComparison.Ordinal);
        Assert.Single(Calls());
    }

    [Theory]
    [InlineData(0, "not a whole")]
    [InlineData(50, "not a whole")]
    [InlineData(331, "not a whole")]
    [InlineData(336, "not a whole")]
    [InlineData(2_100_000, "larger than the partition")]
    public void An_image_of_the_wrong_length_is_refused_before_the_board_is_touched(int length, string cause)
    {
        var image = _image;
        Array.Resize(ref image, length);
        AssertRefused(Flash(image, "--runtime", "latest"), cause);
    }

    [Fact]
    public void A_missing_image_is_answered_with_the_command_that_builds_it() => AssertRefused(Flash(null), "dotnet build firmware/Esp32");

    [Fact]
    public void A_version_that_is_none_is_refused() => AssertRefused(Flash(_image, "--runtime", "newest"), "--runtime newest");

    [Fact]
    public void A_missing_flasher_is_answered_with_the_command_that_installs_it()
    {
        File.WriteAllBytes(In("image.bin"), _image);
        AssertRefused(Run("--nanoff", In("absent")), "dotnet tool install -g nanoff");
    }

    private static byte[] Assembly(int length)
    {
        var bytes = new byte[length];
        "NFMRK1"u8.CopyTo(bytes);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(100), length);
        return bytes;
    }

    private void AssertRefused(Outcome result, string cause)
    {
        Assert.Equal(2, result.Code);
        Assert.Contains(cause, result.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(In("calls")));
    }

    private Outcome Flash(byte[]? image, params string[] more)
    {
        if (OperatingSystem.IsWindows()) Assert.Skip("The stand-in for nanoff is a shell script.");
        else WriteFlasher();
        if (image is not null) File.WriteAllBytes(In("image.bin"), image);
        return Run(["--nanoff", In("nanoff"), .. more]);
    }

    private Outcome Run(params string[] more) => Workshop.Run(["flash", "--serial", "my port; 1", "--image", In("image.bin"), .. more]);

    [UnsupportedOSPlatform("windows")]
    private void WriteFlasher()
    {
        File.WriteAllText(In("nanoff"), """
            #!/bin/sh
            cd "$(dirname "$0")"
            for argument; do
              if [ "$last" = --image ]; then cp "$argument" written; argument=IMAGE; fi
              printf '%s|' "$argument" >> calls
              last=$argument
            done
            echo >> calls
            [ ! -e fails ] || exit 7

            """);
        File.SetUnixFileMode(In("nanoff"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    private string[] Calls() => File.ReadAllLines(In("calls"));

    private string In(string name) => _shop.PathOf(name);
}
