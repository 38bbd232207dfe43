using System.CommandLine;
using System.Text.RegularExpressions;
using SolarController.Rigs;

namespace SolarController.Cli.Options;

/// <summary>RIG, as a file or a preset's name, and --set to change its keys for one run.</summary>
internal sealed class RigArgument
{
    private readonly Argument<string> _rig = new("RIG")
    {
        Description = $"A rig file, or one of {string.Join(", ", Presets.Names)}.",
    };

    private readonly Option<string[]> _set = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "As if the rig file gave this value, such as tank.volume_l=400. May be repeated.",
    };

    public void AddTo(Command command)
    {
        command.Add(_rig);
        command.Add(_set);
    }

    public (RigText Text, Rig Rig) Read(ParseResult parsed)
    {
        RigText text = Open(parsed.GetRequiredValue(_rig));
        List<string> keys = [];
        foreach (string setting in parsed.GetValue(_set) ?? [])
        {
            (string key, string value) = KeyValues.Split(_set.Name, setting);
            text = text.With(key, KeyValues.ValueOf(value));
            keys.Add(key);
        }

        try
        {
            return (text, text.ToRig());
        }
        catch (InputException error)
        {
            throw new InputException(keys.Aggregate(error.Message, BlameOption), error);
        }
    }

    /// <summary>The files that describe the rig, which no output may replace.</summary>
    public string[] Inputs(ParseResult parsed, Rig rig) =>
        [parsed.GetRequiredValue(_rig), rig.Load.HourlyDrawKgFile ?? ""];

    /// <summary>A file of that name comes before a preset.</summary>
    public static RigText Open(string name)
    {
        if (Presets.Names.Contains(name) && !File.Exists(name))
        {
            return RigText.Parse(Presets.Text(name), name);
        }

        bool looksLikePreset = !Path.Exists(name) && name == Path.GetFileNameWithoutExtension(name);
        return looksLikePreset
            ? throw new InputException(
                $"\"{name}\" is no preset and no file. The presets are {string.Join(", ", Presets.Names)}.")
            : RigText.Load(name);
    }

    /// <summary>A problem begins "file:line: key:", but the file does not hold what --set gave.</summary>
    private string BlameOption(string problems, string key) =>
        Regex.Replace(problems, $@"^.*?:\d+: (?={Regex.Escape(key)}: )", $"{_set.Name} ", RegexOptions.Multiline);
}
