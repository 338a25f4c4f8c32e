using System.CommandLine;
using AttachmentController.Cli.Flashing;
using AttachmentController.Files;

namespace AttachmentController.Cli.Commands;

internal sealed class FlashCommand : Verb
{
    private readonly Terminal _terminal;

    private readonly Option<string> _serial = new("--serial")
    {
        Description = "The board's USB port",
        HelpName = "DEVICE",
        Required = true,
    };

    private readonly Option<string> _image = new("--image")
    {
        Description = "The image that 'dotnet build firmware/Esp32' made, or bench.bin from firmware/Esp32.Bench",
        HelpName = "FILE",
        DefaultValueFactory = _ => Path.Combine("artifacts", "firmware", "controller.bin"),
    };

    private readonly Option<string?> _runtime = new("--runtime")
    {
        Description = $"First install this version of nanoFramework, or '{Nanoff.LatestVersion}', as a new board needs",
        HelpName = "VERSION",
    };

    private readonly Option<string> _nanoff = new("--nanoff")
    {
        Description = "nanoFramework's flasher",
        HelpName = "FILE",
        DefaultValueFactory = _ => "nanoff",
    };

    public FlashCommand(Terminal terminal)
        : base("flash", "Put the firmware on an ESP32-S3. Unplug the valves first.", "flash --serial /dev/ttyACM0 --runtime latest")
    {
        _terminal = terminal;
        Declare(_serial, _image, _runtime, _nanoff);
    }

    protected override int Execute(ParseResult parsed)
    {
        var runtime = parsed.GetValue(_runtime);
        if (runtime is not (null or Nanoff.LatestVersion) && !Version.TryParse(runtime, out _))
        {
            throw new Place($"--runtime {runtime}").Error($"give a version of numbers with dots between, or '{Nanoff.LatestVersion}'.");
        }

        var nanoff = new Nanoff(Given(parsed, _nanoff), Given(parsed, _serial), _terminal);
        var partition = DeploymentImage.ReadAsPartition(Given(parsed, _image));
        var folder = Directory.CreateTempSubdirectory("attachctl-");
        try
        {
            var file = Path.Combine(folder.FullName, "deployment.bin");
            File.WriteAllBytes(file, partition);
            if ((runtime is not null && !nanoff.InstallRuntime(runtime)) || !nanoff.Deploy(file)) return ExitCode.Failed;
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        _terminal.Line("Flashed. Press the board's reset button if it has not restarted.");
        return ExitCode.Success;
    }

    private static string Given(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { Length: > 0 } value ? value : throw new InputException($"{option.Name} needs a value.");
}
