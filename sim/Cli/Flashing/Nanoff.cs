using System.ComponentModel;
using System.Diagnostics;
using AttachmentController.Files;

namespace AttachmentController.Cli.Flashing;

/// <summary>nanoFramework's flasher, aimed at one board. Each method says whether it succeeded.</summary>
internal sealed class Nanoff(string program, string serialPort, Terminal terminal)
{
    public const string LatestVersion = "latest";

    private const string Target = "ESP32_S3_OCTAL";

    /// <summary>Always given: the flasher's own default does not follow the target.</summary>
    private const string DeploymentAddress = "0x1B0000";

    public bool InstallRuntime(string version) => Run(version == LatestVersion ? ["--update"] : ["--update", "--fwversion", version]);

    public bool Deploy(string image) => Run(["--deploy", "--image", image, "--address", DeploymentAddress]);

    private bool Run(string[] action)
    {
        // Its output goes straight to the console, where it draws its progress.
        var start = new ProcessStartInfo(program, ["--target", Target, "--serialport", serialPort, .. action]);
        terminal.Line($"{program} {string.Join(' ', start.ArgumentList)}");
        try
        {
            using var process = Process.Start(start)!;
            process.WaitForExit();
            if (process.ExitCode == 0) return true;
            terminal.Error.WriteLine($"error: nanoff failed with code {process.ExitCode}. Do not use the board until it has been flashed.");
            return false;
        }
        catch (Win32Exception)
        {
            throw new InputException($"'{program}' cannot be started. Install it with: dotnet tool install -g nanoff");
        }
    }
}
