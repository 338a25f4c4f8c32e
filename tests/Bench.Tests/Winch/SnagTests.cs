namespace AttachmentController.Bench.Tests.Winch;

public sealed class SnagTests
{
    public static MatrixTheoryData<double, double> RopesAndLogs => new([3, 6, 16, 38], [1000, 4500, 5500, 6500]);

    [Theory]
    [MemberData(nameof(RopesAndLogs))]
    public void Even_the_peak_stays_under_the_rated_pull(double ropeM, double logKg) =>
        Assert.InRange(SnagTrial.WithFirmware(ropeM, logKg).PeakKn, 58, 65);

    [Fact]
    public void A_fixed_relief_valve_lets_the_same_snag_pass_it() => Assert.True(SnagTrial.WithFixedRelief(ropeM: 3, logKg: 5500).PeakKn > 70);
}
