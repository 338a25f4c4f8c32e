namespace AttachmentController.Sizing.Elements;

/// <summary>A stress of two parts at right angles, of which only one grows with a limit.</summary>
internal static class Resultant
{
    /// <summary>The part along runs in a straight line from <paramref name="deadMpa"/>, at a limit of zero, to its nominal value.</summary>
    public static void Govern(Design design, Limit limit, string name, double alongMpa, double deadMpa, double acrossMpa, double allowedMpa)
    {
        double roomMpa = Maths.Sqrt(allowedMpa * allowedMpa - acrossMpa * acrossMpa);
        double startMpa = alongMpa < 0 ? -deadMpa : deadMpa;
        double endMpa = Maths.Abs(alongMpa);
        double holdsUpTo = Maths.Abs(deadMpa) >= roomMpa ? 0 : limit.Nominal * Maths.Ratio(roomMpa - startMpa, endMpa - startMpa);
        design.GovernAt(limit, holdsUpTo, name, Maths.Hypot(Maths.Max(endMpa, Maths.Abs(deadMpa)), acrossMpa), allowedMpa, "MPa");
    }
}
