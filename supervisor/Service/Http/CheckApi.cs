using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using NodaTime;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Service.Checks;
using SolarController.Service.Devices;
using SolarController.Service.Http.Responses;

namespace SolarController.Service.Http;

/// <summary>Checking the model against a stored period, and accepting what was fitted.</summary>
internal sealed class CheckApi(RigApi rigs, ModelChecks checks)
{
    public CheckResponse Describe(string id, IQueryCollection values) =>
        CheckResponse.Of(checks.Of(rigs.Find(id).Id), new Query(values, "lang").Language());

    public CheckResponse Start(string id, IQueryCollection values)
    {
        Rig rig = rigs.Find(id);
        if (new Query(values, "from", "to").Span(rig.Zone) is not (Instant from, Instant to))
        {
            throw ApiException.BadQuery("Give both 'from' and 'to' in the address, as ?from=2026-07-01&to=2026-07-14.");
        }

        checks.Start(rig, from.ToUnixTimeMilliseconds(), to.ToUnixTimeMilliseconds());
        return CheckResponse.Of(checks.Of(id), Language.English);
    }

    public CheckResponse Discard(string id)
    {
        checks.Discard(rigs.Find(id).Id);
        return CheckResponse.Of(null, Language.English);
    }

    public CheckResponse Accept(string id, string who, JsonElement body)
    {
        JsonBody.AllowOnly(body, "id");
        checks.Accept(rigs.Find(id).Id, who, new DeviceMessage(body).Whole("id"));
        return CheckResponse.Of(checks.Of(id), Language.English);
    }

    public IResult Download(string id, string name, IQueryCollection values)
    {
        Language language = new Query(values, "lang").Language();
        Report report = checks.Of(rigs.Find(id).Id)?.Result?.ReportOf(name) ?? throw new ApiException(
            StatusCodes.Status404NotFound, "no-report", "A finished check has before, calibration and after.");
        using var html = new StringWriter();
        HtmlReport.Write(report, language, html);
        byte[] bytes = Encoding.UTF8.GetBytes(html.ToString());
        return TypedResults.File(bytes, "text/html; charset=utf-8", $"{id}-{name}.html");
    }
}
