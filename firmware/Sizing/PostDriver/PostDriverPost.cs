using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The post itself: the weakest part of all.</summary>
internal static class PostDriverPost
{
    public static double AllowedN(PostDriverProfile driver) => BucklingN(driver) / driver.PostSafety.Value;

    /// <summary>Comes after every other check of the crowd, and returns its limit as it stood before the post's length entered.</summary>
    public static double Check(Design design, PostDriverProfile driver, Limit crowd)
    {
        double lengthMm = driver.PostLengthMm.Value;
        double areaMm2 = driver.PostAreaMm2.Value;
        double safety = driver.PostSafety.Value;
        double allowedN = AllowedN(driver);
        design.Result("post_slenderness", Column.Slenderness(lengthMm, driver.PostSecondMomentMm4.Value, areaMm2));
        design.Result("post_limit_slenderness", Column.LimitSlenderness(driver.PostYieldMpa.Value));
        design.Result("post_free_top_buckling_n", Column.EulerN(2 * lengthMm, driver.PostSecondMomentMm4.Value));

        // Euler's formula flatters a stocky post, so the limit of proportionality bounds it.
        double elasticN = Column.ElasticLimitMpa(driver.PostYieldMpa.Value) * areaMm2 / safety;
        design.Cap(crowd, elasticN, "post.elastic", allowedN, elasticN, "N");
        design.Explain("Post, range of Euler's formula", "Fkr / S ≤ 0.8·Re·A / S, which is λ ≥ λp", "(1) to (10)");
        design.Given("Fkr", BucklingN(driver), "N");
        design.Given("Re", driver.PostYieldMpa.Value, "MPa");
        design.Given("A", areaMm2, "mm²");
        design.Given("S", safety, "");
        double ceilingN = design.Result("crowd_ceiling_n", crowd.Value);

        design.Result("post_buckling_n", BucklingN(driver));
        design.GovernAt(crowd, allowedN, "post.buckling", crowd.Nominal, allowedN, "N");
        design.Explain("Post, buckling under all that the mast could pull", "F ≤ π²·E·I / (l²·S)", "(11) to (13)");
        design.Given("E", Column.SteelModulusMpa, "MPa");
        design.Given("I", driver.PostSecondMomentMm4.Value, "mm⁴");
        design.Given("l", lengthMm, "mm");
        design.Given("S", safety, "");

        design.Advise("post.depth", lengthMm / 3, Maths.Max(1, lengthMm - driver.LowestHeadMm.Value), "mm");
        design.Explain("Mast's travel, to drive a third of the post", "l / 3 ≤ l − h", "");
        design.Given("l", lengthMm, "mm");
        design.Given("h", driver.LowestHeadMm.Value, "mm");

        design.Advise("post.height", lengthMm, driver.LowestHeadMm.Value + driver.Mast.StrokeMm.Value, "mm");
        design.Explain("Mast's travel, to get over the post", "l ≤ h + s", "");
        design.Given("h", driver.LowestHeadMm.Value, "mm");
        design.Given("s", driver.Mast.StrokeMm.Value, "mm");
        return ceilingN;
    }

    private static double BucklingN(PostDriverProfile driver) => Column.EulerN(driver.PostLengthMm.Value, driver.PostSecondMomentMm4.Value);
}
