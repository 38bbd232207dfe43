using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Shared.Signals;
using SolarController.Simulation.Weather.Series;

namespace SolarController.Simulation.Weather.Files;

/// <summary>The weather in a rig's own log, whose light is already on the collector's plane.</summary>
internal static class LoggedWeather
{
    private const int MostSteps = 4_000_000;

    private static readonly int[] StepsMin = [1, 2, 3, 5, 10, 15, 20, 30, 60];

    /// <summary>In UTC, as means over a minute or more.</summary>
    public static WeatherSeries Read(Rig rig, string path, List<Phrase> warnings)
    {
        Measurements log = ReadLog(rig, path);
        warnings.AddRange(log.Warnings);
        warnings.AddRange(log.Rejected.Select(tally => new Phrase(
            $"Rows left out: {tally.Count} ({tally.Meaning.English}).",
            $"Filas omitidas: {tally.Count} ({tally.Meaning.Spanish}).")));

        (long stepMs, long startMs) = ChooseGrid(log, path);
        var steps = new WeatherStep[((log.LastMs - startMs) / stepMs) + 1];
        List<WeatherStep> within = [];
        long current = 0;
        foreach (LogRow row in log.Rows)
        {
            long step = (row.TimeMs - startMs) / stepMs;
            if (step != current)
            {
                steps[current] = WeatherSeries.Mean(within);
                within.Clear();
                current = step;
            }

            within.Add(StepOf(row.Readings));
        }

        steps[current] = WeatherSeries.Mean(within);
        if (!log.Channels.Contains(Channel.Ambient) && rig.Log.AssumedAmbientC is { } assumedC)
        {
            steps = Array.ConvertAll(steps, step => step with { AmbientC = assumedC });
            warnings.Add(new Phrase(
                "The log has no air temperature, so log.assumed_ambient_c stands for it.",
                "El registro no tiene la temperatura del aire, así que se usa log.assumed_ambient_c."));
        }

        return YearChoice.Cut(new WeatherSeries(startMs, stepMs, steps), warnings);
    }

    private static Measurements ReadLog(Rig rig, string path)
    {
        string preface = $"{path}: is no {WeatherFile.Formats} file, and as a log";
        Measurements log;
        try
        {
            log = LogReader.Read(rig, [path]);
        }
        catch (InputException error)
        {
            throw new InputException($"{preface} it cannot be read:\n{error.Message}", error);
        }

        bool hasLight = log.Channels.Contains(Channel.Irradiance);
        return hasLight && (log.Channels.Contains(Channel.Ambient) || rig.Log.AssumedAmbientC != null)
            ? log
            : throw new InputException(
                $"{preface} it has no {(hasLight ? "ambient_c" : "irradiance_w_m2")}; "
                + "name its column under [log.columns] in the rig file");
    }

    /// <summary>Rows fall clear of the steps' edges, so that a logger's jitter leaves no step empty.</summary>
    private static (long StepMs, long StartMs) ChooseGrid(Measurements log, string path)
    {
        long[] times = [.. log.Rows.Take(1000).Select(row => row.TimeMs)];
        long[] gaps = [.. times.Skip(1).Zip(times, (later, earlier) => later - earlier).Order()];
        long gapMs = gaps.Length == 0 ? long.MaxValue : gaps[(gaps.Length - 1) / 2];
        long stepMs = StepsMin.Select(minutes => minutes * TimeSpan.MillisecondsPerMinute)
            .FirstOrDefault(step => step >= 0.98 * gapMs);
        if (stepMs == 0 || (log.LastMs - log.FirstMs) / stepMs > MostSteps)
        {
            throw new InputException(
                $"{path}: cannot serve as weather; give a log with a row at least every hour, of at most seven years");
        }

        return (stepMs, log.FirstMs - (gapMs / 2));
    }

    private static WeatherStep StepOf(Readings readings)
    {
        double? Value(Channel channel) => readings.Has(channel) ? readings[channel] : null;
        double? Positive(Channel channel) => readings.Has(channel) ? Math.Max(0, readings[channel]) : null;

        return new WeatherStep(
            Positive(Channel.Irradiance), null, Positive(Channel.Diffuse), Value(Channel.Ambient), Value(Channel.Wind));
    }
}
