using SolarController.Firmware.Ports;
using SolarController.Shared.Settings;

namespace SolarController.Firmware.Sensors
{
    /// <summary>
    /// The probes that have a role or were found on the bus. The search finds one probe a step, because the
    /// interpreter stands still while it runs. A probe with a role is read without waiting to be found.
    /// </summary>
    internal sealed class ProbeList
    {
        private const int MostProbes = 12;
        private const long SearchIntervalMs = 60_000;

        /// <summary>Ends a search that goes round in circles.</summary>
        private const int MostSearchSteps = 2 * MostProbes;

        private const int SilentReadsUntilForgotten = 30;

        /// <summary>The first <see cref="Count"/> are in use.</summary>
        public readonly Probe[] Items = new Probe[MostProbes];

        public int Count;

        private readonly byte[] _found = new byte[RomCode.Length];
        private int _searchSteps;
        private long _searchDueMs;

        public ProbeList()
        {
            for (int index = 0; index < MostProbes; index++)
            {
                Items[index] = new Probe();
            }
        }

        public bool HasUnassigned
        {
            get
            {
                int index = 0;
                while (index < Count && Items[index].IsAssigned)
                {
                    index++;
                }

                return index < Count;
            }
        }

        /// <summary>On a full list, the probe replaces one without a role. There are only ten roles.</summary>
        public Probe Assign(long rom)
        {
            if (Count == MostProbes && Find(rom) == null)
            {
                int index = Count - 1;
                while (Items[index].IsAssigned)
                {
                    index--;
                }

                RemoveAt(index);
            }

            Probe probe = Find(rom) ?? Add(rom);
            probe.IsAssigned = true;
            return probe;
        }

        public void Search(IOneWireBus bus, long uptimeMs)
        {
            if (uptimeMs < _searchDueMs)
            {
                return;
            }

            if (_searchSteps == MostSearchSteps || !bus.Search(_searchSteps == 0, _found))
            {
                _searchSteps = 0;
                _searchDueMs = uptimeMs + SearchIntervalMs;
                ForgetUnplugged();
                return;
            }

            _searchSteps++;
            if (_found[0] != RomCode.Ds18B20Family || RomCode.Crc8(_found, RomCode.Length) != 0)
            {
                return;
            }

            long rom = Probe.RomOf(_found);
            Probe? probe = Find(rom) ?? (Count < MostProbes ? Add(rom) : null);
            if (probe != null && !probe.IsConfigured)
            {
                bus.Configure(_found);
                probe.IsConfigured = true;
            }
        }

        private Probe? Find(long rom)
        {
            for (int index = 0; index < Count; index++)
            {
                if (Items[index].Rom == rom)
                {
                    return Items[index];
                }
            }

            return null;
        }

        private Probe Add(long rom)
        {
            Probe probe = Items[Count++];
            probe.Become(rom);
            return probe;
        }

        private void ForgetUnplugged()
        {
            for (int index = Count - 1; index >= 0; index--)
            {
                if (!Items[index].IsAssigned && Items[index].SilentReads >= SilentReadsUntilForgotten)
                {
                    RemoveAt(index);
                }
            }
        }

        private void RemoveAt(int index)
        {
            Probe spare = Items[index];
            Items[index] = Items[--Count];
            Items[Count] = spare;
        }
    }
}
