using System;
using System.IO;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace AttachmentController.Esp32.Build;

/// <summary>The build step that joins .pe files into a deployment image: each padded to four bytes, with no header or index.</summary>
public sealed class JoinImage : Task
{
    private const int TableOffsetsAt = 40;
    private const int StringTable = 11;
    private const int SignatureTable = 12;
    private const int CodeTable = 13;

    [Required]
    public string[] Parts { get; set; } = [];

    [Required]
    public string Image { get; set; } = "";

    [Required]
    public int PartitionBytes { get; set; }

    public override bool Execute()
    {
        using var image = new MemoryStream();
        foreach (string path in Parts)
        {
            byte[] part = File.ReadAllBytes(path);
            CheckTable(path, part, StringTable, "strings");
            CheckTable(path, part, SignatureTable, "signatures and array literals");
            CheckTable(path, part, CodeTable, "code");
            image.Write(part, 0, part.Length);
            while (image.Length % 4 != 0) image.WriteByte(0);
        }

        if (image.Length > PartitionBytes) Log.LogError($"The image takes {image.Length} bytes, but the partition holds {PartitionBytes}.");
        if (Log.HasLoggedErrors) return false;

        File.WriteAllBytes(Image, image.ToArray());
        Log.LogMessage(MessageImportance.High, $"{Image}: {image.Length} bytes, {100 * image.Length / PartitionBytes} % of the partition");
        return true;
    }

    /// <summary>These tables are addressed with 16 bits, and the metadata processor lets the addresses wrap.</summary>
    private void CheckTable(string path, byte[] part, int table, string contents)
    {
        int at = TableOffsetsAt + 4 * table;
        int bytes = BitConverter.ToInt32(part, at + 4) - BitConverter.ToInt32(part, at);
        if (bytes > ushort.MaxValue) Log.LogError($"{Path.GetFileName(path)} has {bytes} bytes of {contents}, over {ushort.MaxValue}.");
    }
}
