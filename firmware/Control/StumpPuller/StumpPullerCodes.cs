namespace AttachmentController.Control.StumpPuller;

/// <summary>Motion bits. Bit 2n extends cylinder n, and bit 2n + 1 retracts it. The grip is lowest, as it gets its oil first.</summary>
internal static class Motion
{
    internal const int GripClose = 1 << 0;
    internal const int GripOpen = 1 << 1;
    internal const int LiftUp = 1 << 2;
    internal const int LiftDown = 1 << 3;
    internal const int ArmOut = 1 << 4;
    internal const int ArmIn = 1 << 5;
    internal const int SwingLeft = 1 << 6;
    internal const int SwingRight = 1 << 7;
    internal const int LegDown = 1 << 8;
    internal const int LegUp = 1 << 9;

    internal const int Grip = GripClose | GripOpen;
    internal const int Sideways = ArmOut | ArmIn | SwingLeft | SwingRight;
    internal const int Leg = LegDown | LegUp;
    internal const int Extending = GripClose | LiftUp | ArmOut | SwingLeft | LegDown;
    internal const int All = Extending | Extending << 1;
}

internal static class Contact
{
    /// <summary>Each lever has a second pole, closed while it rests. Its bit is that of the extending motion, moved up by this.</summary>
    internal const int RestShift = 23;

    /// <summary>Closed while the leg's transport pin is out and in its holder.</summary>
    internal const int LegUnpinned = 1 << 24;

    /// <summary>A pressure switch on the lift cylinder, in the wire of the coil that opens the gripper. A pull opens it.</summary>
    internal const int LiftLight = 1 << 26;
}

internal static class Sensor
{
    internal const int Grip = 0;
    internal const int Lift = 1;
    internal const int Arm = 2;
    internal const int Swing = 3;
    internal const int Leg = 4;
    internal const int Pull = 5;
    internal const int LiftPressure = 6;
    internal const int GripPressure = 7;
    internal const int LegPressure = 8;
    internal const int Pitch = 9;
    internal const int Roll = 10;
    internal const int Gallery = 11;
    internal const int Supply = 12;
    internal const int Oil = 13;

    internal const int Positions = (2 << Leg) - 1;

    /// <summary>What the position sensors and the load pin span.</summary>
    internal const int LongestDmm = 5000;
    internal const int GreatestPullN = 40000;
}

internal static class Output
{
    internal const int GripReducer = 1 << 12;
    internal const int LiftReducer = 1 << 13;
    internal const int GalleryReducer = 1 << 14;
}

/// <summary>The PWM channels of the reducing valves. A cylinder's valve has the number of its position sensor.</summary>
internal static class Reducer
{
    internal const int Grip = 5;
    internal const int Lift = 6;

    /// <summary>Shared by the second arm, the swing and the leg.</summary>
    internal const int Gallery = 7;

    /// <summary>What they give at full drive.</summary>
    internal const int GripBar = 40;
    internal const int OtherBar = 250;
}

internal static class Fault
{
    internal const int LeverMismatch = 32;
    internal const int PullMismatch = 33;
    internal const int GripMismatch = 34;
    internal const int UnaskedMotion = 35;
    internal const int GalleryHigh = 36;
    internal const int GripHigh = 37;
    internal const int OilHot = 38;
    internal const int PositionDoubted = 39;
    internal const int SwitchMismatch = 40;
}

internal static class Reason
{
    internal const int NoGrip = 32;
    internal const int Gripped = 33;
    internal const int UnderLoad = 34;
    internal const int Pulling = 35;
    internal const int LegNeeded = 36;
    internal const int TooLarge = 37;
    internal const int BrokeFree = 38;
    internal const int Tilt = 39;
    internal const int Slope = 40;
    internal const int LegPinned = 41;
    internal const int LegSet = 42;
    internal const int LegFirst = 43;
    internal const int TwoFunctions = 44;
    internal const int GripFirst = 45;
    internal const int EndOfStroke = 46;
    internal const int Landed = 47;
    internal const int Stalled = 48;
    internal const int NoOil = 49;
}

internal static class Kept
{
    internal const int DiameterCm = 4;
    internal const int PiecesPulled = 5;

    /// <summary>The profile's diameter when the entry above was made. A new one replaces it.</summary>
    internal const int ProfileCm = 6;

    /// <summary>A <see cref="StumpPuller.Hold"/>, which a power cut must not lose.</summary>
    internal const int Hold = 7;

    // The stand and the lift's position when the stump was gripped.
    internal const int PitchCdeg = 8;
    internal const int RollCdeg = 9;
    internal const int LiftDmm = 10;

    /// <summary>1 from driving the leg onto the ground until it is raised. A pressure sensor that has stuck cannot set it.</summary>
    internal const int IsLegSet = 11;

    /// <summary>A bit for each position sensor that has failed since its cylinder last reached its far end.</summary>
    internal const int Doubted = 12;
}

internal static class Reading
{
    internal const int HeightMm = 0;
    internal const int ReachMm = 1;
    internal const int LiftMm = 2;
    internal const int ArmMm = 3;
    internal const int GripMm = 4;
    internal const int SwingCdeg = 5;
    internal const int LegMm = 6;
    internal const int PullDan = 7;
    internal const int PullLimitDan = 8;
    internal const int GripDbar = 9;
    internal const int GripMinDbar = 10;
    internal const int GripMaxDbar = 11;
    internal const int LiftDbar = 12;
    internal const int IsLegDown = 13;
    internal const int PitchCdeg = 14;
    internal const int RollCdeg = 15;
    internal const int TiltChangeCdeg = 16;
    internal const int Pieces = 17;
    internal const int StumpHn = 18;
    internal const int NeedsLeg = 19;
    internal const int FlowDlpm = 20;
    internal const int FlowLimitDlpm = 21;
    internal const int SupplyDbar = 22;
    internal const int OilDc = 23;
}

internal static class JobField
{
    internal const int DiameterCm = 0;
    internal const int PeakDan = 1;
    internal const int TimeDs = 2;
    internal const int Outcome = 3;
}

/// <summary>How the pull on a piece ended. The numbers are stored in the job log.</summary>
internal enum Outcome
{
    None = 0,
    Freed = 1,
    TooLarge = 2,
    Tilt = 3,
    Unfinished = 4,
}

/// <summary>The state machine: what the gripper holds. The numbers are stored.</summary>
internal enum Hold
{
    /// <summary>Until the fingers press on something.</summary>
    Empty = 0,

    /// <summary>It may be rooted. Until the pull collapses, it has risen with little pull, or the fingers let go.</summary>
    Rooted = 1,

    /// <summary>Until the fingers let go.</summary>
    Free = 2,
}

/// <summary>What the screen calls the work: the hold, and the lever that is being obeyed.</summary>
internal enum Step
{
    Idle = 0,
    Positioning = 1,
    Gripping = 2,
    Gripped = 3,
    Propping = 4,
    Pulling = 5,
    Carrying = 6,
}
