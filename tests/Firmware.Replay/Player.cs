using System;
using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Firmware.Replay;

/// <summary>
/// Hardware that gives the answers on a tape, in their order. The tape comes in parts, each the Base64 text in an assembly of its own,
/// since the interpreter's host build has no files.
/// </summary>
internal sealed class Player : IClock, ISpiDevice, IPwmChannel, IPulseCounter, IOutputPin, ISerialPort
{
    private byte[]? _part = Part(0);
    private int _partIndex;
    private int _at;
    private long _nowUs;

    public bool HasEnded => _part == null;

    public Hardware AsHardware()
    {
        var pwm = new IPwmChannel[Definition.MaxAxes];
        for (int i = 0; i < pwm.Length; i++) pwm[i] = this;
        var counters = new IPulseCounter[PinMap.PulseInputs];
        for (int i = 0; i < counters.Length; i++) counters[i] = this;
        return new Hardware(this, this, this, [this, this], pwm, counters, this, this, this, this, this);
    }

    public long NowUs() => _nowUs += Number();

    public void Transfer(byte[] write, byte[] read, int length) => Take(read, 0, length);

    public int Read() => (int)Number();

    public int Read(byte[] buffer, int offset, int count)
    {
        int arrived = (int)Number();
        Take(buffer, offset, arrived);
        return arrived;
    }

    // What the firmware sends goes into the transcript, and has no bearing on the tape.
    public void AwaitTick() { }

    public void SetDuty(int permille) { }

    public void Start(int pinA, int pinB) { }

    public void Write(bool isHigh) { }

    public void Toggle() { }

    public void Write(byte[] buffer, int offset, int count) { }

    private static byte[]? Part(int index) =>
        Type.GetType("Tape.Part" + index) is { } part ? Convert.FromBase64String((string)part.GetMethod("Text").Invoke(null, null)) : null;

    /// <summary>Seven bits to a byte, lowest first, as BinaryWriter writes them.</summary>
    private long Number()
    {
        long value = 0;
        for (int shift = 0; ; shift += 7)
        {
            int next = _part![_at];
            Advance(1);
            value |= (long)(next & 127) << shift;
            if (next < 128) return value;
        }
    }

    private void Take(byte[] buffer, int offset, int count)
    {
        if (count == 0) return;
        Array.Copy(_part, _at, buffer, offset, count);
        Advance(count);
    }

    /// <summary>No answer straddles two parts.</summary>
    private void Advance(int count)
    {
        _at += count;
        if (_at < _part!.Length) return;
        _part = Part(++_partIndex);
        _at = 0;
    }
}
