namespace AttachmentController.Control.Winch;

/// <summary>The numbers are part of the register map.</summary>
internal enum WinchPhase
{
    /// <summary>The brake holds. Left by a press: for Building to pull, for Releasing to pay out.</summary>
    Parked = 0,

    /// <summary>The motor pushes against the brake with the pressure of the last stop. Left when the relief valve is seen to hold it.</summary>
    Building = 1,

    /// <summary>Left when the brake's pressure shows that it is free.</summary>
    Releasing = 2,

    /// <summary>Left for Stopping when the control is released or an interlock refuses it.</summary>
    Pulling = 3,
    PayingOut = 4,

    /// <summary>The speed ramps down. A new press in the same direction takes it up again.</summary>
    Stopping = 5,

    /// <summary>The motor holds the load. Left at standstill.</summary>
    Settling = 6,

    /// <summary>The brake drains quickly while the motor still holds. Left after a set time.</summary>
    Braking = 7,

    /// <summary>No oil is supplied, and a brake that is still free drains through its orifice. Every fault ends here too.</summary>
    Closing = 8,
}

internal static class WinchMotion
{
    public const int Pull = 1 << 0;
    public const int PayOut = 1 << 1;
    public const int Both = Pull | PayOut;
}

internal static class WinchContact
{
    public const int Pull = 1 << 13;
    public const int PayOut = 1 << 14;
    public const int Lever = 1 << 15;
    public const int Slow = 1 << 16;
    public const int HookClear = 1 << 17;
    public const int RopeLeft = 1 << 18;
    public const int Upright = 1 << 19;
}

internal static class WinchSensor
{
    public const int PullPressure = 0;
    public const int PayOutPressure = 1;
    public const int BrakePressure = 2;
    public const int Pitch = 3;
    public const int Roll = 4;
    public const int Oil = 5;
    public const int EncoderCounter = 0;
}

internal static class WinchOutput
{
    public const int Pull = 1 << 2;
    public const int PayOut = 1 << 3;
    public const int Relief = 1 << 4;
    public const int Brake = 1 << 5;
    public const int DrumAxis = 0;
    public const int ReliefAxis = 1;
}

internal static class WinchFault
{
    public const int LeverMismatch = 32;
    public const int NoPressure = 33;
    public const int Overpressure = 34;
    public const int BrakeNotReleased = 35;
    public const int BrakeNotApplied = 36;
    public const int BrakeSlip = 37;
    public const int NoMotion = 38;
    public const int Runaway = 39;
    public const int NoStandstill = 40;
    public const int RopeMismatch = 41;
    public const int RopeUnknown = 42;
    public const int Tilt = 43;
    public const int TiltWarning = 44;
    public const int OilHot = 45;
    public const int EncoderMismatch = 46;
}

/// <summary>Faults as bits of the attachment's own word of <see cref="Faults.Active"/>, which is cheaper to test than a code.</summary>
internal static class OwnFault
{
    public const int Overpressure = 1 << (WinchFault.Overpressure - 32);
    public const int BrakeSlip = 1 << (WinchFault.BrakeSlip - 32);
    public const int LostControl = 1 << (WinchFault.Runaway - 32) | 1 << (WinchFault.NoStandstill - 32);
    public const int RopeMismatch = 1 << (WinchFault.RopeMismatch - 32);
    public const int Tilt = 1 << (WinchFault.Tilt - 32);
}

internal static class WinchReason
{
    public const int Hook = 32;
    public const int DeadWraps = 33;
    public const int Snag = 34;
    public const int Tilt = 35;
    public const int OilHot = 36;
    public const int NeedsReset = 37;
}

internal static class WinchRetained
{
    public const int RopeOutMm = 4;
    public const int RopeKnown = 5;
    public const int HeldDbar = 6;
    public const int HauledM = 7;
    public const int Snags = 8;
    public const int RopeAssumed = 9;
}

internal static class WinchReading
{
    public const int Pull = 0;
    public const int PullLimit = 1;
    public const int PullSetting = 2;
    public const int RopeOut = 3;
    public const int RopeLength = 4;
    public const int RopeKnown = 5;
    public const int Layer = 6;
    public const int Speed = 7;
    public const int SpeedCap = 8;
    public const int Pressure = 9;
    public const int PressureLimit = 10;
    public const int BrakeFree = 11;
    public const int Pitch = 12;
    public const int Roll = 13;
    public const int TiltWarn = 14;
    public const int TiltStop = 15;
    public const int Oil = 16;
    public const int OilLimit = 17;
    public const int RopeAssumed = 18;
}

internal static class WinchJob
{
    public const int Hauled = 0;
    public const int Duration = 1;
    public const int PeakPull = 2;
}
