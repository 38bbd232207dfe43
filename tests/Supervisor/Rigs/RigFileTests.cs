using System.Text;
using NodaTime;
using SolarController.Rigs;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Rigs;

public sealed class RigFileTests
{
    /// <summary>Six lines, ending inside [collector].</summary>
    internal const string Least = "version = 1\nid = \"roof\"\n[collector]\narea_m2 = 4\neta0 = 0.75\na1_w_m2_k = 4\n";

    [ReferenceFact]
    public void Load_ReadsEveryExampleRig()
    {
        string[] paths = Directory.GetFiles(ReferenceData.PathOf("rigs"), "*.toml");

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.Equal(Path.GetFileNameWithoutExtension(path), RigFile.Load(path).Id));
        Assert.True(File.Exists(RigFile.Load(ReferenceData.PathOf("rigs/sam-residential.toml")).Load.HourlyDrawKgFile));
    }

    [Fact]
    public void Parse_FillsDefaultsOfACollectorAlone()
    {
        Rig rig = Parse("");

        Assert.Equal(("roof", false, false), (rig.Name, rig.HasSite, rig.HasTank));
        Assert.Null(rig.FanCoil);
        Assert.False(rig.Parameters.Tank.IsIndoors);
        Assert.Equal(180, rig.Parameters.Collector.AzimuthDeg);
        Assert.Equal(16, rig.Parameters.Collector.Risers);
        Assert.Equal(2.8, rig.Parameters.Loop.FlowLPerMin, 9);
    }

    [Fact]
    public void Parse_LetsDefaultsFollowOtherKeys()
    {
        Rig rig = Parse("b0 = 0.25\n[site]\nlatitude = -12\nlongitude = -77\n[tank]\nsurroundings_c = 15\n[coil]");

        Assert.Equal(0.8, rig.Parameters.Collector.Kd, 9);
        Assert.Equal(0, rig.Parameters.Collector.AzimuthDeg);
        Assert.True(rig.Parameters.Tank.IsIndoors);
        Assert.True(rig.Parameters.Fan.IsFitted);
        Assert.NotNull(rig.FanCoil);
    }

    [Theory]
    [InlineData("transverse_modifier = [1, 1]", 1.0)]
    [InlineData("transverse_modifier = [1, 1]\nb0 = 0.25", 0.8)]
    [InlineData("longitudinal_modifier = [0.5, 0.5]", 0.5)]
    public void Parse_AveragesModifierTablesIntoKd(string lines, double kd) =>
        Assert.Equal(kd, Parse(lines).Parameters.Collector.Kd, 0.002);

    [Theory]
    [InlineData("[tank.probe_heights]\ntop = 0.9")]
    [InlineData("[tank]\nprobe_heights = { top = 0.9 }")]
    [InlineData("[tank]\nprobe_heights.\"top\" = 9e-1 # high")]
    public void Parse_TakesEveryWayToNestAKey(string lines) =>
        Assert.Equal(0.9, Parse(lines).Parameters.Tank.TopProbeHeight);

    [Theory]
    [InlineData("america/lima", -5)]
    [InlineData("-05:00", -5)]
    [InlineData("UTC-5", -5)]
    [InlineData("+0530", 5.5)]
    [InlineData("UTC", 0)]
    public void Parse_TakesNamedAndFixedZones(string zone, double hours)
    {
        Offset offset = Parse($"[site]\ntime_zone = \"{zone}\"").Zone.GetUtcOffset(Instant.FromUtc(2026, 1, 1, 0, 0));

        Assert.Equal(hours * 3600, offset.Seconds);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(70)]
    public void RatedCollector_GivesBackItsRatingAtTheTestFlow(double inletC)
    {
        const string Text = "version = 1\nid = \"a\"\n[collector]\ntype = \"rated\"\narea_m2 = 2\n"
            + "fr_tau_alpha = 0.65\nfr_ul_w_m2_k = 5\ntest_flow_kg_s = 0.01";
        const double CapacityRateWPerK = 0.01 * 4180;
        var collector = new Collector(RigFile.Parse(Text, "a.toml").Parameters.Collector);

        collector.Settle(new CollectorConditions
        {
            UsableWPerM2 = 1000,
            AmbientC = 20,
            InletC = inletC,
            CapacityRateWPerK = CapacityRateWPerK,
        });

        double efficiency = CapacityRateWPerK * (collector.OutletC - inletC) / (2 * 1000);
        Assert.Equal(0.65 - (5 * (inletC - 20) / 1000), efficiency, 1e-5);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("latin1", false, "\r\n")]
    public void Load_ReadsAFileHoweverItWasSaved(string encodingName, bool hasMark, string newline)
    {
        using var folder = new TempFolder();
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] text = encoding.GetBytes(("name = \"Baño 2°\"\n" + Least).ReplaceLineEndings(newline));
        File.WriteAllBytes(folder.PathOf("a.toml"), [.. hasMark ? encoding.GetPreamble() : [], .. text]);

        Assert.Equal("Baño 2°", RigFile.Load(folder.PathOf("a.toml")).Name);
    }

    [Fact]
    public void TextFile_KeepsAccentsDespiteOneDamagedByte()
    {
        using var folder = new TempFolder();
        byte[] text = Encoding.UTF8.GetBytes("Baño 2°");
        File.WriteAllBytes(folder.PathOf("a.toml"), [.. text, 0xFF, (byte)'\n']);

        using TextReader reader = TextFile.Open(folder.PathOf("a.toml"), "rig file");

        Assert.Equal("Baño 2°\uFFFD", reader.ReadLine());
    }

    [Fact]
    public void Parse_TakesSpacesPastedFromAWebPage() =>
        Assert.Equal(12, Parse("tilt_deg\u00A0=\u00A012\u200B").Parameters.Collector.TiltDeg);

    [Fact]
    public void Parse_TakesAProbeWithAValidChecksum()
    {
        SensorSettings sensors = Parse("[probes]\nambient_c.rom = \"021CB801000000A2\"").Parameters.Sensors;

        Assert.Contains("021CB801000000A2", sensors.ProbeRoms);
    }

    private static Rig Parse(string moreLines) => RigFile.Parse(Least + moreLines, "a.toml");
}
