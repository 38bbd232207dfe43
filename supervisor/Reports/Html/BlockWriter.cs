using SolarController.Rigs;

namespace SolarController.Reports.Html;

/// <summary>The parts of one report as HTML.</summary>
internal sealed class BlockWriter(HtmlWriter html)
{
    /// <summary>A longer table fits on no page, so it starts where it is and breaks between rows.</summary>
    private const int MostRowsOnPage = 40;

    /// <summary>A wider table is set closer, to fit the page.</summary>
    private const int MostRoomyColumns = 8;

    private readonly ChartWriter _charts = new(html);

    public void Write(Verdict verdict) => html.Within("section", $"verdict {ClassOf(verdict.Tone)}", () =>
    {
        html.Element("h2", verdict.Headline);
        html.Elements("p", verdict.Details);
    });

    public void Write(Section section) => html.Within("section", () =>
    {
        html.Element("h2", section.Heading);
        foreach (Block block in section.Blocks)
        {
            Write(block);
        }
    });

    private static string ClassOf(Tone tone) => tone.ToString().ToLowerInvariant();

    private void Write(Block block)
    {
        switch (block)
        {
            case Paragraph paragraph:
                html.Element("p", paragraph.Text);
                break;
            case Bullets { Items.Count: 0 } or Figures { Items.Count: 0 }:
                break;
            case Bullets bullets:
                html.Within("ul", $"bullets {ClassOf(bullets.Tone)}", () => html.Elements("li", bullets.Items));
                break;
            case Listing listing:
                html.Element("pre", Phrase.Verbatim(listing.Text));
                break;
            case Figures figures:
                html.Within("dl", "figures", () => figures.Items.ToList().ForEach(Write));
                break;
            case Table table:
                string length = table.Rows.Count > MostRowsOnPage ? " long" : "";
                string width = table.Headers.Count > MostRoomyColumns ? " wide" : "";
                html.Within("div", $"table{length}{width}", () => html.Within("table", () => WriteRows(table)));
                break;
            case Chart chart:
                _charts.Write(chart);
                break;
            default:
                throw new ArgumentException($"{block.GetType().Name} has no HTML form.", nameof(block));
        }
    }

    private void Write(Figure figure) => html.Within("div", ClassOf(figure.Tone), () =>
    {
        html.Element("dt", figure.Label);
        html.Element("dd", Phrase.Verbatim(figure.Value), "value");
        if (figure.Note != null)
        {
            html.Element("dd", figure.Note, "note");
        }
    });

    private void WriteRows(Table table)
    {
        string[] classes = [.. table.Headers.Select((_, column) => table.IsNumeric(column) ? "number" : "")];

        void WriteRow(string tag, IReadOnlyList<Phrase> cells) => html.Within("tr", () =>
        {
            foreach ((int column, Phrase cell) in cells.Index())
            {
                html.Element(tag, cell, classes.ElementAtOrDefault(column) ?? "");
            }
        });

        html.Within("thead", () => WriteRow("th", table.Headers));
        html.Within("tbody", () => table.Rows.ToList().ForEach(row => WriteRow("td", row)));
    }
}
