using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using SolarController.TestSupport.Servers;

namespace SolarController.Benchmarks.Soak;

/// <summary>Stands before a real InfluxDB, and refuses a write for each such fault that is due.</summary>
internal sealed class InfluxProxy : IAsyncDisposable
{
    /// <summary>The HTTP status of each fault.</summary>
    public static readonly Dictionary<Fault, int> Refusals = new()
    {
        [Fault.Influx400] = StatusCodes.Status400BadRequest,
        [Fault.Influx401] = StatusCodes.Status401Unauthorized,
        [Fault.Influx429] = StatusCodes.Status429TooManyRequests,
        [Fault.Influx503] = StatusCodes.Status503ServiceUnavailable,
    };

    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly int _port = FreePort.Take();
    private readonly WebApplication _server;
    private readonly string _target;
    private readonly FaultTally _tally;
    private int _unreachedRequests;
    private volatile bool _hasRecovered = true;

    public InfluxProxy(string target, FaultTally tally)
    {
        _target = target;
        _tally = tally;
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, _port));
        _server = builder.Build();
        _server.Run(AnswerAsync);
    }

    public string Url => $"http://127.0.0.1:{_port}";

    /// <summary>Requests that found InfluxDB down, and were cut off in turn.</summary>
    public int UnreachedRequests => Volatile.Read(ref _unreachedRequests);

    /// <summary>
    /// A write has got through since the last fault, and the next waits for that. The supervisor backs off in real
    /// time, so unbroken faults would fall due faster than it tries again, and shut InfluxDB out for good.
    /// </summary>
    public bool HasRecovered => _hasRecovered;

    public Task StartAsync() => _server.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _http.Dispose();
    }

    private async Task AnswerAsync(HttpContext context)
    {
        bool isWrite = context.Request.Path == "/write";
        foreach ((Fault kind, int status) in Refusals)
        {
            if (isWrite && _hasRecovered && _tally.Strikes(kind))
            {
                _hasRecovered = false;
                context.Response.StatusCode = status;
                await context.Response.WriteAsync("""{"error":"not now"}""");
                return;
            }
        }

        try
        {
            await ForwardAsync(context);
            _hasRecovered |= isWrite;
        }
        catch (HttpRequestException)
        {
            _hasRecovered = false;
            Interlocked.Increment(ref _unreachedRequests);
            context.Abort();
        }
    }

    private async Task ForwardAsync(HttpContext context)
    {
        HttpRequest asked = context.Request;
        using var request =
            new HttpRequestMessage(HttpMethod.Parse(asked.Method), _target + asked.Path + asked.QueryString);
        using var body = new MemoryStream();
        await asked.Body.CopyToAsync(body);
        request.Content = new ByteArrayContent(body.ToArray());
        foreach (string header in new[] { "Content-Type", "Content-Encoding" }.Where(asked.Headers.ContainsKey))
        {
            request.Content.Headers.TryAddWithoutValidation(header, asked.Headers[header].ToString());
        }

        using HttpResponseMessage answer = await _http.SendAsync(request);
        context.Response.StatusCode = (int)answer.StatusCode;
        context.Response.Headers["X-Influxdb-Version"] = answer.Headers.GetValues("X-Influxdb-Version").First();
        if (answer.StatusCode != HttpStatusCode.NoContent)
        {
            await answer.Content.CopyToAsync(context.Response.Body);
        }
    }
}
