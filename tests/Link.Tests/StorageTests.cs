using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Profiles;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using Record = AttachmentController.Board.Storage.Record;

namespace AttachmentController.Link.Tests;

public sealed class StorageTests
{
    private static readonly Definition Chipper = BuiltIn.Named("chipper");
    private static readonly MachineSettings Nominal = new(Chipper, Chipper.NewProfile(), new Calibration(Chipper));
    private static readonly int[] OldSettings = Nominal.ToWords();
    private static readonly int[] NewSettings = SettingsTests.AllChanged(Nominal).ToWords();
    private static readonly int[] OldRetained = [.. Enumerable.Range(1, Definition.MaxRetained).Select(i => 0x01010101 * i)];
    private static readonly int[] NewRetained = [.. OldRetained.Select(value => ~value)];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_power_cut_at_any_byte_of_a_write_leaves_the_old_or_the_new_state(bool wasBlank)
    {
        var fram = new Fram();
        if (!wasBlank) Assert.True(Open(fram).Save(OldSettings, OldRetained));
        var before = fram.Bytes[..Layout.Job(1)];
        HashSet<bool> outcomes = [];
        for (var (cut, isWhole) = (0, false); !isWhole; cut++)
        {
            before.CopyTo(fram.Bytes, 0);
            fram.BytesUntilPowerCut = cut;
            Open(fram).Save(NewSettings, NewRetained);
            isWhole = fram.BytesUntilPowerCut > 0;
            fram.BytesUntilPowerCut = long.MaxValue;

            var store = Open(fram);
            var isNew = Same(store.Settings, NewSettings);
            outcomes.Add(isNew);
            Assert.True(isNew || (wasBlank ? store.Settings == null : Same(store.Settings, OldSettings)));
            Assert.True(Same(store.Retained, NewRetained) || (!isNew && (wasBlank ? store.Retained == null : Same(store.Retained, OldRetained))));
            Assert.Equal(wasBlank && !isNew ? 1 << CommonFault.StorageBlank : 0, store.BoardFaults);
        }

        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void Power_cuts_one_after_another_never_lose_both_copies()
    {
        var fram = new Fram();
        var (dice, bytesPerSave) = (new Plant.World.Dice(1, "cuts"), 2 * (Record.Bytes(SettingsWords.Length) + Record.Bytes(Definition.MaxRetained)));
        Open(fram).Save(OldSettings, OldRetained);
        for (var round = 0; round < 2000; round++)
        {
            // The cut can also fall into the mending of the last one.
            fram.BytesUntilPowerCut = dice.Below(bytesPerSave);
            var store = Open(fram);
            Assert.True(Same(store.Settings, OldSettings) || Same(store.Settings, NewSettings));
            Assert.Equal(0, store.BoardFaults);
            store.Save(round % 2 == 0 ? NewSettings : OldSettings, round % 2 == 0 ? NewRetained : OldRetained);
        }
    }

    [Fact]
    public void Damage_to_any_byte_of_one_copy_is_mended_and_to_both_is_reported()
    {
        var fram = new Fram();
        Open(fram).Save(OldSettings, OldRetained);
        Open(fram).Save(NewSettings, NewRetained);
        var sound = fram.Bytes[..Layout.Job(1)];
        var places = Enumerable.Range(Layout.Settings(Chipper.Id), Record.Bytes(SettingsWords.Length)).Select(at => (at, Layout.SettingsStride))
            .Concat(Enumerable.Range(Layout.Retained(Chipper.Id), Record.Bytes(Definition.MaxRetained)).Select(at => (at, Layout.RetainedStride)));
        foreach (var (at, stride) in places)
        {
            var bit = (byte)(1 << (at % 7));
            fram.Bytes[at + at / 4 % 2 * stride] ^= bit;
            Assert.True(Same(Open(fram).Settings, NewSettings));
            Assert.True(fram.Bytes.AsSpan().StartsWith(sound));
            fram.Bytes[at] ^= bit;
            fram.Bytes[at + stride] ^= bit;
            Assert.Equal(1 << CommonFault.StorageCorrupt, Open(fram).BoardFaults);
            sound.CopyTo(fram.Bytes, 0);
        }
    }

    [Theory]
    [InlineData("zeros", CommonFault.StorageBlank)]
    [InlineData("ones", CommonFault.StorageBlank)]
    [InlineData("noise", CommonFault.StorageCorrupt)]
    [InlineData("retained values lost", CommonFault.StorageCorrupt)]
    [InlineData("out of bounds", CommonFault.StorageCorrupt)]
    public void Blank_or_corrupt_storage_does_not_arm_and_says_so_until_a_profile_is_written(string damage, int fault)
    {
        using var bench = new Workbench("chipper");
        if (damage is "zeros" or "ones") bench.Memory.Bytes.AsSpan().Fill(damage == "ones" ? (byte)0xFF : (byte)0);
        if (damage == "noise") new Random(1).NextBytes(bench.Memory.Bytes);
        if (damage == "retained values lost") bench.Memory.Bytes.AsSpan(Layout.Retained(Chipper.Id), 2 * Layout.RetainedStride).Clear();
        if (damage == "out of bounds") Open(bench.Memory).Save([Chipper.Id, -1, .. OldSettings[2..]], Chipper.NewRetained());
        for (var start = 0; start < 2; start++)
        {
            bench.CyclePower();
            bench.Connected().PressReset();
            bench.Run(2000);
            Assert.False(bench.Board.HasValvePower);
            Assert.Equal((State.Fault, fault), (bench.View.Status!.State, bench.View.Status.Cause));
        }

        bench.Finish(bench.Panel.WriteSettings(Nominal));
        bench.Armed().CyclePower();
        bench.Armed();
    }

    [Theory]
    [InlineData("dead")]
    [InlineData("stuck")]
    [InlineData("read_only")]
    public void A_memory_that_fails_at_work_is_found_within_three_seconds_and_loses_nothing(string failure)
    {
        using var bench = new Workbench("chipper").Armed();
        bench.Inject("memory", failure);
        bench.Until(() => bench.Controller.Faults.Cause == CommonFault.StorageFailed, 3000);
        bench.Repair("memory");
        bench.Run(2000);
        bench.Armed().CyclePower();
        bench.Armed();
    }

    [Fact]
    public void A_memory_that_did_not_answer_at_start_up_is_not_taken_for_blank_and_is_never_written()
    {
        var fram = Fram.With(Nominal.Profile);
        fram.StuckAt = 0xFF;
        var (desk, written) = (new Desk(fram), fram.BytesWritten);
        fram.StuckAt = null;
        desk.Pass(200);
        Assert.True(desk.Services.Controller!.Faults.IsActive(CommonFault.StorageFailed));
        Assert.Equal((Reaction.Shutdown, written), (desk.Services.Controller.Faults.Worst, fram.BytesWritten));
    }

    [Fact]
    public void Each_attachment_keeps_its_own_settings_and_hours()
    {
        var fram = new Fram();
        foreach (var definition in BuiltIn.Definitions) fram.Load(definition.NewProfile(), retained: [1000 * definition.Id, .. definition.NewRetained()[1..]]);
        foreach (var definition in BuiltIn.Definitions) new Desk(fram, definition.Name).Pass(180);
        foreach (var definition in BuiltIn.Definitions)
        {
            var services = new Desk(fram, definition.Name).Services;
            Assert.Equal((0, 1000 * definition.Id + 3), (services.BoardFaults, services.Controller!.Records.Retained[CommonRetained.PoweredS]));
        }
    }

    [Fact]
    public void Settings_stored_by_other_firmware_keep_their_values_and_a_new_one_has_its_default()
    {
        int[] words = [.. NewSettings];
        var added = Nominal.Profile.Parameters().First();
        (words[added.Id], words[Sizing.Profile.IdCount - 1]) = (SettingsWords.Absent, 123);
        var fram = new Fram();
        Open(fram).Save(words, Chipper.NewRetained());
        var services = new Desk(fram).Services;
        Assert.Equal(0, services.BoardFaults);
        Assert.All(services.Controller!.Profile.Parameters(), p => Assert.Equal(p.Id == added.Id ? p.DefaultRaw : NewSettings[p.Id], p.Raw));
    }

    [Fact]
    public void No_two_records_overlap_and_all_fit_the_chip()
    {
        List<(int Start, int Words)> records =
        [
            .. Twins(Layout.Ledger, Layout.LedgerStride, Store.LedgerLength),
            .. Numbers(Catalogue.MaxId).SelectMany(id => Twins(Layout.Retained(id), Layout.RetainedStride, Definition.MaxRetained)),
            .. Numbers(Catalogue.MaxId).SelectMany(id => Twins(Layout.Settings(id), Layout.SettingsStride, SettingsWords.Length)),
            .. Numbers(Layout.JobSlots).Select(n => (Layout.Job(n), LogEntry.JobLength)),
            .. Numbers(Layout.FaultSlots).Select(n => (Layout.Fault(n), LogEntry.FaultLength)),
            .. Numbers(Layout.RecordingSlots).SelectMany(n => Numbers(Segment.PerRecording)
                .Select(age => (Layout.RecordingSegment(n, age - 1), Segment.MaxLength)).Prepend((Layout.RecordingSettings(n), SettingsWords.Length))),
            (Layout.Size, 0),
        ];
        Assert.All(records.Zip(records.Skip(1)), pair => Assert.InRange(pair.First.Start + Record.Bytes(pair.First.Words), 0, pair.Second.Start));

        static IEnumerable<int> Numbers(int count) => Enumerable.Range(1, count);

        static (int, int)[] Twins(int address, int stride, int words) => [(address, words), (address + stride, words)];
    }

    private static Store Open(Fram fram) => new(new MemoryChip(fram), Chipper.Id);

    private static bool Same(int[]? found, int[] expected) => found.AsSpan().SequenceEqual(expected);
}
