using SolarController.Reports;
using SolarController.Rigs;

namespace SolarController.Analysis.Calibration.Reporting;

internal static class EstimateTable
{
    public static Table Of(IEnumerable<Estimate> estimates) => new(
        [
            new("Quantity", "Magnitud"),
            new("Key", "Clave"),
            new("Unit", "Unidad"),
            new("Rig file", "Archivo"),
            new("Fitted", "Ajustado"),
            new("95 % interval", "Intervalo del 95 %"),
        ],
        [.. estimates.Select(RowOf)]);

    private static IReadOnlyList<Phrase> RowOf(Estimate estimate) =>
    [
        Phrase.Join(", ", [estimate.Quantity.Meaning, Phrase.Verbatim(estimate.Quantity.Symbol)]),
        Phrase.Verbatim(estimate.Quantity.Name),
        Phrase.Verbatim(estimate.Quantity.Unit),
        Phrase.Verbatim(Digits.Of(estimate.Prior)),
        Phrase.Verbatim(estimate.IsFitted ? Digits.Of(estimate.Value) : ""),
        estimate switch
        {
            { Low: { } low, High: { } high } => Range(low, high),
            { IsFitted: true } => new("unknown", "desconocido"),
            { Status: EstimateStatus.Impossible } => new("impossible; kept", "imposible; se conserva"),
            { Status: EstimateStatus.Withheld } => new("fit refused; kept", "ajuste rechazado; se conserva"),
            _ => new("undetermined; kept", "indeterminado; se conserva"),
        },
    ];

    private static Phrase Range(double low, double high) =>
        new($"{Digits.Of(low)} to {Digits.Of(high)}", $"{Digits.Of(low)} a {Digits.Of(high)}");
}
