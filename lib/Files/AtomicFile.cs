using System.Collections.Concurrent;
using System.Text;

namespace AttachmentController.Files;

/// <summary>A file that appears whole or not at all: it is written under another name, and renamed by <see cref="Commit"/>.</summary>
internal sealed class AtomicFile : IDisposable
{
    private static readonly ConcurrentDictionary<string, bool> Unfinished = new();

    private readonly string _path;
    private readonly string _draft;
    private readonly FileStream _stream;

    public AtomicFile(string path)
    {
        _path = Path.GetFullPath(path);
        if (Directory.Exists(_path) || Path.GetDirectoryName(_path) is not { } folder) throw new IOException($"{path}: this is a folder, not a file.");
        Directory.CreateDirectory(folder);
        _draft = Path.Combine(folder, $".{Guid.NewGuid():N}.part");
        Unfinished[_draft] = true;
        try
        {
            _stream = new Draft(_draft, _path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Failure(_path, e);
        }
    }

    public Stream Stream => _stream;

    public static void WriteText(string path, string text) => WriteBytes(path, Encoding.UTF8.GetBytes(text));

    public static void WriteBytes(string path, ReadOnlySpan<byte> bytes)
    {
        using var file = new AtomicFile(path);
        file.Stream.Write(bytes);
        file.Commit();
    }

    /// <summary>For a process that is being ended by a signal, in which nothing is disposed.</summary>
    public static void DiscardUnfinished()
    {
        foreach (var draft in Unfinished.Keys.Where(File.Exists)) File.Delete(draft);
    }

    public void Commit()
    {
        _stream.Flush(flushToDisk: true);
        _stream.Dispose();
        File.Move(_draft, _path, overwrite: true);
    }

    public void Dispose()
    {
        _stream.Dispose();
        File.Delete(_draft);
        Unfinished.TryRemove(_draft, out _);
    }

    /// <summary>The system's own message names the draft, which the user never asked for and will not find.</summary>
    private static IOException Failure(string path, Exception cause) => new($"{path}: the file cannot be written. {CauseOf(cause)}.", cause);

    private static string CauseOf(Exception e) => e switch
    {
        UnauthorizedAccessException => "Permission denied",
        FileNotFoundException or DirectoryNotFoundException => "Its folder takes no files",
        _ => e.Message.Split(" : '")[0].TrimEnd('.'),
    };

    /// <summary>A subclass of <see cref="FileStream"/> is sent every write through this one overload.</summary>
    private sealed class Draft(string name, string finalPath) : FileStream(name, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            try
            {
                base.Write(buffer, offset, count);
            }
            catch (IOException e)
            {
                throw Failure(finalPath, e);
            }
        }
    }
}
