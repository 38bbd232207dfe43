using SolarController.Rigs.Physics;

namespace SolarController.Benchmarks.Soak;

/// <summary>What became of the samples that were taken. The first five kinds add up to those.</summary>
/// <param name="Dropped">Not stored, and in a record that the flash had to give up.</param>
/// <param name="LostToPowerCuts">Not stored, and not yet in flash when the power was cut.</param>
/// <param name="Unexplained">Not stored, for neither reason.</param>
/// <param name="DroppedButStored">In a record that was given up, but stored before the link was cut.</param>
/// <param name="Miscounted">Samples that the store counts twice, or that were never taken.</param>
/// <param name="PlantKwh">Over the samples that are stored or merged.</param>
internal sealed record Balance(
    long Stored,
    long Merged,
    long Dropped,
    long LostToPowerCuts,
    long Unexplained,
    long Taken,
    long DroppedButStored,
    long AcknowledgedButMissing,
    long Miscounted,
    double PlantKwh,
    double StoredKwh);

/// <summary>The soak's own account, from the ticks, the plant's heat, the wire and the writes to flash.</summary>
internal sealed class Ledger
{
    /// <summary>The five and a half minutes of docs/offline.md.</summary>
    private const int MostLostToAPowerCut = 330_000 / SoakPlan.TickMs;

    /// <summary>For each boot, the plant's heat in the tick before each sample.</summary>
    private readonly Dictionary<long, List<double>> _heatJ = [];
    private readonly Dictionary<(long Boot, long Last), long> _firstOfMean = [];
    private readonly Dictionary<string, List<SampleRun>> _recordsInFile = [];
    private readonly HashSet<long> _cutBoots = [];
    private readonly HashSet<(long Boot, long Seq)> _acknowledged = [];
    private readonly HashSet<(long Boot, long Seq)> _heardByDevice = [];
    private readonly HashSet<(long Boot, long Seq)> _everInFlash = [];
    private readonly HashSet<(long Boot, long Seq)> _givenUp = [];

    public void NoteSample(long boot, double heatJ)
    {
        _heatJ.TryAdd(boot, []);
        _heatJ[boot].Add(heatJ);
    }

    public void NotePowerCut(long boot) => _cutBoots.Add(boot);

    public void NoteSent(SampleRun run)
    {
        if (run.First < run.Last)
        {
            _firstOfMean[(run.Boot, run.Last)] = run.First;
        }
    }

    public void NoteAcknowledged(SampleRun run) => _acknowledged.UnionWith(run.Samples());

    /// <summary>The acknowledgement has also reached the device.</summary>
    public void NoteHeard(SampleRun run) => _heardByDevice.UnionWith(run.Samples());

    /// <summary>A log file that is begun again loses its records, and gives up those that still wait.</summary>
    public void NoteFlashWrite(string file, int offset, byte[] bytes)
    {
        if (!file.StartsWith("log", StringComparison.Ordinal))
        {
            return;
        }

        if (offset == 0)
        {
            IEnumerable<SampleRun> waiting = _recordsInFile.GetValueOrDefault(file, [])
                .Where(record => !record.Samples().All(_heardByDevice.Contains));
            _givenUp.UnionWith(waiting.SelectMany(record => record.Samples()));
            _recordsInFile[file] = [];
        }

        var written = SampleRun.OfFlashRecord(bytes);
        _recordsInFile[file].Add(written);
        _everInFlash.UnionWith(written.Samples());
    }

    public Balance Against(IReadOnlyList<StoredRow> rows)
    {
        List<(long Boot, long Seq)> taken =
            [.. _heatJ.SelectMany(boot => new SampleRun(boot.Key, 1, boot.Value.Count).Samples())];
        HashSet<(long Boot, long Seq)> kept = [.. rows.SelectMany(row => RunOf(row).Samples())];
        List<(long Boot, long Seq)> gone = taken.FindAll(sample => !kept.Contains(sample));

        long stored = rows.Where(row => !row.IsMean).Sum(row => row.Count);
        long merged = rows.Where(row => row.IsMean).Sum(row => row.Count);
        double plantJ = taken.Where(kept.Contains).Sum(sample => _heatJ[sample.Boot][(int)sample.Seq - 1]);
        return new Balance(
            stored,
            merged,
            Dropped: gone.Count(_givenUp.Contains),
            LostToPowerCuts: gone.Count(WasOnlyInRamAtACut),
            Unexplained: gone.Count(sample => !_givenUp.Contains(sample) && !WasOnlyInRamAtACut(sample)),
            Taken: taken.Count,
            DroppedButStored: _givenUp.Count(kept.Contains),
            AcknowledgedButMissing: _acknowledged.Count(sample => !kept.Contains(sample)),
            Miscounted: stored + merged + gone.Count - taken.Count,
            PlantKwh: plantJ / Energy.JPerKwh,
            StoredKwh: rows.Sum(row => row.HeatJ) / Energy.JPerKwh);
    }

    private bool WasOnlyInRamAtACut((long Boot, long Seq) sample) => _cutBoots.Contains(sample.Boot)
        && sample.Seq > _heatJ[sample.Boot].Count - MostLostToAPowerCut
        && !_everInFlash.Contains(sample);

    private SampleRun RunOf(StoredRow row) =>
        new(row.Boot, row.IsMean ? _firstOfMean.GetValueOrDefault((row.Boot, row.Seq), row.Seq) : row.Seq, row.Seq);
}
