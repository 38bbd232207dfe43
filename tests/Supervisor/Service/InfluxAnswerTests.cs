using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using SolarController.Service.Influx;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

/// <summary>Answers of the 2.x write API that no server at hand gives, from a stub.</summary>
public sealed class InfluxAnswerTests : IAsyncLifetime
{
    private readonly ConcurrentDictionary<string, bool> _stored = new();
    private readonly ConcurrentQueue<string> _requests = new();
    private WebApplication _stub = null!;
    private TestSupervisor _supervisor = null!;
    private volatile Func<string[], (int Status, string Message)> _answer = _ => (204, "");
    private string? _retryAfter;

    private InfluxSettings Settings =>
        new(new Uri($"{_stub.Urls.First()}/influx/"), "sun & rain") { Organization = "lab", Token = "t0k==" };

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        _stub = builder.Build();
        _stub.Run(AnswerAsync);
        await _stub.StartAsync();
        _supervisor = await TestSupervisor.StartAsync(influx: Settings);
    }

    public async Task DisposeAsync()
    {
        await _supervisor.DisposeAsync();
        await _stub.DisposeAsync();
    }

    [Fact]
    public async Task Write_NamesBucketOrganizationPrecisionAndToken()
    {
        await _supervisor.RecordAsync($$"""{"v":1,"boot":1,"seq":0,"time_ms":{{StartMs}},"room_c":20}""");
        await _supervisor.ForwardedAsync();

        Assert.Equal("/influx/api/v2/write|sun & rain|lab|ms|Token t0k==", Assert.Single(_requests));
        Assert.Equal($"solar,rig=roof room_c=20 {StartMs}", Assert.Single(_stored.Keys));
    }

    [Theory]
    [InlineData(200, "<html>Sign in</html>")]
    [InlineData(302, "moved")]
    [InlineData(400, "Client sent an HTTP request to an HTTPS server.")]
    [InlineData(401, """{"code":"unauthorized","message":"unauthorized access"}""")]
    [InlineData(403, "")]
    [InlineData(404, """{"code":"not found","message":"bucket not found"}""")]
    [InlineData(413, "")]
    [InlineData(429, "[]")]
    [InlineData(500, """{"error":{"nested":1}}""")]
    [InlineData(503, "null")]
    public async Task FaultOfTheServer_KeepsEverySample_AndIsShown(int status, string message)
    {
        _answer = _ => (status, message);
        await _supervisor.RecordAsync(Samples(0, 20));
        await Eventually.TrueAsync(() => _supervisor.Influx.LastError != null);

        Assert.Contains($"answered {status}", _supervisor.Influx.LastError);
        Assert.Equal(20, _supervisor.Influx.Backlog);

        _answer = _ => (204, "");
        await Eventually.TrueAsync(() => _supervisor.Influx is { Backlog: 0, LastError: null });
        Assert.Equal((20, 0), (_stored.Count, _supervisor.Influx.Quarantined));
    }

    [Theory]
    [InlineData(400, """{"code":"invalid","message":"unable to parse 'solar'"}""")]
    [InlineData(422, """{"code":"unprocessable entity","message":"points beyond retention policy"}""")]
    public async Task RefusedPoint_IsQuarantined_AndTheRestGoOn(int status, string message)
    {
        _answer = lines => lines.Any(line => line.Contains($" {TimeOf(13)}")) ? (status, message) : (204, "");

        await _supervisor.RecordAsync(Samples(0, 20));
        await _supervisor.ForwardedAsync();

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var health = JsonElement.Parse(await http.GetStringAsync($"{_supervisor.Host.HttpAddress}healthz"));
        Assert.Equal((19, 1), (_stored.Count, _supervisor.Influx.Quarantined));
        Assert.Equal("degraded", health.GetProperty("status").GetString());
    }

    [Fact]
    public async Task HalfAnHourDown_Then429And401_AcrossRestarts_EachSampleIsStoredOrShownAsWaiting()
    {
        using var folder = new TempFolder();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        InfluxSettings down = Settings with { Url = new Uri($"http://127.0.0.1:{FreePort.Take()}") };
        (InfluxSettings Influx, int Status, int Samples, string? Error)[] spells =
        [
            (Settings, 204, 20, null),
            (down, 0, 180, "Cannot reach"),
            (Settings, 429, 10, "answered 429"),
            (Settings, 401, 10, "answered 401"),
            (Settings, 204, 10, null),
        ];

        int received = 0;
        foreach ((InfluxSettings influx, int status, int samples, string? error) in spells)
        {
            _answer = _ => (status, "");
            await using TestSupervisor supervisor = await TestSupervisor.StartAsync(
                influx: influx, change: options => options with { DataFolder = folder.Root });
            await supervisor.RecordAsync(Samples(received, samples));
            received += samples;
            await Eventually.TrueAsync(() => supervisor.Influx.LastError != null || supervisor.Influx.Backlog == 0);

            JsonElement health = JsonElement.Parse(await http.GetStringAsync($"{supervisor.Host.HttpAddress}healthz"));
            JsonElement shown = health.GetProperty("influx");
            Assert.Equal(received, _stored.Count + shown.GetProperty("backlog").GetInt32());
            Assert.Equal(error == null ? "ok" : "degraded", health.GetProperty("status").GetString());
            Assert.Contains(error ?? "", shown.GetProperty("last_error").ToString());
        }

        Assert.Equal(230, _stored.Count);
    }

    [Fact]
    public async Task BatchThatIsTooLarge_IsSplit()
    {
        _answer = lines => (lines.Length > 6 ? 413 : 204, "");

        await _supervisor.RecordAsync(Samples(0, 50));
        await _supervisor.ForwardedAsync();

        Assert.Equal((50, 0), (_stored.Count, _supervisor.Influx.Quarantined));
    }

    [Fact]
    public async Task RetryAfter_IsWaitedOut()
    {
        List<long> attempts = [];
        _retryAfter = "1";
        _answer = _ =>
        {
            attempts.Add(Stopwatch.GetTimestamp());
            return (attempts.Count == 1 ? 429 : 204, "");
        };

        await _supervisor.RecordAsync(Sample(0));
        await _supervisor.ForwardedAsync();

        // Load can only lengthen the wait.
        Assert.True(Stopwatch.GetElapsedTime(attempts[0], attempts[1]) >= TimeSpan.FromSeconds(1));
    }

    [Theory]
    [InlineData("Wed, 21 Oct 2015 07:28:00 GMT")]
    [InlineData("soon")]
    public async Task RetryAfter_InAnotherForm_DoesNoHarm(string header)
    {
        _retryAfter = header;
        _answer = _ => (_requests.Count == 1 ? 503 : 204, "");

        await _supervisor.RecordAsync(Sample(0));
        await _supervisor.ForwardedAsync();

        Assert.Single(_stored);
    }

    private async Task AnswerAsync(HttpContext context)
    {
        HttpRequest request = context.Request;
        if (request.Method != HttpMethods.Post)
        {
            context.Response.Headers["X-Influxdb-Version"] = "v2.7.11";
            context.Response.StatusCode = 204;
            return;
        }

        IQueryCollection query = request.Query;
        string destination = $"{request.Path}|{query["bucket"]}|{query["org"]}";
        _requests.Enqueue($"{destination}|{query["precision"]}|{request.Headers.Authorization}");
        using var body = new StreamReader(request.Body);
        string[] lines = (await body.ReadToEndAsync()).Split('\n');

        (context.Response.StatusCode, string message) = _answer(lines);
        if (context.Response.StatusCode == 204)
        {
            Array.ForEach(lines, line => _stored[line] = true);
            return;
        }

        context.Response.Headers.RetryAfter = _retryAfter;
        context.Response.Headers.Location = "/elsewhere";
        await context.Response.WriteAsync(message);
    }
}
