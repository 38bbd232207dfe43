using SolarController.Firmware.Storage;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.Buffer
{
    /// <summary>
    /// The latest samples in RAM, packed, each marked once it is acknowledged. They are grouped in blocks of five
    /// minutes, and room is made a block at a time, so at least an hour is always here. Not locked.
    /// </summary>
    internal sealed class SampleRing
    {
        public const int BlockSamples = 30;
        public const int Blocks = 13;
        public const int Capacity = Blocks * BlockSamples;

        /// <summary>The number that the next sample gets. The first is 1.</summary>
        public long NextSeq = 1;

        /// <summary>The oldest sample that waits for its acknowledgement; <see cref="NextSeq"/> if none does.</summary>
        public long OldestSeq = 1;

        public int Waiting;

        private const int UptimeBytes = 5;
        private const int IsWaitingOffset = UptimeBytes;
        private const int ReadingsOffset = IsWaitingOffset + 1;
        private const int SlotBytes = ReadingsOffset + PackedReadings.Length;

        private readonly byte[] _slots = new byte[Capacity * SlotBytes];

        /// <summary>The sample that this overwrites must have been released.</summary>
        public void Add(Sample sample)
        {
            int offset = OffsetOf(NextSeq++);
            Bytes.Put(_slots, offset, UptimeBytes, sample.UptimeMs);
            _slots[offset + IsWaitingOffset] = 1;
            PackedReadings.Pack(sample, _slots, offset + ReadingsOffset);
            Waiting++;
        }

        public bool IsWaiting(long seq) =>
            seq >= OldestSeq && seq < NextSeq && _slots[OffsetOf(seq) + IsWaitingOffset] != 0;

        /// <summary>Moves each end of a run inwards to a sample that waits. False if none does.</summary>
        public bool TryNarrowToWaiting(ref long firstSeq, ref long lastSeq)
        {
            while (firstSeq <= lastSeq && !IsWaiting(firstSeq))
            {
                firstSeq++;
            }

            while (firstSeq <= lastSeq && !IsWaiting(lastSeq))
            {
                lastSeq--;
            }

            return firstSeq <= lastSeq;
        }

        /// <summary>A released sample can be read too, until it is overwritten.</summary>
        public void Read(long seq, Sample sample)
        {
            int offset = OffsetOf(seq);
            sample.Seq = seq;
            sample.FirstSeq = seq;
            sample.SpanMs = 0;
            sample.UptimeMs = Bytes.Get(_slots, offset, UptimeBytes);
            PackedReadings.Unpack(_slots, offset + ReadingsOffset, sample);
        }

        /// <summary>Lets go of these samples, and returns how many of them were waiting.</summary>
        public int Release(long firstSeq, long lastSeq)
        {
            int released = 0;
            for (long seq = firstSeq > OldestSeq ? firstSeq : OldestSeq; seq <= lastSeq && seq < NextSeq; seq++)
            {
                released += _slots[OffsetOf(seq) + IsWaitingOffset];
                _slots[OffsetOf(seq) + IsWaitingOffset] = 0;
            }

            while (OldestSeq < NextSeq && !IsWaiting(OldestSeq))
            {
                OldestSeq++;
            }

            Waiting -= released;
            return released;
        }

        private static int OffsetOf(long seq) => (int)(seq % Capacity) * SlotBytes;
    }
}
