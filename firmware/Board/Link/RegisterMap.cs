using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Board.Link;

/// <summary>
/// The addresses of the Modbus registers, counted from 0. Functions 3 and 4 read the same map. A 32-bit value takes two registers,
/// high half first. Nothing here may move without a new <see cref="Version"/>; docs/modbus.md is generated from it.
/// </summary>
internal static class RegisterMap
{
    internal const int Version = 1;
    internal const int Unit = 1;

    /// <summary>In one request. The reply must fit the UART's queue of 128 bytes, or it would have a gap or stall the loop.</summary>
    internal const int MaxCount = 60;

    internal const int Status = 0;
    internal const int MapVersion = 0;
    internal const int AttachmentId = 1;
    internal const int State = 2;
    internal const int Flags = 3;
    internal const int Reason = 4;
    internal const int Phase = 5;
    internal const int Cause = 6;
    internal const int Asked = 7;
    internal const int Allowed = 8;
    internal const int SupplyMv = 9;
    internal const int Passes = 10;
    internal const int SettingsChanges = 11;
    internal const int Contacts = 12;
    internal const int Outputs = 14;
    internal const int Faults = 16;
    internal const int Readings = 26;
    internal const int StatusLength = Readings + Definition.MaxReadings;

    internal const int Signals = 100;
    internal const int SensorValues = 100;
    internal const int SensorCounts = 130;
    internal const int Duties = 146;
    internal const int OutputFaults = 154;
    internal const int SignalsLength = 56;

    internal const int Meters = 200;
    internal const int Retained = 200;
    internal const int Pulses = 232;
    internal const int Ledger = 240;
    internal const int LastCycleUs = 246;
    internal const int WorstCycleUs = 248;
    internal const int Requests = 250;
    internal const int BadFrames = 251;
    internal const int SavingRecording = 252;
    internal const int MetersLength = 53;

    internal const int Jog = 500;
    internal const int JogBeat = 501;
    internal const int Command = 510;
    internal const int CommandIndex = 511;
    internal const int CommandValue = 512;
    internal const int Clock = 520;
    internal const int MemoryAddress = 530;
    internal const int ChangeAction = 540;
    internal const int ChangeToken = 541;
    internal const int ChangeResult = 550;
    internal const int ChangeOwner = 551;
    internal const int ChangeRefusedWord = 552;

    internal const int Settings = 1000;
    internal const int Draft = 2000;
    internal const int SettingsLength = 2 * SettingsWords.Length;

    internal const int Design = 3000;
    internal const int Verdict = 3000;
    internal const int LimitCount = 3001;
    internal const int CheckCount = 3002;
    internal const int Limits = 3010;
    internal const int LimitStride = 5;
    internal const int MaxLimits = 18;
    internal const int Checks = 3100;
    internal const int CheckStride = 6;
    internal const int MaxChecks = 150;
    internal const int DesignLength = Checks - Design + MaxChecks * CheckStride;

    internal const int Memory = 5000;
}

/// <summary>The bits of <see cref="RegisterMap.Flags"/>.</summary>
internal static class StatusFlag
{
    internal const int Armed = 1;
    internal const int Recovering = 2;
    internal const int RecoveryRequested = 4;
    internal const int AtStandstill = 8;
    internal const int JogHeld = 16;
    internal const int Idle = 32;
}

/// <summary>The values of <see cref="RegisterMap.ChangeAction"/>.</summary>
internal enum ChangeAction
{
    Open = 1,
    Commit = 2,
}

/// <summary>The values of <see cref="RegisterMap.ChangeResult"/>.</summary>
internal enum ChangeResult
{
    None = 0,
    Open = 1,
    Pending = 2,
    Saved = 3,
    NotAtStandstill = 4,
    OutOfBounds = 5,
    StorageFailed = 6,
}
