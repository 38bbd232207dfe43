using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using SolarController.Rigs;
using SolarController.Service.Devices;
using SolarController.Service.Diagnosis;
using SolarController.Service.Hosting;
using SolarController.Service.Influx;
using SolarController.Service.Ingest;
using SolarController.Service.Mqtt;
using SolarController.Service.Security;
using SolarController.Service.Store;

namespace SolarController.Service;

/// <summary>The running service: MQTT in, the store, diagnosis, InfluxDB out, and HTTP.</summary>
public sealed class Supervisor : IAsyncDisposable
{
    private readonly DataFolderLock _folderLock;
    private readonly WebApplication _app;
    private readonly CancellationTokenSource _stopping = new();
    private readonly List<Task> _loops = [];
    private int _isDisposed;

    private Supervisor(DataFolderLock folderLock, WebApplication app)
    {
        _folderLock = folderLock;
        _app = app;
    }

    /// <summary>
    /// A fault is raised or cleared. Handlers run on the diagnosis thread, and must not block or throw.
    /// </summary>
    public event Action<FaultChange>? FaultChanged
    {
        add => Get<FaultFollower>().Changed += value;
        remove => Get<FaultFollower>().Changed -= value;
    }

    public Uri HttpAddress => new(_app.Urls.First());

    /// <summary>Where the embedded broker listens; null with an external broker.</summary>
    public IPEndPoint? MqttEndpoint => (Get<IMqttLink>() as EmbeddedBroker)?.Endpoint;

    public Credentials Credentials => Get<Credentials>();

    internal SampleStore Store => Get<SampleStore>();

    /// <summary>Returns once the ports are open. An external broker and InfluxDB may come up later.</summary>
    /// <exception cref="InputException">The rigs, the data folder or an address cannot be used.</exception>
    public static async Task<Supervisor> StartAsync(SupervisorOptions options, CancellationToken cancel)
    {
        ConcurrentDictionary<string, Rig> rigs = ById(options.Rigs);
        WebApplication app = SupervisorHost.Build(options, rigs);
        Supervisor? supervisor = null;
        try
        {
            const string Advice = "Stop it, or choose another --data folder.";
            supervisor = new Supervisor(DataFolderLock.Take(options.DataFolder, Advice), app);
            await supervisor.OpenAsync(options, cancel);
            return supervisor;
        }
        catch
        {
            await (supervisor?.DisposeAsync() ?? app.DisposeAsync());
            throw;
        }
    }

    /// <summary>Waits until cancelled. Throws if a part of the service dies, so that it is never half alive.</summary>
    public async Task RunUntilAsync(CancellationToken stop)
    {
        Task stopped = Task.Delay(Timeout.Infinite, stop);
        Task first = await Task.WhenAny([stopped, .. _loops]);
        if (first != stopped)
        {
            await first;
        }
    }

    /// <summary>Commits what has arrived, then closes the ports and the store.</summary>
    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _isDisposed, 1) == 1)
        {
            return;
        }

        await _stopping.CancelAsync();
        await Task.WhenAll(_loops).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _app.StopAsync();
        await _app.DisposeAsync();
        _stopping.Dispose();
        _folderLock.Dispose();
    }

    internal T Get<T>()
        where T : notnull => _app.Services.GetRequiredService<T>();

    private static ConcurrentDictionary<string, Rig> ById(IReadOnlyList<Rig> rigs)
    {
        ConcurrentDictionary<string, Rig> byId = [];
        foreach (Rig rig in rigs)
        {
            if (!byId.TryAdd(rig.Id, rig))
            {
                throw new InputException($"Two rig files have the id \"{rig.Id}\". Give each rig its own id.");
            }
        }

        return byId;
    }

    private async Task OpenAsync(SupervisorOptions options, CancellationToken cancel)
    {
        Credentials.Prepare(Secret.Common);
        Credentials.Prepare(options.Broker == null ? options.Rigs.Select(rig => Secret.OfRig(rig.Id)) : []);

        Ingestor ingestor = Get<Ingestor>();
        FaultFollower faults = Get<FaultFollower>();
        IMqttLink link = Get<IMqttLink>();
        CancellationToken stopping = _stopping.Token;
        List<Func<CancellationToken, Task>> integrations = Integrations.Connect(_app.Services, options);

        try
        {
            await _app.StartAsync(cancel);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw ListenFailure.Of("HTTP", options.Http, "--http", error);
        }

        await link.StartAsync();
        _loops.Add(Task.Run(() => link.RunAsync(stopping), CancellationToken.None));
        _loops.Add(Task.Run(() => ingestor.RunAsync(link.PublishAsync, stopping), CancellationToken.None));
        _loops.Add(Task.Run(() => Get<DeviceHub>().RunAsync(link.PublishAsync, stopping), CancellationToken.None));
        _loops.Add(Task.Run(() => faults.RunAsync(stopping), CancellationToken.None));
        _loops.AddRange(integrations.Select(loop => Task.Run(() => loop(stopping), CancellationToken.None)));
        if (options.Influx != null)
        {
            InfluxForwarder forwarder = Get<InfluxForwarder>();
            ingestor.Committed += _ => forwarder.Wake();
            _loops.Add(Task.Run(() => forwarder.RunAsync(stopping), CancellationToken.None));
        }
    }
}
