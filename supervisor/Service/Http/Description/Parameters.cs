using Microsoft.OpenApi;

namespace SolarController.Service.Http.Description;

/// <summary>The parameters of queries.</summary>
internal static class Parameters
{
    public static OpenApiParameter[] Times => Span(isRequired: false);

    public static OpenApiParameter[] RequiredTimes => Span(isRequired: true);

    public static OpenApiParameter[] Dates =>
    [
        Of("from", "The first day at the site.", new() { Type = JsonSchemaType.String, Format = "date" }),
        Of("to", "The last day at the site.", new() { Type = JsonSchemaType.String, Format = "date" }),
    ];

    public static OpenApiParameter Points => Of(
        "points",
        "About how many periods at most.",
        new()
        {
            Type = JsonSchemaType.Integer,
            Minimum = "1",
            Maximum = $"{RigApi.MostPoints}",
            Default = RigApi.DefaultPoints,
        });

    public static OpenApiParameter Lang => Of(
        "lang", "The language of the text.", new() { Type = JsonSchemaType.String, Enum = ["en", "es"] });

    public static OpenApiParameter[] Audit =>
    [
        Of("rig", "Only the entries of the rig with this id.", new() { Type = JsonSchemaType.String }),
        Of("limit", "How many entries at most.", new() { Type = JsonSchemaType.Integer, Minimum = "1" }),
        Of("before", "Only the entries before this id.", new() { Type = JsonSchemaType.Integer, Minimum = "1" }),
    ];

    private static OpenApiParameter[] Span(bool isRequired)
    {
        var text = new OpenApiSchema { Type = JsonSchemaType.String };
        return
        [
            Of("from", "A time with its offset, or a date for the start of that day at the site.", text, isRequired),
            Of("to", "A time, not included, or a date for the end of that day at the site.", text, isRequired),
        ];
    }

    private static OpenApiParameter Of(string name, string meaning, OpenApiSchema schema, bool isRequired = false) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Query,
            Description = meaning,
            Schema = schema,
            Required = isRequired,
        };
}
