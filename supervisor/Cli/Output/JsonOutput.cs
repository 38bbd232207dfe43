using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime;
using NodaTime.Text;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Cli.Output;

/// <summary>
/// Results as JSON. Properties are snake_case and enums kebab-case; text keys stay as they are. A number that is
/// missing or not finite is null, a phrase is its English, a channel its name, and instants and dates are ISO 8601.
/// </summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        Converters =
        {
            new Writer<double>(WriteNumber),
            new Writer<float>((json, number) => WriteNumber(json, number)),
            new TextWriter<Phrase>(phrase => phrase.English),
            new TextWriter<Channel>(Glossary.Name),
            new TextWriter<Instant>(InstantPattern.ExtendedIso.Format),
            new TextWriter<LocalDate>(LocalDatePattern.Iso.Format),
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
        },

        // "°C" stays readable where the console is UTF-8, and is escaped where another code page would garble it.
        Encoder = Console.OutputEncoding.WebName == "utf-8" ? JavaScriptEncoder.UnsafeRelaxedJsonEscaping : null,
    };

    public static string TextOf(object value) => JsonSerializer.Serialize(value, Options);

    /// <summary>For a result that may be long, which is never held as one text.</summary>
    public static void Print(object value)
    {
        using Stream output = Console.OpenStandardOutput();
        JsonSerializer.Serialize(output, value, Options);
        Console.WriteLine();
    }

    private static void WriteNumber(Utf8JsonWriter json, double number)
    {
        if (double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private class Writer<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Results are only written.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            write(writer, value);
    }

    private sealed class TextWriter<T>(Func<T, string> textOf)
        : Writer<T>((json, value) => json.WriteStringValue(textOf(value)))
    {
        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(textOf(value));
    }
}
