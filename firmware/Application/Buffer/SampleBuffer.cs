using SolarController.Firmware.Ports;
using SolarController.Firmware.Storage;
using SolarController.Firmware.Time;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.Buffer
{
    /// <summary>
    /// Keeps each sample until the supervisor acknowledges it. A block that is still waiting soon after its end is also
    /// merged into flash. That record is sent only if RAM has lost the block, to a reset or for want of room; records
    /// go first and one at a time, so the supervisor gets everything in order. Callers hold the device's lock.
    /// </summary>
    internal sealed class SampleBuffer
    {
        /// <summary>
        /// Half a minute for the last acknowledgements to come, so a healthy link never writes flash.
        /// </summary>
        private const int GraceSamples = 3;

        private readonly SampleRing _ring = new();
        private readonly FlashLog _log;
        private readonly DeviceClock _clock;
        private readonly Totals _totals;
        private readonly long _boot;

        /// <summary>One bit for each block in the ring that has its record in flash.</summary>
        private int _savedBlocks;

        /// <summary>Samples up to this one have been considered for flash.</summary>
        private long _savedSeq;

        /// <summary>Samples up to this one have left RAM.</summary>
        private long _evictedSeq;

        /// <summary>Records from this number on may still be in RAM too.</summary>
        private long _firstMirroredRecord;

        private long _sendSeq;
        private int _samplesInFlight;
        private bool _isRecordInFlight;
        private long _recordBoot;
        private long _recordFirstSeq;
        private long _recordSeq;

        public SampleBuffer(long boot, IFlash flash, DeviceClock clock, Totals totals)
        {
            _boot = boot;
            _clock = clock;
            _totals = totals;
            _log = new FlashLog(flash, totals.OldestRecord);
            _firstMirroredRecord = _log.Next;
        }

        /// <summary>How many messages wait for their acknowledgement.</summary>
        public int Waiting => _ring.Waiting + (HasRecordToSend ? (int)(_firstMirroredRecord - _log.Oldest) : 0);

        /// <summary>How many of them have been handed out since the last rewind.</summary>
        public int InFlight => _samplesInFlight + (_isRecordInFlight ? 1 : 0);

        /// <summary>Rises whenever the oldest message is done with.</summary>
        public long Progress => _ring.OldestSeq + _log.Oldest;

        public long OldestRecord => _log.Oldest;

        public long NextRecord => _log.Next;

        public int FlashErrors { get; private set; }

        private bool HasRecordToSend => _log.Oldest < _firstMirroredRecord;

        /// <summary>The time of the newest record in flash, if it was written after the totals; or zero.</summary>
        public long NewestRecordTimeMs()
        {
            var record = new Sample();
            return _log.Next > _totals.NextRecord && _log.TryRead(_log.Next - 1, record) ? record.TimeValueMs : 0;
        }

        public void Add(Sample sample)
        {
            if (_ring.NextSeq - _evictedSeq > SampleRing.Capacity)
            {
                EvictBlock();
            }

            _ring.Add(sample);
            if (_ring.NextSeq > _savedSeq + SampleRing.BlockSamples + GraceSamples)
            {
                SaveBlock();
            }
        }

        /// <summary>Puts all that waits into flash. Only for the last moment before a reset.</summary>
        public void SaveAll()
        {
            while (_savedSeq < _ring.NextSeq - 1)
            {
                SaveBlock();
            }
        }

        /// <summary>Fills in the oldest message not yet handed out. False if there is none to send now.</summary>
        public bool TryTake(Sample sample)
        {
            if (_isRecordInFlight || !(HasRecordToSend ? TryTakeRecord(sample) : TryTakeSample(sample)))
            {
                return false;
            }

            sample.Dropped = _totals.Dropped;
            if (sample.Boot == _boot)
            {
                sample.TimeBasis = _clock.IsSet ? TimeBasis.Clock : TimeBasis.Age;
                sample.TimeValueMs =
                    _clock.IsSet ? _clock.UnixMsAt(sample.UptimeMs) : _clock.UptimeMs() - sample.UptimeMs;
            }

            return true;
        }

        /// <summary>Hands out everything that waits once more.</summary>
        public void Rewind()
        {
            _sendSeq = 0;
            _samplesInFlight = 0;
            _isRecordInFlight = false;
        }

        /// <summary>True if this released anything.</summary>
        public bool Acknowledge(Ack ack)
        {
            bool isForRecord = _isRecordInFlight
                && ack.Boot == _recordBoot && ack.FirstSeq <= _recordFirstSeq && ack.Seq >= _recordSeq;
            if (isForRecord)
            {
                _isRecordInFlight = false;
                _log.Oldest++;
            }

            bool isForSamples = ack.Boot == _boot && Release(ack.FirstSeq, ack.Seq) > 0;
            if (!HasRecordToSend)
            {
                ReleaseMirroredRecords();
            }

            return isForRecord || isForSamples;
        }

        private static int BitOfBlock(long firstSeq) =>
            1 << (int)(firstSeq / SampleRing.BlockSamples % SampleRing.Blocks);

        /// <summary>Damaged records are given up one a call, since control waits while flash is read.</summary>
        private bool TryTakeRecord(Sample sample)
        {
            if (!_log.TryRead(_log.Oldest, sample))
            {
                FlashErrors++;
                _totals.Dropped += SampleRing.BlockSamples;
                _log.Oldest++;
                return false;
            }

            _isRecordInFlight = true;
            _recordBoot = sample.Boot;
            _recordFirstSeq = sample.FirstSeq;
            _recordSeq = sample.Seq;
            return true;
        }

        private bool TryTakeSample(Sample sample)
        {
            _sendSeq = _sendSeq > _ring.OldestSeq ? _sendSeq : _ring.OldestSeq;
            while (_sendSeq < _ring.NextSeq && !_ring.IsWaiting(_sendSeq))
            {
                _sendSeq++;
            }

            if (_sendSeq == _ring.NextSeq)
            {
                return false;
            }

            _ring.Read(_sendSeq++, sample);
            sample.Boot = _boot;
            _samplesInFlight++;
            return true;
        }

        private int Release(long firstSeq, long lastSeq)
        {
            int inFlight = _ring.Release(firstSeq, lastSeq < _sendSeq ? lastSeq : _sendSeq - 1);
            _samplesInFlight -= inFlight;
            return inFlight + _ring.Release(firstSeq, lastSeq);
        }

        /// <summary>Lets go of the oldest records, whose samples have been acknowledged one by one.</summary>
        private void ReleaseMirroredRecords()
        {
            long firstSeq = _evictedSeq + 1;
            while (_savedBlocks != 0 && firstSeq + SampleRing.BlockSamples <= _ring.OldestSeq)
            {
                _log.Oldest += TryEndMirroring(firstSeq) ? 1 : 0;
                firstSeq += SampleRing.BlockSamples;
            }
        }

        private void EvictBlock()
        {
            long firstSeq = _evictedSeq + 1;
            _evictedSeq += SampleRing.BlockSamples;
            int waiting = Release(firstSeq, _evictedSeq);
            _totals.Dropped += TryEndMirroring(firstSeq) ? 0 : waiting;
        }

        /// <summary>Parts a block from its record, which is the first mirrored one. False if it has none.</summary>
        private bool TryEndMirroring(long firstSeq)
        {
            int bit = BitOfBlock(firstSeq);
            if ((_savedBlocks & bit) == 0)
            {
                return false;
            }

            _savedBlocks &= ~bit;
            _firstMirroredRecord++;
            return true;
        }

        /// <summary>The record runs from the block's first sample that still waits to its last.</summary>
        private void SaveBlock()
        {
            long firstSeq = _savedSeq + 1;
            int bit = BitOfBlock(firstSeq);
            _savedSeq += SampleRing.BlockSamples;
            long lastSeq = _savedSeq;
            if (!_ring.TryNarrowToWaiting(ref firstSeq, ref lastSeq))
            {
                return;
            }

            var record = new Sample { Boot = _boot, TimeBasis = _clock.IsSet ? TimeBasis.Clock : TimeBasis.Guess };
            BlockMean.Merge(_ring, firstSeq, lastSeq, record);
            record.TimeValueMs = _clock.UnixMsAt(record.UptimeMs);

            DropOverwrittenRecords();
            if (_log.Append(record))
            {
                _savedBlocks |= bit;
            }
            else
            {
                FlashErrors++;
            }
        }

        private void DropOverwrittenRecords()
        {
            var record = new Sample();
            for (; _log.Oldest < _log.OldestKept; _log.Oldest++)
            {
                _isRecordInFlight = false;
                bool isWhole = _log.TryRead(_log.Oldest, record);
                _totals.Dropped += isWhole ? record.Seq - record.FirstSeq + 1 : SampleRing.BlockSamples;
            }
        }
    }
}
