using System;
using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>
/// The flight recorder. It keeps the last seconds in a ring of segments. When a fault interrupts an armed machine,
/// it hands that ring to the memory chip and goes on in a second one.
/// </summary>
internal sealed class Recorder(MemoryChip chip, Store store, Journal journal)
{
    private const int FramesAfterFault = 10;

    // A segment may end this much early, in a pass that has nothing else to do.
    private const int SpareFrames = 8;

    // Costs in IL instructions. The state is too much for one pass, so its parts are copied on either side of the loop's sleep.
    private const int AttachmentCost = 1960;
    private const int CoreCost = 1600;
    private const int StartCost = 220;

    /// <summary>The open segment lacks the core's state, which must be copied before the next step.</summary>
    internal bool OwesCore;

    private readonly RecordWriter _writer = new(chip, Segment.MaxLength);
    private readonly SavingSnapshot _snapshot = new();
    private Ring _live = new();
    private Ring _saved = new();
    private int[] _words = new int[0];
    private int[]? _settingsInSlot;
    private int _coreLength;
    private int _at;
    private int _end;
    private int _plan;
    private int _faultsSeen;
    private bool _wasArmed;
    private int _framesToGo;
    private bool _isSaving;
    private int _savedSegments;

    /// <summary>A fault's recording is not yet all in the chip.</summary>
    internal bool IsPending => _isSaving || _live.Code != 0;

    /// <summary>Starts afresh with a controller that has not stepped yet.</summary>
    internal void Restart(Controller controller, int[] settings)
    {
        if (_live.Code != 0 && !_isSaving) HandOver();
        _live.Code = 0;
        _live.Count = 0;
        _live.Settings = settings;
        _faultsSeen = 0;
        _wasArmed = false;
        _plan = controller.Outputs.SamplePlan;
        controller.SaveCore(_snapshot);
        _coreLength = _snapshot.Length;
        BeginSegment(controller);
        CopyCore(controller);
    }

    /// <summary>Returns the instructions spent.</summary>
    internal int CopyCore(Controller controller)
    {
        controller.SaveCore(_snapshot);
        Array.Copy(_snapshot.Words, 0, _words, Segment.State, _coreLength);
        OwesCore = false;
        return CoreCost;
    }

    /// <summary>Notes the step that has just run. Returns the instructions spent beyond the usual.</summary>
    internal int Note(Controller controller, Inputs inputs, bool isQuietPass)
    {
        // A board that has met an error steps no more.
        if (OwesCore) CopyCore(controller);

        // A finished recording may have to wait for the one before it, and going on would overwrite what led up to its fault.
        bool isFinished = _live.Code != 0 && _framesToGo < 0;
        if (!isFinished)
        {
            Frame.PutInputs(_words, _at, inputs, _plan);
            Frame.PutAnswer(_words, _at, controller);
            _at += Frame.Length;
        }

        _plan = controller.Outputs.SamplePlan;
        if (controller.Faults.RaisedCount != _faultsSeen) Weigh(controller);
        _wasArmed = controller.Supervisor.IsArmed;

        if (_live.Code != 0 && --_framesToGo < 0 && !_isSaving && isQuietPass) HandOver();
        else if (isFinished || _at < _end - (isQuietPass ? SpareFrames * Frame.Length : 0)) return 0;
        else _live.Close(_at);
        BeginSegment(controller);
        return AttachmentCost;
    }

    /// <summary>Saves the settings ahead of any fault, and then the newest segment first: an early power cut loses only the oldest seconds.</summary>
    internal void Save(int allowance)
    {
        if (allowance < StartCost) return;
        int[] settings = _isSaving ? _saved.Settings : _live.Settings;
        if (_writer.IsBusy)
        {
            _writer.Work(allowance);
        }
        else if (settings != _settingsInSlot)
        {
            _settingsInSlot = settings;
            _writer.Begin(RecordKind.Settings, settings, SettingsWords.Length, Layout.RecordingSettings(store.Ledger[Store.Recordings] + 1), 0);
        }
        else if (_isSaving)
        {
            SaveNextSegment();
        }
    }

    private void SaveNextSegment()
    {
        if (_savedSegments == 1) store.Count(Store.Recordings);
        if (_savedSegments == _saved.Count || _savedSegments == Segment.PerRecording)
        {
            _isSaving = false;
            _settingsInSlot = null;
            return;
        }

        int slot = (_saved.Count - 1 - _savedSegments) % Segment.PerRecording;
        int[] words = _saved.Segments[slot];
        words[Segment.Number] = _saved.Number;
        words[Segment.Code] = _saved.Code;
        words[Segment.PoweredS] = _saved.PoweredS;
        words[Segment.ClockS] = _saved.ClockS;
        _writer.Begin(RecordKind.Segment, words, _saved.Lengths[slot], Layout.RecordingSegment(_saved.Number, _savedSegments++), 0);
    }

    private void Weigh(Controller controller)
    {
        Faults faults = controller.Faults;
        int code = faults.Cause != 0 ? faults.Cause : faults.Recent[(faults.RaisedCount - 1) & 7];
        _faultsSeen = faults.RaisedCount;
        FaultEntry? fault = controller.Definition.Faults[code];

        // Faults of a parked machine would push out the recording of the one that stopped it.
        if (!_wasArmed || _live.Code != 0 || (fault != null && fault.Reaction == Reaction.Warning)) return;
        _live.Code = code;
        _live.PoweredS = controller.Records.Retained[CommonRetained.PoweredS];
        _live.ClockS = journal.ClockOffsetS == 0 ? 0 : _live.PoweredS + journal.ClockOffsetS;
        _framesToGo = FramesAfterFault;
        store.SaveRetainedSoon();
    }

    private void HandOver()
    {
        Ring full = _live;
        full.Close(_at);
        full.Number = store.Ledger[Store.Recordings] + 1;
        _live = _saved;
        _live.Code = 0;
        _live.Count = 0;
        _live.Settings = full.Settings;
        _saved = full;
        _savedSegments = 0;
        _isSaving = true;
    }

    private void BeginSegment(Controller controller)
    {
        controller.SaveAttachment(_snapshot);
        int stateLength = _coreLength + _snapshot.Length;
        _words = _live.Segments[_live.Count % Segment.PerRecording];
        _words[Segment.StateLength] = stateLength;
        Array.Copy(_snapshot.Words, 0, _words, Segment.State + _coreLength, _snapshot.Length);
        OwesCore = true;
        _at = Segment.State + stateLength;
        _end = _at + Segment.MaxFrames * Frame.Length;
    }

    private sealed class Ring
    {
        internal readonly int[][] Segments = new int[Segment.PerRecording][];
        internal readonly int[] Lengths = new int[Segment.PerRecording];
        internal int[] Settings = new int[0];

        /// <summary>The segments closed so far. The open one is at this number, modulo the ring's length.</summary>
        internal int Count;
        internal int Number;

        /// <summary>The fault for which the ring is to be saved, or 0.</summary>
        internal int Code;
        internal int PoweredS;
        internal int ClockS;

        internal Ring()
        {
            for (int i = 0; i < Segment.PerRecording; i++) Segments[i] = new int[Segment.MaxLength];
        }

        internal void Close(int length) => Lengths[Count++ % Segment.PerRecording] = length;
    }
}
