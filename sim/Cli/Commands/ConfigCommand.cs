using System.CommandLine;
using AttachmentController.Bench.Profiles;
using AttachmentController.Files;
using AttachmentController.Link;
using AttachmentController.Sizing;

namespace AttachmentController.Cli.Commands;

internal sealed class ConfigCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly LinkOptions _link = new();
    private readonly Argument<string> _action = new("ACTION")
    {
        Description = "read: print the stored profile. compare: list where it differs from PROFILE. write: store PROFILE",
    };

    private readonly Argument<string?> _profile = ProfileArgument(isOptional: true);
    private readonly Option<string[]> _set = SetOption();

    public ConfigCommand(Terminal terminal)
        : base("config", "Read, compare or write a controller's profile over the link.", "config write my-winch.toml --serial /dev/ttyUSB0")
    {
        _terminal = terminal;
        Declare(_action, _profile, _link.Tcp, _link.Serial, _set);
    }

    protected override int Execute(ParseResult parsed)
    {
        var action = Spelling.Pick(parsed.GetValue(_action)!, ["read", "compare", "write"], word => word, "action", new Place("config"));
        var (name, edits) = (parsed.GetValue(_profile), parsed.GetValue(_set) ?? []);
        if (action == "read" && (name is not null || edits.Length > 0))
        {
            throw new InputException("config read takes no profile. Keep what it prints with > FILE.");
        }

        if (action != "read" && name is null && edits.Length == 0) throw new InputException($"config {action} needs a PROFILE, or --set KEY=VALUE.");
        var given = name is null ? null : Edited(ProfileFile.Open(name), edits);
        return _link.Use(parsed, _terminal, link =>
        {
            var present = link.ReadSettings().GetAwaiter().GetResult();
            var lack = link.View.MissingProfile;
            if (lack is not null && (given is null || action != "write")) throw new LinkException(LinkError.NotFound, $"{lack.Text} {lack.Advice}");
            if (action == "read") return Read(present);
            var wanted = given ?? Edited(present.Profile.Copy(), edits);
            if (wanted.AttachmentId != present.Definition.Id)
            {
                throw new Place(name!).Error($"this profile is for the {wanted.Name}, but the controller's coding plug says {present.Definition.Name}.");
            }

            return action == "compare" ? Compare(present.Profile, wanted) : Write(link, present, wanted, lack is not null);
        });
    }

    private int Read(MachineSettings present)
    {
        _terminal.Out.Write(ProfileFile.Write(present.Profile));
        return ExitCode.Success;
    }

    private int Compare(Profile present, Profile wanted)
    {
        var count = ListDifferences(present, wanted, "#Controller", "#Profile");
        _terminal.Line(count == 0 ? "The controller has this profile." : $"Values that differ: {count}.");
        return count == 0 ? ExitCode.Success : ExitCode.Failed;
    }

    private int Write(ControllerLink link, MachineSettings present, Profile wanted, bool hadNone)
    {
        link.WriteSettings(present with { Profile = wanted }).GetAwaiter().GetResult();
        var count = ListDifferences(present.Profile, wanted, "#Was", "#Is");
        _terminal.Line(hadNone
            ? "Stored. Check the calibration and the retained values on the panel before work."
            : $"Stored, with the calibration unchanged. Values changed: {count}.");
        if (link.View.Check is not { } check) return ExitCode.Success;
        foreach (var failed in check.Checks.Where(each => each.Verdict == Verdict.Fail))
        {
            _terminal.Verdict("fail", $"{failed.Title}: {Decimals.Short(failed.Load)} against {Decimals.Short(failed.Allowed)} {failed.Unit}");
        }

        var isOk = check.Verdict != Verdict.Fail;
        _terminal.Verdict(check.Verdict.Word(), $"The controller's own start-up check. {(isOk ? "Press Reset to arm." : "It will not arm.")}");
        return isOk ? ExitCode.Success : ExitCode.Failed;
    }

    private int ListDifferences(Profile present, Profile wanted, string first, string second)
    {
        List<object[]> rows = [.. present.Parameters().Zip(wanted.Parameters()).Where(pair => pair.First.Raw != pair.Second.Raw)
            .Select(pair => new object[] { pair.First.Key, Decimals.Exact(pair.First.Value), Decimals.Exact(pair.Second.Value) })];
        if (rows.Count > 0) _terminal.Table(["Key", first, second], rows);
        return rows.Count;
    }
}
