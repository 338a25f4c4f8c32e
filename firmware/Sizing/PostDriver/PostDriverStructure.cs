namespace AttachmentController.Sizing.PostDriver;

/// <summary>Every part, from the post to the tractor.</summary>
internal sealed class PostDriverStructure(Profile profile)
{
    public readonly PostDriverLayout Layout = new(profile);

    private readonly PostDriverJoints _joints = new(profile);
    private readonly PostDriverBoom _boom = new(profile);
    private readonly PostDriverPivot _pivot = new(profile);
    private readonly PostDriverSlewAxle _slewAxle = new(profile);

    /// <summary>Makes every check, and returns the crowd that no post may exceed, however short.</summary>
    public double Check(Design design, PostDriverProfile driver, PostDriverLoads loads, PostDriverLimits limits)
    {
        PostDriverSupply.Check(design, driver, loads, limits);
        _joints.Check(design, driver, loads, limits);
        _boom.Check(design, driver, loads, limits.Crowd);
        double slewMomentNmm = _pivot.Check(design, loads, limits.Tilt);
        _slewAxle.Check(design, loads, slewMomentNmm, limits.Slew);
        return PostDriverPost.Check(design, driver, limits.Crowd);
    }
}
