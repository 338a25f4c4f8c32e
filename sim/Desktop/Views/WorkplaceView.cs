using Avalonia.Controls;
using Avalonia.Controls.Primitives;

namespace AttachmentController.Desktop.Views;

/// <summary>All below the toolbar: the machine and its controls at the left, the panel and the tabs at the right.</summary>
internal sealed class WorkplaceView : UserControl
{
    public WorkplaceView(Workplace place, int tab, Action<IReadOnlyList<string>> restart)
    {
        var simulation = place.Simulation;
        var plots = new UniformGrid { Columns = 2, Margin = new Thickness(2, 0, 2, 4) };
        plots.Children.AddRange(simulation.Machine.Plots.Select(plot => new PlotView(simulation, plot) { MinHeight = 122 }));
        Tabs = new TabControl
        {
            Padding = default,
            Items =
            {
                Tab("Plots", new ScrollViewer { Content = plots, AllowAutoHide = false }),
                Tab("World", new WorldView(simulation.Machine.Knobs, restart)),
                Tab("Faults", new FaultsView(simulation)),
                Tab("Log", new LogView(simulation.Journal)),
            },
            SelectedIndex = tab,
        };
        var corner = new CornerRadius(8);
        var bezel = new Border { Background = Look.Bar.Brush(), CornerRadius = corner, Padding = new Thickness(5), Child = place.Panel };
        Content = Widgets.Columns(
            "*,560",
            Widgets.Rows("50,*,132,104", new GuideView(place), new SceneView(place), new CircuitView(place), new DeskView(place)),
            Widgets.Rows("340,*", bezel, new Border { Background = Look.Card.Brush(), CornerRadius = corner, Child = Tabs }));
        Padding = new Thickness(6, 0, 6, 6);
    }

    public TabControl Tabs { get; }

    private static TabItem Tab(string title, Avalonia.Controls.Control content) =>
        new() { Header = title, Content = content, FontSize = 13, FontWeight = FontWeight.SemiBold, MinHeight = 32, Margin = new Thickness(0, 0, 0, 2) };
}
