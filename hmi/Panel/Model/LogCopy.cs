namespace AttachmentController.Panel.Model;

/// <summary>A copy of one of the controller's logs, kept up to date while a page shows it.</summary>
/// <param name="readAfter">Asks the link for the entries numbered above its argument.</param>
internal sealed class LogCopy<T>(Func<int, Task<IReadOnlyList<T>>> readAfter)
{
    // A whole log takes many seconds on the wire, so the newest entries are fetched and shown first.
    private const int FirstEntries = 12;

    private Task<IReadOnlyList<T>>? _reading;
    private int _count = -1;
    private int _asked;
    private bool _isWhole;
    private bool _asksWhole;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<T> Entries { get; private set; } = [];

    public bool IsComplete => _isWhole && _reading == null;

    /// <param name="count">The number of the controller's newest entry.</param>
    /// <param name="numberOf">An entry's number.</param>
    public void Follow(int count, Func<T, int> numberOf)
    {
        if (_reading is { IsCompleted: false }) return;
        if (_reading is { IsCompletedSuccessfully: true })
        {
            Entries = [.. _reading.Result.UnionBy(Entries, numberOf).OrderByDescending(numberOf)];
            (_count, _isWhole) = (_asked, _asksWhole);
        }

        _reading = null;
        if (count < _count) (Entries, _count, _isWhole) = ([], -1, false);
        if (_isWhole && count == _count) return;

        int after = _isWhole ? _count : _count < 0 ? Math.Max(0, count - FirstEntries) : 0;
        (_asked, _asksWhole) = (count, _isWhole || after == 0);
        _reading = readAfter(after);
    }
}
