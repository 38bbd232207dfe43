using System.Text.RegularExpressions;
using SolarController.Rigs;
using SolarController.Rigs.Documents;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Rigs;

public sealed partial class RigTextTests
{
    private static readonly string[] Keys = ["top", "a.x", "a.y", "a.b.x", "a.b.y", "a.b.c.x", "a.d.x", "e.x", "f.g.x"];

    private static readonly object?[] Values =
    [
        null, null, 0.1 + 0.2, -12, 1e-7, 2.5e21, true, "", "a \"b\" \\ # ñ\t\n☀️🌞", new[] { 1, 0.95 },
    ];

    private static readonly string[] Layouts =
    [
        "# c1",
        "# c1 🌞\ntop = 1 # c2\n\n[a] # c3\n  x = 1\t# c4\n# c5\n\n[a.b]\ny = [\n 1, # c6\n 2,\n] # c7\n[ e ]",
        "a.x = 1 # c1\ntop = 'it'\na.b.y = \"#\" # c2\n\n# c3\n[e]\n\"x\" = \"\"\"\ntwo\nlines\"\"\" # c4\n",
        "a = { x = 1, b = { y = 2, c = {} }, d.x = [1, 2] } # c1\ne = { }\n[f]\ng = {x=1} # c2\n",
        "[a.b.c]\nx = 1 # c1\n[e]\n# c2\n[a]\nd.x = 2 # c3\ny\u00A0= 3\n",
        "a = { # c1\n  x = 1, # c2\n  y = 2, # c3\n  b = { x = 3 } # c4\n}\n",
    ];

    [Theory]
    [InlineData("[a]\nx  =  1   # why\n", "a.x", "[a]\nx  =  0.5   # why\n")]
    [InlineData("[a]\r\n  y = 1 # why\r\n\r\n[b]", "a.x", "[a]\r\n  y = 1 # why\r\n  x = 0.5\r\n\r\n[b]")]
    [InlineData("a = { y = 1 }\n", "a.x", "a = { y = 1, x = 0.5 }\n")]
    [InlineData("a.y = 1\nb = 2\n", "a.x", "a.y = 1\na.x = 0.5\nb = 2\n")]
    [InlineData("b = 2\r\nc = 3\nd = 4", "a.x", "b = 2\r\nc = 3\nd = 4\r\n\r\n[a]\r\nx = 0.5\r\n")]
    public void Key_GoesWhereAPersonWouldPutIt(string before, string key, string after) =>
        Assert.Equal(after, RigText.Parse(before, "rig.toml").With(key, 0.5).Text);

    [Theory]
    [InlineData("[a]\nx = 1\ny = 2\n", "a.x", "[a]\ny = 2\n")]
    [InlineData("[a]\nx = 1 # why\n", "a.x", "[a]\n# why\n")]
    [InlineData("a = { x = 1, y = 2 }", "a.y", "a = { x = 1 }")]
    [InlineData("[a]\nx = 1\n[a.b]\ny = 1\n[ab]\n", "a", "[ab]\n")]
    public void Removal_LeavesTheRest(string before, string key, string after) =>
        Assert.Equal(after, RigText.Parse(before, "rig.toml").Without(key).Text);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void AnyEdits_GiveTheValuesAskedFor_AndKeepCommentsOrderAndLineEnds(string lineEnd)
    {
        var random = new Random(4);
        foreach (string layout in Enumerable.Repeat(Layouts, 30).SelectMany(each => each))
        {
            var text = RigText.Parse($"{layout}\n# c9".Replace("\n", lineEnd), "rig.toml");
            for (int edit = 0; edit < 8; edit++)
            {
                (string key, object? value) = (Keys[random.Next(Keys.Length)], Values[random.Next(Values.Length)]);
                RigText edited = text.With(key, value);

                Assert.Equal(Show(value), Show(EntriesOf(edited).Find(entry => entry.Key == key)?.Value));
                Assert.Equal(Others(text, key), Others(edited, key));
                Assert.Equal(CommentsOf(text), CommentsOf(edited));
                Assert.Equal(edited.Text.ReplaceLineEndings(lineEnd), edited.Text);
                text = edited;
            }
        }
    }

    [Fact]
    public void MovedFile_StillFindsItsOtherFiles()
    {
        RigText text = RigText.Parse(ExampleRig.Toml, "home/rigs/roof.toml")
            .With("load.hourly_draw_kg_file", @"..\draws\flat.csv");

        string moved = text.MovedTo("out/roof.toml").Text;

        Assert.Contains("\"../home/draws/flat.csv\"", moved);
        Assert.Equal(text.ToRig().Load.HourlyDrawKgFile, RigFile.Parse(moved, "out/roof.toml").Load.HourlyDrawKgFile);
    }

    [Theory]
    [InlineData("collector.area_m3", 1, "area_m2")]
    [InlineData("collector.eta0", 7, "out of range")]
    [InlineData("collector.eta0", double.NaN, "not a number")]
    [InlineData("collector", 1, "is a table")]
    [InlineData("id.x", 1, "has no keys")]
    [InlineData("tank volume", 1, "not the name of a key")]
    public void Overrides_AreCheckedLikeTheFile(string key, double value, string message)
    {
        var text = RigText.Parse(ExampleRig.Toml, "roof.toml");

        Assert.Equal(8, text.With("collector.area_m2", 8).ToRig().Parameters.Collector.AreaM2);
        Assert.Contains(message, Assert.Throws<InputException>(() => text.With(key, value).ToRig()).Message);
    }

    [Theory]
    [InlineData("version = 2\n")]
    [InlineData("version = 1.5\n")]
    [InlineData("version = 2\nnovelty = 3 kW\n")]
    public void NewerFormat_CannotBeOpenedForEditing(string text) => Assert.EndsWith(
        "is newer than this solarctl reads (1); update solarctl",
        Assert.Throws<InputException>(() => RigText.Parse(text, "roof.toml")).Message);

    private static List<RigEntry> EntriesOf(RigText text) =>
        [.. RigDocument.Parse(text.Text, "rig.toml").Entries.Values.OrderBy(entry => entry.Span.Start.Value)];

    private static IEnumerable<string> Others(RigText text, string key) =>
        EntriesOf(text).Where(entry => entry.Key != key).Select(entry => $"{entry.Key}={Show(entry.Value)}");

    private static string Show(object? value) =>
        value is Array items ? string.Join(' ', items.Cast<object>()) : $"{value ?? "none"}";

    private static IEnumerable<string> CommentsOf(RigText text) =>
        Comment().Matches(text.Text).Select(match => match.Value);

    [GeneratedRegex(@"# c\d")]
    private static partial Regex Comment();
}
