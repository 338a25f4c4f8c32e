using AttachmentController.Bench.Targets;
using AttachmentController.Board;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Bench.Chips;

/// <summary>The resistors between the terminals and the chips. A test holds the drawings in hardware/ to these values.</summary>
internal static class InputConditioning
{
    public const double ShuntOhm = 150;
    public const double SignalUpperOhm = 10_000;
    public const double SignalLowerOhm = 20_000;
    public const double SupplyUpperOhm = 11_000;
    public const double SupplyLowerOhm = 2_200;
    public const double LogicUpperOhm = 22_000;
    public const double LogicLowerOhm = 12_000;

    /// <summary>The least terminal voltage that an expander is sure to read as high, which takes 0.8 of its 3.3 V.</summary>
    public const double ReadsHighV = 0.8 * 3.3 * (LogicUpperOhm + LogicLowerOhm) / LogicLowerOhm;

    /// <summary>The voltage at one input of one converter.</summary>
    public static double InputV(Terminals terminals, int converter, int input)
    {
        if (input == ChipMap.SupplyInput) return terminals.SupplyV * SupplyLowerOhm / (SupplyUpperOhm + SupplyLowerOhm);
        if (terminals.Sensors[converter * ChipMap.SensorsPerConverter + input] is not { } sensor) return 0;
        return sensor.Signal * (ReferenceEquals(sensor.Range, SignalRange.Current) ? ShuntOhm / 1000 : SignalLowerOhm / (SignalUpperOhm + SignalLowerOhm));
    }
}
