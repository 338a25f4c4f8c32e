using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.StumpPuller;

/// <summary>A tree or a rock just ahead of an extending cylinder. Nobody can take it away while the machine leans on it.</summary>
internal sealed class Obstruction(LinearBody body, double stiffnessNPerM)
{
    private const double AheadM = 0.005;

    private double _atM = double.PositiveInfinity;

    /// <summary>Adds its force to the body's load of this step.</summary>
    public void Press(bool isWanted)
    {
        if (isWanted && double.IsInfinity(_atM)) _atM = body.PositionM + AheadM;
        var intoM = Math.Max(0, body.PositionM - _atM);
        if (!isWanted && intoM == 0) _atM = double.PositiveInfinity;
        body.ExternalForceN -= stiffnessNPerM * intoM;
        body.ContactStiffnessNPerM = intoM > 0 ? stiffnessNPerM : 0;
    }
}
