using System.CommandLine;
using AttachmentController.Files;
using AttachmentController.Link;
using AttachmentController.Panel.Hosting;

namespace AttachmentController.Panel;

/// <summary>The panel alone, for a display computer that needs none of the simulator.</summary>
internal static class Program
{
    private const int BadInput = 2;

    [STAThread]
    private static int Main(string[] args)
    {
        var serial = new Option<string>("--serial") { Description = "The RS-485 adapter, at 115200 8E1", HelpName = "DEVICE", Required = true };
        var panel = new PanelArguments();
        var command = new RootCommand(PanelArguments.Description) { serial };
        foreach (Option option in panel.Options) command.Add(option);
        command.SetAction(parsed =>
        {
            using var thread = LinkThread.OverSerial(parsed.GetRequiredValue(serial));
            panel.Run(parsed, thread.Link);
        });
        try
        {
            return command.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false }) == 0 ? 0 : BadInput;
        }
        catch (InputException error)
        {
            Console.Error.WriteLine($"error: {error.Message}");
            return BadInput;
        }
    }
}
