using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Time.Testing;
using SolarController.Service;
using SolarController.Service.Alerts;
using SolarController.Service.Diagnosis;
using SolarController.Service.Store;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

public sealed class AlertTests
{
    private const string Topic = "solar/roof/alert";
    private const string Secret = "the-secret-of-the-hook";

    private readonly ConcurrentQueue<string> _taken = new();
    private volatile int _status = StatusCodes.Status503ServiceUnavailable;
    private int _posts;

    [Fact]
    public async Task Alert_IsRetried_OutlivesARestart_AndIsNotRepeated()
    {
        await using WebApplication hook = await StartHookAsync();
        using var folder = new TempFolder();
        Webhook webhook = Webhook.Parse($"{hook.Urls.First()}/{Secret}", "--webhook");
        Task<TestSupervisor> StartAsync() =>
            TestSupervisor.StartAsync(change: options => options with { DataFolder = folder.Root, Webhook = webhook });

        string raised;
        await using (TestSupervisor first = await StartAsync())
        {
            using Listener listener = await Listener.ConnectAsync(first.MqttPort, Topic);
            await first.RecordAsync(Message);
            first.Host.Get<Presence>().NoteStatus(Id, true, FaultCodes.Bit(FaultCode.Overheat));
            raised = (await listener.WaitForAsync(Topic)).GetRawText();
            await Eventually.TrueAsync(() => Volatile.Read(ref _posts) >= 2);

            Assert.Contains("answered 503", first.Log);
            Assert.DoesNotContain(Secret, first.Log);
        }

        _status = StatusCodes.Status204NoContent;
        await using (TestSupervisor second = await StartAsync())
        {
            await Eventually.TrueAsync(() => second.Host.Get<AlertQueue>().Waiting == 0);
        }

        await using TestSupervisor third = await StartAsync();
        third.Host.Get<Presence>().NoteStatus(Id, true, 0);
        await Eventually.TrueAsync(() => _taken.Count >= 2);

        Assert.Equal(raised, _taken.First());
        Assert.Equal(
            ["overheat raised", "overheat cleared"],
            _taken.Select(json => JsonElement.Parse(json))
                .Select(alert => $"{alert.GetProperty("code")} {alert.GetProperty("state")}"));
    }

    [Fact]
    public async Task TwoFaultsOfOneInstant_AreBothKept_AndFlappingLeavesNoPileOfAlerts()
    {
        var clock = new FakeTimeProvider(DateTimeOffset.FromUnixTimeMilliseconds(StartMs));
        await using TestSupervisor supervisor =
            await TestSupervisor.StartAsync(change: options => options with { Time = clock });
        using Listener listener = await Listener.ConnectAsync(supervisor.MqttPort, Topic);
        await supervisor.RecordAsync(Message);
        SampleStore store = supervisor.Host.Store;

        int both = FaultCodes.Bit(FaultCode.Frost) | FaultCodes.Bit(FaultCode.Pyranometer);
        foreach ((int round, int faults) in new[] { both, 0 }.Index())
        {
            supervisor.Host.Get<Presence>().NoteStatus(Id, isOnline: true, faults);
            await listener.WaitForAsync(Topic, index: (2 * round) + 1);
            await Eventually.TrueAsync(() => supervisor.Host.Get<AlertQueue>().Waiting == 0);
        }

        Assert.Equal(
            [(FaultCode.Pyranometer, StartMs), (FaultCode.Frost, StartMs)],
            store.HistoryOf(Id).Faults().Select(fault => (fault.Code, fault.RaisedMs)).Order());
        Assert.Equal(
            ["frost cleared", "frost raised", "pyranometer cleared", "pyranometer raised"],
            listener.On(Topic).Select(json => JsonElement.Parse(json))
                .Select(alert => $"{alert.GetProperty("code")} {alert.GetProperty("state")}").Order());
        Assert.Equal(2, store.Read(database => database.Sql("SELECT count(*) FROM alerts").Scalar()));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(25, 0)]
    public void FaultInOldSamples_IsNoNews(int ageHours, int alerts)
    {
        using var rig = new RecordedRig();
        rig.Commit(Sample(0));
        var fault = new StoredFault(FaultSource.Samples, PresenceFindings.Reported(FaultCode.NoFlow), StartMs);
        rig.Store.Write(database => new FaultTable(database, SampleStore.FindOrAddRig(database, Id)).Put(fault));
        var queue = new AlertQueue(
            rig.Store,
            new SupervisorOptions { Rigs = [RecordedRig.Rig], DataFolder = rig.Folder.Root },
            new FakeTimeProvider(DateTimeOffset.FromUnixTimeMilliseconds(StartMs).AddHours(ageHours)));

        queue.CatchUp(RecordedRig.Rig);
        queue.CatchUp(RecordedRig.Rig);

        Assert.Equal(alerts, queue.Waiting);
    }

    private async Task<WebApplication> StartHookAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        WebApplication hook = builder.Build();
        hook.Run(async context =>
        {
            using var body = new StreamReader(context.Request.Body);
            context.Response.StatusCode = _status;
            if (context.Response.StatusCode == StatusCodes.Status204NoContent)
            {
                _taken.Enqueue(await body.ReadToEndAsync());
            }

            Interlocked.Increment(ref _posts);
        });

        await hook.StartAsync();
        return hook;
    }
}
