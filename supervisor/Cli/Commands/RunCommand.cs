using System.CommandLine;
using System.Net;
using SolarController.Cli.Options;
using SolarController.Rigs;
using SolarController.Service;
using SolarController.Service.Mqtt;
using SolarController.Service.Security;

namespace SolarController.Cli.Commands;

internal sealed class RunCommand
{
    private readonly Argument<string[]> _rigs = new("RIG")
    {
        Description = "The file of each rig to serve.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly DataOption _data = new();
    private readonly EndpointOption _http =
        new("--http", "The dashboard's address.", SupervisorOptions.DefaultHttpPort);

    private readonly EndpointOption _mqttListen =
        new("--mqtt-listen", "The embedded broker's address.", SupervisorOptions.DefaultMqttPort);

    private readonly Option<string> _mqtt = new("--mqtt")
    {
        HelpName = "URL",
        Description = "Use the broker at mqtt[s]://[USER@]HOST[:PORT] instead. "
            + $"The password comes from {BrokerAddress.PasswordVariable}.",
    };

    private readonly Option<string> _mqttCa = new("--mqtt-ca")
    {
        HelpName = "FILE",
        Description = "For mqtts: the authority that signed the broker's certificate, in PEM. [default: the system's]",
    };

    private readonly ExposureOptions _exposure = new();
    private readonly InfluxOptions _influx = new();
    private readonly IntegrationOptions _integrations = new();

    public static Command Create()
    {
        var run = new RunCommand();
        var command = new Command("run", "Record what rigs send, and serve the dashboard.")
        {
            run._rigs, run._data, run._http, run._mqttListen, run._mqtt, run._mqttCa,
        };

        run._exposure.AddTo(command);
        run._influx.AddTo(command);
        run._integrations.AddTo(command);
        command.SetAction(run.RunAsync);
        return command;
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken stop)
    {
        var options = new SupervisorOptions
        {
            Http = _http.Read(parsed),
            HttpHosts = _exposure.ReadHosts(parsed),
            Tls = _exposure.ReadTls(parsed),
            Environment = Secrets.Read,
            MqttListen = _mqttListen.Read(parsed),
            Broker = ReadBroker(parsed),
            Influx = _influx.Read(parsed),
            DataFolder = _data.Read(parsed),
            Rigs = [.. parsed.GetRequiredValue(_rigs).Select(ReadRig)],
        };

        options = _integrations.Apply(parsed, options);
        await using Supervisor supervisor = await Supervisor.StartAsync(options, stop);
        string scheme = options.Tls == null ? "mqtt" : "mqtts";
        Console.WriteLine($"Rigs:      {string.Join(", ", options.Rigs.Select(rig => rig.Id))}");
        Console.WriteLine($"Data:      {options.DataFolder}");
        Console.WriteLine($"MQTT:      {options.Broker?.ToString() ?? $"{scheme}://{supervisor.MqttEndpoint}"}");
        if (options.Influx != null)
        {
            Console.WriteLine($"InfluxDB:  {options.Influx}");
        }

        Console.WriteLine($"Logins:    solarctl credentials [RIG] --data \"{options.DataFolder}\"");
        if (options.Tls == null && !IPAddress.IsLoopback(options.Http.Address))
        {
            Console.WriteLine("Note:      Without --tls-cert, the token crosses the network unencrypted.");
        }

        Console.WriteLine($"Dashboard: {supervisor.HttpAddress}");
        await supervisor.RunUntilAsync(stop);
    }

    /// <summary>A rig whose samples can be stored with their derived values.</summary>
    public static Rig ReadRig(string path)
    {
        Rig rig = RigFile.Load(path) with { FilePath = Path.GetFullPath(path) };
        return rig.HasSite
            ? rig
            : throw new InputException(
                $"{path}: the model needs the sun's place. Add [site] with latitude and longitude.");
    }

    private BrokerAddress? ReadBroker(ParseResult parsed)
    {
        BrokerAddress? broker = parsed.GetValue(_mqtt) is string url
            ? BrokerAddress.Parse(url, Secrets.Read(BrokerAddress.PasswordVariable))
            : null;
        if (broker != null && _mqttListen.IsGiven(parsed))
        {
            throw new InputException("Give --mqtt for another broker or --mqtt-listen for the embedded one, not both.");
        }

        if (parsed.GetValue(_mqttCa) is not string path)
        {
            return broker;
        }

        return broker is { UsesTls: true }
            ? broker with { Authorities = TlsIdentity.ReadCertificates(_mqttCa.Name, path) }
            : throw new InputException("--mqtt-ca has no use without TLS. Give --mqtt mqtts://HOST, or drop it.");
    }
}
