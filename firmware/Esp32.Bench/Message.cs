using System;

namespace AttachmentController.Esp32.Bench;

/// <summary>A row of words: the protocol's version, a <see cref="Protocol"/> kind, a sequence number, and what the kind calls for.</summary>
internal sealed class Message
{
    internal const int Capacity = 800;
    internal const int HeadLength = 3;

    internal readonly int[] Words = new int[Capacity];
    internal int Count;

    private int _taken;

    internal int Version => Words[0];

    internal int Kind => Words[1];

    internal int Sequence => Words[2];

    /// <summary>The number of words that have not been taken yet.</summary>
    internal int Left => Count - _taken;

    internal void Begin(int kind, int sequence)
    {
        Words[0] = Protocol.Version;
        Words[1] = kind;
        Words[2] = sequence;
        Count = HeadLength;
        Rewind();
    }

    internal void Rewind() => _taken = HeadLength;

    internal void Put(int word) => Words[Count++] = word;

    internal void Put(int[] words)
    {
        Array.Copy(words, 0, Words, Count, words.Length);
        Count += words.Length;
    }

    internal int Take() => Words[_taken++];

    internal void Take(int[] words)
    {
        Array.Copy(Words, _taken, words, 0, words.Length);
        _taken += words.Length;
    }
}
