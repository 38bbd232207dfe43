using System.CommandLine;
using SolarController.Rigs;

namespace SolarController.Cli.Output;

/// <summary>Checks output files before the work: each can be written, and is no input or other output.</summary>
internal sealed class OutputGuard(IEnumerable<string> inputs)
{
    private static readonly StringComparer SameFile =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    private readonly HashSet<string> _inputs =
        new(inputs.Where(input => input.Length > 0).Select(WholeFile.TargetOf), SameFile);

    private readonly Dictionary<string, string> _optionOfOutput = new(SameFile);

    public OutputFile? ClaimIfGiven(ParseResult parsed, Option<string> option, FileKind kind) =>
        parsed.GetValue(option) is string path ? Claim(option.Name, path, kind) : null;

    public OutputFile Claim(string option, string path, FileKind? kind = null)
    {
        if (path.Length == 0)
        {
            throw new InputException($"{option} is empty. Give it a file.");
        }

        WholeFile.CheckWritable(path, option);
        RefuseInput(option, path);
        Reserve(option, path);
        var file = new OutputFile(option, path);
        kind?.RefuseOther(file);
        return file;
    }

    public void ClaimStandardOutput(string option)
    {
        if (!OperatingSystem.IsWindows())
        {
            Reserve(option, "/dev/stdout");
        }
    }

    public void RefuseInput(string option, string path)
    {
        if (_inputs.Contains(WholeFile.TargetOf(path)))
        {
            throw new InputException($"{path} is an input of this command. Choose another {option} file.");
        }
    }

    private void Reserve(string option, string path)
    {
        string target = WholeFile.TargetOf(path);
        if (target != "/dev/null" && !_optionOfOutput.TryAdd(target, option))
        {
            throw new InputException(
                $"{_optionOfOutput[target]} and {option} would both write {path}. Give each its own file.");
        }
    }
}
