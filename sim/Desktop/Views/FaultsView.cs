using AttachmentController.Files;
using AttachmentController.Plant.World;
using Avalonia.Controls;
using Avalonia.Controls.Templates;

namespace AttachmentController.Desktop.Views;

/// <summary>Breaks and mends any part of the rig: its kind, the part, then the failure.</summary>
internal sealed class FaultsView : UserControl
{
    private readonly Simulation _simulation;
    private readonly StackPanel _failures = new() { Spacing = 3 };
    private readonly StackPanel _broken = new() { Spacing = 3 };

    public FaultsView(Simulation simulation)
    {
        _simulation = simulation;
        var kinds = List<PartKind>(kind => $"{kind}");
        var parts = List<Part>(part => Names.Label(part.Name));
        kinds.SelectionChanged += (_, _) =>
        {
            parts.ItemsSource = simulation.Rig.Parts.Where(part => part.Kind.Equals(kinds.SelectedItem)).ToList();
            parts.SelectedIndex = 0;

            // A new list whose first row is chosen again raises no event.
            ListFailures(parts.SelectedItem as Part);
        };
        parts.SelectionChanged += (_, _) => ListFailures(parts.SelectedItem as Part);
        kinds.ItemsSource = simulation.Rig.Parts.Select(part => part.Kind).Distinct().Order().ToList();
        kinds.SelectedIndex = 0;
        ListBroken();
        Content = Widgets.Columns("92,168,122,*", kinds, parts, new ScrollViewer { Content = _failures }, new ScrollViewer { Content = _broken });
        Padding = new Thickness(8, 2, 8, 8);
    }

    private static ListBox List<T>(Func<T, string> label) => new()
    {
        SelectionMode = SelectionMode.AlwaysSelected,
        CornerRadius = new CornerRadius(4),
        ItemTemplate = new FuncDataTemplate<T>((item, _) => Widgets.Text(item is null ? "" : label(item))),
    };

    private void ListFailures(Part? part)
    {
        _failures.Children.Clear();
        foreach (var failure in part?.Failures ?? [])
        {
            var tip = $"inject {part!.Name} {failure.Name} {(failure.UsualSize == 0 ? "" : Decimals.Short(failure.UsualSize))}";
            Add(_failures, Widgets.Button(Names.Label(failure.Name), tip, () => Change(() => _simulation.Break(part, failure))));
        }
    }

    private void ListBroken()
    {
        _broken.Children.Clear();
        var heading = _simulation.Broken.Count == 0 ? "Nothing is broken. Choose a part, then how it fails." : "Click to repair:";
        _broken.Children.Add(new TextBlock { Text = heading, TextWrapping = TextWrapping.Wrap, Foreground = Look.Muted.Brush(), Margin = new Thickness(2, 4) });
        foreach (var (part, failure) in _simulation.Broken)
        {
            var repair = Widgets.Button("", $"repair {part.Name}", () => Change(() => _simulation.Repair(part)));
            repair.Content = new TextBlock { Text = $"{Names.Label(part.Name)}: {failure.Name.Replace('_', ' ')}", TextWrapping = TextWrapping.Wrap };
            repair.Background = Look.Amber.Brush();
            Add(_broken, repair);
        }
    }

    private static void Add(StackPanel list, Avalonia.Controls.Button button)
    {
        button.HorizontalAlignment = Avalonia.Layout.HorizontalAlignment.Stretch;
        list.Children.Add(button);
    }

    private void Change(Action act)
    {
        act();
        ListBroken();
    }
}
