using System.CommandLine;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Reports;
using AttachmentController.Sizing;

namespace AttachmentController.Cli.Commands;

internal sealed class CheckCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly Argument<string?> _profile = ProfileArgument();
    private readonly Option<string[]> _set = SetOption();
    private readonly Option<bool> _json = JsonOption();
    private readonly Option<string?> _out = OutOption("Write the calculation, with formulas and inputs, to DIR/index.html");

    public CheckCommand(Terminal terminal)
        : base("check", "Recompute a design as the controller does at start-up, and show its limits.", "check post-driver --set post.length_mm=3000")
    {
        _terminal = terminal;
        Declare(_profile, _set, _json, _out);
    }

    public static void PrintFailures(Terminal terminal, Design design)
    {
        foreach (var check in design.ByUtilisation().Where(check => check.Verdict == Verdict.Fail))
        {
            terminal.Verdict("fail", $"{check.Title}: {check.Percent()} of its allowance, and no lower limit would make it safe.");
        }
    }

    protected override int Execute(ParseResult parsed)
    {
        var name = parsed.GetValue(_profile)!;
        var profile = Edited(ProfileFile.Open(name), parsed.GetValue(_set));
        var design = profile.Calculate();
        var report = parsed.GetValue(_out) is { } folder ? ReportIn(folder) : null;
        if (report is not null) DesignReport.Write(report, name, profile, design);
        if (parsed.GetValue(_json)) _terminal.Json(Document(profile, design));
        else Print(profile, design, report);
        return design.Ok ? ExitCode.Success : ExitCode.Failed;
    }

    private static object Document(Profile profile, Design design) => new
    {
        design.Ok,
        Machine = profile.Name,
        Verdict = design.Verdict.Word(),
        Results = design.Results().ToDictionary(result => result.Name, result => result.Value),
        Checks = design.Checks().Select(check => new
        {
            check.Name,
            Value = check.Load,
            Limit = check.Allowed,
            check.Unit,
            Verdict = check.Verdict.Word(),
            check.Utilisation,
            Governs = check.Governs ? check.Limit!.Name : null,
        }),
        Limits = design.Limits().Select(limit => new { limit.Name, limit.Value, limit.Nominal, limit.Unit, Reason = limit.Reason?.Name }),
    };

    private void Print(Profile profile, Design design, string? report)
    {
        _terminal.Table(["Result", "#Value"], design.Results().Select(result => new object[] { result.Name, result.Value }));
        _terminal.Table(
            ["Check", "#Load", "#Allowed", "Unit", "#Used", "Verdict", "Governs"],
            design.ByUtilisation()
                .Select(c => new object[] { c.Name, c.Load, c.Allowed, c.Unit, c.Percent(), c.Verdict.Word(), c.Governs ? $"> {c.Limit!.Name}" : "" }));
        _terminal.Table(
            ["Limit", "#Enforced", "#Asked for", "Unit", "Set by"],
            design.Limits().Select(limit => new object[] { limit.Name, limit.Value, limit.Nominal, limit.Unit, limit.Reason?.Title ?? "the profile" }));
        PrintFailures(_terminal, design);
        _terminal.Verdict(design.Verdict.Word(), $"{profile.DefinitionOf().Title}: {design.Tally()}. The controller {(design.Ok ? "arms" : "does not arm")}.");
        if (report is not null) _terminal.Line($"Report: {report}");
    }
}
