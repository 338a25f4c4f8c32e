namespace AttachmentController.Control.StumpPuller;

/// <summary>The constants of one cylinder in one direction.</summary>
internal sealed class Stroke
{
    internal readonly SoftAxis Axis;
    internal readonly int Motion;
    internal readonly int Direction;

    /// <summary>The oil that it takes from the pump with its valve wide open.</summary>
    internal readonly int FullMlpm;

    internal readonly int FullDmmPerS;

    /// <summary>The opening for its lever.</summary>
    internal readonly int LeverPermille;

    /// <summary>Its reducing valve, and that valve's drive.</summary>
    internal readonly int Reducer;
    internal readonly int ReducerPermille;

    /// <summary>For <see cref="Sensors.Watched"/>: its position alone, and with its pressure and the pull.</summary>
    internal readonly int Position;
    internal readonly int Watched;

    /// <summary>Just short of the soft end that it moves towards, in µm along its direction.</summary>
    internal readonly int EndUm;

    internal Stroke(SoftAxis axis, int direction, int pressureDbar, int fullMlpm, int fullDmmPerS, int leverPermille)
    {
        int index = axis.Index;
        Axis = axis;
        Motion = (direction > 0 ? 1 : 2) << 2 * index;
        Direction = direction;
        FullMlpm = fullMlpm;
        FullDmmPerS = fullDmmPerS;
        LeverPermille = leverPermille;
        Reducer = index == Sensor.Grip ? StumpPuller.Reducer.Grip
            : index == Sensor.Lift ? StumpPuller.Reducer.Lift
            : StumpPuller.Reducer.Gallery;
        int fullBar = index == Sensor.Grip ? StumpPuller.Reducer.GripBar : StumpPuller.Reducer.OtherBar;
        ReducerPermille = pressureDbar * 100 / fullBar;
        int pressure = index == Sensor.Grip ? Sensor.GripPressure
            : index == Sensor.Lift ? Sensor.LiftPressure
            : index == Sensor.Leg ? Sensor.LegPressure
            : Sensor.Gallery;
        Position = index + 1;
        Watched = Position | (pressure + 1) << 4 | (Sensor.Pull + 1) << 8;
        EndUm = 100 * ((direction > 0 ? axis.High : -axis.Low) - 1);
    }
}
