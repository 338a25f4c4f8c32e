using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Tests.Hydraulics;

internal static class Stepping
{
    public const double StepS = 0.002;

    public static void Run(this Circuit circuit, double durationS)
    {
        for (var i = 0; i < Math.Round(durationS / StepS); i++) circuit.Step(StepS);
        Assert.Equal(0, circuit.UnconvergedSteps);
    }
}
