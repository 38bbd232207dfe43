using NodaTime;
using SolarController.Cli.Options;
using SolarController.Rigs;
using SolarController.Service.Mqtt;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Cli.Provisioning;

/// <summary>What provisioning tells its user. It holds no secret.</summary>
internal sealed record ProvisionReport(
    string Rig,
    long Revision,
    string? Wifi,
    string? Broker,
    LimitsInForce Limits,
    IReadOnlyList<string> Files,
    IReadOnlyList<string> Commands,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Warnings)
{
    public static ProvisionReport For(
        Rig rig, BoardNetwork? network, Instant now, IReadOnlyList<string> files, IReadOnlyList<string> commands)
    {
        return new ProvisionReport(
            rig.Id,
            now.ToUnixTimeMilliseconds(),
            network?.WifiName,
            network?.Broker.ToString(),
            LimitsInForce.Of(rig.Parameters),
            files,
            commands,
            [.. NotesOn(rig, network)],
            [.. LimitsInForce.Lowered(rig.Parameters), .. ProbeWarnings(rig.Parameters), .. LoginWarnings(network)]);
    }

    public string ToText()
    {
        string[] lines =
        [
            $"Rig:     {Rig}",
            $"Network: {(Broker == null ? "none" : $"{Broker} over Wi-Fi \"{Wifi}\"")}",
            $"Limits:  {Limits}",
            .. Files.Select(file => $"Wrote:   {file}"),
            .. Notes.Select(note => $"Note:    {note}"),
            .. Warnings.Select(warning => $"Warning: {warning}"),
            "",
            "On a new board, flash the runtime and the program (`nanoff --listports` finds the port):",
            .. Commands.SkipLast(1).Select(command => $"  {command}"),
            "Upload the files, check that each upload says OK, and reset the board:",
            $"  {Commands[^1]}",
        ];
        return string.Join(Environment.NewLine, lines);
    }

    private static IEnumerable<string> NotesOn(Rig rig, BoardNetwork? network)
    {
        if (network == null)
        {
            yield return "The board will control alone, and forget any network that it had. To connect it, add "
                + $"--wifi NAME --mqtt mqtt://HOST, with the password in {BoardNetworkOptions.WifiPasswordVariable}.";
        }

        if (network?.LoginFolder is string folder)
        {
            yield return $"The board logs in as \"{rig.Id}\", with the password that a supervisor on {folder} takes. "
                + $"For any other broker, give mqtt://USER@HOST and {BrokerAddress.PasswordVariable}.";
        }

        if (NamesNoProbe(rig.Parameters))
        {
            yield return "The rig names no probes yet, which is normal at first. Once the board is connected, name "
                + $"them on the dashboard's Probes page. It also lists each on solar/{rig.Id}/status.";
        }
    }

    private static IEnumerable<string> ProbeWarnings(RigParameters rig)
    {
        if (!rig.Loop.HasPump || NamesNoProbe(rig))
        {
            yield break;
        }

        bool Has(Channel channel) => rig.Sensors.ProbeRoms[(int)channel].Length > 0;

        if (!Has(Channel.CollectorOut) && !rig.Sensors.HasPt1000)
        {
            yield return "The pump cannot charge the tank until probes.collector_out_c names a probe.";
        }

        if (!Has(Channel.TankBottom) && !Has(Channel.TankMid) && !Has(Channel.TankTop))
        {
            yield return "The pump cannot charge the tank until a tank probe is named, such as probes.tank_bottom_c.";
        }
    }

    private static IEnumerable<string> LoginWarnings(BoardNetwork? network)
    {
        if (network is { WifiPassword: null })
        {
            yield return $"{BoardNetworkOptions.WifiPasswordVariable} is not set, so the Wi-Fi must be an open one.";
        }

        if (network?.Broker is { User: not null, Password: null })
        {
            yield return $"{BrokerAddress.PasswordVariable} is not set, so the board logs in without a password.";
        }
    }

    private static bool NamesNoProbe(RigParameters rig) => rig.Sensors.ProbeRoms.All(string.IsNullOrEmpty);
}
