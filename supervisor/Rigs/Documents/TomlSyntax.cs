using System.Text.RegularExpressions;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SolarController.Rigs.Documents;

/// <summary>Parses TOML and puts its errors in the words of someone who has never heard of TOML.</summary>
internal static partial class TomlSyntax
{
    private const int MostProblems = 20;

    /// <summary>
    /// One error confuses the parser about all that follows. So each broken `key = value` line is reported and
    /// blanked, and the text is parsed again. Any other error leaves the structure in doubt and ends the reading.
    /// </summary>
    public static DocumentSyntax Parse(string text, string sourceName, List<Problem> problems)
    {
        string[] lines = text.Split('\n');
        while (true)
        {
            DocumentSyntax syntax = SyntaxParser.Parse(string.Join('\n', lines), sourceName, validate: true);
            if (!syntax.HasErrors)
            {
                return syntax;
            }

            DiagnosticMessage error = syntax.Diagnostics
                .Where(each => each.Kind == DiagnosticMessageKind.Error)
                .MinBy(each => each.Span.Start.Line)!;
            int index = Math.Clamp(error.Span.Start.Line, 0, lines.Length - 1);
            if (OddSpace().IsMatch(lines[index]))
            {
                lines[index] = OddSpace().Replace(lines[index], " ");
                continue;
            }

            bool isRepeat = error.Message.Contains("already defined", StringComparison.Ordinal);
            bool isLineBroken = SyntaxParser.Parse(lines[index], sourceName, validate: true).HasErrors;
            Match pair = Pair().Match(lines[index]);
            string key = pair.Success ? TableAbove(lines, index) + pair.Groups["key"].Value : "";

            (string cause, string fix) = (isRepeat, isLineBroken) switch
            {
                (true, _) => ($"{(pair.Success ? "is" : lines[index].Trim() + " is")} given twice", "keep one"),
                _ when lines[index].Contains('\uFFFD') => ("the line has a damaged character", "type it again"),
                (_, true) => pair.Success ? ExplainValue(pair.Groups["value"].Value.Trim()) : ExplainLine(lines[index]),
                _ => ("a list or text that begins above is not closed", "add its closing bracket, brace or quote"),
            };
            problems.Add(new Problem(index + 1, isRepeat || isLineBroken ? key : "", cause, fix));

            bool canSkipLine = pair.Success && (isRepeat || isLineBroken);
            if (!canSkipLine || problems.Count == MostProblems)
            {
                throw Problem.ToException(sourceName, problems);
            }

            lines[index] = new string(' ', lines[index].Length);
        }
    }

    private static string TableAbove(string[] lines, int index)
    {
        Match? header = lines.Take(index).Select(line => Header().Match(line)).LastOrDefault(match => match.Success);
        return header == null ? "" : header.Groups["name"].Value + ".";
    }

    private static (string Cause, string Fix) ExplainValue(string value)
    {
        string bare = value.Split('#')[0].Trim();
        return value switch
        {
            "" or ['#', ..] => ("has no value", "give one, or remove the line"),
            ['“' or '”' or '‘' or '„' or '«', ..] => ("has typographic quotes", "use straight quotes: \"text\""),
            ['"', ..] when value.Contains('\\') =>
                ("has a backslash between double quotes", "use / or 'single quotes'"),
            ['"' or '\'', ..] => ("has quotes that do not pair up", "put the whole text between two quotes"),
            ['[', ..] => ("is not a well-formed list", "write it as [1.0, 0.95, 0.8]"),
            ['{', ..] => ("is not a well-formed table", "write it as { name = 0.5, other = \"text\" }"),
            _ when DecimalComma().IsMatch(bare) =>
                ($"{bare} has a comma", "write decimals with a point, as in 5.6, and thousands with no separator"),
            [(>= '0' and <= '9') or '-' or '+' or '.' or '−', ..] =>
                ($"{bare} is not a plain number", "write it like 0.5 or -12, with no unit, or put text in quotes"),
            _ when bool.TryParse(bare, out bool flag) => ($"{bare} has capitals", $"write {(flag ? "true" : "false")}"),
            _ => ("has text without quotes", $"write \"{bare}\""),
        };
    }

    private static (string Cause, string Fix) ExplainLine(string line) => line.Trim() switch
    {
        var text when text.Any(letter => char.IsControl(letter) && letter != '\t') =>
            ("this is not plain text", "save the rig file from a text editor"),
        ['[', ..] => ("this is not a section header", "write it as [collector], alone on its line"),
        [';' or '/', ..] => ("this is not a comment", "begin a comment with #"),
        _ => ("this line cannot be read", "write it as key = value, as [section] or as # comment"),
    };

    /// <summary>Text pasted from a web page brings no-break and zero-width spaces, which nobody can see.</summary>
    [GeneratedRegex(@"[\p{Zs}\u200B\uFEFF-[ ]]")]
    private static partial Regex OddSpace();

    [GeneratedRegex(@"^[ \t]*(?<key>[A-Za-z0-9_.-]+)[ \t]*=(?<value>.*)$")]
    private static partial Regex Pair();

    [GeneratedRegex(@"^\s*\[+\s*(?<name>[A-Za-z_][\w.-]*)\s*\]")]
    private static partial Regex Header();

    [GeneratedRegex(@"^[+-]?[\d.]*,[\d,.]+$")]
    private static partial Regex DecimalComma();
}
