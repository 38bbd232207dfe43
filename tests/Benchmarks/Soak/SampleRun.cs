using System.Buffers.Binary;
using System.Text.Json.Nodes;

namespace SolarController.Benchmarks.Soak;

/// <summary>Samples <paramref name="First"/> to <paramref name="Last"/> of one boot.</summary>
internal readonly record struct SampleRun(long Boot, long First, long Last)
{
    /// <summary>Of telemetry, or of an acknowledgement.</summary>
    public static SampleRun OfMessage(JsonNode message) =>
        new((long)message["boot"]!, (long)(message["first_seq"] ?? message["seq"])!, (long)message["seq"]!);

    /// <summary>Reads the layout in docs/offline.md, with none of the firmware's code.</summary>
    public static SampleRun OfFlashRecord(ReadOnlySpan<byte> record)
    {
        const int BootAt = 5;
        const int SeqAt = 12;
        const int CountAt = 16;
        const long SevenBytes = (1L << 56) - 1;

        long last = BinaryPrimitives.ReadUInt32LittleEndian(record[SeqAt..]);
        long boot = BinaryPrimitives.ReadInt64LittleEndian(record[BootAt..]) & SevenBytes;
        return new SampleRun(boot, last - record[CountAt] + 1, last);
    }

    public bool Covers(SampleRun other) => other.Boot == Boot && other.First >= First && other.Last <= Last;

    public IEnumerable<(long Boot, long Seq)> Samples()
    {
        for (long seq = First; seq <= Last; seq++)
        {
            yield return (Boot, seq);
        }
    }
}
