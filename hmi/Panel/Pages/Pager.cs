namespace AttachmentController.Panel.Pages;

/// <summary>A list that turns by pages, because a gloved hand on a shaking tractor cannot scroll. Its keys stand in a column at the right.</summary>
internal sealed class Pager
{
    private const double ColumnPx = 108;

    private int _page;
    private int _pages = 1;

    /// <summary>Such as "2 / 5", or empty for a single page.</summary>
    public string Position => _pages > 1 ? $"{_page + 1} / {_pages}" : "";

    public static Rect ListOf(Rect area) => area.Inset(right: ColumnPx + Boxes.Gap);

    /// <summary>The column has four places. The upper two are free for the page's own keys.</summary>
    public static Rect Place(Rect area, int index) => area.RightPart(ColumnPx).Row(index, 4);

    public void Rewind() => _page = 0;

    /// <summary>Paints the keys that turn the page, and returns the items on it.</summary>
    public List<T> Turn<T>(Painter p, Rect area, IReadOnlyCollection<T> items, int perPage)
    {
        _pages = Math.Max(1, (items.Count + perPage - 1) / perPage);
        _page = Math.Clamp(_page, 0, _pages - 1);
        p.Key(new Key("previous", Place(area, 2), "", Icons.PageUp, () => _page--) { Refusal = _page > 0 ? null : "" });
        p.Key(new Key("next", Place(area, 3), "", Icons.PageDown, () => _page++) { Refusal = _page < _pages - 1 ? null : "" });
        return [.. items.Skip(_page * perPage).Take(perPage)];
    }

    /// <summary>Lays the page's items out as rows of one card.</summary>
    public void Rows<T>(Painter p, Rect area, Rect list, IReadOnlyCollection<T> items, int rows, Action<T, Rect> paint)
    {
        p.Card(list);
        foreach ((int index, T item) in Turn(p, area, items, rows).Index())
        {
            Rect row = list.Row(index, rows, 0).Inset(12, 0, 12);
            if (index < rows - 1) p.Line(row.BottomLeft, row.BottomRight, p.Colours.Track, 1);
            paint(item, row.Inset(top: 2, bottom: 2));
        }
    }

    /// <summary>Lays them out as four wide keys, each with a description and a value.</summary>
    public void Keys<T>(Painter p, Rect area, IReadOnlyCollection<T> items, Func<T, Rect, Key> keyOf)
    {
        List<T> shown = Turn(p, area, items, 4);
        for (int index = shown.Count; index < 4; index++) p.Card(ListOf(area).Row(index, 4));
        foreach ((int index, T item) in shown.Index())
        {
            Key key = keyOf(item, ListOf(area).Row(index, 4));
            var ink = p.KeyFace(key);
            Rect face = key.Box.Inset(14, 3, 14, 3);
            double valuePx = key.Value is { } value ? p.Value(value, face.RightPart(190), Font.Number, ink,
                Avalonia.Media.TextAlignment.Right).Width : 0;
            p.Paragraphs(key.Label, key.Note, face.Inset(right: valuePx + 14), Font.Strong, ink, ink == p.Colours.Ink ? p.Colours.Muted : ink);
        }
    }
}
