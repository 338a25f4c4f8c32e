using AttachmentController.Bench.Profiles;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Reports;

/// <summary>The start-up check as a page: in short for a run's report, and with all its working for signing off.</summary>
internal static class DesignReport
{
    /// <summary>The words of the verdicts, for a reader who has not met them.</summary>
    public static Html Legend => Html.Of($"""
        <p class="note">In the start-up check, {Html.Badge("derated")} holds under a lowered limit, which the controller enforces;
        {Html.Badge("advisory")} is a weakness that it cannot affect; {Html.Badge("fail")} has no safe limit, so it does not arm.</p>
        """);

    public static IEnumerable<Check> ByUtilisation(this Design design) => design.Checks().OrderByDescending(check => check.Utilisation);

    public static string Percent(this Check check) => check.Utilisation > 100 ? "over 10000 %" : $"{Decimals.Exact(Math.Round(100 * check.Utilisation))} %";

    /// <summary>Such as "41 pass, 2 advisory, 1 derated".</summary>
    public static string Tally(this Design design) =>
        string.Join(", ", design.Checks().CountBy(check => check.Verdict).OrderBy(pair => pair.Key).Select(pair => $"{pair.Value} {pair.Key.Word()}"));

    /// <summary>Says where a profile is not the built-in one, for its name alone does not.</summary>
    public static Html Changes(Profile profile) => profile.Edits().Select(p => $"{p.Key} = {Decimals.Exact(p.Value)}").ToList() is [_, ..] changes
        ? Html.Of($"<p class=\"note\">Changed from the built-in profile: {Code(string.Join(", ", changes))}</p>")
        : default;

    public static Html Summary(Design design)
    {
        var concerns = design.ByUtilisation().Where(check => check.Verdict != Verdict.Pass).ToList();
        return Html.Of($"""
            <h3>Start-up check {Html.Badge(design.Verdict.Word())} <span class="note">{design.Tally()}</span></h3>
            {(concerns.Count > 0 ? Checks(concerns) : default)}
            {Html.Details("Limits that the controller enforces", Limits(design))}{Html.Details("All checks", Checks(design.ByUtilisation()))}
            """);
    }

    public static void Write(string path, string profileName, Profile profile, Design design)
    {
        var inputs = profile.Parameters().Select(p => new object[] { Code(p.Key), Decimals.Exact(p.Value), p.Description, SourceOf(p) });
        var results = design.Results().Select(result => new object[] { Code(result.Name), result.Value });
        Html.WritePage(path, $"{profile.DefinitionOf().Title}: design calculation", Html.Of($"""
            <p class="note">Profile {Code(profileName)}, worked by version {typeof(Design).Assembly.GetName().Version?.ToString(3)} of the calculation core
            that the controller runs at start-up. Each load is taken before any limit is lowered. Numbers in brackets are the equations of the
            published design. This is a prototype's calculation, and no certificate.</p>{Changes(profile)}
            <section><h2>Verdict {Html.Badge(design.Verdict.Word())}</h2><p>{design.Tally()}.
            The controller {(design.Ok ? "arms, and enforces the limits below" : "does not arm")}.</p>{Limits(design)}</section>
            <section><h2>Checks by utilisation</h2>{Legend}{Checks(design.ByUtilisation())}</section>
            <section><h2>Working</h2>{design.Checks().Select(Working)}</section>
            <section><h2>Results</h2>{Html.Table(["Name", "#Value"], results)}</section>
            <section><h2>Inputs</h2>{Html.Table(["Key", "#Value", "Meaning", "Source"], inputs)}</section>
            <section class="signature"><h2>Sign-off</h2>{Html.Table(["", "Name", "Date", "Signature"], [["Prepared", "", "", ""], ["Checked", "", "", ""]])}</section>
            """));
    }

    private static Html Code(string name) => Html.Of($"<code>{name}</code>");

    private static string SourceOf(Parameter parameter) =>
        parameter.IsEdited() ? "this profile" : parameter.Source == Source.Chosen ? "assumed: measure it" : parameter.Source.Word();

    private static Html Limits(Design design) => Html.Table(
        ["Limit", "#Enforced", "#Asked for", "Unit", "Set by"],
        design.Limits().Select(limit => new object[] { Code(limit.Name), limit.Value, limit.Nominal, limit.Unit, limit.Reason?.Title ?? "the profile" }));

    private static Html Checks(IEnumerable<Check> checks) => Html.Table(
        ["Check", "#Load", "#Allowed", "Unit", "#Used", "Verdict", "Sets the limit"],
        checks.Select(c =>
            new object[] { c.Title, c.Load, c.Allowed, c.Unit, c.Percent(), Html.Badge(c.Verdict.Word()), Code(c.Governs ? c.Limit!.Name : "") }));

    private static Html Working(Check check, int index)
    {
        var inputs = check.Inputs?.Cast<Quantity>().Select(input => $"{input.Name} = {Decimals.Short(input.Value)} {input.Unit}".TrimEnd()) ?? [];
        var limit = check.Governs ? $" It sets the limit {check.Limit!.Name} to {Decimals.Short(check.Limit.Value)} {check.Limit.Unit}." : "";
        return Html.Of($"""
            <figure><h3>{index + 1}. {check.Title} {Html.Badge(check.Verdict.Word())}</h3>
            <div>{Code(check.Formula)} <span class="note">{(check.Equation == "" ? "" : $"({check.Equation.Trim('(', ')')})")}</span></div>
            <div class="note">{string.Join("; ", inputs)}</div>
            <div>{Code(check.Name)} = <b>{check.Load} {check.Unit}</b> against {check.Allowed} {check.Unit} allowed: {check.Percent()}.{limit}</div></figure>

            """);
    }
}
