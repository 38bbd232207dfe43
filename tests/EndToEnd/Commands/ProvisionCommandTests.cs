using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using SolarController.Firmware.Storage;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;
using SolarController.TestSupport;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class ProvisionCommandTests : IDisposable
{
    private const string WifiPassword = "contraseña \"del\" techo ☀️🌞";
    private const string BrokerPassword = "broker-secret";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly Provisioner _provision = new();

    public void Dispose() => _provision.Dispose();

    [Fact]
    public async Task Files_BootTheFirmware_WithEveryKeyOfTheRig()
    {
        string table = string.Join(", ", Enumerable.Range(0, 91).Select(degrees =>
            Math.Cos(double.DegreesToRadians(degrees)).ToString("F4", CultureInfo.InvariantCulture)));
        string tables = $"transverse_modifier = [{table}]\nlongitudinal_modifier = [{table}]";
        string toml = Toml.Replace("[fluid]", $"{tables}\n[fluid]")
            + "\n[coil]\n[control]\non_delta_k = 7.25\nrecooling = \"night\"\n[pins]\npump = 4\n[probes]\n"
            + $"collector_out_c = {{ rom = \"{RomCode.Format(Ds18B20Chip.RomOf(1))}\", offset_k = -0.31 }}";
        long beforeMs = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

        (int exitCode, string output, _) = await _provision.RunAsync(toml);

        Assert.Equal(0, exitCode);
        DeviceSettings running = AssertBootsAsWritten();
        Assert.InRange(running.ProvisionedMs, beforeMs, DateTimeOffset.UtcNow.ToUnixTimeMilliseconds());
        Assert.Equal((Id, running.ProvisionedMs), (running.RigId, running.Revision));
        Assert.True(running.UtcOffsetMin is 60 or 120);
        Assert.Contains("until a tank probe is named", output);
        Assert.Matches(@"the loop is taken to boil at \d+", output);
    }

    [ReferenceTheory]
    [InlineData("rigs/forced.toml")]
    [InlineData("rigs/thermosiphon.toml")]
    public async Task ReferenceRigs_NeedNoOtherOption(string rig)
    {
        Assert.Equal(0, (await _provision.RunAsync(File.ReadAllText(ReferenceData.PathOf(rig)))).ExitCode);
        AssertBootsAsWritten();
    }

    [Fact]
    public async Task VentedRigAtAltitude_IsToldItsLimitsAndWhatToDoNext()
    {
        string toml = Toml.Replace("[site]", "[site]\naltitude_m = 2100") + "\n[control]\ntank_max_c = 90";

        JsonElement report = JsonElement.Parse((await _provision.RunAsync(toml, "--json")).Output);

        Assert.Equal(93, report.GetProperty("limits").GetProperty("boiling_c").GetDouble(), 0.3);
        Assert.Equal(88, report.GetProperty("limits").GetProperty("collector_stop_c").GetDouble(), 0.3);
        Assert.Collection(
            report.GetProperty("warnings").EnumerateArray(),
            warning => Assert.StartsWith("control.collector_stop_c is lowered from 120", warning.GetString()),
            warning => Assert.StartsWith("control.tank_max_c is lowered from 90", warning.GetString()));
        Assert.Collection(
            report.GetProperty("notes").EnumerateArray(),
            note => Assert.Contains("--wifi NAME", note.GetString()),
            note => Assert.Contains("solar/roof/status", note.GetString()));
        Assert.EndsWith("deploy.json' --serialport PORT", report.GetProperty("commands")[2].GetString());
    }

    [Fact]
    public async Task Secrets_ReachTheBoard_AndNobodyElse()
    {
        using var key = ECDsa.Create();
        using X509Certificate2 authority = new CertificateRequest("CN=roof", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow, DateTimeOffset.UtcNow.AddDays(1));
        string keyAndCertificate = $"{key.ExportPkcs8PrivateKeyPem()}\n{authority.ExportCertificatePem()}";
        string ca = _provision.Folder.Write("ca", keyAndCertificate);
        _provision.Environment["SOLAR_WIFI_PASSWORD"] = WifiPassword;
        _provision.Environment["SOLAR_MQTT_PASSWORD"] = BrokerPassword;

        (int exitCode, string output, string errors) = await _provision.RunAsync(
            Toml, "--wifi", "Año Ñ", "--mqtt", "mqtts://roof@broker.invalid", "--ca", ca, "--port", "COM3");

        Assert.Equal((0, ""), (exitCode, errors));
        Assert.DoesNotContain("techo", output);
        Assert.DoesNotContain(BrokerPassword, output);
        Assert.Equal("COM3", _provision.Manifest.GetProperty("SerialPort").GetString());

        var store = new SettingsStore(_provision.Upload().Flash);
        NetworkSettings read = NetworkSettings.Read(store.ReadFile(NetworkSettings.FileName))!;
        Assert.Equal(
            ("Año Ñ", WifiPassword, "broker.invalid", 8883, true, "roof", BrokerPassword),
            (read.WifiName, read.WifiPassword, read.Host, read.Port, read.UsesTls, read.User, read.Password));
        Assert.Equal(
            authority.ExportCertificatePem() + "\n",
            Encoding.ASCII.GetString(store.ReadFile(NetworkSettings.AuthorityFileName)));
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(OwnerOnly | UnixFileMode.UserExecute, File.GetUnixFileMode(_provision.Out));
            foreach (string file in Directory.GetFiles(_provision.Out))
            {
                Assert.Equal(OwnerOnly, File.GetUnixFileMode(file));
            }
        }
    }

    [Fact]
    public async Task ProvisioningAgain_RemovesWhatIsStale_AndKeepsTheTotals()
    {
        await _provision.RunAsync(Toml, "--wifi", "roof", "--mqtt", "mqtt://broker.invalid");
        SimulatedBoard board = _provision.Upload();
        board.StartFirmware();
        board.Flash.Files["settings.a"] = [1];
        string[] kept = [.. board.Flash.Files.Keys.Except(["network.json", "settings.a"]).Order()];
        Assert.Contains("network.json", board.Flash.Files.Keys);

        await _provision.RunAsync(Toml);
        _provision.Upload(board.Flash);

        Assert.True(kept.Length > 1);
        Assert.Equal(kept, board.Flash.Files.Keys.Order());
        Assert.Equal(["deploy.json", "rig.json"], Directory.GetFiles(_provision.Out).Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task UnsafeRig_IsRefusedLineByLine_ButStillLoadsForAnalysis()
    {
        string toml = Toml + "\n[control]\ncollector_stop_c = 130\n[pins]\npump = 12\nactive_low = true";

        (int exitCode, string output, string errors) = await _provision.RunAsync(toml);

        Assert.Equal((2, "", false), (exitCode, output, Path.Exists(_provision.Out)));
        Assert.Collection(
            errors.Split('\n'),
            line => Assert.StartsWith($"{_provision.RigPath}:26: control.collector_stop_c: could never fire", line),
            line => Assert.StartsWith($"{_provision.RigPath}:28: pins.pump: GPIO 12 is a strapping pin", line),
            line => Assert.StartsWith($"{_provision.RigPath}:29: pins.active_low: ", line));
        Assert.Equal(12, RigFile.Load(_provision.RigPath).Parameters.Pins.Pump);
    }

    [Theory]
    [InlineData("--wifi roof", "both --wifi")]
    [InlineData("--wifi roof --mqtt mqtt://localhost", "the board itself")]
    [InlineData("--wifi roof --mqtt mqtt://127.0.0.1:1883", "the board itself")]
    [InlineData("--wifi roof --mqtt mqtt://[::1]", "the board itself")]
    [InlineData("--wifi roof --mqtt broker.invalid", "mqtt[s]://")]
    [InlineData("--wifi roof --mqtt mqtt://me:hidden@broker.invalid", "SOLAR_MQTT_PASSWORD")]
    [InlineData("--wifi roof --mqtt mqtts://broker.invalid", "needs --ca")]
    [InlineData("--wifi roof --mqtt mqtt://broker.invalid --ca RIG", "without TLS")]
    [InlineData("--wifi roof --mqtt mqtts://broker.invalid --ca RIG", "no whole certificate")]
    [InlineData("--wifi ñññññññññññññññññ --mqtt mqtt://broker.invalid", "32 bytes")]
    [InlineData("--wifi roof --mqtt mqtt://broker.invalid", "8 to 63", "hidden")]
    public async Task BadNetwork_WritesNothing(string options, string message, string? wifiPassword = null)
    {
        _provision.Environment["SOLAR_WIFI_PASSWORD"] = wifiPassword;

        (int exitCode, _, string errors) = await _provision.RunAsync(
            Toml, [.. options.Split(' ').Select(word => word == "RIG" ? _provision.RigPath : word)]);

        Assert.Equal((2, false), (exitCode, Path.Exists(_provision.Out)));
        Assert.Contains(message, errors);
        Assert.DoesNotContain("hidden", errors);
    }

    [Fact]
    public async Task FileTooLargeForTheBoard_IsRefused()
    {
        _provision.Environment["SOLAR_MQTT_PASSWORD"] = new string('x', FlatJson.LongestBytes);

        (int exitCode, _, string errors) =
            await _provision.RunAsync(Toml, "--wifi", "roof", "--mqtt", "mqtt://me@broker.invalid");

        Assert.Equal((2, false), (exitCode, Path.Exists(_provision.Out)));
        Assert.Contains($"the board reads {FlatJson.LongestBytes}", errors);
    }

    private DeviceSettings AssertBootsAsWritten()
    {
        DeviceSettings running = _provision.Upload().StartFirmware().Settings;
        Assert.Equal(ValuesOf(RigFile.Load(_provision.RigPath).Parameters), ValuesOf(running.Rig));
        return running;
    }

    /// <summary>Every field, found by reflection, so that one without a key shows up as a difference.</summary>
    private static IEnumerable<string> ValuesOf(RigParameters rig)
    {
        return
            from section in typeof(RigParameters).GetFields()
            from field in section.FieldType.GetFields()
            let value = field.GetValue(section.GetValue(rig))
            from each in value is Array list ? list.Cast<object>() : [value]
            select $"{section.Name}.{field.Name} = {(each is double number ? Math.Round(number, 8) : each)}";
    }
}
