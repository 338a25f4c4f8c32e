using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Desktop.Running;

/// <summary>How a simulation starts, kept as the heading of a scenario so that a saved one starts in the same way.</summary>
/// <param name="Profile">The machine.</param>
/// <param name="Lines">Further lines of the heading, such as <c>given slope_deg 10</c>.</param>
internal sealed record Opening(Profile Profile, params IReadOnlyList<string> Lines)
{
    /// <summary>It spells out where the profile differs from the built-in one, so the scenario needs no other file.</summary>
    public IEnumerable<string> Heading =>
        [$"machine {Profile.Name}", .. Profile.Edits().Select(parameter => $"with {parameter.Key} {Decimals.Exact(parameter.Value)}"), .. Lines];

    public Opening For(Scenario builtIn)
    {
        var heading = Library.Lines($"{builtIn.Source}.scenario")
            .Where(line => line.Keyword is "with" or "given" or "stored" or "seed" or "clock");
        return this with { Lines = [.. heading.Select(line => line.ToString())] };
    }
}
