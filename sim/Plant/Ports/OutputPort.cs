using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Ports;

internal enum LoadFailure
{
    None,

    /// <summary>A broken wire.</summary>
    Off,

    /// <summary>A short to ground: the driver trips and the load gets nothing.</summary>
    Short,

    /// <summary>A short to the battery, which no driver or relay can switch off.</summary>
    Stuck,

    /// <summary>A loose contact, open for 60 ms in every 400.</summary>
    Intermittent,
}

/// <summary>A load on one of the controller's outputs: a valve coil, a horn, a lock or a relay.</summary>
internal sealed class OutputPort(string name, bool isCoil, Func<bool>? isWireClosed)
{
    private int _steps;

    public string Name => name;

    public bool IsCoil => isCoil;

    /// <summary>What the controller's terminal gives, 0 to 1: the PWM duty, or 1 for a plain output that is on.</summary>
    public double Drive { get; set; }

    /// <summary>What the load gets, 0 to 1, after the switches in its wire and any failure.</summary>
    public double Current { get; private set; }

    public bool IsOn => Current > 0;

    public LoadFailure Failure { get; private set; }

    /// <summary>The wire is whole from the terminal through the load, so a drive would draw current.</summary>
    public bool IsConnected =>
        Failure != LoadFailure.Off && (Failure != LoadFailure.Intermittent || _steps % 200 >= 30) && (isWireClosed is null || isWireClosed());

    public Part Part => new(
        name,
        PartKind.Coil,
        () => Failure = LoadFailure.None,
        [.. Enum.GetValues<LoadFailure>().Skip(1).Select(f => new FailureKind(f.ToString().ToLowerInvariant(), _ => (Failure, _steps) = (f, 0)))]);

    public void Step(bool hasSupply)
    {
        var drive = Drive;
        if (Failure != LoadFailure.None)
        {
            _steps++;
            if (Failure == LoadFailure.Stuck) drive = 1;
            if (Failure == LoadFailure.Short) drive = 0;
        }

        Current = drive > 0 && hasSupply && IsConnected ? drive : 0;
    }
}
