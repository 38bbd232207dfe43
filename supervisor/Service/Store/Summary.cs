using System.Buffers.Binary;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Service.Store;

/// <summary>
/// The samples of a period, added up so that periods can be joined. Means are weighted by time, and efficiencies by
/// sunlight too, which makes them a ratio of energies.
/// </summary>
internal sealed class Summary(long startMs, long widthMs)
{
    private const double MsPerHour = TimeSpan.MillisecondsPerHour;
    private const int HeaderBytes = 2 * sizeof(long);
    private const int ChannelBytes = 1 + (2 * sizeof(double));

    private readonly double[] _sums = new double[Glossary.ChannelCount];
    private readonly double[] _weights = new double[Glossary.ChannelCount];
    private long _estimatedMask;

    public long StartMs { get; } = startMs;

    public long WidthMs { get; } = widthMs;

    /// <summary>How many of the device's samples are in it.</summary>
    public long SampleCount { get; private set; }

    public double? Mean(Channel channel) =>
        _weights[(int)channel] > 0 ? _sums[(int)channel] / _weights[(int)channel] : null;

    /// <summary>The integral over time, in the channel's unit times hours: Wh for heat.</summary>
    public double? IntegralHours(Channel channel) =>
        _weights[(int)channel] > 0 ? _sums[(int)channel] / MsPerHour : null;

    /// <summary>How long the channel was present. Not for efficiencies.</summary>
    public double HoursCovered(Channel channel) => _weights[(int)channel] / MsPerHour;

    public bool HasEstimates(Channel channel) => (_estimatedMask & (1L << (int)channel)) != 0;

    public void Add(StoredSample sample)
    {
        // A sample after a gap stands for no time, but must still show on a chart.
        double durationMs = Math.Max(sample.DurationMs, 1);
        Readings readings = sample.Readings;
        double irradiance = Math.Max(0, readings.ValueOr(Channel.Irradiance, 0));

        foreach (Channel channel in Channels.All)
        {
            if (readings.Has(channel))
            {
                double weight = IsEfficiency(channel) ? durationMs * irradiance : durationMs;
                _sums[(int)channel] += weight * (channel == Channel.Irradiance ? irradiance : readings[channel]);
                _weights[(int)channel] += weight;
            }
        }

        _estimatedMask |= (uint)readings.EstimatedMask;
        SampleCount += sample.SampleCount;
    }

    /// <summary>Adds a summary in the form that <see cref="ToBytes"/> gives.</summary>
    public void Add(ReadOnlySpan<byte> bytes)
    {
        SampleCount += BinaryPrimitives.ReadInt64LittleEndian(bytes);
        _estimatedMask |= BinaryPrimitives.ReadInt64LittleEndian(bytes[sizeof(long)..]);
        for (bytes = bytes[HeaderBytes..]; !bytes.IsEmpty; bytes = bytes[ChannelBytes..])
        {
            _sums[bytes[0]] += BinaryPrimitives.ReadDoubleLittleEndian(bytes[1..]);
            _weights[bytes[0]] += BinaryPrimitives.ReadDoubleLittleEndian(bytes[(1 + sizeof(double))..]);
        }
    }

    /// <summary>
    /// The stored form, little-endian: the count and the mask of estimated channels in 64 bits each, then for each
    /// channel present its number in a byte, and its sum and its weight as doubles.
    /// </summary>
    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(SampleCount);
        writer.Write(_estimatedMask);
        for (byte channel = 0; channel < Glossary.ChannelCount; channel++)
        {
            if (_weights[channel] > 0)
            {
                writer.Write(channel);
                writer.Write(_sums[channel]);
                writer.Write(_weights[channel]);
            }
        }

        return stream.ToArray();
    }

    private static bool IsEfficiency(Channel channel) =>
        channel is Channel.Efficiency or Channel.EfficiencyUncertainty or Channel.ExpectedEfficiency;
}
