namespace AttachmentController.Board.Storage;

/// <summary>Where each record lies in the memory chip, in bytes. docs/storage.md draws it.</summary>
internal static class Layout
{
    internal const int Size = 0x40000;

    // The ledger, the retained values and the settings each have a second copy, one stride further on.
    internal const int Ledger = 0;
    internal const int LedgerStride = 0x20;
    internal const int RetainedStride = 0x80;
    internal const int SettingsStride = 0x800;

    internal const int JobSlots = 960;
    internal const int FaultSlots = 128;
    internal const int RecordingSlots = 5;
    internal const int SegmentStride = 0x1F00;

    private const int JobStride = 48;
    private const int FaultStride = 144;
    private const int RecordingStride = SettingsStride + Segment.PerRecording * SegmentStride;

    internal static int Retained(int attachmentId) => attachmentId * 2 * RetainedStride;

    internal static int Settings(int attachmentId) => attachmentId * 2 * SettingsStride;

    // Jobs, faults and recordings are numbered from 1, and each new one takes the place of the oldest.
    internal static int Job(int number) => 0x10000 + (number - 1) % JobSlots * JobStride;

    internal static int Fault(int number) => 0x1B400 + (number - 1) % FaultSlots * FaultStride;

    internal static int RecordingSettings(int number) => 0x20000 + (number - 1) % RecordingSlots * RecordingStride;

    /// <param name="number">The recording.</param>
    /// <param name="age">0 for the segment that ends the recording, 1 for the one before it.</param>
    internal static int RecordingSegment(int number, int age) => RecordingSettings(number) + SettingsStride + age * SegmentStride;
}
