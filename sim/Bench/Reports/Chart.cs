namespace AttachmentController.Bench.Reports;

/// <summary>Series of one unit against time, as inline SVG. Limits are dashed and red.</summary>
internal sealed record Chart(string Title, string Unit, IReadOnlyList<Series> Series)
{
    private const double Left = 48, Right = 548, Top = 18, Bottom = 196;

    // Told apart with the common kinds of colour blindness.
    private static readonly string[] Colours = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#333333"];
    private static readonly string[] LimitColours = ["#c62f21", "#7a1d14"];

    /// <param name="markers">Moments to name along the top.</param>
    public Html Draw(IReadOnlyList<(double TimeS, string Name)> markers)
    {
        var points = Series.SelectMany(series => series.Points).DefaultIfEmpty().ToList();
        var lengthS = Math.Max(0.1, Series.Max(series => series.LengthS));
        var (low, high) = (points.Min(point => point.Min), points.Max(point => point.Max));
        var margin = Math.Max(0.04 * (high - low), high - low < 1e-6 ? 1 : 0);
        (low, high) = (low - margin, high + margin);

        var rows = Ticks(low, high).Select(value => Html.Of(
            $"""<path d="M{Left} {Y(value)}H{Right}" stroke="#e6e8ea"/><text x="{Left - 5}" y="{Y(value) + 4}" text-anchor="end">{value}</text>"""));
        var columns = Ticks(0, lengthS).Select(timeS => Html.Of($"""<text x="{X(timeS)}" y="{Bottom + 15}" text-anchor="middle">{timeS} s</text>"""));
        var legend = Series.Select((series, i) => Html.Of(
            $"""<span><i style="border-color:{Colour(i)};border-top-style:{(series.IsLimit ? "dashed" : "solid")}"></i>{series.Name}</span> """));
        return Html.Of($"""
            <figure><figcaption><b>{Title}{(Unit == "" ? "" : $", {Unit}")}</b> {legend}</figcaption>
            <svg viewBox="0 0 564 220" role="img" aria-label="{Title}">{rows}{columns}{markers.Select(Marker)}
            <path d="M{Left} {Top}V{Bottom}H{Right}" fill="none" stroke="#9aa2a9"/>{Series.Select(Curve)}</svg></figure>

            """);

        double X(double timeS) => Math.Round(double.Lerp(Left, Right, timeS / lengthS), 1);

        double Y(double value) => Math.Round(double.Lerp(Bottom, Top, (value - low) / (high - low)), 1);

        Html Marker((double TimeS, string Name) marker, int i)
        {
            // A name that would run into the next is left out. The last may stand before its line, as a recording ends just after its fault.
            var x = X(marker.TimeS);
            var fitsAfter = x + Width(marker.Name) < (i + 1 < markers.Count ? X(markers[i + 1].TimeS) : Right + 16);
            var fitsBefore = i + 1 == markers.Count && x - Width(marker.Name) > (i > 0 ? X(markers[i - 1].TimeS) + Width(markers[i - 1].Name) : 0);
            var name = fitsAfter ? Html.Of($"""<text x="{x + 3}" y="13">{marker.Name}</text>""")
                : fitsBefore ? Html.Of($"""<text x="{x - 3}" y="13" text-anchor="end">{marker.Name}</text>""")
                : default;
            return Html.Of($"""<path d="M{x} 4V{Bottom}" stroke="#d0d4d8"/>{name}""");
        }

        Html Curve(Series series, int i)
        {
            // A falling curve meets each span's top first, or it would be drawn as a saw.
            var path = series.Points.Zip(series.Points.Prepend(default), (p, before) =>
                Y(p.Min) - Y(p.Max) < 3 ? Html.Of($"{X(p.TimeS)},{Y((p.Min + p.Max) / 2)} ")
                : p.Min + p.Max < before.Min + before.Max ? Html.Of($"{X(p.TimeS)},{Y(p.Max)} {X(p.TimeS)},{Y(p.Min)} ")
                : Html.Of($"{X(p.TimeS)},{Y(p.Min)} {X(p.TimeS)},{Y(p.Max)} "));
            var dashes = series.IsLimit ? "6 4" : "none";
            return Html.Of($"""<polyline points="{path}" fill="none" stroke="{Colour(i)}" stroke-width="1.5" stroke-linejoin="round" stroke-dasharray="{dashes}"/>""");
        }
    }

    private static double Width(string name) => 6 * name.Length + 3;

    private static IEnumerable<double> Ticks(double low, double high)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 4)));
        var step = decade * ((high - low) / 4 / decade) switch { < 1.5 => 1, < 3.5 => 2, < 7.5 => 5, _ => 10 };
        for (var i = Math.Ceiling(low / step); i * step <= high; i++) yield return i * step;
    }

    private string Colour(int index)
    {
        var palette = Series[index].IsLimit ? LimitColours : Colours;
        return palette[Series.Take(index).Count(other => other.IsLimit == Series[index].IsLimit) % palette.Length];
    }
}
