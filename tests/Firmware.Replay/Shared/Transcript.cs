namespace AttachmentController.Firmware.Replay;

/// <summary>Where the lines of a transcript go.</summary>
internal delegate void LineWriter(string line);

/// <summary>The firmware's doings as text, written by the same code on the desktop and on the interpreter.</summary>
internal sealed class Transcript(LineWriter write)
{
    /// <summary>Sets the lines apart from what the interpreter prints.</summary>
    public const string Mark = "|";

    /// <summary>The interpreter cuts longer output short.</summary>
    private const int LineLength = 200;
    private const string Digits = "0123456789abcdef";

    private readonly char[] _line = new char[LineLength];
    private int _length;

    public void Word(string word)
    {
        Add(' ');
        for (int i = 0; i < word.Length; i++) Add(word[i]);
    }

    public void Number(long value)
    {
        Add(' ');
        int shift = 60;
        while (shift > 0 && value >> shift == 0) shift -= 4;
        for (; shift >= 0; shift -= 4) Add(Digits[(int)(value >> shift) & 15]);
    }

    public void Bytes(byte[] bytes, int offset, int count)
    {
        Add(' ');
        for (int i = offset; i < offset + count; i++)
        {
            Add(Digits[bytes[i] >> 4]);
            Add(Digits[bytes[i] & 15]);
        }
    }

    public void EndLine()
    {
        if (_length > 0) write(Mark + new string(_line, 0, _length) + Mark);
        _length = 0;
    }

    private void Add(char letter)
    {
        if (_length == LineLength) EndLine();
        _line[_length++] = letter;
    }
}
