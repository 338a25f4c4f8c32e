using Avalonia.Controls;
using Avalonia.Layout;

namespace AttachmentController.Desktop.Views;

/// <summary>A message that stays until it is closed, and keeps nothing from going on.</summary>
internal sealed class Notice : Border
{
    public Notice() => (IsVisible, Background, CornerRadius, Padding) = (false, Look.Amber.Brush(), new CornerRadius(6), new Thickness(10, 5, 5, 5));

    public static StackPanel InCorner(params Notice[] notices)
    {
        var corner = new StackPanel { Spacing = 4, Margin = new Thickness(14), MaxWidth = 540 };
        (corner.HorizontalAlignment, corner.VerticalAlignment) = (HorizontalAlignment.Right, VerticalAlignment.Bottom);
        corner.Children.AddRange(notices);
        return corner;
    }

    public void Say(string text, params Button[] choices)
    {
        var words = new TextBlock { Text = text, TextWrapping = TextWrapping.Wrap, VerticalAlignment = VerticalAlignment.Center };
        Child = Widgets.Columns("*,Auto", words, Widgets.Row(3, [.. choices, Widgets.Button("Close", tip: null, () => IsVisible = false)]));
        IsVisible = true;
    }
}
