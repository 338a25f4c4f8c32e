using System.Diagnostics;
using System.Globalization;
using AttachmentController.Cli.Tests;
using AttachmentController.Hil.Board;

namespace AttachmentController.Hil.Tests;

/// <summary>attachctl against the bench firmware's own code in a second process, through two pseudo-terminals that socat joins.</summary>
public sealed class PseudoTerminalTests : IDisposable
{
    private readonly Workshop _shop = new();
    private readonly List<Process> _processes = [];

    private string Device => _shop.PathOf("desktop");

    public void Dispose()
    {
        foreach (var process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _shop.Dispose();
    }

    [Fact]
    public void A_scenario_file_gives_the_same_result_and_trace_as_on_the_virtual_board()
    {
        StartBoard();
        var file = _shop.Write("pull.scenario",
            Plays.Moving + "press estop\nexpect not moving within 1 s\nrelease all\nrelease estop\npower off\nwait 0.2 s\npower on\narm\n");
        var onVirtual = Workshop.Run("run", file, "--json", "--out", _shop.PathOf("virtual"));
        var onBoard = OutcomeOf(StartRun(file, "--out", _shop.PathOf("esp32")));
        Assert.Equal((0, ""), (onBoard.Code, onBoard.Error));
        Assert.Equal(onVirtual.Json.GetProperty("scenarios").GetRawText(), onBoard.Json.GetProperty("scenarios").GetRawText());
        Assert.Equal(File.ReadAllText(_shop.PathOf("virtual/001-winch-pull.csv")), File.ReadAllText(_shop.PathOf("esp32/001-winch-pull.csv")));
        Assert.Equal("esp32", onBoard.Json.GetProperty("target").GetString());
        Assert.Equal(CountingClock.UsualUs, onBoard.Json.GetProperty("timing").GetProperty("worst_step_us").GetInt32());
        Assert.Contains("bench image", File.ReadAllText(_shop.PathOf("esp32/index.html")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "interrupted")]
    [InlineData(false, "the board is lost")]
    public void A_signal_or_a_board_that_dies_ends_the_run_and_the_reports_are_still_written(bool isSignal, string cause)
    {
        var board = StartBoard();
        var file = _shop.Write("long.scenario", "machine winch\nwait 60 min\n");
        var run = StartRun(file, file, "--out", _shop.PathOf("out"));
        Assert.Equal("answering", board.StandardOutput.ReadLine());

        // Ctrl-C takes the same path, but a test runner in the background would pass it on as ignored.
        if (isSignal) Start("sh", "-c", "kill -TERM " + run.Id.ToString(CultureInfo.InvariantCulture));
        else board.Kill();
        var json = OutcomeOf(run).Json;
        Assert.Equal((1, 1, 1), (run.ExitCode, json.GetProperty("failed").GetInt32(), json.GetProperty("skipped").GetInt32()));
        Assert.StartsWith(cause, json.GetProperty("ended_by").GetString(), StringComparison.Ordinal);
        Assert.Contains(cause, File.ReadAllText(_shop.PathOf("out/index.html")), StringComparison.Ordinal);
    }

    private static string Built(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    private static Outcome OutcomeOf(Process run)
    {
        var (output, error) = (run.StandardOutput.ReadToEnd(), run.StandardError.ReadToEnd());
        run.WaitForExit();
        return new Outcome(run.ExitCode, output, error);
    }

    private Process StartRun(params string[] arguments) =>
        Start("dotnet", [Built("attachctl"), "run", .. arguments, "--json", "--target", "esp32", "--serial", Device]);

    private Process StartBoard()
    {
        var socat = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "socat")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(socat is null || !OperatingSystem.IsLinux(), "Needs socat, on Linux.");
        var far = _shop.PathOf("board");
        var joiner = Start(socat!, $"pty,raw,echo=0,link={Device}", $"pty,raw,echo=0,link={far}");
        while (!joiner.HasExited && !(File.Exists(Device) && File.Exists(far))) Thread.Sleep(10);
        return Start("dotnet", Built("AttachmentController.Hil.Board"), far);
    }

    private Process Start(string program, params string[] arguments)
    {
        _processes.Add(Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!);
        return _processes[^1];
    }
}
