using AttachmentController.Esp32.Bench;
using CsCheck;

namespace AttachmentController.Hil.Tests;

public sealed class MessageTests
{
    private static readonly int[] Extremes = [0, -1, 31, 32, int.MaxValue, int.MinValue];

    [Fact]
    public void Version_1_keeps_its_bytes() => Assert.Equal("B102061200013E40017E7F7F7F7F037F7F7F7F7F03546A10B2", Convert.ToHexString(Frame(Extremes)));

    [Fact]
    public void Any_words_arrive_as_sent_after_any_noise() => Gen.Select(Gen.Int.Array[0, 200], Gen.Byte.Array[0, 50]).Sample(
        (words, noise) => Assert.Equal(words, Assert.Single(Received([.. noise, .. Frame(words)]))), seed: "0000000000001", iter: 200, threads: 1);

    [Fact]
    public void No_frame_with_a_flipped_bit_or_a_missing_byte_is_accepted()
    {
        var frame = Frame(Extremes);
        for (var at = 0; at < frame.Length; at++)
        {
            Assert.Empty(Received([.. frame[..at], .. frame[(at + 1)..]]));
            for (var bit = 0; bit < 8; bit++) Assert.Empty(Received([.. frame[..at], (byte)(frame[at] ^ (1 << bit)), .. frame[(at + 1)..]]));
        }
    }

    [Fact]
    public void A_frame_without_end_is_dropped_and_the_next_one_read() =>
        Assert.Equal([7], Assert.Single(Received([0xB1, .. new byte[3 * Message.Capacity], .. Frame([7])])));

    private static byte[] Frame(int[] words)
    {
        var (message, bytes) = (new Message(), new Queue<byte>());
        message.Begin(Protocol.Step, 9);
        message.Put(words);
        new MessageLine(new Pipe([], bytes)).Send(message);
        return [.. bytes];
    }

    private static List<int[]> Received(byte[] bytes)
    {
        var line = new MessageLine(new Pipe(new Queue<byte>(bytes), []));
        var messages = new List<int[]>();
        while (line.Receive()) messages.Add(line.Received.Words[Message.HeadLength..line.Received.Count]);
        return messages;
    }
}
