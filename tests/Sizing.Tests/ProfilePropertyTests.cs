using System.Text.RegularExpressions;

namespace AttachmentController.Sizing.Tests;

/// <summary>What must hold for every machine, present and future, and every profile within its bounds.</summary>
public partial class ProfilePropertyTests
{
    // Ids between these are the controller's settings, which the scenarios exercise.
    private const int FirstSettingId = 80;
    private const int FirstStructureId = 160;

    public static TheoryData<string> Machines => [.. Designs.Machines];

    [Theory]
    [MemberData(nameof(Machines))]
    public void The_built_in_profile_may_arm(string machine) =>
        Assert.Empty(Designs.Of(machine).Checks().Where(check => check.Verdict == Verdict.Fail).Select(check => check.Name));

    [Theory]
    [MemberData(nameof(Machines))]
    public void Every_parameter_has_its_own_key_a_description_and_a_default_within_bounds(string machine)
    {
        Parameter[] parameters = Designs.Profile(machine).Parameters();
        Assert.Distinct(parameters.Select(parameter => parameter.Key));
        AssertNone(parameters
            .Where(parameter => parameter.Description == "" || !parameter.Accepts(parameter.DefaultRaw) || parameter.MaxRaw == int.MaxValue)
            .Select(parameter => parameter.Key));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void Every_check_shows_its_working_under_a_name_of_its_own(string machine)
    {
        Design design = Designs.Of(machine);
        Assert.Distinct(design.Checks().Select(check => check.Name));
        Assert.Distinct(design.Results().Select(result => result.Name));
        AssertNone(design.Checks().Where(check => check.Title == "" || check.Formula == "" || check.Inputs is null).Select(check => check.Name));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void Every_dimension_changes_the_design(string machine)
    {
        double[] builtIn = Figures(Designs.Of(machine));
        bool Changes(int id, int raw)
        {
            Profile profile = Designs.Profile(machine);
            profile.ById(id)!.TrySet(raw);
            return !Figures(profile.Calculate()).SequenceEqual(builtIn);
        }

        AssertNone(Designs.Profile(machine).Parameters()
            .Where(parameter => parameter.Id is < FirstSettingId or >= FirstStructureId)
            .Where(parameter => !Changes(parameter.Id, parameter.MinRaw) && !Changes(parameter.Id, parameter.MaxRaw))
            .Select(parameter => parameter.Key));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void A_weaker_part_never_raises_a_limit_or_arms_a_failed_design(string machine)
    {
        var random = new Random(1);
        int lowered = 0;
        for (int trial = 0; trial < 40; trial++)
        {
            Profile profile = Scattered(machine, random, trial % 4 * 0.05);
            Design before = profile.Calculate();
            foreach (Parameter part in profile.Parameters().Where(parameter => Strength().IsMatch(parameter.Key) || Safety().IsMatch(parameter.Key)))
            {
                int raw = part.Raw;
                MoveTowards(part, Safety().IsMatch(part.Key) ? part.MaxRaw : part.MinRaw, random.NextDouble());
                Design after = profile.Calculate();
                string change = $"{part.Key} from {raw} to {part.Raw} in trial {trial}";
                Assert.True(before.Ok || !after.Ok, $"{change} arms the design");
                AssertNone(after.Limits().Zip(before.Limits())
                    .Where(pair => pair.First.Value > pair.Second.Value * (1 + 1e-9)).Select(pair => $"{change} raises {pair.First.Name}"));
                if (TighterLimit(before, after)) lowered++;
                part.TrySet(raw);
            }
        }

        Assert.True(lowered > 0, "No part that was weakened mattered: the test does not know this machine's keys.");
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void No_profile_within_bounds_upsets_the_arithmetic(string machine)
    {
        var random = new Random(2);
        long most = 0;
        foreach (Profile profile in Extremes(machine).Concat(Enumerable.Range(0, 600).Select(trial => Scattered(machine, random, trial % 3 * 0.45 + 0.1))))
        {
            most = Math.Max(most, InstrumentedSizing.Calculate(profile));
            Design design = profile.Calculate();
            Assert.True(Figures(design).All(double.IsFinite), $"Not a number with {Changed(profile)}");
            Assert.All(design.Limits(), limit => Assert.InRange(limit.Value, 0, limit.Nominal));

            // Rounding saturates, so a limit that did not fit shows as the largest integer. A failed design never arms with it.
            string[] unfit = [.. Integers(design).Where(field => field.Value is int.MaxValue or <= -int.MaxValue).Select(field => field.Name)];
            Assert.True(!design.Ok || unfit.Length == 0, $"{string.Join(", ", unfit)} overflows with {Changed(profile)}");
        }

        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{machine}: {InstrumentedSizing.Calculate(Designs.Profile(machine))} IL instructions as built in, {most} at most");
        Assert.InRange(most, 1000, 2_000_000);
    }

    /// <summary>
    /// Keys that say how strong a part is and nothing else. A rope's or drum's diameter is also a lever, and a thinner cheek bends
    /// its pin less, so those may rightly ease another part.
    /// </summary>
    [GeneratedRegex(@"(_mpa|throat_mm|thickness_mm|wall_mm|bolt_count|rating_kn|break_kn|capacity_kg|eye_mm|bearing_length_mm|rated_torque_knm" +
        @"|(pin|bolt|shaft|axle|journal)[._]diameter_mm|brake\.torque_nm|second_moment_mm4)$")]
    private static partial Regex Strength();

    [GeneratedRegex("safety$")]
    private static partial Regex Safety();

    private static bool TighterLimit(Design before, Design after) => after.Limits().Zip(before.Limits()).Any(pair => pair.First.Value < pair.Second.Value);

    /// <summary>Each parameter alone at each of its bounds.</summary>
    private static IEnumerable<Profile> Extremes(string machine) =>
        Designs.Profile(machine).Parameters().SelectMany(parameter => new[] { parameter.MinRaw, parameter.MaxRaw }, (parameter, raw) =>
        {
            Profile profile = Designs.Profile(machine);
            profile.ById(parameter.Id)!.TrySet(raw);
            return profile;
        });

    /// <summary>Moves this share of the parameters towards a bound, half of them all the way, where sizes cancel and vanish.</summary>
    private static Profile Scattered(string machine, Random random, double share)
    {
        Profile profile = Designs.Profile(machine);
        foreach (Parameter parameter in profile.Parameters().Where(_ => random.NextDouble() < share))
        {
            MoveTowards(parameter, random.Next(2) == 0 ? parameter.MinRaw : parameter.MaxRaw, Math.Min(1, 2 * random.NextDouble()));
        }

        return profile;
    }

    private static void MoveTowards(Parameter parameter, int boundRaw, double share)
    {
        int step = parameter.IsWhole ? Parameter.Scale : 1;
        Assert.True(parameter.TrySet(parameter.Raw + (int)Math.Round(((double)boundRaw - parameter.Raw) * share / step) * step));
    }

    private static double[] Figures(Design design) =>
    [
        .. design.Results().Select(result => result.Value),
        .. design.Checks().SelectMany(check => new[] { check.Load, check.Allowed, check.Utilisation }),
        .. design.Limits().Select(limit => limit.Value),
        .. Integers(design).Select(field => (double)field.Value),
    ];

    /// <summary>The scaled integers that the design hands to the control code.</summary>
    private static IEnumerable<(string Name, int Value)> Integers(Design design) =>
        design.GetType().GetFields().SelectMany(
            field => field.GetValue(design) switch { int value => [value], int[] values => values, _ => [] },
            (field, value) => (field.Name, value));

    private static string Changed(Profile profile) =>
        string.Join(' ',
            profile.Parameters().Where(parameter => parameter.Raw != parameter.DefaultRaw).Select(parameter => $"{parameter.Key}={parameter.Value}"));

    private static void AssertNone(IEnumerable<string> offences)
    {
        string report = string.Join(", ", offences);
        Assert.True(report.Length == 0, report);
    }
}
