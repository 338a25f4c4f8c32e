namespace AttachmentController.Panel.Drawing;

/// <summary>Outlines on a grid of 24, in SVG's path notation.</summary>
internal static class Icons
{
    private const string Ring = "M2,12 A10,10 0 1 1 22,12 A10,10 0 1 1 2,12 Z ";

    public const string Work = "M4.2,19 A10,10 0 1 1 19.8,19 M12,13 L16.5,8 M10.6,13 A1.4,1.4 0 1 1 13.4,13 A1.4,1.4 0 1 1 10.6,13";
    public const string Move = "M12,2 V22 M2,12 H22 M9,5 L12,2 L15,5 M9,19 L12,22 L15,19 M5,9 L2,12 L5,15 M19,9 L22,12 L19,15";
    public const string Bell = "M4,17.5 C6,15.5 6,13 6,9.5 A6,6 0 0 1 18,9.5 C18,13 18,15.5 20,17.5 Z M10,21 H14";
    public const string Menu = "M4,4 H10 V10 H4 Z M14,4 H20 V10 H14 Z M4,14 H10 V20 H4 Z M14,14 H20 V20 H14 Z";
    public const string Back = "M9,4 L4,9 L9,14 M4,9 H14.5 A5.5,5.5 0 0 1 14.5,20 H10";
    public const string Stop = "M5,5 H19 V19 H5 Z";
    public const string Up = "M12,20 V4 M5,11 L12,4 L19,11";
    public const string Down = "M12,4 V20 M5,13 L12,20 L19,13";
    public const string Left = "M20,12 H4 M11,5 L4,12 L11,19";
    public const string Right = "M4,12 H20 M13,5 L20,12 L13,19";
    public const string Outwards = "M3,4 V20 M8,12 H21 M15,6 L21,12 L15,18";
    public const string Inwards = "M3,4 V20 M21,12 H8 M14,6 L8,12 L14,18";
    public const string Apart = "M10,12 H2 M6,8 L2,12 L6,16 M14,12 H22 M18,8 L22,12 L18,16";
    public const string Together = "M1,12 H9 M5,8 L9,12 L5,16 M23,12 H15 M19,8 L15,12 L19,16";
    public const string Plumb = "M12,2 V11 M8,11 H16 V14 L12,22 L8,14 Z";
    public const string PageUp = "M5,15.5 L12,8.5 L19,15.5";
    public const string PageDown = "M5,8.5 L12,15.5 L19,8.5";
    public const string Tick = "M4,12.5 L9.5,18 L20,6.5";
    public const string Cross = "M5,5 L19,19 M19,5 L5,19";
    public const string Plus = "M12,4 V20 M4,12 H20";
    public const string Minus = "M4,12 H20";
    public const string Erase = "M8,5 H22 V19 H8 L2,12 Z M12,9 L18,15 M18,9 L12,15";
    public const string Fine = Ring + "M7.5,12.3 L10.7,15.5 L16.5,9";
    public const string Info = Ring + "M12,11 V17 M12,7.2 V7.4";
    public const string Warning = "M12,2.8 L22.5,20.8 H1.5 Z M12,9.5 V14 M12,17.3 V17.5";
    public const string Alarm = "M8,2 H16 L22,8 V16 L16,22 H8 L2,16 V8 Z M12,7 V13 M12,16.8 V17";
    public const string NoLink = "M8,7 H6.5 A5,5 0 0 0 6.5,17 H8 M16,7 H17.5 A5,5 0 0 1 17.5,17 H16 M14.5,3 L9.5,21";
    public const string Clock = Ring + "M12,6.5 V12 L16,14.5";
    public const string Shield = "M12,2 L20,5 V12 C20,17 16,20.5 12,22 C8,20.5 4,17 4,12 V5 Z M8.5,12 L11,14.5 L15.5,9.5";
    public const string Trend = "M3,3 V21 H22 M7,16 L11,10 L15,13.5 L21,6";
    public const string List = "M9,6 H21 M9,12 H21 M9,18 H21 M3.5,6 H4.5 M3.5,12 H4.5 M3.5,18 H4.5";
    public const string Export = "M12,15 V3 M7.5,7.5 L12,3 L16.5,7.5 M4,14 V21 H20 V14";
    public const string Locked = "M5,11 H19 V21 H5 Z M8,11 V7 A4,4 0 0 1 16,7 V11 M12,15 V17";
    public const string Unlocked = "M5,11 H19 V21 H5 Z M8,11 V6.5 A4,4 0 0 1 15.8,5.2 M12,15 V17";
    public const string Sun =
        "M8,12 A4,4 0 1 1 16,12 A4,4 0 1 1 8,12 M12,2 V4 M12,20 V22 M2,12 H4 M20,12 H22 M5,5 L6.4,6.4 M17.6,17.6 L19,19 M5,19 L6.4,17.6 M17.6,6.4 L19,5";
    public const string Moon = "M21,13.5 A9.2,9.2 0 1 1 10.5,3 A7.5,7.5 0 0 0 21,13.5 Z";
    public const string Globe = Ring + "M2,12 H22 M12,2 C6.5,7.5 6.5,16.5 12,22 C17.5,16.5 17.5,7.5 12,2";
    public const string Sliders = "M3,6 H21 M3,12 H21 M3,18 H21 M15,3.5 V8.5 M8,9.5 V14.5 M17,15.5 V20.5";
    public const string Signal = "M2,17 H7 V7 H13 V17 H18 V7 H22";
    public const string Target = "M5,12 A7,7 0 1 1 19,12 A7,7 0 1 1 5,12 M12,2 V8 M12,16 V22 M2,12 H8 M16,12 H22";
    public const string Valve = "M3,10 L21,20 V10 L3,20 Z M12,15 V8 M8.5,3 H15.5 V8 H8.5 Z";
    public const string Lifebuoy = Ring + "M8,12 A4,4 0 1 1 16,12 A4,4 0 1 1 8,12 M5,5 L9,9 M15,15 L19,19 M19,5 L15,9 M9,15 L5,19";
    public const string Conifer = "M12,2 L17,9 H14.5 L20,17.5 H4 L9.5,9 H7 Z M12,17.5 V22";
    public const string Broadleaf = "M7.5,16 A4.3,4.3 0 0 1 6.5,8 A5.5,5.5 0 0 1 17.5,8 A4.3,4.3 0 0 1 16.5,16 Z M12,11 V22 M9,22 H15";
    public const string Brush = "M12,22 V3 M12,18 L4,9 M12,16 L20,7 M8,13.5 V7 M16,11.5 L21,13 M12,9 L15.5,4 M8,13.5 L3,15";

    public static string Of(Severity severity) => severity switch
    {
        Severity.Alarm => Alarm,
        Severity.Warning => Warning,
        Severity.Prompt => Info,
        _ => Fine,
    };
}
