using SolarController.Analysis.Tables;
using SolarController.Rigs;
using SolarController.Simulation.Weather.Light;
using SolarController.Simulation.Weather.Series;

namespace SolarController.Simulation.Weather.Files;

/// <summary>A weather file of a known format, told by its content.</summary>
/// <param name="Series">On the file's own clock, and at most a year long.</param>
internal sealed record WeatherFile(FileLayout Layout, WeatherSeries Series, IReadOnlyList<Phrase> Warnings)
{
    public const string Formats = "EPW, TMY3, PVGIS, NSRDB, SAM CSV or NASA POWER";

    private static readonly Func<FileHead, FileLayout?>[] Recognisers =
        [Epw.Recognise, Tmy3.Recognise, Pvgis.Recognise, NasaPower.Recognise, SamCsv.Recognise];

    /// <summary>Null for a table of no known format.</summary>
    public static WeatherFile? Read(string path)
    {
        using var file = TableFile.Open(path, "weather file");
        foreach (Table table in file.Tables)
        {
            var head = new FileHead(table);
            if (Recognisers.Select(recognise => recognise(head)).FirstOrDefault(found => found != null) is { } layout)
            {
                List<Phrase> warnings = [.. layout.Warnings];
                CheckColumns(table, layout);
                WeatherSeries series = TimeGrid.Lay(table, layout, ReadRows(table, layout, warnings), warnings);
                return new WeatherFile(layout, YearChoice.Cut(series, warnings), warnings);
            }
        }

        return null;
    }

    /// <summary>A clock that is not stated is solar time or UTC, whichever puts less light in the night.</summary>
    public WeatherSeries InUtc(double latitudeDeg, double longitudeDeg)
    {
        WeatherSeries Shifted(double offsetH) =>
            Series with { StartMs = Series.StartMs - (long)Math.Round(offsetH * TimeSpan.MillisecondsPerHour) };

        double Darkness(WeatherSeries series) =>
            FilledWeather.ShareInTheDark(series, SunPoint.Along(series, latitudeDeg, longitudeDeg));

        WeatherSeries usual = Shifted(Layout.ClockOffsetH ?? Calendar.NauticalOffsetH(longitudeDeg));
        return Layout.ClockOffsetH == null && Darkness(Series) < Darkness(usual) ? Series : usual;
    }

    /// <param name="inUtc">As <see cref="InUtc"/> gave it.</param>
    public IEnumerable<Phrase> Assumptions(WeatherSeries inUtc)
    {
        if (Layout.ClockOffsetH == null)
        {
            long hours = (Series.StartMs - inUtc.StartMs) / TimeSpan.MillisecondsPerHour;
            string clock = hours == 0 ? "UTC" : FormattableString.Invariant($"UTC{hours:+0;-0}");
            yield return new Phrase(
                $"The file does not state its clock. By its daylight, it is read as {clock}.",
                $"El archivo no indica su huso horario. Por sus horas de luz, se lee como {clock}.");
        }

        int summed = Series.Steps.Count(step => step is { Global: null, Normal: not null, Diffuse: not null });
        if (summed > 0 && Layout.Global.Count > 0)
        {
            yield return new Phrase(
                $"Global light is missing in {summed} steps, where beam and diffuse are added up.",
                $"Falta la global en {summed} intervalos; se obtiene sumando la directa y la difusa.");
        }

        bool hasParts = Layout.Normal != null || Layout.Diffuse.Count > 0;
        int unsplit = hasParts ? Series.Steps.Count(step => step is { Global: > 0, Normal: null, Diffuse: null }) : 0;
        if (unsplit > 0)
        {
            yield return new Phrase(
                $"Beam and diffuse light are missing in {unsplit} sunlit steps, where Erbs's rule gives them.",
                $"Faltan la directa y la difusa en {unsplit} intervalos con luz; se obtienen con el modelo de Erbs.");
        }
    }

    private static void CheckColumns(Table table, FileLayout layout)
    {
        bool hasLight = layout.Global.Count > 0 || (layout.Normal != null && layout.Diffuse.Count > 0);
        if (!hasLight || layout.Ambient == null)
        {
            throw table.Refuse(
                layout.HeaderLine,
                $"this {layout.Format} file has no column of {(hasLight ? "air temperature" : "global irradiance")}",
                "download it again with that quantity");
        }
    }

    private static List<WeatherRow> ReadRows(Table table, FileLayout layout, List<Phrase> warnings)
    {
        const int MostRows = 3_000_000;

        (long earliestMs, long latestMs) = (Calendar.NewYearMs(1900), Calendar.NewYearMs(2200));
        var cells = new StepReader(layout, table.Delimiter);
        List<WeatherRow> read = [];
        (int unread, int firstUnread) = (0, 0);
        using TableRows rows = table.OpenRows();
        for (int width = 0; rows.MoveNext();)
        {
            if (rows.Line <= layout.HeaderLine)
            {
                continue;
            }

            // A download that broke off may have cut its last number short.
            bool isSound = rows.State != RowState.Garbage && (rows.State != RowState.Unended || rows.Count >= width);
            if (isSound && layout.ReadTimeMs(rows) is { } timeMs && timeMs >= earliestMs && timeMs < latestMs)
            {
                read.Add(new WeatherRow(timeMs, rows.Line, cells.Read(rows)));
                width = rows.Count;
            }
            else if (rows[0] is [>= '0' and <= '9', ..] && unread++ == 0)
            {
                firstUnread = rows.Line;
            }

            if (read.Count > MostRows)
            {
                throw table.Refuse(rows.Line, $"the file is over the limit of {MostRows} rows", "give fewer years");
            }
        }

        if (unread > 0)
        {
            warnings.Add(new Phrase(
                $"Rows left out as cut short or without a readable time: {unread}, the first at line {firstUnread}.",
                $"Filas omitidas por cortadas o sin hora legible: {unread}, la primera en la línea {firstUnread}."));
        }

        return read;
    }
}
