namespace AttachmentController.Control.PostDriver;

/// <summary>Motion bits. Bit 2n moves axis n the positive way, and bit 2n + 1 the negative way.</summary>
internal static class Motion
{
    internal const int MastUp = 1 << 0;
    internal const int MastDown = 1 << 1;
    internal const int ReachOut = 1 << 2;
    internal const int ReachIn = 1 << 3;
    internal const int TiltOut = 1 << 4;
    internal const int TiltIn = 1 << 5;
    internal const int SlewLeft = 1 << 6;
    internal const int SlewRight = 1 << 7;
    internal const int Plumb = 1 << 8;

    /// <summary>The two-hand control. Asked for while either hand is on it.</summary>
    internal const int Drive = 1 << 9;

    internal const int Slew = SlewLeft | SlewRight;
    internal const int Sideways = ReachOut | ReachIn | TiltOut | TiltIn | Slew | Plumb;
    internal const int Levers = MastUp | MastDown | Sideways;
}

internal static class Contact
{
    /// <summary>A second pole on every lever, all in series: closed while none is worked.</summary>
    internal const int LeversAtRest = 1 << 22;
    internal const int LeftHand = 1 << 23;
    internal const int RightHand = 1 << 24;
    internal const int LeftHandOff = 1 << 25;
    internal const int RightHandOff = 1 << 26;

    /// <summary>On the spring mount: closed while the hammer presses on something.</summary>
    internal const int OnPost = 1 << 27;

    /// <summary>On the spring mount: opens just under the crowd limit.</summary>
    internal const int CrowdOk = 1 << 28;
}

internal static class Sensor
{
    internal const int Mast = 0;
    internal const int Reach = 1;
    internal const int Tilt = 2;
    internal const int Slew = 3;
    internal const int Lean = 4;
    internal const int CrossLean = 5;
    internal const int Crowd = 6;
    internal const int MastCap = 7;
    internal const int MastRod = 8;
    internal const int Supply = 9;
    internal const int Gallery = 10;
    internal const int Hammer = 11;
    internal const int Oil = 12;
}

internal static class Output
{
    internal const int Hammer = 1 << 10;
    internal const int Reducer = 1 << 11;
}

/// <summary>PWM channels. A cylinder's valve has the number of its position sensor.</summary>
internal static class Valve
{
    internal const int Mast = Sensor.Mast;
    internal const int Reach = Sensor.Reach;
    internal const int Tilt = Sensor.Tilt;
    internal const int Slew = Sensor.Slew;
    internal const int Reducer = 4;
}

internal static class Fault
{
    internal const int LeverMismatch = 32;
    internal const int HandMismatch = 33;
    internal const int CrowdMismatch = 34;
    internal const int UnaskedMotion = 35;
    internal const int GalleryHigh = 36;
    internal const int HammerLive = 37;
    internal const int HammerDead = 38;
    internal const int LeanMismatch = 39;
    internal const int Stone = 40;
    internal const int OilTemperature = 41;
    internal const int DepthUnreachable = 42;
    internal const int LeanRemains = 43;
    internal const int SideSlope = 44;
    internal const int MastOverload = 45;
    internal const int CrowdHigh = 46;
    internal const int HammerHigh = 47;
    internal const int MastMismatch = 48;
}

internal static class Reason
{
    internal const int BothHands = 32;
    internal const int NearPost = 33;
    internal const int HeadOnPost = 34;
    internal const int HeadNotClear = 35;
    internal const int EndOfStroke = 36;
    internal const int SlewPin = 37;
    internal const int LeanLimit = 38;
    internal const int Stalled = 39;
    internal const int BoomSwinging = 40;
    internal const int Plumb = 41;
    internal const int NoPost = 42;
    internal const int WrongHeight = 43;
    internal const int LowPressure = 44;
    internal const int OilTemperature = 45;
    internal const int Stone = 46;
    internal const int StrikePause = 47;
    internal const int PostDone = 48;
    internal const int HalfRaised = 49;
}

internal static class Kept
{
    internal const int PostLengthMm = 4;
    internal const int DepthMm = 5;
    internal const int LeanCdeg = 6;
    internal const int PostsDriven = 7;

    /// <summary>The profile's post length when the entries above were made. A new one replaces them.</summary>
    internal const int ProfilePostMm = 8;

    /// <summary>The mast's position, in 0.1 mm, at which the head touched the post in hand before its first blow.</summary>
    internal const int DatumDmm = 9;

    /// <summary>The same for where its top is now.</summary>
    internal const int TopDmm = 10;

    /// <summary>1 while the two above belong to a post that stands under the head.</summary>
    internal const int HasPost = 11;

    /// <summary>1 from touching anything until the head is clear of it.</summary>
    internal const int IsOverPost = 12;
}

internal static class Reading
{
    internal const int HeadHeightMm = 0;
    internal const int MastMm = 1;
    internal const int ReachMm = 2;
    internal const int TiltCdeg = 3;
    internal const int SlewCdeg = 4;
    internal const int LeanCdeg = 5;
    internal const int CrossLeanCdeg = 6;
    internal const int CrowdN = 7;
    internal const int CrowdLimitN = 8;
    internal const int DepthMm = 9;
    internal const int TargetDepthMm = 10;
    internal const int ReachableDepthMm = 11;
    internal const int SupplyDbar = 12;
    internal const int GalleryDbar = 13;
    internal const int GalleryLimitDbar = 14;
    internal const int HammerDbar = 15;
    internal const int OilDc = 16;
    internal const int MastForceN = 17;
    internal const int CrossLeanLimitCdeg = 18;
    internal const int StrikeLeftDs = 19;
    internal const int PauseLeftDs = 20;
    internal const int SlopeCdeg = 21;
    internal const int IsOverPost = 22;
    internal const int Hands = 23;
}

internal static class JobField
{
    internal const int DepthMm = 0;
    internal const int TargetMm = 1;
    internal const int LeanCdeg = 2;
    internal const int CrossLeanCdeg = 3;
    internal const int TimeDs = 4;
    internal const int Outcome = 5;
}

/// <summary>How the work on a post ended. The numbers are stored in the job log.</summary>
internal enum Outcome
{
    /// <summary>The hammer has not struck since the head came down.</summary>
    None = 0,
    Depth = 1,
    Stone = 2,

    /// <summary>The mast was right down before the post was deep enough.</summary>
    Travel = 3,
    Unfinished = 4,
}

/// <summary>The steps of the work. Any stop, or letting go, leads to Idle.</summary>
internal enum Step
{
    Idle = 0,

    /// <summary>A lever is held.</summary>
    Positioning = 1,

    /// <summary>From the plumb button, or from both hands with the head clear. Until the mast has the lean entered.</summary>
    Plumbing = 2,

    /// <summary>Until the head touches the post.</summary>
    Lowering = 3,

    /// <summary>Until there is enough crowd and oil pressure to strike.</summary>
    Crowding = 4,

    /// <summary>Until the depth is reached, the post refuses, crowd or pressure is lost, or the hammer needs its pause.</summary>
    Striking = 5,

    /// <summary>The hammer rests, and the crowd is held.</summary>
    Pausing = 6,

    /// <summary>Off the finished post, and on up to where the next one fits under the head.</summary>
    Raising = 7,
}
