using System.CommandLine;
using SolarController.Cli.Output;
using SolarController.Rigs;

namespace SolarController.Cli.Options;

/// <summary>--json, --report and --lang: how a command shows its result.</summary>
internal sealed class ResultOptions(bool offersHtml = true)
{
    private readonly Option<bool> _json = new("--json")
    {
        Description = "Print the result as JSON, and nothing else.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string> _report = new("--report")
    {
        HelpName = "HTML",
        Description = "Also write a printable report with charts, as one file.",
    };

    private readonly Option<string> _language = new("--lang")
    {
        HelpName = "en|es",
        Description = "The language of the result. Errors and JSON are English. [default: en]",
    };

    public void AddTo(Command command)
    {
        command.Add(_json);
        if (offersHtml)
        {
            command.Add(_report);
        }

        command.Add(_language);
    }

    /// <summary>Call before the long work, so that a report that cannot be written fails at once.</summary>
    public ResultOutput Read(ParseResult parsed, OutputGuard guard)
    {
        bool isJson = parsed.GetValue(_json);
        if (isJson)
        {
            guard.ClaimStandardOutput(_json.Name);
        }

        OutputFile? html = offersHtml ? guard.ClaimIfGiven(parsed, _report, FileKind.Html) : null;
        return new ResultOutput(isJson, ReadLanguage(parsed), html);
    }

    private Language ReadLanguage(ParseResult parsed) => parsed.GetValue(_language)?.ToLowerInvariant() switch
    {
        null or "en" => Language.English,
        "es" => Language.Spanish,
        string other => throw new InputException($"--lang \"{other}\" is not a language of solarctl. Use en or es."),
    };
}
