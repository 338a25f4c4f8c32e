using System.Runtime.InteropServices;
using System.Text;
using AttachmentController.Files;

namespace AttachmentController.Cli;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => AtomicFile.DiscardUnfinished());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => AtomicFile.DiscardUnfinished());
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => AtomicFile.DiscardUnfinished());
        return CommandLine.Run(args, new Terminal(Console.Out, Console.Error, isInteractive: !Console.IsOutputRedirected));
    }
}
