namespace AttachmentController.Board.Bus;

/// <summary>Everything that the loop touches, opened on the pins of <see cref="PinMap"/> or on models of them.</summary>
public sealed class Hardware(
    IClock clock,
    ISpiDevice expanders,
    ISpiDevice memory,
    ISpiDevice[] converters,
    IPwmChannel[] pwm,
    IPulseCounter[] counters,
    IOutputPin feedA,
    IOutputPin feedB,
    IOutputPin permit,
    IOutputPin watchdog,
    ISerialPort port)
{
    public readonly IClock Clock = clock;

    /// <summary>The chip select that all MCP23S17 share.</summary>
    public readonly ISpiDevice Expanders = expanders;

    /// <summary>The FRAM.</summary>
    public readonly ISpiDevice Memory = memory;

    /// <summary>The two MCP3208.</summary>
    public readonly ISpiDevice[] Converters = converters;

    /// <summary>One channel for each of the eight axes.</summary>
    public readonly IPwmChannel[] Pwm = pwm;

    /// <summary>Four counters, none of them started.</summary>
    public readonly IPulseCounter[] Counters = counters;

    public readonly IOutputPin FeedA = feedA;
    public readonly IOutputPin FeedB = feedB;
    public readonly IOutputPin Permit = permit;
    public readonly IOutputPin Watchdog = watchdog;

    /// <summary>The RS-485 line to the panel.</summary>
    public readonly ISerialPort Port = port;
}
