using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using SolarController.Analysis.Logs;
using SolarController.Cli.Demos;
using SolarController.Cli.Options;
using SolarController.Rigs;
using SolarController.Service;
using SolarController.Service.Security;
using SolarController.Shared.Signals;
using SolarController.Simulation.Link;
using SolarController.Simulation.Weather;

namespace SolarController.Cli.Commands;

internal sealed class DemoCommand
{
    private const double LeastSpeed = 0.1;
    private const double MostSpeed = 1_000_000;

    private static readonly Dictionary<string, FaultCode> Faults =
        Enum.GetValues<FaultCode>().ToDictionary(FaultCodes.Name);

    private readonly Option<string> _rig = new("--rig")
    {
        HelpName = "PRESET|FILE",
        Description = $"A rig file, or one of {string.Join(", ", Presets.Names)}. [default: {Presets.DefaultName}]",
    };

    private readonly Option<string> _weather = new("--weather")
    {
        HelpName = "FILE",
        Description = "Run the virtual rig in this weather file or log. [default: made-up fine days]",
    };

    private readonly Option<string[]> _replay = new("--replay")
    {
        HelpName = "LOG",
        Description = "Send these logs of the rig instead of simulating it.",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> _speed = new("--speed")
    {
        HelpName = "N",
        Description = $"Times faster than real time. [default: {SimulatedDemo.DefaultSpeed}; a replay all at once]",
    };

    private readonly Option<string> _fault = new("--fault")
    {
        HelpName = "CODE",
        Description = $"Break the virtual rig: {string.Join(", ", Faults.Keys)}.",
    };

    private readonly EndpointOption _http =
        new("--http", "The dashboard's address.", SupervisorOptions.DefaultHttpPort);

    private readonly InfluxOptions _influx = new();

    public static Command Create()
    {
        var demo = new DemoCommand();
        var command = new Command("demo", "Show the dashboard on a virtual rig or a replayed log. Nothing is kept.")
        {
            demo._rig, demo._weather, demo._replay, demo._speed, demo._fault, demo._http,
        };

        demo._influx.AddTo(command);
        command.SetAction(demo.RunAsync);
        return command;
    }

    /// <summary>These secrets end with the demo. A browser never sends a link's fragment to the server.</summary>
    private static void ShowLogins(Supervisor supervisor, string rigId)
    {
        Credentials credentials = supervisor.Credentials;
        var link = new UriBuilder(supervisor.HttpAddress) { Fragment = $"token={credentials[Secret.Token]}" };
        link.Host = link.Host is "0.0.0.0" or "[::]" ? "localhost" : link.Host;

        Console.WriteLine($"MQTT:      mqtt://{supervisor.MqttEndpoint}");
        Console.WriteLine($"  to read: -u {Credentials.ViewerUser} -P {credentials[Secret.Viewer]}");
        Console.WriteLine($"  as rig:  -u {rigId} -P {credentials[Secret.OfRig(rigId)]}");
        Console.WriteLine($"Dashboard: {link.Uri}");
    }

    /// <summary>Runs until stopped, or until either the sender or the supervisor fails.</summary>
    private static async Task ShowAsync(IDemo demo, Supervisor supervisor, CancellationToken stop)
    {
        IPEndPoint broker = supervisor.MqttEndpoint!;
        var login = new NetworkCredential(demo.Rig.Id, supervisor.Credentials[Secret.OfRig(demo.Rig.Id)]);
        using var port = new TcpMqttPort(broker.Address.ToString(), broker.Port, "solarctl-demo", login);
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);

        Task serving = supervisor.RunUntilAsync(ending.Token);
        Task sending = Task.Factory.StartNew(
            () => demo.Send(port, ending.Token), ending.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        await Task.WhenAny(serving, sending);
        if (sending.IsCompletedSuccessfully)
        {
            await serving;
        }

        await ending.CancelAsync();
        try
        {
            await Task.WhenAll(serving, sending);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // Ctrl-C is how a demo ends.
        }
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken stop)
    {
        string source = parsed.GetValue(_rig) ?? Presets.DefaultName;
        Rig rig = RigArgument.Open(source).ToRig();
        IDemo demo = ReadDemo(parsed, rig);

        DirectoryInfo folder = Directory.CreateTempSubdirectory("solarctl-demo-");
        try
        {
            var options = new SupervisorOptions
            {
                Rigs = [DemoRigFile.Write(source, demo, folder.FullName)],
                DataFolder = folder.FullName,
                Http = _http.Read(parsed),
                MqttListen = new IPEndPoint(IPAddress.Loopback, 0),
                Influx = _influx.Read(parsed),
                Time = demo.Clock,
            };

            await using Supervisor supervisor = await StartAsync(parsed, options, stop);
            Console.WriteLine($"Rig:       {rig.Id}");
            if (options.Influx != null)
            {
                Console.WriteLine($"InfluxDB:  {options.Influx}");
            }

            ShowLogins(supervisor, rig.Id);
            supervisor.FaultChanged += demo.Tell;
            await ShowAsync(demo, supervisor, stop);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private async Task<Supervisor> StartAsync(ParseResult parsed, SupervisorOptions options, CancellationToken stop)
    {
        try
        {
            return await Supervisor.StartAsync(options, stop);
        }
        catch (InputException error)
            when (!_http.IsGiven(parsed) && error.InnerException is IOException or SocketException)
        {
            return await Supervisor.StartAsync(options with { Http = new IPEndPoint(IPAddress.Loopback, 0) }, stop);
        }
    }

    private IDemo ReadDemo(ParseResult parsed, Rig rig)
    {
        double? speed = ReadSpeed(parsed);
        FaultCode? fault = ReadFault(parsed);
        string? weatherPath = parsed.GetValue(_weather);
        if (LogFiles.Expand(parsed.GetValue(_replay)) is not [_, ..] logs)
        {
            WeatherYear? weather = weatherPath == null ? null : ReadWeather(parsed, rig, weatherPath);
            return new SimulatedDemo(rig, fault, speed ?? SimulatedDemo.DefaultSpeed, weather);
        }

        if (weatherPath != null)
        {
            throw new InputException("--weather drives a virtual rig, and a log has its own. Leave out --replay.");
        }

        if (fault != null)
        {
            throw new InputException("--fault breaks a virtual rig, and cannot change a log. Leave out --replay.");
        }

        if (logs.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal)) is string unknown)
        {
            throw new InputException($"solarctl demo has no option {unknown}. See `solarctl demo --help`.");
        }

        if (parsed.GetValue(_rig) == null || !rig.HasSite)
        {
            throw new InputException("--replay needs --rig FILE: the rig that the log comes from, with its [site].");
        }

        return new ReplayDemo(rig, LogReader.Read(rig, logs).Rows, speed ?? double.PositiveInfinity);
    }

    /// <summary>The default rig stands nowhere in particular, so it moves to where the weather is from.</summary>
    private WeatherYear ReadWeather(ParseResult parsed, Rig rig, string path)
    {
        var source = WeatherSource.Open(path);
        bool moves = parsed.GetValue(_rig) == null && source.HasPlace;
        return source.For(moves ? rig with { HasSite = false, HasZone = false, HasAzimuth = false } : rig);
    }

    private FaultCode? ReadFault(ParseResult parsed)
    {
        if (parsed.GetValue(_fault) is not string name)
        {
            return null;
        }

        return Faults.TryGetValue(name, out FaultCode code)
            ? code
            : throw new InputException($"--fault \"{name}\" is none of {string.Join(", ", Faults.Keys)}.");
    }

    private double? ReadSpeed(ParseResult parsed)
    {
        if (parsed.GetValue(_speed) is not string text)
        {
            return null;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double speed)
            && speed is >= LeastSpeed and <= MostSpeed
            ? speed
            : throw new InputException(
                $"--speed \"{text}\" is not a number from {LeastSpeed} to {MostSpeed}. Real time is 1.");
    }
}
