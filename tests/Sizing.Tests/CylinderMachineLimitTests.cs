using AttachmentController.Sizing.PostDriver;
using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Sizing.Tests;

/// <summary>What a builder sees who fits another part to the post driver or the stump puller, and what the control step is given.</summary>
public class CylinderMachineLimitTests
{
    [Theory]
    [InlineData("post-driver", "post.length_mm=3000", "post.buckling", "crowd_limit_n", 558.0)]
    [InlineData("post-driver", "post.length_mm=1700", "frame.crowd", "crowd_limit_n", 1483.7)]
    [InlineData("post-driver", "reach_pin.diameter_mm=8", "reach_pin.bending", "reach_push_limit_n", 1126.4)]
    [InlineData("post-driver", "", "pivot_pin.stalled", "tilt_pull_limit_n", 5705)]
    [InlineData("post-driver", "", "slew_bearing", "slew_push_limit_n", 1814)]
    [InlineData("post-driver", "pivot_pin.diameter_mm=24 tilt_pin.diameter_mm=16", "tilt_pin.eye", "tilt_push_limit_n", 6144)]
    [InlineData("post-driver", "mast.rod_mm=36", "mast.joints", "mast_push_limit_n", 3000)]
    [InlineData("post-driver", "mast_pin.cheek_mm=3", "mast_pin.fork", "mast_pull_limit_n", 1800)]
    [InlineData("post-driver", "slew_bearing.static_rating_kn=8 slew_pin.cheek_mm=4", "slew_pin.fork", "slew_push_limit_n", 1920)]
    [InlineData("post-driver", "tractor.flow_lpm=25", "tractor.flow", "hammer_flow_limit_lpm", 16.91)]
    [InlineData("stump-puller", "lift_pin.diameter_mm=40", "lift_pin.bending", "pull_limit_kn", 21.66)]
    [InlineData("stump-puller", "lift.bore_mm=100", "lift.pressure", "pull_limit_kn", 24.11)]
    [InlineData("stump-puller", "shear_bolt.diameter_mm=10", "shear_bolt.shear", "pull_limit_kn", 21.99)]
    [InlineData("stump-puller", "grip.bite=0.6", "grip.hold", "pull_limit_kn", 11.78)]
    [InlineData("stump-puller", "leg.force_kn=20", "leg.reaction", "pull_limit_kn", 14.21)]
    [InlineData("stump-puller", "tractor.weight_kn=15", "tipping.feet", "pull_without_leg_limit_kn", 9.05)]
    [InlineData("stump-puller", "pto.power_kw=30", "pto.power", "supply_limit_bar", 200)]
    public void The_weakest_part_sets_the_limit(string machine, string change, string reason, string limit, double expected)
    {
        Design design = Designs.Of(machine, change);
        Assert.True(design.Ok);
        Assert.True(design.Check(reason).Governs);
        Designs.AssertNear(expected, design.Figure(limit), 0.002, limit);
    }

    [Theory]
    [InlineData("post-driver", "mast.bore_mm=40 mast.rod_mm=25", "mast.rod_buckling")]
    [InlineData("post-driver", "mast.rod_mm=50", "mast.rod_fits")]
    [InlineData("post-driver", "tilt_pin.diameter_mm=12", "tilt_pin.eye")]
    [InlineData("post-driver", "pivot_pin.diameter_mm=16", "pivot_pin.eye")]
    [InlineData("post-driver", "bracket_weld.throat_mm=3", "bracket_weld")]
    [InlineData("post-driver", "tractor.flow_lpm=15", "tractor.flow")]
    [InlineData("stump-puller", "lift_pin.diameter_mm=20", "lift_pin.bending")]
    [InlineData("stump-puller", "hitch.lift_kg=700", "hitch.lift")]
    public void A_design_without_a_safe_limit_fails(string machine, string change, string reason) =>
        Assert.Equal(Verdict.Fail, Designs.Of(machine, change).Check(reason).Verdict);

    [Fact]
    public void A_weak_slew_axle_is_just_used_up_at_the_limit_that_it_sets()
    {
        Design design = Designs.Of("post-driver", "slew_bearing.static_rating_kn=8 axle.allowed_mpa=40");
        Assert.True(design.Check("axle").Governs);

        // The upper support takes the couple, and the cylinder's force by the lever rule.
        double reactionN = design.Figure("slew_couple_n") * 270 / 322 + design.Figure("slew_push_limit_n") * (322 - 27.5 - 47) / 322;
        Designs.AssertNear(40, design.Figure("axle:load") * reactionN / design.Figure("axle:Q"), 1e-6, "axle");
    }

    [Theory]
    [InlineData("")]
    [InlineData("post.area_mm2=30 post.yield_mpa=150")]
    [InlineData("boom_tube.wall_mm=1.5 post.second_moment_mm4=40000")]
    public void The_crowd_for_a_post_chosen_at_run_time_is_that_of_a_profile_with_that_post(string changes)
    {
        var design = (PostDriverDesign)Designs.Of("post-driver", changes);
        for (int lengthMm = 1000; lengthMm <= 4000; lengthMm += 100)
        {
            var other = (PostDriverDesign)Designs.Of("post-driver", $"{changes} post.length_mm={lengthMm}");
            Assert.InRange(design.CrowdLimitForN(lengthMm), other.CrowdLimitN - 1, other.CrowdLimitN);
            Assert.Equal(other.MaxDepthMm, design.MaxDepthForMm(lengthMm));
        }
    }

    [Fact]
    public void A_short_post_cannot_be_driven_to_a_third()
    {
        Design design = Designs.Of("post-driver", "post.length_mm=2200");
        Assert.Equal(600, design.Figure("max_depth_mm"));
        Assert.Equal(Verdict.Advisory, design.Check("post.depth").Verdict);
    }

    [Theory]
    [InlineData(0, 25000, 1)]
    [InlineData(5, 25000, 1)]
    [InlineData(20, 25000, 3)]
    [InlineData(50, 25000, 5)]
    [InlineData(50, 23750, 6)]
    [InlineData(80, 25000, 12)]
    public void No_piece_of_a_stump_needs_more_than_the_pull(int diameterCm, int pullN, int pieces) =>
        Assert.Equal(pieces, ((StumpPullerDesign)Designs.Of("stump-puller")).PiecesToCut(diameterCm, pullN));
}
