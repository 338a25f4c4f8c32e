using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Desktop.Scenes;

/// <summary>A machine's circuit at this moment, reduced to its pump, its supply valve and one valve for each consumer.</summary>
/// <param name="Pump">The tractor's supply.</param>
/// <param name="SupplyValve">The name of that valve's part.</param>
/// <param name="RailPa">The pressure after it.</param>
/// <param name="Consumers">From left to right.</param>
internal sealed record Oil(TractorSupply Pump, string SupplyValve, double RailPa, params Consumer[] Consumers);

/// <summary>The names of a valve's part and of its coils. A valve with one coil has two positions.</summary>
internal sealed record Valve(string Part, string Coil, string? OppositeCoil = null)
{
    /// <summary>By the usual names, such as <c>mast_valve</c> and <c>mast_up_coil</c>.</summary>
    public static Valve Of(string axis, string extend, string retract) => new($"{axis}_valve", $"{axis}_{extend}_coil", $"{axis}_{retract}_coil");
}

/// <summary>
/// A cylinder or a motor. Its flow is positive into port A, and null if the plant leaves it out.
/// One that returns straight to the tank has no pressure at B.
/// </summary>
internal sealed record Consumer(string Title, Valve Valve, double APa, double? BPa, double? FlowM3S)
{
    /// <summary>How far a cylinder is out, from 0 to 1.</summary>
    public double Stroke { get; init; }

    /// <summary>A motor's angle; null for a cylinder.</summary>
    public double? TurnRad { get; init; }

    public static Consumer Cylinder(string title, Valve valve, Piston piston, CylinderSize size) =>
        new(title, valve, piston.A.PressurePa, piston.B.PressurePa, piston.SpeedMps * (piston.SpeedMps > 0 ? size.CapAreaM2 : size.AnnulusAreaM2))
        {
            Stroke = piston.ExtensionM / size.StrokeM,
        };

    public static Consumer Cylinder(string title, Valve valve, Cylinder cylinder) =>
        Cylinder(title, valve, cylinder.Piston, cylinder.Size) with { Stroke = cylinder.PositionM / cylinder.Size.StrokeM };

    /// <summary>A fast motor is shown at a share of its speed, so that the eye can follow.</summary>
    public static Consumer Motor(string title, Valve valve, Motor motor, RotaryBody shaft, double shownShare) =>
        new(title, valve, motor.A.PressurePa, motor.B.PressurePa, shaft.SpeedRadS * motor.DisplacementM3PerRad)
        {
            TurnRad = shownShare * shaft.AngleRad,
        };
}
