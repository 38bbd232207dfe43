using SolarController.Shared.Signals;

namespace SolarController.Shared.Settings
{
    /// <summary>
    /// What must hold between keys, beyond each key's own limits. The rig file reader and the device both run it.
    /// A cause names any other key in full.
    /// </summary>
    public static class SettingsRules
    {
        public static void Check(RigParameters rig, IProblemSink problems)
        {
            CheckControl(rig, problems);
            CheckFan(rig.Fan, problems);
            CheckTank(rig.Tank, problems);
            CheckTable("collector.transverse_modifier", rig.Collector.TransverseModifier, problems);
            CheckTable("collector.longitudinal_modifier", rig.Collector.LongitudinalModifier, problems);
            CheckProbes(rig.Sensors.ProbeRoms, problems);
        }

        private static void CheckControl(RigParameters rig, IProblemSink problems)
        {
            ControlSettings control = rig.Control;
            if (control.OnDeltaK <= control.OffDeltaK)
            {
                problems.Report(
                    "control.on_delta_k",
                    "is not above control.off_delta_k, so the pump would stop as it starts",
                    "raise it, or lower the other");
            }

            if (control.AssistDeltaK <= control.OnDeltaK && rig.Loop.Type == LoopType.Assisted)
            {
                problems.Report(
                    "control.assist_delta_k",
                    "is not above control.on_delta_k, so the pump would stop as it starts",
                    "raise it, or lower the other");
            }

            if (control.CollectorStopC < control.TankMaxC)
            {
                problems.Report(
                    "control.collector_stop_c",
                    "is below control.tank_max_c, so the tank could never be charged",
                    "raise it, or lower the other");
            }
        }

        private static void CheckFan(FanSettings fan, IProblemSink problems)
        {
            if (fan.OnDeltaK <= fan.OffDeltaK)
            {
                problems.Report(
                    "fan.on_delta_k",
                    "is not above fan.off_delta_k, so the fan would stop as it starts",
                    "raise it, or lower the other");
            }
        }

        private static void CheckTank(TankParameters tank, IProblemSink problems)
        {
            const string Fix = "give top, mid and bottom from 0 at the floor to 1 at the top";

            if (tank.TopProbeHeight <= tank.MidProbeHeight)
            {
                problems.Report("tank.probe_heights.top", "is not above tank.probe_heights.mid", Fix);
            }

            if (tank.BottomProbeHeight >= tank.MidProbeHeight)
            {
                problems.Report("tank.probe_heights.bottom", "is not below tank.probe_heights.mid", Fix);
            }
        }

        private static void CheckTable(string key, double[] table, IProblemSink problems)
        {
            if (table.Length == 1)
            {
                problems.Report(key, "has one value", "list values at even steps from 0 to 90 degrees");
            }
        }

        private static void CheckProbes(string[] roms, IProblemSink problems)
        {
            const string Fix = "copy the probe's whole code, which begins with 28";

            string[] seen = Texts.Empty(roms.Length);
            for (int index = 0; index < roms.Length; index++)
            {
                if (roms[index].Length == 0)
                {
                    continue;
                }

                byte[]? rom = RomCode.Parse(roms[index]);
                if (rom == null)
                {
                    problems.Report(RomKey(index), "is not sixteen hexadecimal digits", Fix);
                    continue;
                }

                if (RomCode.Crc8(rom, RomCode.Length - 1) != rom[RomCode.Length - 1])
                {
                    problems.Report(RomKey(index), "fails its checksum, so a digit is wrong", Fix);
                    continue;
                }

                seen[index] = RomCode.Format(rom);
                for (int earlier = 0; earlier < index; earlier++)
                {
                    if (seen[earlier] == seen[index])
                    {
                        problems.Report(RomKey(index), "repeats " + RomKey(earlier), "give each role its own probe");
                    }
                }
            }
        }

        internal static string RomKey(int channel) => "probes." + Glossary.Name((Channel)channel) + ".rom";
    }
}
