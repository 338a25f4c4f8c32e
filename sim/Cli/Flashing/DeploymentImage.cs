using System.Buffers.Binary;
using AttachmentController.Files;

namespace AttachmentController.Cli.Flashing;

/// <summary>A deployment image: the interpreter's assemblies one after another, each padded to four bytes.</summary>
internal static class DeploymentImage
{
    /// <summary>The deployment partition of an ESP32-S3 with the smallest flash, 4 MB. A larger one starts at the same address.</summary>
    public const int PartitionBytes = 0x1F0000;

    /// <summary>Where an assembly's header gives its length.</summary>
    private const int LengthAt = 100;
    private const byte Erased = 0xFF;

    /// <summary>The image, then erased flash: the interpreter would load whatever a longer image had left behind this one.</summary>
    public static byte[] ReadAsPartition(string path)
    {
        var place = new Place(path);
        if (!File.Exists(path)) throw place.Error("there is no such image. Build one in a checkout with: dotnet build firmware/Esp32 (or Esp32.Bench)");
        if (new FileInfo(path).Length > PartitionBytes) throw place.Error($"it is larger than the partition's {PartitionBytes} bytes.");
        var image = File.ReadAllBytes(path);
        if (!IsWhole(image)) throw place.Error("this is not a whole nanoFramework deployment image.");

        var partition = new byte[PartitionBytes];
        Array.Fill(partition, Erased);
        image.CopyTo(partition, 0);
        return partition;
    }

    private static bool IsWhole(ReadOnlySpan<byte> rest)
    {
        do
        {
            if (rest.Length < LengthAt + sizeof(uint) || !rest.StartsWith("NFMRK1"u8)) return false;
            var padded = (BinaryPrimitives.ReadUInt32LittleEndian(rest[LengthAt..]) + 3L) & ~3L;
            if (padded <= LengthAt || padded > rest.Length) return false;
            rest = rest[(int)padded..];
        }
        while (!rest.IsEmpty);

        return true;
    }
}
