using System.Text;

namespace AttachmentController.Files;

/// <summary>Reads text as people save it, and hands it on in one form: composed Unicode with line feeds and plain spaces.</summary>
internal static class TextFile
{
    public const int MaxBytes = 1 << 20;

    public static string Read(string path) => Decode(ReadBytes(path, MaxBytes), path);

    public static byte[] ReadBytes(string path, int maxBytes)
    {
        var place = new Place(path);
        if (Directory.Exists(path)) throw place.Error("this is a folder, not a file.");
        try
        {
            // A pipe or a device tells no length, so the limit is held while reading.
            using var stream = File.OpenRead(path);
            var bytes = new byte[stream.CanSeek && stream.Length > 0 ? Math.Min(stream.Length, maxBytes) + 1 : maxBytes + 1];
            var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length <= maxBytes ? bytes[..length] : throw place.Error($"the file is larger than the limit of {maxBytes >> 10} KiB.");
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw place.Error("there is no such file.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw place.Error($"the file cannot be read: {e.Message}");
        }
    }

    public static string Decode(byte[] bytes, string source)
    {
        var text = new StringBuilder(EncodingOf(bytes).GetString(bytes).TrimEnd('\x1A').ReplaceLineEndings("\n"));
        text.Replace("\uFEFF", "").Replace("\u200B", "").Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2212', '-');
        var result = text.ToString();
        if (result.Any(letter => (letter < ' ' && letter is not ('\n' or '\t')) || letter >= '\uFFFE'))
        {
            throw new Place(source).Error("this is not a text file. Save it as plain text.");
        }

        return result.Normalize();
    }

    /// <summary>One stray byte does not make a UTF-8 file a Windows-1250 one, whose letters hardly ever form a valid sequence.</summary>
    private static bool IsMostlyUtf8(byte[] bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        return 2 * text.Count('\uFFFD') <= text.Count(letter => letter > 127);
    }

    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when IsMostlyUtf8(bytes) => Encoding.UTF8,

        // Keywords and numbers are ASCII, so a wrong guess can only misspell a title or a comment.
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1250)!,
    };
}
