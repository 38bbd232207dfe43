using System;

namespace SolarController.Shared.Signals
{
    /// <summary>
    /// The value and quality of every channel at one instant. It is reused from step to step to spare the
    /// chip's heap, so copy it to keep it.
    /// </summary>
    public sealed class Readings
    {
        private readonly double[] _values = new double[Glossary.ChannelCount];
        private int _present;
        private int _estimated;

        /// <summary>One bit for each estimated channel, by its number.</summary>
        public int EstimatedMask => _estimated;

        /// <summary>The value of a channel that is present. Asking for a missing one is a programming error.</summary>
        public double this[Channel channel] => (_present & (1 << (int)channel)) != 0
            ? _values[(int)channel]
            : throw Missing(channel);

        public bool Has(Channel channel) => (_present & (1 << (int)channel)) != 0;

        public bool IsMeasured(Channel channel) => (_present & ~_estimated & (1 << (int)channel)) != 0;

        public Quality QualityOf(Channel channel)
        {
            if (!Has(channel))
            {
                return Quality.Missing;
            }

            return IsMeasured(channel) ? Quality.Measured : Quality.Estimated;
        }

        public double ValueOr(Channel channel, double fallback) =>
            (_present & (1 << (int)channel)) != 0 ? _values[(int)channel] : fallback;

        /// <summary>Sets a channel. NaN and infinity leave it missing.</summary>
        public void Set(Channel channel, double value, Quality quality = Quality.Measured)
        {
            // Arith.IsFinite, written out because each step comes here some twenty times.
            bool isFinite = value - value == 0;
            if (quality == Quality.Missing || !isFinite)
            {
                Remove(channel);
                return;
            }

            int bit = 1 << (int)channel;
            _values[(int)channel] = value;
            _present |= bit;
            _estimated = quality == Quality.Estimated ? _estimated | bit : _estimated & ~bit;
        }

        public void Remove(Channel channel)
        {
            _present &= ~(1 << (int)channel);
            _estimated &= _present;
        }

        public void RemoveDerived()
        {
            _present &= (1 << Glossary.RigChannelCount) - 1;
            _estimated &= _present;
        }

        public void Clear()
        {
            _present = 0;
            _estimated = 0;
        }

        public void CopyFrom(Readings other)
        {
            Array.Copy(other._values, _values, Glossary.ChannelCount);
            _present = other._present;
            _estimated = other._estimated;
        }

        public Readings Copy()
        {
            var copy = new Readings();
            copy.CopyFrom(this);
            return copy;
        }

        /// <summary>Kept apart so that .NET inlines the indexer.</summary>
        private static InvalidOperationException Missing(Channel channel) =>
            new(Glossary.Name(channel) + " is missing");
    }
}
