using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>The words of one stretch of a recording: a heading, the controller's state at its start, and a frame for each cycle.</summary>
internal static class Segment
{
    internal const int PerRecording = 3;
    internal const int MaxFrames = 90;

    internal const int Number = 0;

    /// <summary>The fault that ended the recording, with the hour meter and the wall clock at that time.</summary>
    internal const int Code = 1;
    internal const int PoweredS = 2;
    internal const int ClockS = 3;
    internal const int StateLength = 4;
    internal const int State = 5;
    internal const int MaxLength = State + Snapshot.Capacity + MaxFrames * Frame.Length;
}
