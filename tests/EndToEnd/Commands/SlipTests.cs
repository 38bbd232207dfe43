using System.Text.Json;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

/// <summary>Command lines as people type them. A word with an extension is a file in the test's folder.</summary>
public sealed class SlipTests : IDisposable
{
    private const int RowsOfALog = 37;

    private readonly TempFolder _folder = new();

    public SlipTests()
    {
        File.Copy(Example("css.toml"), _folder.PathOf("rig.toml"));
        File.Copy(Example("css-2018-10-18.csv"), _folder.PathOf("a.csv"));
        File.Copy(Example("css-2018-10-20.csv"), _folder.PathOf("b.csv"));
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("validate rig.toml --report a.csv b.csv", "ends in .html")]
    [InlineData("validate rig.toml --series a.csv b.csv", "no earlier series")]
    [InlineData("calibrate rig.toml --out a.csv b.csv", "ends in .toml")]
    [InlineData("simulate forced --series a.csv", "no earlier series")]
    [InlineData("validate rig.toml a.csv --report july.PDF", "writes HTML")]
    [InlineData("validate a.csv rig.toml", "a.csv is a log")]
    [InlineData("calibrate a.csv b.csv", "a.csv is a log")]
    [InlineData("import a.csv rig.toml", "a.csv is a log")]
    [InlineData("validate rig.toml *.xls", "no such log file")]
    [InlineData("simulate forced --set tank.volume_l=1", "--set tank.volume_l: 1 is out of range")]
    [InlineData("design point forced --flow 3,5", "decimals with a point")]
    public async Task Slip_IsExplained_AndCostsNoLog(string line, string message)
    {
        (int exitCode, _, string errors) = await Solarctl.RunAsync(Words(line));

        Assert.Equal(2, exitCode);
        Assert.Contains(message, errors);
        Assert.Equal(File.ReadAllText(Example("css-2018-10-18.csv")), File.ReadAllText(_folder.PathOf("a.csv")));
    }

    [Fact]
    public async Task Series_ReplacesAnEarlierOne()
    {
        await Solarctl.JsonAsync(Words("validate rig.toml a.csv --series series.csv"));
        await Solarctl.JsonAsync(Words("validate rig.toml b.csv --series series.csv"));

        Assert.StartsWith("2018-10-20", File.ReadAllLines(_folder.PathOf("series.csv"))[1]);
    }

    [Theory]
    [InlineData("validate rig.toml *.csv", 2)]
    [InlineData("import rig.toml ?.csv --data solar.data", 2)]
    [InlineData("calibrate rig.toml a*.csv --hold-out b*.csv", 1)]
    public async Task Wildcard_ThatTheShellLeaves_IsExpanded(string line, int logs)
    {
        JsonElement result = await Solarctl.JsonAsync(Words(line));

        Assert.Equal(logs * RowsOfALog, result.GetProperty("rows").GetProperty("read").GetInt32());
    }

    [Fact]
    public async Task Init_NamesTheKeysThatFixTheBoilingPoint()
    {
        (_, string output, _) = await Solarctl.RunAsync(Words("init roof.toml"));

        Assert.Contains("site.altitude_m and loop.pressure_bar", output);
    }

    private static string Example(string name) => Repository.PathOf($"examples/riobamba/{name}");

    private static bool IsFile(string word) => Path.HasExtension(word) && !word.Contains('=');

    private string[] Words(string line) =>
        [.. line.Split(' ').Select(word => IsFile(word) ? _folder.PathOf(word) : word)];
}
