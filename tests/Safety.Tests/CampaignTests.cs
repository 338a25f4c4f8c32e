using AttachmentController.Bench.Campaign;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Plant.World;

namespace AttachmentController.Safety.Tests;

public sealed class CampaignTests
{
    private static readonly FaultCampaign Campaign = new([.. BuiltIn.Definitions.Select(definition => definition.NewProfile())]);

    [Fact]
    public void It_breaks_every_kind_of_part_of_every_machine()
    {
        Assert.All(Campaign.Scripts, script => Assert.Null(script.Failure));
        Assert.Equal(BuiltIn.Definitions.Select(definition => definition.Name), Campaign.Cases.Select(each => each.Machine).Distinct());
        Assert.Equal(Enum.GetValues<PartKind>(), Campaign.Cases.Select(each => each.Kind).Distinct().Order());
        Assert.True(Campaign.Cases.Count >= 2000);
    }

    [Fact]
    public void A_seeded_sample_has_no_hazard_but_the_listed_residual_risks()
    {
        var findings = FaultCampaign.Play(FaultCampaign.Sample(Campaign.Cases, 600, seed: 1));
        Assert.Empty(findings.SelectMany(finding => Campaign.Unexplained(finding).Select(hazard => $"{finding.Case}: {hazard}")));
    }

    [Fact]
    public void Every_listed_residual_risk_really_occurs() => Assert.All(Campaign.Risks.AsParallel().Where(risk => !Campaign.Cases
        .Where(each => risk.Hazards.Any(hazard => risk.Covers(each, hazard))).Any(each => Campaign.RisksOf(each.Play()).Contains(risk))),
        risk => Assert.Fail(risk.Reason));

    [Fact]
    public void A_copied_run_goes_on_exactly_as_one_played_from_the_start()
    {
        Assert.All(FaultCampaign.Sample(Campaign.Cases, 20, seed: 2), each =>
        {
            using var copied = Twin.Of(each.Moment.Run);
            using var replayed = new ScenarioRun(each.Moment.Run.Scenario) { IgnoresExpectations = true };
            while (replayed.Rig.TimeMs < each.TimeMs) replayed.Step();
            Assert.Equal(each.Play(replayed).DetectedAfterMs, each.Play(copied).DetectedAfterMs);
            Assert.Equal(replayed.Rig.Probes.Select(probe => probe.Read()), copied.Rig.Probes.Select(probe => probe.Read()));
            Assert.Equal(replayed.Result.Journal.Events, copied.Result.Journal.Events);
        });
    }
}
