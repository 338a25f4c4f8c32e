using System;
using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>Loads one attachment's settings and retained values, and keeps them and the logs in the memory chip.</summary>
internal sealed class Store
{
    // The words of the ledger: how many of each have ever been written.
    internal const int Jobs = 0;
    internal const int Faults = 1;
    internal const int Recordings = 2;
    internal const int LedgerLength = 3;

    private const int NoLog = -1;
    private const int WorkingSavePasses = 10;
    private const int RestingSavePasses = 50;

    // IL instructions.
    private const int StartCost = 200;

    /// <summary>A chip that did not answer at start-up is never written: what it holds is unknown, and may be good.</summary>
    internal readonly bool IsReadable;

    internal readonly int[] Ledger = new int[LedgerLength];

    /// <summary>As found at start-up, or null.</summary>
    internal readonly int[]? Settings;
    internal readonly int[]? Retained;

    /// <summary>The storage faults that are present, as bits of <see cref="Inputs.BoardFaults"/>.</summary>
    internal int BoardFaults;

    private readonly RecordWriter _writer;
    private readonly int _attachmentId;
    private readonly int[] _scratch = new int[Definition.MaxRetained];
    private bool _savesRetained;
    private int _passesToRetained = RestingSavePasses;
    private bool _isLedgerDue;
    private int _logInHand = NoLog;

    /// <param name="chip">The memory.</param>
    /// <param name="attachmentId">0 for none, which leaves the logs to be read.</param>
    internal Store(MemoryChip chip, int attachmentId)
    {
        _writer = new RecordWriter(chip, SettingsWords.Length);
        _attachmentId = attachmentId;
        IsReadable = chip.Answers();
        if (!IsReadable)
        {
            BoardFaults = (1 << CommonFault.ChipLost) | (1 << CommonFault.StorageFailed);
            return;
        }

        int[]? ledger = new TwinRecord(chip, RecordKind.Ledger, LedgerLength, Layout.Ledger, Layout.LedgerStride).Words;
        if (ledger != null) Ledger = ledger;
        if (attachmentId == 0) return;

        var settings = new TwinRecord(chip, RecordKind.Settings, SettingsWords.Length, Layout.Settings(attachmentId), Layout.SettingsStride);
        var retained = new TwinRecord(chip, RecordKind.Retained, Definition.MaxRetained, Layout.Retained(attachmentId), Layout.RetainedStride);
        Settings = settings.Words;
        Retained = retained.Words;

        // Saving defaults over lost values would hide the loss at the next start.
        _savesRetained = Retained != null;
        if (settings.IsBlank) BoardFaults = 1 << CommonFault.StorageBlank;
        else if (Settings == null || Retained == null) BoardFaults = 1 << CommonFault.StorageCorrupt;
    }

    internal bool IsBusy => _writer.IsBusy;

    /// <summary>Writes at once, so only at standstill. Returns whether the chip kept everything.</summary>
    internal bool Save(int[] settings, int[] retained)
    {
        if (!IsReadable) return false;

        // The retained values go first, because settings without them count as corrupt.
        BeginRetained(retained);
        if (_writer.Finish())
        {
            _writer.Begin(RecordKind.Settings, settings, SettingsWords.Length, Layout.Settings(_attachmentId), Layout.SettingsStride);
            _writer.Finish();
        }

        _savesRetained |= !_writer.HasFailed;
        BoardFaults = _writer.HasFailed ? BoardFaults | (1 << CommonFault.StorageFailed) : 0;
        return !_writer.HasFailed;
    }

    internal void SaveRetainedSoon() => _passesToRetained = 0;

    /// <summary>Adds one to a count of the ledger, once what it counts is in the chip.</summary>
    internal void Count(int log)
    {
        Ledger[log]++;
        _isLedgerDue = true;
    }

    /// <summary>Goes on for about this many instructions. Returns false if there was nothing to write.</summary>
    internal bool Work(Controller controller, Journal journal, int allowance)
    {
        if (_passesToRetained > WorkingSavePasses && controller.Supervisor.State == State.Working) _passesToRetained = WorkingSavePasses;
        RecordWriter writer = _writer;
        if (!writer.IsBusy)
        {
            // Counted between records only, or on a busy link the retained values would leave no time for the logs.
            _passesToRetained--;
            if (allowance < StartCost) return true;
            if (!BeginNext(controller, journal)) return false;
            allowance -= StartCost;
        }

        writer.Work(allowance);
        if (!writer.IsBusy) Conclude(journal);
        return true;
    }

    private bool BeginNext(Controller controller, Journal journal)
    {
        if (_isLedgerDue)
        {
            _isLedgerDue = false;
            Array.Copy(Ledger, _scratch, LedgerLength);
            _writer.Begin(RecordKind.Ledger, _scratch, LedgerLength, Layout.Ledger, Layout.LedgerStride);
            return true;
        }

        if (_passesToRetained <= 0 && _savesRetained)
        {
            _passesToRetained = RestingSavePasses;
            BeginRetained(controller.Records.Retained);
            return true;
        }

        int[]? entry = journal.Oldest;
        if (entry == null) return false;
        _logInHand = journal.OldestIsJob ? Jobs : Faults;
        int number = entry[LogEntry.Number] = Ledger[_logInHand] + 1;
        if (_logInHand == Jobs) _writer.Begin(RecordKind.Job, entry, LogEntry.JobLength, Layout.Job(number), 0);
        else _writer.Begin(RecordKind.Fault, entry, LogEntry.FaultLength, Layout.Fault(number), 0);
        return true;
    }

    private void BeginRetained(int[] retained)
    {
        Array.Copy(retained, _scratch, Definition.MaxRetained);
        _writer.Begin(RecordKind.Retained, _scratch, Definition.MaxRetained, Layout.Retained(_attachmentId), Layout.RetainedStride);
    }

    private void Conclude(Journal journal)
    {
        if (_logInHand != NoLog)
        {
            // A slot that failed is counted too: its checksum hides it, and the next entry gets a fresh one.
            Count(_logInHand);
            journal.RemoveOldest();
            _logInHand = NoLog;
        }

        if (_writer.HasFailed) BoardFaults |= 1 << CommonFault.StorageFailed;
        else BoardFaults &= ~(1 << CommonFault.StorageFailed);
    }
}
