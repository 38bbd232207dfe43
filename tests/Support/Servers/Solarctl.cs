using System.Text.Json;
using Xunit;

namespace SolarController.TestSupport.Servers;

/// <summary>Runs the real command, which a test project gets by referring to it.</summary>
public static class Solarctl
{
    /// <summary>Asks for any free loopback port.</summary>
    public const string AnyPort = "127.0.0.1:0";

    public static ChildProcess Start(params string[] arguments) => Start([], arguments);

    /// <summary>The user's own logins are kept from the command, which gets <see cref="TestLogins"/>.</summary>
    public static ChildProcess Start(Dictionary<string, string?> environment, params string[] arguments) =>
        Launch(["dotnet"], environment, arguments);

    /// <summary>Under a limit on file size, its writes fail as on a full disk, and it lives on.</summary>
    public static ChildProcess StartIgnoringFileSizeSignal(params string[] arguments) =>
        Launch(["sh", "-c", "trap '' XFSZ; exec dotnet \"$@\"", "sh"], [], arguments);

    private static ChildProcess Launch(string[] launcher, Dictionary<string, string?> environment, string[] arguments)
    {
        string[] logins =
        [
            "INFLUX_TOKEN", "INFLUX_USERNAME", "INFLUX_PASSWORD", "SOLAR_MQTT_PASSWORD", "SOLAR_WIFI_PASSWORD",
            "SOLAR_WEBHOOK",
        ];
        foreach (string login in logins)
        {
            environment.TryAdd(login, null);
        }

        foreach (string variable in TestLogins.Variables)
        {
            environment.TryAdd(variable, TestLogins.Environment(variable));
        }

        string program = Path.Combine(AppContext.BaseDirectory, "solarctl.dll");
        return new ChildProcess(launcher[0], [.. launcher[1..], program, .. arguments], environment);
    }

    /// <summary>Runs a command to its end.</summary>
    public static async Task<(int ExitCode, string Output, string Errors)> RunAsync(params string[] arguments)
    {
        using ChildProcess process = Start(arguments);
        return (await process.ExitCodeAsync(), process.Output, process.Errors);
    }

    /// <summary>Runs a command with --json, which must succeed.</summary>
    public static async Task<JsonElement> JsonAsync(params string[] arguments)
    {
        (int exitCode, string output, string errors) = await RunAsync([.. arguments, "--json"]);

        Assert.True(exitCode == 0, errors);
        return JsonElement.Parse(output);
    }

    /// <summary>Waits until the command has printed its HTTP address.</summary>
    public static async Task<Uri> HttpAddressAsync(this ChildProcess solarctl) =>
        new((await solarctl.WaitForAsync(@"Dashboard: +(https?://\S+)")).Groups[1].Value);

    /// <summary>Waits until the command has printed its broker's address.</summary>
    public static async Task<int> MqttPortAsync(this ChildProcess solarctl) =>
        new Uri((await solarctl.WaitForAsync(@"MQTT: +(mqtts?://\S+)")).Groups[1].Value).Port;
}
