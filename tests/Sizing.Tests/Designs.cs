using System.Globalization;

namespace AttachmentController.Sizing.Tests;

/// <summary>Finds every profile, changes it by key, and reads figures out of its design.</summary>
internal static class Designs
{
    private static readonly Dictionary<string, Type> Types = typeof(Profile).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Profile)) && !type.IsAbstract)
        .ToDictionary(type => ((Profile)Activator.CreateInstance(type)!).Name);

    public static IEnumerable<string> Machines => Types.Keys.Order();

    /// <summary>A built-in profile with changes such as <c>"rope.diameter_mm=16 drum.layers=2"</c>.</summary>
    public static Profile Profile(string machine, string changes = "")
    {
        var profile = (Profile)Activator.CreateInstance(Types[machine])!;
        foreach (string[] change in changes.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('=')))
        {
            int raw = Parameter.ToRaw(double.Parse(change[1], CultureInfo.InvariantCulture));
            Assert.True(profile.Find(change[0])?.TrySet(raw), $"{machine} refuses {change[0]}={change[1]}");
        }

        return profile;
    }

    public static Design Of(string machine, string changes = "") => Profile(machine, changes).Calculate();

    public static Parameter[] Parameters(this Profile profile) =>
        [.. Enumerable.Range(1, Sizing.Profile.IdCount).Select(profile.ById).OfType<Parameter>()];

    public static Check[] Checks(this Design design) => [.. Enumerable.Range(0, design.CheckCount).Select(design.CheckAt)];

    public static Limit[] Limits(this Design design) => [.. Enumerable.Range(0, design.LimitCount).Select(design.LimitAt)];

    public static Quantity[] Results(this Design design) => [.. Enumerable.Range(0, design.ResultCount).Select(design.ResultAt)];

    public static Check Check(this Design design, string name) => Assert.Single(design.Checks(), check => check.Name == name);

    /// <summary>A result by its name, or <c>check:load</c>, <c>check:allowed</c> or <c>check:symbol</c> for an input of its formula.</summary>
    public static double Figure(this Design design, string name) => name.Split(':') switch
    {
        [string check, "load"] => design.Check(check).Load,
        [string check, "allowed"] => design.Check(check).Allowed,
        [string check, string symbol] => Assert.Single(design.Check(check).Inputs!.Cast<Quantity>(), input => input.Name == symbol).Value,
        _ => Assert.Single(design.Results(), result => result.Name == name).Value,
    };

    public static void AssertNear(double expected, double actual, double share, string what) =>
        Assert.True(Math.Abs(actual - expected) <= share * Math.Abs(expected), $"{what}: expected {expected}, computed {actual}");
}
