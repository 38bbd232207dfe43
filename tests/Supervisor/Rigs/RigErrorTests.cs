using System.Text;
using System.Text.RegularExpressions;
using SolarController.Rigs;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Rigs;

public sealed class RigErrorTests
{
    private const string Least = RigFileTests.Least;

    [Theory]
    [InlineData("tilt = 30", "7: collector.tilt: unknown key; did you mean collector.tilt_deg?")]
    [InlineData("volume_l = 30", "7: collector.volume_l: unknown key; did you mean tank.volume_l, under [tank]?")]
    [InlineData("password = \"x\"", "7: collector.password: unknown key; remove it")]
    [InlineData("[tnak]\nvolume_l = 30", "7: tnak: unknown section; did you mean [tank]?")]
    [InlineData("[[tank]]\nvolume_l = 30", "7: tank: has double brackets")]
    [InlineData("tilt_deg = 95", "7: collector.tilt_deg: 95 is out of range; give a number from 0 to 90")]
    [InlineData("tilt_deg = \"30\"", "7: collector.tilt_deg: \"30\" is text")]
    [InlineData("tilt_deg = nan", "7: collector.tilt_deg: nan is not a number")]
    [InlineData("tilt_deg = -inf", "7: collector.tilt_deg: -inf is not a number")]
    [InlineData("tilt_deg = 2026-01-01", "7: collector.tilt_deg: 2026-01-01 is not a number")]
    [InlineData("tilt_deg = { a = 1 }", "7: collector.tilt_deg: is a single value")]
    [InlineData("risers = 2.5", "7: collector.risers: 2.5 is not a whole number")]
    [InlineData("tilt_deg = 30,5", "7: collector.tilt_deg: 30,5 has a comma")]
    [InlineData("tilt_deg = 30°", "7: collector.tilt_deg: 30° is not a plain number")]
    [InlineData("tilt_deg =\nb0 = 0.1", "7: collector.tilt_deg: has no value")]
    [InlineData("tilt_deg = 3\uFFFD", "7: collector.tilt_deg: the line has a damaged character")]
    [InlineData("tilt_deg: 30", "7: this line cannot be read")]
    [InlineData("eta0 = 0.7", "7: collector.eta0: is given twice")]
    [InlineData("[collector]", "7: [collector] is given twice")]
    [InlineData("[tank\nvolume_l = 30", "7: this is not a section header")]
    [InlineData("type = certified", "7: collector.type: has text without quotes")]
    [InlineData("type = “certified”", "7: collector.type: has typographic quotes")]
    [InlineData("type = \"certified\nb0 = 0.1", "7: collector.type: has quotes that do not pair up")]
    [InlineData("type = \"flat\"", "7: collector.type: \"flat\" is not known; use one of \"certified\"")]
    [InlineData("fr_tau_alpha = 0.7", "7: collector.fr_tau_alpha: belongs to another collector type")]
    [InlineData("transverse_modifier = [1, \"a\"]", "7: collector.transverse_modifier: [1, \"a\"] is not a list")]
    [InlineData("transverse_modifier = [1]", "7: collector.transverse_modifier: has one value")]
    [InlineData("[site]\nlatitude = 3", "7: site.longitude: is missing")]
    [InlineData("[site]\ntime_zone = \"Quito\"", "8: site.time_zone: \"Quito\" is not a time zone")]
    [InlineData("[control]\non_delta_k = 3", "8: control.on_delta_k: is not above control.off_delta_k")]
    [InlineData("[control]\non_delta_k = 99\noff_delta_k = 9", "8: control.on_delta_k: 99 is out of range")]
    [InlineData("[fan]\noff_delta_k = 9", "7: fan.on_delta_k: is not above fan.off_delta_k")]
    [InlineData("[tank]\nprobe_heights.top = 0.1", "8: tank.probe_heights.top: is not above")]
    [InlineData("[probes]\nroom_c.rom = \"021CB801000000A3\"", "8: probes.room_c.rom: fails its checksum")]
    [InlineData("[log.columns]\nflow_l_min = { unit = \"gal\" }", "8: log.columns.flow_l_min.unit: \"gal\" is not")]
    public void OneMistake_GivesOneLine(string moreLines, string expected) =>
        Assert.StartsWith("a.toml:" + expected, Assert.Single(Errors(Least + moreLines)), StringComparison.Ordinal);

    [Theory]
    [InlineData("version = 1\n", "", "1: version: is missing")]
    [InlineData("version = 1", "version = 2\nnovelty = 1", "1: version: 2 is newer")]
    [InlineData("roof", "my/roof", "2: id: \"my/roof\" cannot name the rig")]
    [InlineData("roof", "roof\\n", "2: id: \"roof \" cannot name the rig")]
    [InlineData("area_m2 = 4\n", "", "3: collector.area_m2: is missing")]
    [InlineData("area_m2 = 4", "area_m2 = 4,5", "4: collector.area_m2: 4,5 has a comma")]
    [InlineData("area_m2", "area", "4: collector.area: unknown key; did you mean collector.area_m2?")]
    [InlineData("[collector]", "[colector]", "3: colector: unknown section; did you mean [collector]?")]
    [InlineData(
        "eta0 = 0.75\na1_w_m2_k = 4",
        "type = \"rated\"\nfr_tau_alpha = 0.7\nfr_ul_w_m2_k = 4\ntest_flow_kg_s = 0.001",
        "8: collector.test_flow_kg_s: is too low")]
    public void OneMistakeInARequiredKey_GivesOneLine(string right, string wrong, string expected)
    {
        string error = Assert.Single(Errors(Least.Replace(right, wrong, StringComparison.Ordinal)));

        Assert.StartsWith("a.toml:" + expected, error, StringComparison.Ordinal);
    }

    [Fact]
    public void SeveralMistakes_AreAllReportedInOrder()
    {
        string[] errors =
            Errors(Least + "tilt = 3\nb0 = 0,1\nkd = 9\n[tank]\nindoors = True\n[control]\non_delta_k = 2");

        Assert.Equal(["7", "8", "9", "11", "13"], errors.Select(error => error.Split(':')[1]));
        Assert.Contains("control.off_delta_k is 4 by default", errors[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("absent.toml", "there is no such rig file")]
    [InlineData("", "is a folder")]
    public void Load_NamesWhatIsWrongWithThePath(string name, string expected)
    {
        using var folder = new TempFolder();

        string message = Assert.Throws<InputException>(() => RigFile.Load(folder.PathOf(name))).Message;

        Assert.Contains(expected, message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AnySlipOfTheFinger_LoadsOrGivesLinesWithAFix()
    {
        const string Letters = "[]{}=\"'.,#\n\\ -e0_\0ñ";
        string text = Least + "transverse_modifier = [\n1, 0.5]\n[tank]\nprobe_heights = { top = 0.9 }\n";
        await Fuzz.RunAsync(seed: 1, trials: 600, mostMb: 16, random =>
        {
            int place = random.Next(text.Length - 2);
            string typed = text[..place] + Letters[random.Next(Letters.Length)] + text[(place + random.Next(3))..];

            if (Record.Exception(() => RigFile.Parse(typed, "a.toml")) is { } error)
            {
                Assert.True(error is InputException, $"{typed}\n{error}");
                Assert.All(error.Message.Split('\n'), line => Assert.Matches(@"^a\.toml:\d+: .+; .+", line));
            }
        });
    }

    [Fact]
    public async Task DamagedPreset_LoadsOrIsRefused()
    {
        byte[][] presets =
        [
            .. Presets.Names.Select(name => Regex.Replace(Presets.Text(name), @"(?m)^#.*\n| +#.*", ""))
                .Select(Encoding.UTF8.GetBytes),
        ];
        int loaded = 0;

        await Fuzz.RunAsync(seed: 2, trials: 200, mostMb: 16, random =>
        {
            string text = Encoding.UTF8.GetString(Damage.Of(presets[random.Next(presets.Length)], random));

            Exception? error = Record.Exception(() => RigFile.Parse(text, "a.toml"));

            Assert.True(error is null or InputException, $"{error}\n{text}");
            loaded += error == null ? 1 : 0;
        });

        Assert.NotEqual(0, loaded);
    }

    private static string[] Errors(string text) =>
        Assert.Throws<InputException>(() => RigFile.Parse(text, "a.toml")).Message.Split(Environment.NewLine);
}
