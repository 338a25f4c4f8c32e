using AttachmentController.Board.Bus;

namespace AttachmentController.Firmware.Replay;

/// <summary>Writes every call that the firmware makes to its hardware into a transcript, with all that it sends.</summary>
internal static class Tap
{
    public static Hardware Around(Hardware inner, Transcript transcript)
    {
        var converters = new ISpiDevice[inner.Converters.Length];
        for (int i = 0; i < converters.Length; i++) converters[i] = new Spi(inner.Converters[i], "adc" + i, transcript);
        var pwm = new IPwmChannel[inner.Pwm.Length];
        for (int i = 0; i < pwm.Length; i++) pwm[i] = new Pwm(inner.Pwm[i], "pwm" + i, transcript);
        var counters = new IPulseCounter[inner.Counters.Length];
        for (int i = 0; i < counters.Length; i++) counters[i] = new Counter(inner.Counters[i], "count" + i, transcript);
        return new Hardware(
            inner.Clock, new Spi(inner.Expanders, "io", transcript), new Spi(inner.Memory, "fram", transcript), converters, pwm, counters,
            new Pin(inner.FeedA, "feedA", transcript), new Pin(inner.FeedB, "feedB", transcript),
            new Pin(inner.Permit, "permit", transcript), new Pin(inner.Watchdog, "watchdog", transcript), new Port(inner.Port, transcript));
    }

    private sealed class Spi(ISpiDevice inner, string name, Transcript transcript) : ISpiDevice
    {
        public void Transfer(byte[] write, byte[] read, int length)
        {
            transcript.Word(name);
            transcript.Bytes(write, 0, length);
            inner.Transfer(write, read, length);
        }
    }

    private sealed class Pwm(IPwmChannel inner, string name, Transcript transcript) : IPwmChannel
    {
        public void SetDuty(int permille)
        {
            transcript.Word(name);
            transcript.Number(permille);
            inner.SetDuty(permille);
        }
    }

    private sealed class Counter(IPulseCounter inner, string name, Transcript transcript) : IPulseCounter
    {
        public void Start(int pinA, int pinB)
        {
            transcript.Word(name);
            transcript.Number(pinA);
            transcript.Number(pinB);
            inner.Start(pinA, pinB);
        }

        public int Read()
        {
            transcript.Word(name);
            return inner.Read();
        }
    }

    private sealed class Pin(IOutputPin inner, string name, Transcript transcript) : IOutputPin
    {
        public void Write(bool isHigh)
        {
            transcript.Word(name);
            transcript.Number(isHigh ? 1 : 0);
            inner.Write(isHigh);
        }

        public void Toggle()
        {
            transcript.Word(name);
            transcript.EndLine();
            inner.Toggle();
        }
    }

    private sealed class Port(ISerialPort inner, Transcript transcript) : ISerialPort
    {
        public int Read(byte[] buffer, int offset, int count) => inner.Read(buffer, offset, count);

        public void Write(byte[] buffer, int offset, int count)
        {
            transcript.Word("serial");
            transcript.Bytes(buffer, offset, count);
            inner.Write(buffer, offset, count);
        }
    }
}
