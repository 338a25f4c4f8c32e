using AttachmentController.Bench.Scenarios;
using AttachmentController.Cli;

namespace AttachmentController.Desktop.Tests;

internal static class Replays
{
    /// <summary>Saves with Ctrl+S, and holds the file's replay to every probe, bit for bit. Returns the file's text.</summary>
    public static string ToTheSameState(Seat seat, bool alsoByCommand = false)
    {
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.scenario");
        try
        {
            seat.Window.AskWhereToSave = _ => Task.FromResult<string?>(path);
            seat.Down(Key.S, RawInputModifiers.Control);
            seat.Up(Key.S);
            using var replay = new ScenarioRun(Library.Open(path).Single());
            Assert.True(replay.Play().Passed, replay.Result.Failure);
            Assert.Equal(seat.Rig.TimeMs, replay.Rig.TimeMs);
            Assert.Equal(seat.Rig.Probes.Select(probe => (probe.Name, probe.Read())), replay.Rig.Probes.Select(probe => (probe.Name, probe.Read())));
            using var output = new StringWriter();
            if (alsoByCommand)
            {
                Assert.True(CommandLine.Run(["run", path], new Terminal(output, output, isInteractive: false)) == 0, output.ToString());
            }

            return File.ReadAllText(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
