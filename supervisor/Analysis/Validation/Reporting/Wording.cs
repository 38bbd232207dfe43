using System.Globalization;
using NodaTime;
using NodaTime.Text;
using SolarController.Analysis.Validation.Checks;
using SolarController.Reports;
using SolarController.Rigs;

namespace SolarController.Analysis.Validation.Reporting;

/// <summary>Numbers, dates and judgements as a validation report writes them.</summary>
internal static class Wording
{
    public const string Missing = "–";
    public const string Signed = "+0.0;-0.0;0.0";

    public static string Number(double? value, string format = "0.0", string unit = "") =>
        value is { } present ? $"{present.ToString(format, CultureInfo.InvariantCulture)} {unit}".TrimEnd() : Missing;

    public static Phrase Cell(double? value, string format = "0.0") => Phrase.Verbatim(Number(value, format));

    public static string Date(LocalDate date) => LocalDatePattern.Iso.Format(date);

    public static Phrase Of(Judgement judgement) => judgement switch
    {
        Judgement.Pass => new("passes", "cumple"),
        Judgement.Fail => new("fails", "no cumple"),
        Judgement.TooLittleData => new("too little data for a verdict", "datos insuficientes para un veredicto"),
        _ => new("no verdict: an input is not measured", "sin veredicto: falta medir una entrada"),
    };

    public static Tone ToneOf(Judgement judgement) => judgement switch
    {
        Judgement.Pass => Tone.Good,
        Judgement.Fail => Tone.Bad,
        _ => Tone.Neutral,
    };

    public static Phrase Of(HourRejection reason) => reason switch
    {
        HourRejection.NotMeasured => new("light, air or heat is not measured", "no se mide la luz, el aire o el calor"),
        HourRejection.MissingData => new("too few readings, or a gap", "pocas lecturas, o un hueco"),
        HourRejection.LowIrradiance => new("under 800 W/m² (or 600 of beam)", "menos de 800 W/m² (o 600 de directa)"),
        HourRejection.NoFlow => new("no flow for part of the hour", "sin caudal durante parte de la hora"),
        HourRejection.Incidence => new("incidence above 80°", "incidencia mayor de 80°"),
        HourRejection.ColdAir => new("air below 5 °C", "aire a menos de 5 °C"),
        HourRejection.Wind => new("wind above 10 m/s", "viento de más de 10 m/s"),
        _ => new("fluid drifts by over 5 K/h", "el fluido varía más de 5 K/h"),
    };
}
