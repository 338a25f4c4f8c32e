namespace AttachmentController.Sizing.Elements;

/// <summary>A spring-applied brake that holds a load at rest.</summary>
internal static class Brake
{
    public static double RequiredHoldingNm(double shaftTorqueNm, double safety) => safety * shaftTorqueNm;
}
