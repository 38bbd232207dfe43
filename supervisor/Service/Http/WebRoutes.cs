using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using SolarController.Service.Http.Description;
using SolarController.Service.Http.Responses;
using SolarController.Service.Security;

namespace SolarController.Service.Http;

/// <summary>Everything that is served over HTTP, and what all answers have in common.</summary>
internal static class WebRoutes
{
    /// <summary>Nothing is loaded from elsewhere and no inline script runs. plotly.js needs inline styles.</summary>
    private const string ContentSecurityPolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>Uptime monitors ask with HEAD.</summary>
    private static readonly string[] GetAndHead = [HttpMethods.Get, HttpMethods.Head];

    public static void AddWebRoutes(this IServiceCollection services)
    {
        services.AddSingleton<RigApi>();
        services.AddSingleton<RigEvents>();
        services.AddSingleton<RigExport>();
        services.AddSingleton<HealthApi>();
        services.AddSingleton<MetricsApi>();
        services.AddOpenApi(ApiDescription.Configure);
        services.AddOperating();
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;

            // Or /openapi.json would say that each number may be text.
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        });
    }

    public static void MapWebRoutes(this WebApplication app)
    {
        app.Use(AnswerAsync);
        app.UseSecurity();
        app.MapMethods("/healthz", GetAndHead, (HealthApi health) => health.Check())
            .Produces<HealthResponse>()
            .Produces<HealthResponse>(StatusCodes.Status503ServiceUnavailable);
        app.MapGet("/metrics", (MetricsApi metrics, CancellationToken cancel) => metrics.ScrapeAsync(cancel))
            .Produces<string>(contentType: "text/plain");
        app.MapOpenApi("/openapi.json");

        RouteGroupBuilder rigs = app.MapGroup("/api/v1/rigs");
        rigs.MapGet("", (RigApi api) => api.List());
        rigs.MapGet("{id}", (RigApi api, string id) => api.Describe(api.Find(id)));
        rigs.MapGet("{id}/latest", (RigApi api, string id) => api.Latest(api.Find(id)));
        rigs.MapGet("{id}/series", (RigApi api, string id, HttpRequest request) => api.Series(id, request.Query));
        rigs.MapGet("{id}/days", (RigApi api, string id, HttpRequest request) => api.Days(id, request.Query));
        rigs.MapGet("{id}/faults", (RigApi api, string id, HttpRequest request) => api.Faults(id, request.Query));
        rigs.MapGet("{id}/curve", (RigApi api, string id, HttpRequest request) => api.Curve(id, request.Query));
        rigs.MapGet("{id}/export", (RigExport export, string id, HttpRequest request) => export.Csv(id, request))
            .Produces<string>(contentType: "text/csv");
        rigs.MapGet("{id}/events", (RigEvents events, string id, CancellationToken cancel) => events.Stream(id, cancel))
            .Produces<LatestResponse>(contentType: "text/event-stream");
        rigs.MapOperating();

        app.MapMethods("/", GetAndHead, () => DashboardFiles.Get("index.html"));
        app.MapGet("/assets/{**path}", (string? path) => DashboardFiles.Get(path ?? ""));
    }

    private static async Task AnswerAsync(HttpContext context, RequestDelegate next)
    {
        HttpResponse response = context.Response;
        response.Headers.ContentSecurityPolicy = ContentSecurityPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";

        try
        {
            await next(context);
            if (!response.HasStarted && UnroutedError(response.StatusCode) is ErrorResponse error)
            {
                await response.WriteAsJsonAsync(error);
            }
        }
        catch (ApiException error) when (!response.HasStarted)
        {
            response.StatusCode = error.Status;
            await response.WriteAsJsonAsync(new ErrorResponse(error.Code, error.Message));
        }
        catch (SqliteException error) when (!response.HasStarted)
        {
            response.StatusCode = StatusCodes.Status503ServiceUnavailable;
            await response.WriteAsJsonAsync(new ErrorResponse("store-failed", error.Message));
        }
    }

    private static ErrorResponse? UnroutedError(int status) => status switch
    {
        StatusCodes.Status404NotFound => new("not-found", "Nothing is at this address. Try / or /api/v1/rigs."),
        StatusCodes.Status405MethodNotAllowed => new("wrong-method", "The Allow header lists this address's methods."),
        _ => null,
    };
}
