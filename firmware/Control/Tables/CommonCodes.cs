namespace AttachmentController.Control;

/// <summary>The contacts that every attachment has, as masks. Bits 13 to 31 are the attachment's own.</summary>
public static class CommonContact
{
    public const int EmergencyStopA = 1 << 0;
    public const int EmergencyStopB = 1 << 1;
    public const int Reset = 1 << 2;
    public const int Enable = 1 << 3;

    /// <summary>The safety relay's mirror contact: closed while valve power is off.</summary>
    public const int RelayReleased = 1 << 4;
    public const int WatchdogOk = 1 << 5;

    /// <summary>Four bits of attachment id from here up, then a bit that makes the number of closed contacts odd.</summary>
    public const int CodingPlugShift = 8;
}

/// <summary>The outputs that every attachment has, as masks. Bits 2 to 15 are the attachment's own.</summary>
public static class CommonOutput
{
    /// <summary>The valve in series with all others, which takes the oil away from a stuck spool.</summary>
    public const int SupplyValve = 1 << 0;
    public const int Horn = 1 << 1;

    // These three are processor pins, so that valve power can be dropped when the expanders no longer answer.
    public const int FeedA = 1 << 16;
    public const int FeedB = 1 << 17;

    /// <summary>In series with the safety relay's coil: without it the relay neither picks up nor holds.</summary>
    public const int Permit = 1 << 18;
}

/// <summary>The fault codes that every attachment has. Codes 32 to 63 are the attachment's own.</summary>
public static class CommonFault
{
    public const int EmergencyStop = 1;
    public const int EmergencyStopMismatch = 2;
    public const int StopChainShorted = 3;
    public const int RelayWelded = 4;
    public const int RelayDropped = 5;
    public const int WatchdogTripped = 6;
    public const int Undervoltage = 7;
    public const int Overvoltage = 8;
    public const int DesignFailed = 9;
    public const int Overrun = 10;
    public const int ServiceDue = 11;

    /// <summary>Only a machine with a PTO-stop loop has a second contact on Reset, and with it this fault.</summary>
    public const int ResetMismatch = 12;

    // The board finds these, and reports them as bits of Inputs.BoardFaults.
    public const int ChipLost = 16;
    public const int StorageBlank = 17;
    public const int StorageCorrupt = 18;
    public const int StorageFailed = 19;
    public const int WrongAttachment = 20;
    public const int WatchdogDead = 21;
    public const int SoftwareError = 22;

    // Add the sensor's channel or the output's bit number.
    public const int SensorLow = 64;
    public const int SensorHigh = 80;
    public const int OutputOpen = 96;
    public const int OutputShort = 112;
    public const int SensorErratic = 128;
}

/// <summary>Why nothing moves, for every attachment. Codes 32 to 63 are the attachment's own.</summary>
public static class CommonReason
{
    public const int None = 0;
    public const int Starting = 1;

    /// <summary>The fault that <see cref="Faults.Cause"/> names has the sentence to show.</summary>
    public const int Fault = 2;
    public const int NotNeutral = 3;
    public const int NeedsReset = 4;
    public const int PressAgain = 5;
    public const int Dwell = 6;
    public const int NeedsEnable = 7;
    public const int JogExpired = 8;
    public const int PanelStop = 9;
    public const int OpposingControls = 10;
    public const int NotInRecovery = 11;
}

/// <summary>The retained values that every attachment has. Indices 4 to 15 are the attachment's own.</summary>
public static class CommonRetained
{
    public const int PoweredS = 0;
    public const int WorkingS = 1;
    public const int SinceServiceS = 2;
}
