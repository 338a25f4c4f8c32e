namespace AttachmentController.Control.HayRake;

// Two switches close in the working position, so that one that is stuck or shorted does not pass for it.
internal static class RakeContact
{
    public const int AtWorkA = 1 << 13;
    public const int AtWorkB = 1 << 14;
}

// Two relays in series in the tractor's PTO-stop loop, so that either can open it when the other is stuck.
internal static class RakeOutput
{
    public const int PtoPermitA = 1 << 2;
    public const int PtoPermitB = 1 << 3;
}

internal static class RakeSensor
{
    public const int Torque = 0;
    public const int TorqueFullDnm = 10000;
}

/// <summary>The rotors' sensors count the teeth of their bevel wheels.</summary>
internal static class RakeCounter
{
    public const int Pto = 0;
    public const int Left = 1;
    public const int Right = 2;

    public const int PtoPulsesPerTurn = 120;
}

internal static class RakeMotion
{
    /// <summary>The tractor turns the rake with the controller's leave.</summary>
    public const int Pto = 1 << 0;
}

internal static class RakeFault
{
    public const int OverTorque = 32;
    public const int ClutchSlip = 33;
    public const int Overspeed = 34;
    public const int RotorLag = 35;
    public const int TurningInTransport = 36;
    public const int PositionMismatch = 37;
    public const int PtoSignalLost = 38;
    public const int TorqueHigh = 39;
    public const int TinesUp = 40;
    public const int TorqueImplausible = 41;
    public const int PtoNotStopping = 42;
}

internal static class RakeReason
{
    public const int Transport = 32;
    public const int PtoHeld = 33;
}

internal static class RakeReading
{
    public const int PtoRpm = 0;
    public const int LeftRpm = 1;
    public const int RightRpm = 2;
    public const int TorqueDnm = 3;
    public const int TorqueLimitDnm = 4;
    public const int TorqueWarningDnm = 5;
    public const int PowerDkw = 6;
    public const int PowerLimitDkw = 7;
    public const int OverspeedRpm = 8;
    public const int TineRpm = 9;
    public const int RotorLagDeg = 10;
    public const int InTransport = 11;
    public const int PtoPermitted = 12;
}

internal static class RakeJobField
{
    public const int DurationS = 0;
    public const int MeanTorqueNm = 1;
    public const int PeakTorqueNm = 2;
}

/// <summary>The numbers are part of the register map.</summary>
internal enum RakePhase
{
    /// <summary>Not armed: the PTO is forbidden.</summary>
    Off = 0,

    /// <summary>The PTO is permitted, and stands.</summary>
    Idle = 1,

    /// <summary>Turning, too slowly for the tines to swing down.</summary>
    TinesUp = 2,

    Raking = 3,

    /// <summary>Out of the working position: the PTO is forbidden. Left for Held.</summary>
    Transport = 4,

    /// <summary>After transport, when someone has just been at the rake, or a stop from the panel. Left for Idle by Reset.</summary>
    Held = 5,
}
