namespace AttachmentController.Plant.World;

/// <summary>A quantity of the true state. A yes or no reads as 1 or 0.</summary>
internal sealed record Probe(string Name, Func<double> Read, string Text);

internal sealed record Happening(string Name, Action Happen, string Text);

internal sealed record Plot(string Title, string Unit, IReadOnlyList<string> Probes, IReadOnlyList<string> Limits);
