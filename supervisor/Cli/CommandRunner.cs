using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using SolarController.Rigs;

namespace SolarController.Cli;

/// <summary>
/// The one place where a failure becomes a message and an exit status. Ctrl-C and SIGTERM cancel the token that a
/// command's action is given; a command that runs until stopped then returns 0.
/// </summary>
internal static class CommandRunner
{
    private const int Failed = 1;
    private const int BadInput = 2;

    private static readonly TimeSpan TimeToShutDown = TimeSpan.FromSeconds(20);

    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        try
        {
            // A file name may begin with "@", which would otherwise name a file of arguments.
            var parser = new ParserConfiguration { ResponseFileTokenReplacer = null };
            ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, parser);
            RefuseBadArguments(parsed);
            return await parsed.InvokeAsync(new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeToShutDown,
            });
        }
        catch (InputException error)
        {
            await Console.Error.WriteLineAsync(error.Message);
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            await Console.Error.WriteLineAsync("solarctl: stopped before the work was done");
            return Failed;
        }
        catch (Exception error)
        {
            await Console.Error.WriteLineAsync($"solarctl: {error.Message}");
            return Failed;
        }
    }

    public static void RefuseBadArguments(ParseResult parsed)
    {
        string name = $"solarctl {CommandTree.WordsOf(parsed.CommandResult.Command)}".TrimEnd();

        // The parser takes a misspelt option for a file name.
        Token? stray = parsed.Tokens
            .TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', '-' or >= 'A', ..] });
        if (stray != null)
        {
            throw new InputException($"{name}: there is no option {stray.Value}. See `{name} --help`.");
        }

        if (parsed.Action is ParseErrorAction)
        {
            IEnumerable<string> causes = parsed.Errors.Select(CauseOf);
            throw new InputException($"{name}: {string.Join(" ", causes)} See `{name} --help`.");
        }
    }

    /// <summary>The parser's own message does not say which argument is missing.</summary>
    private static string CauseOf(ParseError error) => error.SymbolResult is ArgumentResult { Tokens: [] } absent
        ? $"{absent.Argument.Name} is missing."
        : error.Message.ReplaceLineEndings(" ");
}
