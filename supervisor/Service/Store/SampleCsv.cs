using nietras.SeparatedValues;
using NodaTime;
using NodaTime.Text;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Service.Store;

/// <summary>Samples as CSV: the time, every channel, and the names of the values that are estimates.</summary>
public sealed class SampleCsv : IDisposable
{
    private readonly SepWriter _csv;

    public SampleCsv(Stream output)
    {
        _csv = Sep.New(',').Writer().To(output, leaveOpen: true);
        string[] header = ["time", .. Channels.All.Select(Glossary.Name), "estimated"];
        _csv.Header.Add(header);
        _csv.Header.Write();
    }

    /// <summary>Returns how many rows there were.</summary>
    public static long Write(IEnumerable<StoredSample> samples, Stream output, CancellationToken stop)
    {
        using var csv = new SampleCsv(output);
        long rows = 0;
        foreach (StoredSample sample in samples)
        {
            stop.ThrowIfCancellationRequested();
            csv.Add(sample);
            rows++;
        }

        return rows;
    }

    public void Dispose() => _csv.Dispose();

    public void Add(StoredSample sample)
    {
        Readings readings = sample.Readings;
        using SepWriter.Row row = _csv.NewRow();
        row["time"].Set(InstantPattern.ExtendedIso.Format(Instant.FromUnixTimeMilliseconds(sample.TimeMs)));
        foreach (Channel channel in Channels.All)
        {
            SepWriter.Col cell = row[Glossary.Name(channel)];
            if (readings.Has(channel))
            {
                // Adding zero turns -0 into 0.
                cell.Format(readings[channel] + 0.0);
            }
            else
            {
                cell.Set("");
            }
        }

        IEnumerable<Channel> estimated =
            Channels.All.Where(channel => readings.QualityOf(channel) == Quality.Estimated);
        row["estimated"].Set(string.Join(' ', estimated.Select(Glossary.Name)));
    }
}
