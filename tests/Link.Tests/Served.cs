using System.Diagnostics;
using System.Net;
using AttachmentController.Bench.Link;

namespace AttachmentController.Link.Tests;

/// <summary>A machine served on a loopback port of its own by a thread, at a few times real time so that transfers are quick.</summary>
internal sealed class Served : IDisposable
{
    private const int StepsPerNap = 4;

    private readonly MachineServer _server;
    private readonly Thread _thread;
    private volatile bool _isEnding;

    public Served(Workbench bench, int port = 0)
    {
        _server = new MachineServer(bench.Rig, new IPEndPoint(IPAddress.Loopback, port), null);
        Port = _server.Address!.Port;
        _thread = new Thread(() =>
        {
            for (var step = 1; !_isEnding; step++)
            {
                _server.Step();
                if (step % StepsPerNap == 0) Thread.Sleep(1);
            }
        });
        _thread.Start();
    }

    public int Port { get; }

    public string Address => $"127.0.0.1:{Port}";

    public void Dispose()
    {
        _isEnding = true;
        _thread.Join();
        _server.Dispose();
    }
}

/// <summary>Another program, which is ended with the test.</summary>
internal sealed class Child(string program, params string[] arguments) : IDisposable
{
    private readonly Process _process = Process.Start(new ProcessStartInfo(program, arguments)
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    public static void SkipWithout(string program) => Assert.SkipUnless(
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program))),
        $"{program} is not installed.");

    public static Child Attachctl(params string[] arguments) => new("dotnet", [Path.Combine(AppContext.BaseDirectory, "attachctl.dll"), .. arguments]);

    public string ReadLine() => _process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)).Result ?? _process.StandardError.ReadToEnd();

    public void WriteLine(string line) => _process.StandardInput.WriteLine(line);

    public string ReadToEnd() => _process.StandardOutput.ReadToEnd() + _process.StandardError.ReadToEnd();

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
