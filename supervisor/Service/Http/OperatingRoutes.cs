using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using SolarController.Service.Checks;
using SolarController.Service.Devices;
using SolarController.Service.Security;

namespace SolarController.Service.Http;

/// <summary>The routes that change a rig, and those that show what came of it.</summary>
internal static class OperatingRoutes
{
    public static void AddOperating(this IServiceCollection services) => services
        .AddSingleton<DeviceHub>()
        .AddSingleton<RigChanges>()
        .AddSingleton<ModelChecks>()
        .AddSingleton<DeviceApi>()
        .AddSingleton<CheckApi>();

    public static void MapOperating(this RouteGroupBuilder rigs)
    {
        rigs.MapGet("{id}/device", (DeviceApi api, string id) => api.Describe(id));
        rigs.MapPost("{id}/commands", async (DeviceApi api, string id, HttpContext http) =>
            TypedResults.Accepted((string?)null, api.Command(id, http.Who(), await JsonBody.ReadAsync(http.Request))));

        rigs.MapGet("{id}/settings", (DeviceApi api, string id) => api.Settings(id));
        rigs.MapPut("{id}/settings", async (DeviceApi api, string id, HttpContext http) =>
            api.ChangeSettings(id, http.Who(), await JsonBody.ReadAsync(http.Request)));
        rigs.MapPost("{id}/settings/send", (DeviceApi api, string id, HttpContext http) => api.SendAll(id, http.Who()));

        rigs.MapPut("{id}/probes/{rom}", async (DeviceApi api, string id, string rom, HttpContext http) =>
            api.Assign(id, http.Who(), rom, await JsonBody.ReadAsync(http.Request)));
        rigs.MapPost("{id}/probes/zero", async (DeviceApi api, string id, HttpContext http) =>
            api.Zero(id, http.Who(), await JsonBody.ReadAsync(http.Request)));

        rigs.MapGet("{id}/check", (CheckApi api, string id, HttpRequest request) => api.Describe(id, request.Query));
        rigs.MapPost("{id}/check", (CheckApi api, string id, HttpRequest request) =>
            TypedResults.Accepted((string?)null, api.Start(id, request.Query)));
        rigs.MapDelete("{id}/check", (CheckApi api, string id) => api.Discard(id));
        rigs.MapPost("{id}/check/accept", async (CheckApi api, string id, HttpContext http) =>
            api.Accept(id, http.Who(), await JsonBody.ReadAsync(http.Request)));
        rigs.MapGet("{id}/check/reports/{name}", (CheckApi api, string id, string name, HttpRequest request) =>
            api.Download(id, name, request.Query)).Produces<string>(contentType: "text/html");
    }
}
