using System;
using AttachmentController.Board;

namespace AttachmentController.Firmware.Replay;

/// <summary>Replays the tape that was loaded with it. Without one, it runs the start-up checks.</summary>
internal static class Program
{
    /// <summary>More than any tape holds. A loop that has halted takes nothing off the tape, and would run for ever.</summary>
    private const int MaxPasses = 100_000;

    private static void Main()
    {
        var transcript = new Transcript(line => Console.WriteLine(line));
        try
        {
            var player = new Player();
            if (player.HasEnded) Designs.WriteAll(transcript);
            else Replay(player, transcript);
        }
        catch (Exception failure)
        {
            transcript.Word(failure.ToString() + " " + failure.StackTrace);
        }

        transcript.EndLine();
    }

    private static void Replay(Player player, Transcript transcript)
    {
        var loop = new MainLoop(Tap.Around(player.AsHardware(), transcript));
        int passes = 0;
        for (; !player.HasEnded && passes < MaxPasses; passes++) loop.Pass();

        // Once more for the time, since a transcript costs more than the firmware.
        loop = new MainLoop(new Player().AsHardware());
        for (int i = 0; i < passes; i++)
        {
            long began = DateTime.UtcNow.Ticks;
            loop.Pass();
            Console.WriteLine("ticks " + (DateTime.UtcNow.Ticks - began));
        }
    }
}
