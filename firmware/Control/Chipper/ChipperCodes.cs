namespace AttachmentController.Control.Chipper;

internal static class ChipperContact
{
    public const int BarA = 1 << 13;
    public const int BarB = 1 << 14;
    public const int HoodA = 1 << 15;
    public const int HoodB = 1 << 16;
    public const int CoverA = 1 << 17;
    public const int CoverB = 1 << 18;

    // A button has two contacts, so that one shorted wire starts nothing.
    public const int FeedA = 1 << 19;
    public const int FeedB = 1 << 20;
    public const int ReverseA = 1 << 21;
    public const int ReverseB = 1 << 22;

    /// <summary>Opens when pressed, like its twin, so that a broken wire stops the feed.</summary>
    public const int FeedStopA = 1 << 23;
    public const int HoodLocked = 1 << 24;

    /// <summary>The mirror contact of the relay that latches the bar: closed while the forward coils have no power.</summary>
    public const int BarRelayReleased = 1 << 25;
    public const int FeedStopB = 1 << 26;

    public const int Feed = FeedA | FeedB;
    public const int Reverse = ReverseA | ReverseB;
    public const int FeedStop = FeedStopA | FeedStopB;
}

internal static class ChipperOutput
{
    public const int Forward = 1 << 2;
    public const int Reverse = 1 << 3;

    /// <summary>In series with the motor's forward line alone. Reverse flow returns past it through a check valve.</summary>
    public const int FeedValve = 1 << 4;
    public const int Pressure = 1 << 5;

    public const int PtoPermitA = 1 << 6;
    public const int HoodUnlock = 1 << 7;
    public const int PtoPermitB = 1 << 8;

    /// <summary>Two relays in series in the tractor's PTO-stop loop, so that either can open it when the other is stuck.</summary>
    public const int PtoPermit = PtoPermitA | PtoPermitB;
}

internal static class ChipperAxis
{
    public const int Roller = 0;
    public const int Pressure = 1;

    /// <summary>The pressure valve's setting at full drive.</summary>
    public const int PressureFullDbar = 1600;
}

internal static class ChipperSensor
{
    public const int FeedPressure = 0;
    public const int SupplyPressure = 1;
    public const int OilTemperature = 2;
}

internal static class ChipperCounter
{
    public const int Roller = 0;
    public const int Disc = 1;
    public const int Pto = 2;

    /// <summary>Of the disc's and of the input shaft's toothed wheel.</summary>
    public const int ShaftPulsesPerTurn = 120;
    public const int RollerCountsPerTurn = 1024;
}

internal static class ChipperMotion
{
    public const int Feed = 1 << 0;
    public const int Reverse = 1 << 1;
}

internal static class ChipperFault
{
    public const int StopBar = 32;
    public const int StopBarMismatch = 33;
    public const int BarRelayWelded = 34;
    public const int HoodOpen = 35;
    public const int CoverOpen = 36;
    public const int GuardMismatch = 37;
    public const int HoodNotLocked = 38;
    public const int Overspeed = 39;
    public const int BeltSlip = 40;
    public const int DiscSignalLost = 41;
    public const int PtoSignalLost = 42;
    public const int Jammed = 43;
    public const int RollerRunaway = 44;
    public const int RollerStill = 45;
    public const int NoOil = 46;
    public const int Overpressure = 47;
    public const int SupplyValveStuck = 48;
    public const int FeedValveStuck = 49;
    public const int OilHot = 50;
    public const int KnivesDue = 51;
}

internal static class ChipperReason
{
    public const int StopBar = 32;
    public const int DiscSlow = 33;
    public const int DiscRecovering = 34;
    public const int ClearingJam = 35;
    public const int Jammed = 36;
    public const int BeltSlip = 37;
    public const int NoOil = 38;
    public const int OilHot = 39;
    public const int FeedStop = 40;
    public const int HoodFree = 41;
    public const int Reversing = 42;
}

internal static class ChipperReading
{
    public const int DiscRpm = 0;
    public const int PtoRpm = 1;
    public const int FeedMmps = 2;
    public const int FeedPercent = 3;
    public const int RollerTorqueDnm = 4;
    public const int RollerLimitDnm = 5;
    public const int BeltSlipPermille = 6;
    public const int SafeToOpen = 7;
    public const int HoodWaitS = 8;
    public const int JamTries = 9;
    public const int KnifeDecihours = 10;
    public const int BackOffRpm = 11;
    public const int ResumeRpm = 12;
}

internal static class ChipperRetained
{
    public const int Wood = 4;
    public const int KnifeS = 5;
}

/// <summary>The values of <see cref="ChipperRetained.Wood"/>.</summary>
internal static class WoodPreset
{
    public const int Softwood = 0;

    /// <summary>A lower top speed, so that the disc meets a hard log gently.</summary>
    public const int Hardwood = 1;

    /// <summary>Reverses twice as long, because branches spring back before they move.</summary>
    public const int Brush = 2;
}

internal static class ChipperJobField
{
    public const int DurationS = 0;
    public const int FedDm = 1;
    public const int BackOffs = 2;
    public const int Jams = 3;
    public const int LowestDiscRpm = 4;
    public const int Wood = 5;
}

/// <summary>The numbers are part of the register map.</summary>
internal enum ChipperPhase
{
    /// <summary>The roller stands. Every stop ends here, and only a new press leaves it.</summary>
    Idle = 0,

    /// <summary>After a press of Feed: each of the two shut-off valves must hold the oil back alone.</summary>
    Proving = 1,

    /// <summary>Latched forward, as fast as the disc can bear.</summary>
    Feeding = 2,

    /// <summary>The disc is too slow: the roller takes the wood off it. Left for Waiting.</summary>
    BackingOff = 3,

    /// <summary>Left for Feeding when the disc is back at speed, or for Idle if that takes too long.</summary>
    Waiting = 4,

    /// <summary>The roller stalled, and reverses for another try. Left for Waiting.</summary>
    Unjamming = 5,

    /// <summary>For as long as Reverse is held.</summary>
    Reversing = 6,
}
