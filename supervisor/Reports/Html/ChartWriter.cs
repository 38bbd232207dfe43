using System.Text.Json;
using NodaTime;
using SolarController.Rigs;

namespace SolarController.Reports.Html;

/// <summary>
/// The charts of one report, numbered. Caption, legend and axis labels are HTML, so they wrap on a phone; the marks
/// are drawn by scripts/charts.js from the data beside them.
/// </summary>
internal sealed class ChartWriter(HtmlWriter html)
{
    private static readonly Phrase NoData = new("There is nothing to draw.", "No hay nada que dibujar.");

    private static readonly Phrase NoScript = new(
        "Open this file in a browser with JavaScript to see the chart.",
        "Abra este archivo en un navegador con JavaScript para ver el gráfico.");

    private static readonly Phrase Thinned = new(
        "Thinned for display; the highest and lowest values are kept.",
        "Simplificado para mostrarlo; se conservan los valores máximos y mínimos.");

    private int _number;

    public void Write(Chart chart) => html.Within("figure", () =>
    {
        Trace[] traces = [.. chart.Traces.Where(trace => ChartPoint.Of(trace).Any(point => point.Y != null))];
        if (traces.Length == 0)
        {
            html.Element("p", NoData, "note");
        }
        else
        {
            WritePlot(chart, traces);
        }

        _number++;
        html.Within("figcaption", () =>
        {
            html.Element("b", new Phrase($"Figure {_number}.", $"Figura {_number}."));
            html.Element("span", chart.Caption);
            if (traces.Any(ChartPoint.IsThinned))
            {
                html.Element("span", Thinned, "note");
            }
        });
    });

    private static string NameOf(Mark mark) => mark.ToString().ToLowerInvariant();

    /// <summary>Names of the style sheet's colours. A role's own goes to its first trace of each mark.</summary>
    private static string[] ColoursOf(Trace[] traces)
    {
        HashSet<(Role, Mark)> taken = [];
        int others = 0;
        return
        [
            .. traces.Select(trace => trace.Role != Role.Other && taken.Add((trace.Role, trace.Mark))
                ? trace.Role.ToString().ToLowerInvariant()
                : $"other-{others++ % Chart.OtherColours}"),
        ];
    }

    /// <summary>A time becomes what the site's clock showed, so that the reader's own zone plays no part.</summary>
    private static double? Shown(Axis axis, double? value) => (axis.Zone, value) is (DateTimeZone zone, double timeMs)
        ? timeMs + zone.GetUtcOffset(Instant.FromUnixTimeMilliseconds((long)timeMs)).Milliseconds
        : value;

    private void WritePlot(Chart chart, Trace[] traces)
    {
        string[] colours = ColoursOf(traces);
        html.Within("ul", "legend", () =>
        {
            foreach ((Trace trace, string colour) in traces.Zip(colours))
            {
                string dashes = trace.Role == Role.Modelled ? " dashed" : "";
                html.Element("li", trace.Name, $"{NameOf(trace.Mark)} {colour}{dashes}");
            }
        });

        html.Element("div", chart.Y.Label, "y-label");
        html.Within("div", "plot", () => html.Element("noscript", NoScript));
        html.Element("div", chart.X.Label, "x-label");

        // The serializer escapes < > and &, so no text can end the element.
        string data = JsonSerializer.Serialize(new
        {
            x = DataOf(chart.X),
            y = DataOf(chart.Y),
            traces = traces.Zip(colours, (trace, colour) => DataOf(chart, trace, colour)),
        });
        html.Markup($"<script type=\"application/json\">{data}</script>");
    }

    private object DataOf(Axis axis) => new
    {
        isTime = axis.Zone != null,
        categories = axis.Categories?.Select(category => category.In(html.Language)),
    };

    private object DataOf(Chart chart, Trace trace, string colour)
    {
        List<ChartPoint> points = ChartPoint.ToDraw(trace);
        return new
        {
            name = trace.Name.In(html.Language),
            mark = NameOf(trace.Mark),
            colour,
            isDashed = trace.Role == Role.Modelled,
            x = points.Select(point => Shown(chart.X, point.X)),
            y = points.Select(point => chart.Y.Zone == null ? (object?)(float?)point.Y : Shown(chart.Y, point.Y)),
            uncertainty = trace.Uncertainty == null ? null : points.Select(point => (float?)point.Uncertainty),
        };
    }
}
