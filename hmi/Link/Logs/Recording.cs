using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>The seconds before a fault. As a file it is the stored records unchanged: the settings, then the segments, oldest first.</summary>
internal sealed class Recording
{
    private Recording(byte[] bytes, int[] settings, List<int[]> segments)
    {
        Bytes = bytes;
        Settings = settings;
        Segments = segments;
        Heading = RecordingHeading.From(settings[0], segments[^1]);
    }

    public byte[] Bytes { get; }

    public RecordingHeading Heading { get; }

    /// <summary>In the layout of <see cref="SettingsWords"/>.</summary>
    public int[] Settings { get; }

    /// <summary>Each in the layout of <see cref="Segment"/>.</summary>
    public IReadOnlyList<int[]> Segments { get; }

    /// <exception cref="InvalidDataException">The bytes are no recording, or a damaged one.</exception>
    public static Recording Parse(byte[] bytes)
    {
        if (bytes.Length < Record.HeaderBytes || bytes[0] != (byte)RecordKind.Settings) throw new InvalidDataException("This is not a recording.");
        if (bytes[1] != Record.Version)
        {
            throw new InvalidDataException($"This is not a recording of format {Record.Version}, the only one that this program knows.");
        }

        int[]? settings = Record.Unpack(bytes, 0, RecordKind.Settings);
        if (settings?.Length != SettingsWords.Length) throw Damaged(0);
        List<int[]> segments = [];
        for (int at = Record.Bytes(settings.Length); at < bytes.Length || segments.Count == 0; at += Record.Bytes(segments[^1].Length))
        {
            int[]? segment = Record.Unpack(bytes, at, RecordKind.Segment);
            if (segment == null || !IsWellFormed(segment)) throw Damaged(at);
            segments.Add(segment);
        }

        return new Recording(bytes, settings, segments);
    }

    private static bool IsWellFormed(int[] segment)
    {
        if (segment.Length < Segment.State || segment[Segment.StateLength] is < 0 or > Snapshot.Capacity) return false;
        int frameWords = segment.Length - Segment.State - segment[Segment.StateLength];
        return frameWords >= 0 && frameWords % Frame.Length == 0;
    }

    private static InvalidDataException Damaged(int at) => new($"The recording is damaged or cut short in the part that starts at byte {at}.");
}
