using AttachmentController.Bench.Tests.Winch;

namespace AttachmentController.Benchmarks;

/// <summary>The winch's peak on a rigid snag, under the firmware and under a fixed relief valve.</summary>
internal static class SnagComparison
{
    public static void Print(TextWriter output)
    {
        output.WriteLine("| Free rope, m | Log, kg | Ours: m/s | peak, kN | Fixed relief: m/s | peak, kN |");
        output.WriteLine("|---|---|---|---|---|---|");
        foreach (var ropeM in (double[])[3, 10, 25, 45])
        {
            foreach (var logKg in (double[])[3000, 6000])
            {
                var (ours, plain) = (SnagTrial.WithFirmware(ropeM, logKg), SnagTrial.WithFixedRelief(ropeM, logKg));
                output.WriteLine(FormattableString.Invariant(
                    $"| {ropeM} | {logKg} | {ours.SpeedMps:F2} | {ours.PeakKn:F1} | {plain.SpeedMps:F2} | {plain.PeakKn:F1} |"));
            }
        }
    }
}
