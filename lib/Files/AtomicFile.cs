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
        var folder = Path.GetDirectoryName(_path) ?? throw new Place(path).Error("this is a folder, not a file.");
        Directory.CreateDirectory(folder);
        _draft = Path.Combine(folder, $".{Guid.NewGuid():N}.part");
        Unfinished[_draft] = true;
        _stream = new FileStream(_draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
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
}
