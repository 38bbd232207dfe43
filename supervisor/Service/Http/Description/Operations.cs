using Microsoft.OpenApi;

namespace SolarController.Service.Http.Description;

/// <param name="Name">What a generated client calls it.</param>
internal sealed record Operation(string Name, string Summary, params OpenApiParameter[] Query)
{
    public OpenApiSchema? Body { get; init; }

    /// <summary>It never needs a login.</summary>
    public bool IsOpen { get; init; }
}

/// <summary>What each route does and takes.</summary>
internal static class Operations
{
    private const string Rig = "/api/v1/rigs/{id}";

    public static readonly Dictionary<string, Operation> ByRoute = new()
    {
        ["GET /"] = new("getDashboard", "The dashboard.") { IsOpen = true },
        ["HEAD /"] = new("probeDashboard", "Whether the dashboard is served.") { IsOpen = true },
        ["GET /assets/{**path}"] = new("getAsset", "A file of the dashboard.") { IsOpen = true },
        ["GET /healthz"] = new("getHealth", "How the supervisor is. A stranger gets only the status."),
        ["HEAD /healthz"] = new("probeHealth", "Whether the supervisor takes samples.") { IsOpen = true },
        ["GET /metrics"] = new("getMetrics", "Counts and present values, for Prometheus."),

        ["GET /api/v1/session"] = new("getSession", "Whether the sender is signed in.") { IsOpen = true },
        ["POST /api/v1/session"] = new("signIn", "Sets a session cookie.") { IsOpen = true, Body = Bodies.Login },
        ["DELETE /api/v1/session"] = new("signOut", "Ends the session.") { IsOpen = true },
        ["GET /api/v1/audit"] = new("listAudit", "Changes, logins and refusals, newest first.", Parameters.Audit),

        ["GET /api/v1/rigs"] = new("listRigs", "Every rig."),
        [$"GET {Rig}"] = new("getRig", "One rig."),
        [$"GET {Rig}/latest"] = new("getLatest", "The newest sample."),
        [$"GET {Rig}/events"] = new("followLatest", "The newest sample, as the data of events named latest."),
        [$"GET {Rig}/series"] = new("getSeries", "Means over equal periods.", [.. Parameters.Times, Parameters.Points]),
        [$"GET {Rig}/days"] = new("listDays", "Totals by day.", Parameters.Dates),
        [$"GET {Rig}/faults"] = new("listFaults", "Active and past faults.", [.. Parameters.Times, Parameters.Lang]),
        [$"GET {Rig}/curve"] = new("getCurve", "The efficiency curve and its measured points.", Parameters.Dates),
        [$"GET {Rig}/export"] = new("exportSamples", "Every sample, as CSV.", Parameters.Times),

        [$"GET {Rig}/device"] = new("getDevice", "The device, its probes, and what became of each request."),
        [$"POST {Rig}/commands"] =
            new("sendCommand", "Holds the pump or the fan, or restarts the device.") { Body = Bodies.Command },
        [$"GET {Rig}/settings"] = new("listSettings", "The keys that can change."),
        [$"PUT {Rig}/settings"] =
            new("changeSettings", "Writes keys to the rig file, and sends them.") { Body = Bodies.Settings },
        [$"POST {Rig}/settings/send"] = new("sendSettings", "Reads the rig file again, and sends every key."),
        [$"PUT {Rig}/probes/{{rom}}"] = new("assignProbe", "Gives a probe its role.") { Body = Bodies.Role },
        [$"POST {Rig}/probes/zero"] =
            new("zeroProbes", "Brings the probes in one bath to their mean.") { Body = Bodies.Bath },

        [$"GET {Rig}/check"] = new("getCheck", "The last check of the model.", Parameters.Lang),
        [$"POST {Rig}/check"] = new("startCheck", "Validates and calibrates a period.", Parameters.RequiredTimes),
        [$"DELETE {Rig}/check"] = new("discardCheck", "Cancels or discards the check."),
        [$"POST {Rig}/check/accept"] =
            new("acceptCheck", "Writes the fitted values to the rig file, and sends them.") { Body = Bodies.Check },
        [$"GET {Rig}/check/reports/{{name}}"] =
            new("getCheckReport", "The report named before, calibration or after.", Parameters.Lang),
    };
}
