using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using static SolarController.EndToEnd.Tests.Web.ServedRigs;

namespace SolarController.EndToEnd.Tests.Web;

/// <summary>Holds /openapi.json to what the routes do.</summary>
public sealed class OpenApiTests : IAsyncLifetime
{
    private const string Json = "application/json";

    private ServedRigs _served = null!;
    private JsonNode _document = null!;

    private IEnumerable<(string Method, string Path, JsonNode Operation)> Operations =>
        _document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(method => (
            method.Key.ToUpperInvariant(),
            path.Key.Replace("{id}", "forced").Replace("{rom}", "28").Replace("{name}", "before"),
            method.Value!)));

    public async Task InitializeAsync()
    {
        _served = await StartAsync();
        _document = JsonNode.Parse(await _served.Http.GetStringAsync("openapi.json"))!;
    }

    public async Task DisposeAsync() => await _served.DisposeAsync();

    [Fact]
    public void ItIsValid() => Assert.Empty(OpenApiDocument.Parse(_document.ToJsonString()).Diagnostic!.Errors);

    [Fact]
    public void EachOperationHasANameOfItsOwn_AndItsErrors()
    {
        Assert.Distinct(Operations.Select(each => (string?)each.Operation["operationId"]));
        Assert.All(Operations, each =>
        {
            Assert.NotNull(each.Operation["operationId"]);
            Assert.Equal(["error", "message"], KeysOf(AnswerOf(each.Operation, "default")!));
        });
    }

    [Fact]
    public async Task ItListsTheKeysThatARouteOffersInPlaceOfAMisspeltOne()
    {
        List<string> withBodies = [];
        foreach ((string method, string path, JsonNode operation) in Operations.Where(TakesKeys))
        {
            string[] query = [.. (operation["parameters"]?.AsArray() ?? [])
                .Where(parameter => (string?)parameter!["in"] == "query")
                .Select(parameter => (string)parameter!["name"]!)];
            JsonNode? body = operation["requestBody"]?["content"]![Json]!["schema"];
            string[] offered = await OfferedAsync(method, path);

            if (body?["additionalProperties"] is JsonObject)
            {
                Assert.Subset(offered.ToHashSet(), body["examples"]![0]!.AsObject().Select(key => key.Key).ToHashSet());
            }
            else
            {
                Assert.Equal(offered, body == null ? query : KeysOf(body));
            }

            withBodies.AddRange(body == null ? [] : [(string)operation["operationId"]!]);
        }

        Assert.Equal(["acceptCheck", "assignProbe", "changeSettings", "sendCommand", "zeroProbes"], withBodies.Order());
    }

    [Fact]
    public async Task AnswersHaveTheKeysThatItLists()
    {
        await _served.FeedAsync([Sample(Noon)]);
        foreach ((_, string path, JsonNode operation) in Operations.Where(each => each.Method == "GET"))
        {
            if (AnswerOf(operation, "200") is not JsonNode schema)
            {
                continue;
            }

            JsonNode? answer = await _served.Http.GetFromJsonAsync<JsonNode>(path);
            if ((answer is JsonArray list ? list.FirstOrDefault() : answer) is JsonObject item)
            {
                Assert.Equal(item.Select(key => key.Key), KeysOf(schema["items"] ?? schema));
            }
        }

        JsonNode latest = _document["components"]!["schemas"]!["Latest"]!["properties"]!;
        Assert.Equal("""["null","number"]""", latest["age_s"]!["type"]!.ToJsonString());
    }

    private static JsonNode? AnswerOf(JsonNode operation, string status) =>
        operation["responses"]![status]?["content"]?[Json]?["schema"];

    /// <summary>A stream has no end to wait for, and signing in reads its token leniently.</summary>
    private static bool TakesKeys((string Method, string Path, JsonNode Operation) each) =>
        each.Path.StartsWith("/api/", StringComparison.Ordinal)
        && (string?)each.Operation["operationId"] is not ("followLatest" or "signIn");

    private string[] KeysOf(JsonNode schema) => (string?)schema["$ref"] is string reference
        ? KeysOf(_document["components"]!["schemas"]![reference.Split('/')[^1]]!)
        : [.. schema["properties"]!.AsObject().Select(key => key.Key)];

    private async Task<string[]> OfferedAsync(string method, string path)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), $"{path}?misspelt=1");
        request.Content = method == "GET" ? null : JsonContent.Create(new { Misspelt = 1 });
        using HttpResponseMessage response = await _served.Http.SendAsync(request);
        var answer = JsonElement.Parse(await response.Content.ReadAsStringAsync());
        return !response.IsSuccessStatusCode && $"{answer.GetProperty("message")}".Split("'. Use ") is [_, string keys]
            ? keys.TrimEnd('.').Split(", ")
            : [];
    }
}
