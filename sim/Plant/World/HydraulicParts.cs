using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.World;

/// <summary>The usual failures of hydraulic components, so that every machine is broken in the same ways.</summary>
internal static class HydraulicParts
{
    /// <summary>A directional or on/off valve. <c>stuck</c> keeps the spool where it is at that moment.</summary>
    public static Part Valve(string name, Spool spool) => new(
        name,
        PartKind.Valve,
        () => (spool.Stuck, spool.Slowdown) = (false, 1),
        new FailureKind("stuck", _ => spool.Stuck = true),
        new FailureKind("slow", times => spool.Slowdown = Math.Max(1, times), 5))
    { Spool = spool };

    /// <summary>A relief, reducing or load-holding valve, through the setter of its <c>Failure</c>.</summary>
    public static Part PressureValve(string name, Action<ValveFailure> fail) => new(
        name,
        PartKind.Valve,
        () => fail(ValveFailure.None),
        new FailureKind("stuck_open", _ => fail(ValveFailure.StuckOpen)),
        new FailureKind("stuck_shut", _ => fail(ValveFailure.StuckShut)));

    public static Part Hose(string name, Volume volume) =>
        new(name, PartKind.Hose, () => volume.Burst = false, new FailureKind("burst", _ => volume.Burst = true));
}
