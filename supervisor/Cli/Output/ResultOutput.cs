using SolarController.Reports;
using SolarController.Rigs;

namespace SolarController.Cli.Output;

/// <summary>Shows a command's result in the forms that the user asked for.</summary>
internal sealed record ResultOutput(bool IsJson, Language Language, OutputFile? Html)
{
    public string In(Phrase phrase) => phrase.In(Language);

    /// <summary>Prints first, so that a disk that has filled up meanwhile does not cost the result.</summary>
    /// <param name="json">What --json prints; see <see cref="JsonOutput"/>.</param>
    /// <param name="brief">What the terminal shows in place of a long report.</param>
    public void Show(Report report, object json, Report? brief = null)
    {
        if (IsJson)
        {
            JsonOutput.Print(json);
        }
        else
        {
            TerminalReport.Print(brief ?? report, Language);
        }

        if (Html != null)
        {
            Html.WriteText(writer => HtmlReport.Write(report, Language, writer));
            Console.Error.WriteLine(new Phrase($"Wrote {Html.Path}.", $"Se escribió {Html.Path}.").In(Language));
        }
    }
}
