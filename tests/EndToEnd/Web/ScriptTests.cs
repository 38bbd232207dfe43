using System.Reflection;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Web;

public sealed class ScriptTests
{
    private static readonly string Dashboard = Repository.PathOf("supervisor/Service/Dashboard");

    [Fact]
    public async Task TheScriptsPassAStrictTypeCheck() => Assert.Equal((0, ""), await TypeCheckAsync(Dashboard));

    [Fact]
    public async Task TheReportsScriptPassesIt() =>
        Assert.Equal((0, ""), await TypeCheckAsync(Repository.PathOf("supervisor/Reports/Html")));

    [Fact]
    public async Task TheTypeCheckFindsAnUntypedParameterAndAMissingTranslation()
    {
        using var folder = new TempFolder();
        File.Copy(Path.Combine(Dashboard, "tsconfig.json"), folder.PathOf("tsconfig.json"));
        Directory.CreateDirectory(folder.PathOf("scripts"));
        folder.Write("scripts/untyped.js", "export const twice = value => 2 * value;");
        folder.Write("scripts/half.js", """import { translator } from "./language.js"; translator({ a: ["A"] });""");
        foreach (string script in new[] { "scripts/language.js", "scripts/preferences.js" })
        {
            File.Copy(Path.Combine(Dashboard, script), folder.PathOf(script));
        }

        string output = (await TypeCheckAsync(folder.Root)).Output;
        Assert.Contains("TS7006", output, StringComparison.Ordinal);
        Assert.Contains("target requires 2", output, StringComparison.Ordinal);
    }

    [Fact]
    public void EveryReasonChannelAndFaultHasWords()
    {
        string strings = File.ReadAllText(Path.Combine(Dashboard, "scripts/strings.js"));
        string[] keys =
        [
            .. Enum.GetValues<Reason>().Select(reason => $"\"reason.{ReasonCodes.Of(reason)}\":"),
            .. Channels.All.Select(channel => $"\"channel.{Glossary.Name(channel)}\":"),
            .. Enum.GetValues<FaultCode>().Select(code => $"\"fault.{FaultCodes.Name(code)}\":"),
        ];

        Assert.All(keys, key => Assert.Contains(key, strings, StringComparison.Ordinal));
    }

    /// <summary>Runs the compiler from NuGet on the Node.js that Playwright brings.</summary>
    private static async Task<(int Status, string Output)> TypeCheckAsync(string project)
    {
        string compiler = typeof(ScriptTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "TypeScriptCompiler").Value ?? "";
        string node = Directory.EnumerateFiles(
            Path.Combine(AppContext.BaseDirectory, ".playwright/node"), "node*", SearchOption.AllDirectories).Single();

        using var process = new ChildProcess(node, [compiler, "-p", project]);
        return (await process.ExitCodeAsync(), process.Output);
    }
}
