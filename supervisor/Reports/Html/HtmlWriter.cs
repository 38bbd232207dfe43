using System.Text.RegularExpressions;
using SolarController.Rigs;

namespace SolarController.Reports.Html;

/// <summary>Writes elements. A <see cref="Phrase"/> is always escaped; a string is the program's own markup.</summary>
internal sealed partial class HtmlWriter(TextWriter output, Language language)
{
    public Language Language => language;

    public void Markup(string markup)
    {
        output.Write(markup);
        output.Write('\n');
    }

    public void Element(string tag, Phrase text, string classes = "") =>
        Markup($"{Opening(tag, classes)}{Content(tag, text.In(language))}</{tag}>");

    public void Within(string tag, Action writeContent) => Within(tag, "", writeContent);

    public void Within(string tag, string classes, Action writeContent)
    {
        Markup(Opening(tag, classes));
        writeContent();
        Markup($"</{tag}>");
    }

    public void Elements(string tag, IEnumerable<Phrase> texts)
    {
        foreach (Phrase text in texts)
        {
            Element(tag, text);
        }
    }

    private static string Opening(string tag, string classes) =>
        classes.Length == 0 ? $"<{tag}>" : $"<{tag} class=\"{classes}\">";

    /// <summary>
    /// Accents stay, for searching. In prose no line ends between a number and its unit, and in a table's header one
    /// may end within a dotted key.
    /// </summary>
    private static string Content(string tag, string text)
    {
        string escaped = text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
        return tag switch
        {
            "p" or "li" or "h2" or "span" => Quantity().Replace(escaped, "<span class=\"quantity\">$0</span>"),
            "th" => DotInKey().Replace(escaped, ".<wbr>"),
            _ => escaped,
        };
    }

    [GeneratedRegex(@"(?<!\S)\S{1,12}(?<=\d) (%|°C|K|kWh|W|m²)(?![\w/])")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"\.(?=[a-z])")]
    private static partial Regex DotInKey();
}
