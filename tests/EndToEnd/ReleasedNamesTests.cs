using System.CommandLine;
using System.Text.Json;
using SolarController.Cli;
using SolarController.EndToEnd.Tests.Web;
using SolarController.Rigs.Help;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests;

/// <summary>
/// Every name that a user's script may rest on is listed in tests/Fixtures/Names. A new one must be added there, and
/// none may ever go.
/// </summary>
public sealed class ReleasedNamesTests
{
    [Fact]
    public void CommandsAndOptions() => AssertKept("commands", NamesOf(CommandTree.Create(), "solarctl"));

    [Fact]
    public void RigFileKeys() => AssertKept("rig-file", KeyCatalog.All.Select(facts => facts.Key));

    [Fact]
    public async Task RoutesAndTheirKeys()
    {
        await using ServedRigs served = await ServedRigs.StartAsync();
        var document = JsonElement.Parse(await served.Http.GetStringAsync("openapi.json"));
        JsonElement schemas = document.GetProperty("components").GetProperty("schemas");

        AssertKept("http", document.GetProperty("paths").EnumerateObject().SelectMany(
            path => path.Value.EnumerateObject().SelectMany(
                method => NamesIn(method.Value, $"{method.Name.ToUpperInvariant()} {path.Name} ", schemas))));
    }

    [Theory]
    [InlineData("validate", "validate css.toml css-2018-10-18.csv")]
    [InlineData("calibrate", "calibrate css.toml css-2018-10-18.csv --hold-out css-2018-10-20.csv --out OUT")]
    [InlineData("import", "import css.toml css-2018-10-18.csv --data OUT")]
    [InlineData("simulate", "simulate lima --day 07-01")]
    [InlineData("design-point", "design point lima")]
    [InlineData("design-sweep", "design sweep forced --step 3600 --vary tank.volume_l=300")]
    [InlineData("design-search", "design search caracas --outlet 45 --length 2")]
    [InlineData("design-size", "design size forced --max-area 10 --tilt 10 --step 3600")]
    [InlineData("design-cost", "design cost forced --solar-kwh 1000")]
    public async Task JsonKeys(string list, string commandLine)
    {
        using var folder = new TempFolder();
        string Placed(string word) => word == "OUT" ? folder.PathOf("out")
            : word.StartsWith("css", StringComparison.Ordinal) ? Repository.PathOf($"examples/riobamba/{word}")
            : word;

        JsonElement json = await Solarctl.JsonAsync([.. commandLine.Split(' ').Select(Placed)]);

        AssertKept($"json-{list}", KeysOf(json, ""));
    }

    private static void AssertKept(string list, IEnumerable<string> names)
    {
        string path = Repository.PathOf($"tests/Fixtures/Names/{list}.txt");
        HashSet<string> present = [.. names];
        if (Environment.GetEnvironmentVariable("SOLAR_UPDATE_DOCS") == "1")
        {
            string[] former = File.Exists(path) ? File.ReadAllLines(path) : [];
            File.WriteAllLines(path, former.Union(present).Order(StringComparer.Ordinal));
        }

        string[] listed = File.ReadAllLines(path);
        string gone = string.Join(", ", listed.Except(present));
        string fresh = string.Join(", ", present.Except(listed));
        Assert.True(gone.Length == 0, $"Released names are gone: {gone}");
        Assert.True(fresh.Length == 0, $"To release these names, rerun with SOLAR_UPDATE_DOCS=1: {fresh}");
    }

    private static IEnumerable<string> NamesOf(Command command, string line) =>
    [
        line,
        .. command.Options.Select(option => $"{line} {option.Name}"),
        .. command.Subcommands.SelectMany(inner => NamesOf(inner, $"{line} {inner.Name}")),
    ];

    private static IEnumerable<string> KeysOf(JsonElement json, string above) => json.ValueKind switch
    {
        JsonValueKind.Array => json.EnumerateArray().SelectMany(item => KeysOf(item, above)),
        JsonValueKind.Object => json.EnumerateObject()
            .SelectMany(member => KeysOf(member.Value, $"{above}{member.Name}.").Append(above + member.Name)),
        _ => [],
    };

    /// <summary>The parameters and keys in a part of an OpenAPI document. Schemas' names are not public.</summary>
    private static IEnumerable<string> NamesIn(JsonElement part, string above, JsonElement schemas) =>
        part.ValueKind switch
        {
            JsonValueKind.Array => part.EnumerateArray().SelectMany(item => NamesIn(item, above, schemas)),
            JsonValueKind.Object => part.EnumerateObject().SelectMany(member => NamesIn(member, above, schemas)),
            _ => [],
        };

    private static IEnumerable<string> NamesIn(JsonProperty member, string above, JsonElement schemas) =>
        member.Name switch
        {
            "operationId" => [above.TrimEnd()],
            "default" => [],
            "name" => [$"{above}?{member.Value}"],
            "$ref" => NamesIn(schemas.GetProperty(member.Value.ToString().Split('/')[^1]), above, schemas),
            "properties" => member.Value.EnumerateObject()
                .SelectMany(key => NamesIn(key.Value, $"{above}{key.Name}.", schemas).Append(above + key.Name)),
            _ => NamesIn(member.Value, above, schemas),
        };
}
