using System.Text.Json;
using System.Text.RegularExpressions;
using SolarController.Rigs;
using SolarController.Rigs.Help;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Rigs;

public sealed partial class RigTemplateTests
{
    private static readonly JsonSerializerOptions WithFields = new() { IncludeFields = true };

    public static TheoryData<string> PresetNames => [.. Presets.Names];

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void Create_WritesThePresetUnderTheFilesName(string name)
    {
        using var folder = new TempFolder();
        RigTemplate.Create(folder.PathOf("new/my roof.toml"), name);

        Rig written = RigFile.Load(folder.PathOf("new/my roof.toml"));

        Assert.Equal(Describe(Presets.Load(name) with { Id = "my-roof" }), Describe(written));
    }

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void Create_WritesCommentsThatChangeNothingOnceUncommented(string name)
    {
        using var folder = new TempFolder();
        RigTemplate.Create(folder.PathOf("a.toml"), name);
        Rig preset = Presets.Load(name);

        Rig rig = RigFile.Parse(CommentedKey().Replace(File.ReadAllText(folder.PathOf("a.toml")), ""), "a.toml");

        Assert.Empty(rig.Costs.AssumedKeys);
        Assert.Equal(preset.Costs.SystemPrice, rig.Costs.SystemPrice, 1e-6);
        Assert.Equal(ValuesOf(preset), ValuesOf(rig));

        static IEnumerable<string> ValuesOf(Rig rig) => DeviceKey.AllOf(rig.Parameters)
            .Select(key => key.Value is double number ? $"{key.Name} {number:G4}" : $"{key.Name} {key.Value}");
    }

    [Theory]
    [InlineData("Baño 2.toml", "Bano-2")]
    [InlineData("☀.toml", "rig")]
    public void Create_MakesAnIdOfAnyName(string name, string id)
    {
        using var folder = new TempFolder();

        RigTemplate.Create(folder.PathOf(name), Presets.DefaultName);

        Assert.Equal(id, RigFile.Load(folder.PathOf(name)).Id);
    }

    [Fact]
    public void Create_NeverOverwrites()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.toml", "mine");

        Assert.Throws<InputException>(() => RigTemplate.Create(path, Presets.DefaultName));
        Assert.Equal("mine", File.ReadAllText(path));
    }

    private static string Describe(Rig rig) => JsonSerializer.Serialize(
        new { rig.Id, rig.Name, Zone = rig.Zone.Id, rig.Parameters, rig.HasTank, rig.Sky, rig.Load, rig.FanCoil },
        WithFields);

    [GeneratedRegex(@"^# (?=[a-z0-9_.]+ = \S+$|\[\w+\]$)", RegexOptions.Multiline)]
    private static partial Regex CommentedKey();
}
