using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using SolarController.Rigs;
using SolarController.Service.Http.Responses;
using SolarController.Shared.Signals;

namespace SolarController.Service.Http.Description;

/// <summary>
/// Completes /openapi.json. The routes read their own queries and bodies, in order to refuse a misspelt key, so the
/// generator cannot learn those from them.
/// </summary>
internal static class ApiDescription
{
    private const string TokenScheme = "token";
    private const string Json = "application/json";

    public static void Configure(OpenApiOptions options)
    {
        options.CreateSchemaReferenceId = NameOf;
        options.AddSchemaTransformer(Complete).AddOperationTransformer(DescribeAsync);
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo { Title = "SolarController", Version = "1" };
            document.Servers = [new OpenApiServer { Url = "/" }];
            document.Tags?.Clear();
            document.AddComponent<IOpenApiSecurityScheme>(
                TokenScheme, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new OpenApiSecuritySchemeReference(TokenScheme, document)] = [] }];
            return Task.CompletedTask;
        });
    }

    private static string? NameOf(JsonTypeInfo type) => IsDeviceStatus(type)
        ? "DeviceStatus"
        : OpenApiOptions.CreateDefaultSchemaReferenceId(type)?.Replace("Response", "", StringComparison.Ordinal);

    /// <summary>It is passed on as the device wrote it.</summary>
    private static bool IsDeviceStatus(JsonTypeInfo type) =>
        type.Type == typeof(JsonElement) || type.Type == typeof(JsonElement?);

    private static Task Complete(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        if (IsDeviceStatus(context.JsonTypeInfo))
        {
            schema.Type = JsonSchemaType.Object;
        }
        else if (context.JsonTypeInfo.Type == typeof(LatestResponse))
        {
            foreach (string name in Channels.All.Select(Glossary.Name))
            {
                schema.Properties![name] = new OpenApiSchema { Type = JsonSchemaType.Number | JsonSchemaType.Null };
            }
        }

        return Task.CompletedTask;
    }

    private static async Task DescribeAsync(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancel)
    {
        string route = $"{context.Description.HttpMethod} /{context.Description.RelativePath?.Trim('/')}";
        if (!Operations.ByRoute.TryGetValue(route, out Operation? known))
        {
            return;
        }

        operation.OperationId = known.Name;
        operation.Summary = known.Summary;
        operation.Tags?.Clear();
        operation.Security = known.IsOpen ? [] : null;
        operation.Parameters = [.. operation.Parameters ?? [], .. known.Query];
        if (known.Body != null)
        {
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = ContentOf(known.Body) };
        }

        OpenApiSchema error = await context.GetOrCreateSchemaAsync(typeof(ErrorResponse), null, cancel);
        context.Document!.AddComponent<IOpenApiSchema>("Error", error);
        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "A refusal, with its cause and the fix.",
            Content = ContentOf(new OpenApiSchemaReference("Error", context.Document)),
        };
    }

    private static Dictionary<string, OpenApiMediaType> ContentOf(IOpenApiSchema schema) =>
        new() { [Json] = new OpenApiMediaType { Schema = schema } };
}
