using AttachmentController.Control;

namespace AttachmentController.Link;

internal enum Connection
{
    /// <summary>No controller has answered yet.</summary>
    Connecting,
    Live,

    /// <summary>The controller has fallen silent. The view holds what it said last.</summary>
    Stale,

    /// <summary>Something answers, but with another version of the register map.</summary>
    Incompatible,
}

/// <summary>All that a controller has reported, and nothing else. It never changes: the link replaces it. A part not yet read is null.</summary>
internal sealed record ControllerView
{
    public Connection Connection { get; init; }

    /// <summary>What is known of why the link is not live, in English, or empty.</summary>
    public string Problem { get; init; } = "";

    /// <summary>The tables that name the codes and values below. Null while the controller reports no attachment known here.</summary>
    public Definition? Definition { get; init; }

    public Status? Status { get; init; }

    public Signals? Signals { get; init; }

    public Meters? Meters { get; init; }

    public MachineSettings? Settings { get; init; }

    public StartupCheck? Check { get; init; }

    public bool IsLive => Connection == Connection.Live;

    /// <summary>The fault for which <see cref="Settings"/> holds the built-in profile, which must not pass for this machine's. Otherwise null.</summary>
    public FaultEntry? MissingProfile => Status?.Faults
        .Where(code => code is CommonFault.StorageBlank or CommonFault.StorageCorrupt).Select(code => Definition?.Faults[code]).FirstOrDefault();
}
