using System.Net;
using System.Text.Json;
using SolarController.Shared.Wire;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

/// <summary>The commands get no secret from their environment here, so they generate them as for a new user.</summary>
public sealed class CredentialsCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Dictionary<string, string?> _environment =
        TestLogins.Variables.ToDictionary(variable => variable, string? (_) => null);

    private string Data => _folder.PathOf("data");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task ProvisionRunAndCredentials_AgreeOnPrivateSecrets_AndRenewalHoldsAtOnce()
    {
        string rig = _folder.Write("roof.toml", ExampleRig.Toml);
        string provisioned = await OutputOfAsync(
            "provision", rig, "--out", _folder.PathOf("board"), "--wifi", "Home", "--mqtt", "mqtt://broker.invalid");
        NetworkSettings board = NetworkSettings.Read(File.ReadAllBytes(_folder.PathOf("board/network.json")))!;
        using ChildProcess run = Start("run", rig, "--http", Solarctl.AnyPort, "--mqtt-listen", Solarctl.AnyPort);
        var audit = new Uri(await run.HttpAddressAsync(), "api/v1/audit");
        string token = await SecretAsync("token");

        Assert.Equal(("roof", await SecretAsync("mqtt_password", rig)), (board.User, board.Password));
        Assert.True(await CanPublishAsync(run, board));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(audit, token));

        string renewed = await SecretAsync("token", "--renew");
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(audit, token));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(audit, renewed));
        Assert.True(await CanPublishAsync(run, board));
        await SecretAsync("mqtt_password", rig, "--renew");
        Assert.False(await CanPublishAsync(run, board));

        Assert.Equal(0, await run.TerminateAsync());
        Assert.Contains("solarctl credentials", run.Output);
        string[] files = Directory.GetFiles(Path.Combine(Data, "secrets"));
        Assert.Equal(4, files.Select(File.ReadAllText).Distinct().Count());
        Assert.All(
            [token, board.Password, .. files.Select(File.ReadAllText)],
            secret => Assert.DoesNotContain(secret, provisioned + run.Output + run.Errors));
        foreach (string file in files)
        {
            Assert.True(OperatingSystem.IsWindows()
                || File.GetUnixFileMode(file) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
        }
    }

    [Theory]
    [InlineData("short", "--json", "at least 16")]
    [InlineData("long-enough-for-a-token", "--renew", "Change it there")]
    public async Task TokenFromTheEnvironment_IsChecked_AndNotRepeated(string token, string option, string message)
    {
        _environment["SOLAR_HTTP_TOKEN"] = token;
        Directory.CreateDirectory(Path.Combine(Data, "secrets"));
        using ChildProcess command = Start("credentials", option);

        Assert.Equal(2, await command.ExitCodeAsync());
        Assert.Contains(message, Assert.Single(command.Errors.Split('\n')));
        Assert.DoesNotContain(token, command.Errors);
    }

    [Fact]
    public async Task FolderThatNoSupervisorUses_IsNotRenewed_AndDrawsAWarning()
    {
        using ChildProcess renewal = Start("credentials", "--renew");
        Assert.Equal(2, await renewal.ExitCodeAsync());
        Assert.Contains("none was replaced", renewal.Errors);
        Assert.False(Directory.Exists(Data));

        using ChildProcess printing = Start("credentials");
        Assert.Equal(0, await printing.ExitCodeAsync());
        Assert.Contains("No supervisor has used", printing.Errors);
    }

    [Theory]
    [InlineData("credentials")]
    [InlineData("run")]
    public async Task UnwritableFolder_GetsOneLine(string name)
    {
        _folder.Write("data", "a file in the folder's place");
        using ChildProcess command = Start(name, _folder.Write("roof.toml", ExampleRig.Toml));

        Assert.Equal(2, await command.ExitCodeAsync());
        Assert.Contains("writable --data folder", Assert.Single(command.Errors.Split('\n')));
    }

    [Theory]
    [InlineData(@"roof\r\nSet-Cookie: a=b")]
    [InlineData("roof,rig=shed heat_w=1")]
    [InlineData("=1+1")]
    [InlineData("../roof")]
    [InlineData("+")]
    [InlineData("solar.viewer")]
    public async Task RigId_ThatWouldBeMoreThanTextSomewhere_IsRefused(string id)
    {
        using ChildProcess command =
            Start("credentials", _folder.Write("roof.toml", ExampleRig.Toml.Replace("\"roof\"", $"\"{id}\"")));

        Assert.Equal(2, await command.ExitCodeAsync());
        Assert.False(Directory.Exists(Data));
    }

    [Fact]
    public async Task Demo_PrintsALinkAndLoginsThatWork()
    {
        Dictionary<string, string?> environment = new() { ["TMPDIR"] = _folder.Root };
        using ChildProcess demo = Solarctl.Start(environment, "demo", "--http", Solarctl.AnyPort);
        Uri link = await demo.HttpAddressAsync();
        string[] login = (await demo.WaitForAsync("to read: (.+)")).Groups[1].Value.Split(' ');
        using var listener = new ChildProcess(
            "mosquitto_sub",
            ["-h", "127.0.0.1", "-p", $"{await demo.MqttPortAsync()}", .. login, "-t", "solar/+/telemetry", "-C", "1"]);

        Assert.StartsWith("#token=", link.Fragment);
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(new Uri(link, "api/v1/audit"), link.Fragment[7..]));
        Assert.DoesNotContain(TestLogins.Token, demo.Output);
        Assert.Equal(0, await listener.ExitCodeAsync());
    }

    private static async Task<HttpStatusCode> StatusAsync(Uri address, string token)
    {
        using var http = new HttpClient { DefaultRequestHeaders = { Authorization = new("Bearer", token) } };
        using HttpResponseMessage response = await http.GetAsync(address);
        return response.StatusCode;
    }

    private static async Task<bool> CanPublishAsync(ChildProcess run, NetworkSettings board)
    {
        using var publisher = new ChildProcess("mosquitto_pub", [
            "-h", "127.0.0.1", "-p", $"{await run.MqttPortAsync()}", "-u", board.User, "-P", board.Password,
            "-t", ExampleRig.TelemetryTopic, "-m", ExampleRig.Message]);
        return await publisher.ExitCodeAsync() == 0;
    }

    private ChildProcess Start(params string[] arguments) =>
        Solarctl.Start(_environment, [.. arguments, "--data", Data]);

    private async Task<string> OutputOfAsync(params string[] arguments)
    {
        using ChildProcess command = Start(arguments);
        Assert.True(await command.ExitCodeAsync() == 0, command.Errors);
        return command.Output;
    }

    private async Task<string> SecretAsync(string key, params string[] arguments) =>
        JsonElement.Parse(await OutputOfAsync(["credentials", "--json", .. arguments])).GetProperty(key).GetString()!;
}
