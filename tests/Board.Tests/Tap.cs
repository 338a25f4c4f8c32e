using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Tests;

/// <summary>Runs an action before each driver call of the loop's own: all but the clock's, the memory's and the serial port's.</summary>
internal sealed class Tap(Action beforeCall)
{
    public Hardware Wrap(Hardware hardware) => Wrap(hardware, hardware.Clock);

    public Hardware Wrap(Hardware hardware, IClock clock) => new(
        clock,
        new Spi(hardware.Expanders, beforeCall),
        hardware.Memory,
        [.. hardware.Converters.Select(chip => new Spi(chip, beforeCall))],
        [.. hardware.Pwm.Select(channel => new Pwm(channel, beforeCall))],
        [.. hardware.Counters.Select(counter => new Counter(counter, beforeCall))],
        new Pin(hardware.FeedA, beforeCall),
        new Pin(hardware.FeedB, beforeCall),
        new Pin(hardware.Permit, beforeCall),
        new Pin(hardware.Watchdog, beforeCall),
        hardware.Port);

    private sealed class Spi(ISpiDevice inner, Action before) : ISpiDevice
    {
        public void Transfer(byte[] write, byte[] read, int length)
        {
            before();
            inner.Transfer(write, read, length);
        }
    }

    private sealed class Pwm(IPwmChannel inner, Action before) : IPwmChannel
    {
        public void SetDuty(int permille)
        {
            before();
            inner.SetDuty(permille);
        }
    }

    private sealed class Counter(IPulseCounter inner, Action before) : IPulseCounter
    {
        public void Start(int pinA, int pinB) => inner.Start(pinA, pinB);

        public int Read()
        {
            before();
            return inner.Read();
        }
    }

    private sealed class Pin(IOutputPin inner, Action before) : IOutputPin
    {
        public void Write(bool isHigh)
        {
            before();
            inner.Write(isHigh);
        }

        public void Toggle()
        {
            before();
            inner.Toggle();
        }
    }
}
