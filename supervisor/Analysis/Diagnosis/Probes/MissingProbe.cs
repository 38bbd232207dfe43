using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Probes;

/// <summary>A sensor that used to report and has stopped, while samples go on.</summary>
internal sealed class MissingProbe : IDetector
{
    private const double LeastSilenceS = 15 * 60;
    private const int LeastSpacings = 3;
    private const int EstablishedReadings = 10;
    private const int RecoveredReadings = 5;

    /// <summary>A DS18B20 ends at 125 °C, so it falls silent on a stagnating collector and comes back.</summary>
    private const double OutOfRangeC = 118;

    private readonly Sensor[] _sensors =
    [
        .. Channels.FromRig
            .Where(channel => Glossary.IsTemperature(channel) || channel is Channel.Irradiance or Channel.Flow)
            .Select(channel => new Sensor(channel)),
    ];

    private int _missing;

    public Finding? Finding { get; private set; }

    public void Observe(Observation now)
    {
        int missing = 0;
        foreach (Sensor sensor in _sensors)
        {
            if (now.Readings.IsMeasured(sensor.Channel))
            {
                sensor.Hear();
            }
            else if (IsDue(sensor.Channel, now))
            {
                bool isDemanded = sensor.Channel == Channel.CollectorOut && now.PumpReason == Reason.ProbeMissing;
                sensor.Miss(now.DurationS, isDemanded);
            }

            missing |= sensor.IsMissing ? 1 << (int)sensor.Channel : 0;
        }

        if (missing != _missing)
        {
            _missing = missing;
            Finding = missing == 0 ? null : Describe([.. _sensors.Where(sensor => sensor.IsMissing)]);
        }
    }

    /// <summary>Some loggers leave light empty by night, and flow while the pump rests.</summary>
    private static bool IsDue(Channel channel, Observation now) => channel switch
    {
        Channel.CollectorOut => !(now.SunUp > 0 && now.Seen[channel].LastC >= OutOfRangeC),
        Channel.Irradiance => now.SunUp > 0.1,
        Channel.Flow => now.Seen.PumpPct > 0,
        _ => true,
    };

    private static Finding Describe(Sensor[] missing)
    {
        string names = string.Join(", ", missing.Select(sensor => Glossary.Name(sensor.Channel)));
        double minutes = missing.Min(sensor => sensor.MissedS) / 60;
        return new Finding(
            FaultCode.ProbeMissing,
            new(
                $"No reading of {names} came for {minutes:0} minutes, while samples went on.",
                $"No llegó ninguna lectura de {names} en {minutes:0} minutos, aunque siguieron llegando muestras."),
            new(
                "Check the sensor's cable and connectors for a break, a short or water. If several probes went at " +
                "once, check their common bus and its supply.",
                "Busque cortes, cortocircuitos o agua en el cable y los conectores del sensor. Si fallaron varias " +
                "sondas a la vez, revise su bus común y su alimentación."))
        {
            Explains = missing.Aggregate(0, (mask, sensor) => mask | Consequences.OfBadSensor(sensor.Channel)),
        };
    }

    private sealed class Sensor(Channel channel)
    {
        private double _silentS;
        private double _spacingS;
        private long _readings;
        private long _misses;
        private int _heardSinceMissing;

        public Channel Channel { get; } = channel;

        public bool IsMissing { get; private set; }

        public double MissedS { get; private set; }

        public void Hear()
        {
            _readings++;
            _spacingS = IsMissing ? 0 : _silentS;
            (_silentS, _misses) = (0, 0);
            IsMissing = IsMissing && ++_heardSinceMissing < RecoveredReadings;
        }

        /// <summary>A sensor that is logged less often than the rest is given several of its own spacings.</summary>
        /// <param name="isDemanded">The controller says that it lacks this one, so it need never have reported.</param>
        public void Miss(double durationS, bool isDemanded)
        {
            _silentS += durationS;
            bool isLong = ++_misses >= LeastSpacings && _silentS >= Math.Max(LeastSilenceS, LeastSpacings * _spacingS);
            if (isLong && (isDemanded || _readings >= EstablishedReadings))
            {
                (IsMissing, MissedS, _heardSinceMissing) = (true, _silentS, 0);
            }
        }
    }
}
