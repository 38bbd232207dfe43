using SolarController.Rigs;

namespace SolarController.Analysis.Calibration.Points;

/// <summary>An efficiency curve for each series in a table of steady test points.</summary>
public sealed class PointsResult
{
    private PointsResult(Rig rig, string source, PointFile file)
    {
        Source = source;
        Fits = [.. file.Series.Select(series => new EfficiencyFit(series, rig.Parameters))];
        Warnings = [.. file.Warnings, .. Fits.SelectMany(fit => fit.Warnings)];
    }

    public int SeriesCount => Fits.Count;

    /// <summary>The file's name.</summary>
    internal string Source { get; }

    internal IReadOnlyList<EfficiencyFit> Fits { get; }

    internal IReadOnlyList<Phrase> Warnings { get; }

    /// <param name="groupBy">Columns whose values tell series apart.</param>
    /// <exception cref="InputException">The table cannot be read, or a series gives no slope.</exception>
    public static PointsResult Of(Rig rig, string path, IReadOnlyList<string> groupBy) =>
        new(rig, Path.GetFileName(path), PointFile.Read(rig, path, groupBy));
}
