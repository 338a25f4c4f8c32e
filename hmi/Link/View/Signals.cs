using AttachmentController.Board.Link;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>The analogue inputs and the valve outputs. Read about twice a second.</summary>
internal sealed class Signals(RegisterValues values)
{
    /// <summary>Scaled integers, indexed as <see cref="Definition.Sensors"/>.</summary>
    public IReadOnlyList<int> SensorValues { get; } = values.Wide(RegisterMap.SensorValues, Definition.MaxSensors);

    /// <summary>The converters' counts by channel, in which a <see cref="Calibration"/> is made.</summary>
    public IReadOnlyList<int> SensorCounts { get; } = values.Signed(RegisterMap.SensorCounts, Inputs.SupplyChannel + 1);

    /// <summary>Indexed as <see cref="Definition.Axes"/>.</summary>
    public IReadOnlyList<int> DutyPermille { get; } = values.Signed(RegisterMap.Duties, Definition.MaxAxes);

    /// <summary>As <see cref="Inputs.OutputFaults"/>.</summary>
    public int OutputFaults { get; } = values.Wide(RegisterMap.OutputFaults);
}
