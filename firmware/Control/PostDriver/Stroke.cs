using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>One direction of one cylinder, with the pressure that it may have and the sensors that it needs in every cycle.</summary>
internal sealed class Stroke
{
    internal readonly SoftAxis Axis;

    /// <summary>1 or -1.</summary>
    internal readonly int Direction;

    internal readonly int SetDbar;
    internal readonly int ReducerPermille;

    /// <summary>As <see cref="Sensors.Watched"/> takes them.</summary>
    internal readonly int Watched;

    internal Stroke(SoftAxis axis, int direction, int limitDbar, int[] telltales)
    {
        Axis = axis;
        Direction = direction;
        SetDbar = Numbers.Min(limitDbar * PostDriverFittings.SetPercent / 100, 10 * PostDriverFittings.ReducerBar);
        ReducerPermille = SetDbar * 100 / PostDriverFittings.ReducerBar;
        Watched = axis.Index + 1;
        foreach (int sensor in telltales) Watched = Watched << 4 | (sensor + 1);
    }
}
