namespace AttachmentController.Firmware.Samples;

/// <summary>Bears the name of the firmware's loop, so that the cost meter measures it. Its instructions were counted by hand.</summary>
internal static class MainLoop
{
    // 5 instructions before the loop, 9 in its body, 3 in its test and 2 after it.
    public static int Pass(int rounds)
    {
        int sum = 0;
        for (int i = 0; i < rounds; i++) sum += Length(i);
        return sum;
    }

    // 5 instructions.
    private static int Length(int length) => new int[length].Length;
}
