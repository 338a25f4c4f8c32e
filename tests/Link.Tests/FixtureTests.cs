using System.Globalization;
using AttachmentController.Bench.Chips;
using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Link.Tests;

/// <summary>A chip and a recording as format 1 wrote them. Every later version must still read them, so they are never made anew.</summary>
public sealed class FixtureTests
{
    [Fact]
    public void A_memory_of_format_1_gives_its_settings_retained_values_and_logs()
    {
        var fram = new Fram();
        Load("memory-1.hex", fram.Bytes);
        var desk = new Desk(fram, "winch");
        var controller = desk.Services.Controller!;
        Assert.Equal(0, desk.Services.BoardFaults);
        Assert.Equal(42.5, controller.Profile.Find("rope.length_m")!.Value);
        Assert.InRange(controller.Records.Retained[CommonRetained.PoweredS], 360_000, 360_020);
        Assert.Equal(760, desk.Finish(link => link.ReadSettings()).Calibration.Get(Calibration.SensorLow));

        var job = desk.Finish(link => link.ReadJobs())[0];
        Assert.Equal([1, 3, 11, -22, 33, 44, 55, 66], [job.Number, job.AttachmentId, .. job.Fields]);
        Assert.Equal(new DateOnly(2026, 5, 4), DateOnly.FromDateTime(job.Time.Date!.Value.UtcDateTime));
        var fault = desk.Finish(link => link.ReadFaults())[1];
        Assert.Equal((2, CommonFault.EmergencyStop, State.Ready), (fault.Number, fault.Code, fault.State));
    }

    [Fact]
    public void A_recording_of_format_1_gives_its_heading_settings_and_inputs()
    {
        var bytes = new byte[Layout.Size];
        var recording = Recording.Parse(bytes[..Load("recording-1.hex", bytes)]);
        Assert.Equal((1, 3, CommonFault.EmergencyStop), (recording.Heading.Number, recording.Heading.AttachmentId, recording.Heading.Code));
        Assert.Equal(425_000, recording.Settings[6]);
        var frames = recording.Segments.SelectMany(s => s.Skip(Segment.State + s[Segment.StateLength]).Chunk(Frame.Length)).ToList();
        Assert.All(frames.Zip(frames.Skip(1)), pair => Assert.Equal(Controller.CycleMs, pair.Second[Frame.NowMs] - pair.First[Frame.NowMs]));
        Assert.Equal(State.Stopped, Bench.Link.Answer.From(frames[^1]).State);
    }

    /// <summary>The fixture's state is shorter than today's winch has.</summary>
    [Fact]
    public void A_recording_of_another_firmware_is_shown_whole_and_never_called_exact()
    {
        var bytes = new byte[Layout.Size];
        var recording = Recording.Parse(bytes[..Load("recording-1.hex", bytes)]);
        var replay = new Bench.Link.Replay(recording);
        Assert.Equal((false, false), (replay.IsCompared, replay.IsExact));
        Assert.Equal(recording.Segments.Sum(s => (s.Length - Segment.State - s[Segment.StateLength]) / Frame.Length), replay.Cycles.Count);
        Assert.Equal([State.Ready, State.Stopped], replay.Cycles.Select(cycle => cycle.Replayed.State).Distinct().TakeLast(2));
        var oil = replay.Readings.Single(entry => entry?.Name == "oil_temperature")!;
        Assert.InRange(replay.Cycles[^1].Readings[oil.Index], 350, 450);
    }

    [Fact]
    public void A_record_of_a_later_format_is_not_taken_for_this_one()
    {
        var fram = new Fram();
        Load("memory-1.hex", fram.Bytes);
        fram.Bytes[Layout.Settings(3) + 1] = fram.Bytes[Layout.Settings(3) + Layout.SettingsStride + 1] = 2;
        Assert.Equal(1 << CommonFault.StorageCorrupt, new Desk(fram, "winch").Services.BoardFaults);
        Assert.Contains("format 1", Assert.Throws<InvalidDataException>(() => Recording.Parse(fram.Bytes[Layout.Settings(3)..])).Message);
    }

    /// <summary>Each line is an address and the bytes from there. Returns where the last line ends.</summary>
    private static int Load(string name, byte[] into)
    {
        var end = 0;
        foreach (var line in File.ReadLines(Repository.PathOf($"tests/Link.Tests/Fixtures/{name}")).Select(text => text.Split(' ')))
        {
            var (address, bytes) = (int.Parse(line[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture), Convert.FromHexString(line[1]));
            bytes.CopyTo(into, address);
            end = address + bytes.Length;
        }

        return end;
    }
}
