using AttachmentController.Board.Link;
using AttachmentController.Sizing;

namespace AttachmentController.Link;

/// <summary>A limit that the controller enforces. <paramref name="Reason"/> is the check that lowered it, if any.</summary>
internal sealed record LimitReport(string Name, string Unit, double Value, double Nominal, CheckReport? Reason);

/// <summary>One load against its allowance. <paramref name="Limit"/> names the limit on which the load depends, or is empty.</summary>
internal sealed record CheckReport(string Name, string Title, string Unit, double Load, double Allowed, Verdict Verdict, string Limit);

/// <summary>The controller's own start-up check. Every figure and verdict is as reported; only the names are looked up here.</summary>
internal sealed record StartupCheck(Verdict Verdict, IReadOnlyList<LimitReport> Limits, IReadOnlyList<CheckReport> Checks)
{
    public LimitReport? Limit(string name) => Limits.FirstOrDefault(limit => limit.Name == name);

    /// <param name="values">The design's block of registers, up to its last check.</param>
    /// <param name="named">The same design worked here. With other firmware its rows may not be the controller's, which then go by number.</param>
    public static StartupCheck From(RegisterValues values, Design named)
    {
        int limitCount = Math.Min(values.Unsigned(RegisterMap.LimitCount), RegisterMap.MaxLimits);
        int checkCount = Math.Min(values.Unsigned(RegisterMap.CheckCount), RegisterMap.MaxChecks);
        bool isAlike = limitCount == named.LimitCount && checkCount == named.CheckCount;
        string LimitName(int index) => index < 0 || index >= limitCount ? "" : isAlike ? named.LimitAt(index).Name : $"limit_{index + 1}";

        CheckReport[] checks = [.. Enumerable.Range(0, checkCount).Select(index =>
        {
            int at = RegisterMap.Checks + index * RegisterMap.CheckStride;
            Check? check = isAlike ? named.CheckAt(index) : null;
            return new CheckReport(check?.Name ?? $"check_{index + 1}", check?.Title ?? "", check?.Unit ?? "",
                values.Float(at), values.Float(at + 2), (Verdict)values.Unsigned(at + 4), LimitName(values.Unsigned(at + 5) - 1));
        })];
        LimitReport[] limits = [.. Enumerable.Range(0, limitCount).Select(index =>
        {
            int at = RegisterMap.Limits + index * RegisterMap.LimitStride;
            return new LimitReport(LimitName(index), isAlike ? named.LimitAt(index).Unit : "",
                values.Float(at), values.Float(at + 2), checks.ElementAtOrDefault(values.Unsigned(at + 4) - 1));
        })];
        return new StartupCheck((Verdict)values.Unsigned(RegisterMap.Verdict), limits, checks);
    }
}
