using System.Globalization;
using NodaTime;
using NodaTime.Text;
using SolarController.Analysis.Logs;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Service.Import;
using SolarController.Service.Influx;

namespace SolarController.Cli.Importing;

/// <summary>What `import` tells.</summary>
/// <param name="delivery">Null where InfluxDB was not asked for.</param>
internal sealed class ImportSummary(
    Rig rig, string folder, Measurements log, ImportResult result, InfluxDelivery? delivery, DateTimeOffset now)
{
    public object ToJson() => new
    {
        Rig = rig.Id,
        From = Instant.FromUnixTimeMilliseconds(log.FirstMs),
        To = Instant.FromUnixTimeMilliseconds(log.LastMs),
        Rows = new
        {
            Read = log.RowsRead,
            Added = result.Added.Count,
            AlreadyStored = result.Same.Count,
            Conflicting = result.Conflicting.Count,
            Covered = result.Covered.Count,
            Rejected = log.Rejected.ToDictionary(tally => tally.Reason, tally => tally.Count),
        },
        Mended = log.Mended.ToDictionary(tally => tally.Reason, tally => tally.Count),
        FirstConflicts = result.Conflicting.FirstTimesMs.Select(Instant.FromUnixTimeMilliseconds),
        Influx = delivery,
        Warnings = Warnings().ToList(),
    };

    public Report ToReport()
    {
        List<Phrase> warnings = [.. Warnings()];
        (long added, long read) = (result.Added.Count, log.RowsRead);
        Phrase headline = added == 0
            ? new("Nothing was added.", "No se añadió nada.")
            : new($"Rows added: {added} of {read}.", $"Filas añadidas: {added} de {read}.");
        Phrase period = Phrase.Verbatim($"{TimeText(log.FirstMs)} – {TimeText(log.LastMs)}");

        return new Report(
            new($"Import of {rig.Name}", $"Importación de {rig.Name}"),
            Phrase.Verbatim(folder),
            new Verdict(warnings.Count == 0 ? Tone.Good : Tone.Doubtful, headline, [period, .. DeliveryText()]),
            [
                new Section(new("Rows", "Filas"), [new Figures([.. RowCounts()])]),
                new Section(new("Mended values", "Valores corregidos"), [new Figures([.. log.Mended.Select(Of)])]),
                new Section(new("Warnings", "Advertencias"), [new Bullets(warnings, Tone.Doubtful)]),
            ]);
    }

    private static string Text(long count) => count.ToString(CultureInfo.InvariantCulture);

    private static string TimeText(long timeMs) =>
        InstantPattern.ExtendedIso.Format(Instant.FromUnixTimeMilliseconds(timeMs));

    private static Figure Of(RowTally tally) =>
        new(tally.Meaning, Text(tally.Count), Phrase.Verbatim(string.Join(", ", tally.Places)));

    private IEnumerable<Figure> RowCounts() =>
    [
        new(new("Added", "Añadidas"), Text(result.Added.Count)),
        new(new("Already stored", "Ya guardadas"), Text(result.Same.Count)),
        new(new("Stored with other values", "Guardadas con otros valores"), Text(result.Conflicting.Count)),
        new(new("Covered by stored samples", "Cubiertas por muestras guardadas"), Text(result.Covered.Count)),
        .. log.Rejected.Select(Of),
    ];

    private IEnumerable<Phrase> DeliveryText() => delivery switch
    {
        { Sent: long sent, Waiting: long waiting } =>
        [
            new($"Samples sent to InfluxDB: {sent}. Waiting: {waiting}.",
                $"Muestras enviadas a InfluxDB: {sent}. En espera: {waiting}."),
        ],
        null when result.Added.Count > 0 =>
        [
            new("A supervisor that runs with --influx sends them on to InfluxDB.",
                "Un supervisor que se ejecute con --influx las enviará a InfluxDB."),
        ],
        _ => [],
    };

    private IEnumerable<Phrase> Warnings()
    {
        if (result.Conflicting is { Count: > 0 and long conflicts, FirstTimesMs: [long conflictMs, ..] })
        {
            yield return new(
                $"Rows whose time is stored with other values: {conflicts}, the first at {TimeText(conflictMs)}. "
                + "The stored values stay. Check the rig's id and the log's time zone.",
                $"Filas cuya hora ya está guardada con otros valores: {conflicts}; la primera, "
                + $"{TimeText(conflictMs)}. Se conservan los valores guardados. "
                + "Revise el id de la instalación y la zona horaria del registro.");
        }

        if (result.Covered is { Count: > 0 and long covered, FirstTimesMs: [long coveredMs, ..] })
        {
            yield return new(
                $"Rows left out because stored samples cover their time: {covered}, the first at "
                + $"{TimeText(coveredMs)}. To keep both records, import this one under another id.",
                $"Filas omitidas porque su periodo ya tiene muestras guardadas: {covered}; la primera, "
                + $"{TimeText(coveredMs)}. Para conservar ambos registros, importe este con otro id.");
        }

        if (log.LastMs > now.AddMinutes(5).ToUnixTimeMilliseconds())
        {
            yield return new(
                $"The log ends in the future, at {TimeText(log.LastMs)}. Check its clock and time zone.",
                $"El registro termina en el futuro, {TimeText(log.LastMs)}. Revise su reloj y su zona horaria.");
        }

        if (delivery is { Refused: > 0 and long refused })
        {
            yield return new(
                $"Samples that InfluxDB refused: {refused}. The store's table `quarantine` has the reasons.",
                $"Muestras que InfluxDB rechazó: {refused}. La tabla `quarantine` da los motivos.");
        }

        foreach (Phrase warning in log.Warnings)
        {
            yield return warning;
        }
    }
}
