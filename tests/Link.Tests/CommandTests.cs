using System.Net;
using System.Net.Sockets;
using AttachmentController.Cli.Tests;

namespace AttachmentController.Link.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void Config_sets_up_a_blank_controller_and_then_reads_and_compares_its_profile()
    {
        using var bench = new Workbench("winch");
        bench.Memory.Bytes.AsSpan().Clear();
        using var served = new Served(bench);
        var mine = _shop.Write("mine.toml", Workshop.Run("profile", "winch", "--set", "rope.length_m=42.5").Out);
        AssertSays(Config("read"), 1, "No profile is stored");
        AssertSays(Config("write", "chipper"), 2, "coding plug says winch");
        AssertSays(Config("write", mine), 0, "Press Reset");
        Assert.Equal(File.ReadAllText(mine), Config("read").Out);
        AssertSays(Config("compare", mine), 0, "has this profile");
        AssertSays(Config("compare", "winch"), 1, "rope.length_m");
        AssertSays(Config("write", "--set", "brake.torque_nm=20"), 1, "will not arm");
        Assert.Equal(42.5, bench.Controller.Profile.Find("rope.length_m")!.Value);

        Outcome Config(params string[] arguments) => Workshop.Run(["config", .. arguments, "--tcp", served.Address]);
    }

    [Fact]
    public void Log_exports_the_faults_and_a_recording_that_replay_reproduces_and_plots()
    {
        using var bench = new Workbench("chipper").Armed();
        bench.Button("reverse").IsPressed = true;
        bench.Run(500);
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        bench.Run(100);
        using (var served = new Served(bench)) AssertSays(Workshop.Run("log", "--tcp", served.Address, "--out", _shop.Folder, "--csv", "hr"), 0, "1 faults");
        Assert.Matches(@"^1;;0,\d+;1;emergency_stop;The emergency stop was pressed\.;working;", File.ReadAllLines(_shop.PathOf("chipper-faults.csv"))[1]);
        Assert.StartsWith("number;date_utc;powered_h;duration_s", File.ReadAllText(_shop.PathOf("chipper-jobs.csv")));

        var replay = Workshop.Run("replay", _shop.PathOf("chipper-1-emergency_stop.recording"), "--json", "--out", _shop.PathOf("report"));
        Assert.Equal((0, true, 0), (replay.Code, replay.Json.GetProperty("ok").GetBoolean(), replay.Json.GetProperty("differences").GetInt32()));
        Assert.Equal(replay.Json.GetProperty("cycles").GetInt32() + 1, File.ReadAllLines(_shop.PathOf("report/cycles.csv")).Length);
        Assert.Contains("aria-label=\"reverse_coil\"", File.ReadAllText(_shop.PathOf("report/index.html")));
    }

    [Fact]
    public void Bad_input_is_named()
    {
        AssertSays(Workshop.Run("config", "read"), 2, "--tcp HOST:PORT or --serial DEVICE");
        AssertSays(Workshop.Run("config", "reed", "--tcp", "nowhere"), 2, "read");
        AssertSays(Workshop.Run("config", "write", "--tcp", "nowhere"), 2, "needs a PROFILE");
        AssertSays(Workshop.Run("log", "--tcp", "nowhere"), 2, "HOST:PORT");
        AssertSays(Workshop.Run("replay", _shop.Write("notes.recording", "some text")), 2, "not a recording");
        AssertSays(Workshop.Run("replay", _shop.PathOf("none")), 2, "no such file");
    }

    [Fact]
    public void A_server_that_never_answers_ends_the_command_and_leaves_no_files()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        AssertSays(Workshop.Run("log", "--tcp", $"{silent.LocalEndpoint}", "--out", _shop.PathOf("logs")), 2, "no controller answers");
        Assert.Empty(Directory.GetFileSystemEntries(_shop.Folder));
    }

    private static void AssertSays(Outcome outcome, int code, string text) =>
        Assert.True(outcome.Code == code && (outcome.Out + outcome.Error).Contains(text, StringComparison.Ordinal),
            $"{outcome.Code}: {outcome.Out}{outcome.Error}");
}
