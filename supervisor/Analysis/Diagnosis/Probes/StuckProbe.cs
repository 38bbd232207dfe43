using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Probes;

/// <summary>A probe that repeats one value to the last digit, while what drives its temperature changes.</summary>
internal sealed class StuckProbe : IDetector
{
    private const double HourS = 3600;

    /// <summary>No probe is judged on less, so its witnesses are followed only from here.</summary>
    private const double SettledS = 10 * 60;

    private const double BrightWPerM2 = 300;
    private const double LightSwingWPerM2 = 300;

    private readonly Stillness[] _probes =
        [.. Channels.FromRig.Where(Glossary.IsTemperature).Select(channel => new Stillness(channel))];

    private int _stuck;

    public Finding? Finding { get; private set; }

    public void Observe(Observation now)
    {
        int stuck = 0;
        foreach (Stillness probe in _probes)
        {
            ProbeHistory history = now.Seen[probe.Channel];
            if (history.FlatS < SettledS || history.NowC == null)
            {
                probe.Forget();
                continue;
            }

            probe.Follow(now);
            bool wasStuck = (_stuck & (1 << (int)probe.Channel)) != 0;
            stuck |= wasStuck || IsStuck(probe, history) ? 1 << (int)probe.Channel : 0;
        }

        if (stuck != _stuck)
        {
            _stuck = stuck;
            Finding = stuck == 0 ? null : Describe(now.Seen);
        }
    }

    private static bool IsStuck(Stillness probe, ProbeHistory history)
    {
        double hours = history.FlatS / HourS;
        bool isOutlet = probe.Channel == Channel.CollectorOut;
        if (!history.IsLively || !history.IsFine)
        {
            // A typed constant, or a rounded value, may rest for long. Only a collector never does through a day.
            bool isJudged = isOutlet || (history.IsLively && Channels.OfTank.Contains(probe.Channel));
            return isJudged && hours >= (isOutlet ? 22 : 72) && probe.BrightS >= 2 * HourS && probe.Witness.Size >= 8;
        }

        // Boiling, freezing and the end of a probe's range hold a true reading still for some hours.
        bool isPlateau = history.NowC is >= 90 or (> -1 and < 1);
        bool isDriven = !isPlateau && probe.BrightS >= 2 * HourS;
        return (hours >= 20 && probe.Witness.Size >= 2) || probe.Channel switch
        {
            Channel.CollectorOut => isDriven && hours >= 3 && probe.Light.Size >= LightSwingWPerM2,
            Channel.CollectorIn => isDriven && hours >= 6 && probe.Witness.Size >= 10,
            _ => isDriven && hours >= 12 && probe.Witness.Size >= 5,
        };
    }

    /// <summary>The probe whose changes show that this one should have changed.</summary>
    private static Channel WitnessOf(Channel channel, Situation seen)
    {
        ReadOnlySpan<Channel> candidates = channel switch
        {
            Channel.CollectorOut => [Channel.CollectorIn, Channel.Ambient, Channel.TankBottom, Channel.TankTop],
            Channel.TankTop or Channel.TankMid or Channel.TankBottom =>
                [Channel.TankMid, Channel.TankBottom, Channel.TankTop, Channel.CollectorOut],
            Channel.CoilIn or Channel.CoilOut or Channel.AirOut => [Channel.CoilOut, Channel.CoilIn, Channel.Room],
            _ => [Channel.CollectorOut, Channel.CollectorIn],
        };
        foreach (Channel candidate in candidates)
        {
            if (candidate != channel && seen[candidate].IsLively)
            {
                return candidate;
            }
        }

        return channel;
    }

    private Finding Describe(Situation seen)
    {
        Stillness[] stuck = [.. _probes.Where(probe => (_stuck & (1 << (int)probe.Channel)) != 0)];
        return new Finding(
            FaultCode.ProbeStuck,
            Phrase.Join(" ", [.. stuck.Select(probe => probe.Describe(seen[probe.Channel]))]),
            new(
                "Warm the probe in your hand and watch its reading. If it does not move, switch the controller off " +
                "and on, check the cable, and then replace the probe.",
                "Caliente la sonda con la mano y observe su lectura. Si no cambia, apague y encienda el controlador, " +
                "revise el cable y, si sigue igual, cambie la sonda."))
        {
            Explains = stuck.Aggregate(0, (mask, probe) => mask | Consequences.OfBadSensor(probe.Channel)),
        };
    }

    /// <summary>What has happened since a probe last changed.</summary>
    private sealed class Stillness(Channel channel)
    {
        private Channel? _witnessChannel;
        private Swing _witness;
        private Swing _light;

        public Channel Channel { get; } = channel;

        public Swing Witness => _witness;

        public Swing Light => _light;

        public double BrightS { get; private set; }

        public void Forget() => (_witnessChannel, _witness, _light, BrightS) = (null, default, default, 0);

        public void Follow(Observation now)
        {
            if (_witnessChannel is not { } witness || witness == Channel)
            {
                witness = WitnessOf(Channel, now.Seen);
                (_witnessChannel, _witness) = (witness, default);
            }

            _witness.Add(now.Seen[witness].NowC);
            _light.Add(now.Seen.IrradianceWPerM2);
            BrightS += (now.Seen.IrradianceWPerM2 ?? now.ClearBeamWPerM2) >= BrightWPerM2 ? now.DurationS : 0;
        }

        public Phrase Describe(ProbeHistory history)
        {
            string name = Glossary.Name(Channel);
            double hours = history.FlatS / HourS;
            (string other, string swing) = _witnessChannel is { } witness && _witness.Size >= 2
                ? (Glossary.Name(witness), $"{_witness.Size:0.0} K")
                : (Glossary.Name(Channel.Irradiance), $"{_light.Size:0} W/m²");
            return new(
                $"{name} read exactly {history.LastC:0.00} °C for {hours:0.0} hours, while {other} moved by {swing}.",
                $"{name} marcó exactamente {history.LastC:0.00} °C durante {hours:0.0} horas, mientras {other} " +
                $"varió {swing}.");
        }
    }
}
