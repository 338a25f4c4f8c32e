using Avalonia.Controls;
using Avalonia.Layout;

namespace AttachmentController.Desktop.Views;

/// <summary>The standard controls as this window uses them.</summary>
internal static class Widgets
{
    public static Button Button(string label, string? tip, Action act)
    {
        var button = new Button
        {
            Content = label,
            FontWeight = FontWeight.Medium,
            Padding = new Thickness(10, 5),
            VerticalAlignment = VerticalAlignment.Center,
            HorizontalContentAlignment = HorizontalAlignment.Center,
            [ToolTip.TipProperty] = tip,
        };
        button.Click += (_, _) => act();
        return button;
    }

    public static TextBlock Text(string text, bool isStrong = false) => new()
    {
        Text = text,
        VerticalAlignment = VerticalAlignment.Center,
        TextTrimming = TextTrimming.CharacterEllipsis,
        FontWeight = isStrong ? FontWeight.SemiBold : FontWeight.Medium,
    };

    public static Grid Columns(string widths, params Avalonia.Controls.Control[] cells) =>
        Filled(new Grid { ColumnDefinitions = new(widths), ColumnSpacing = Boxes.Gap }, Grid.ColumnProperty, cells);

    public static Grid Rows(string heights, params Avalonia.Controls.Control[] cells) =>
        Filled(new Grid { RowDefinitions = new(heights), RowSpacing = Boxes.Gap }, Grid.RowProperty, cells);

    public static StackPanel Row(double spacing, params IEnumerable<Avalonia.Controls.Control> children)
    {
        var row = new StackPanel { Orientation = Orientation.Horizontal, Spacing = spacing };
        row.Children.AddRange(children);
        return row;
    }

    private static Grid Filled(Grid grid, AttachedProperty<int> place, Avalonia.Controls.Control[] cells)
    {
        foreach (var (index, cell) in cells.Index()) cell.SetValue(place, index);
        grid.Children.AddRange(cells);
        return grid;
    }
}
