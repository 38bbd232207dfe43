using NodaTime;
using SolarController.Analysis.Diagnosis.Yield;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis;

/// <summary>
/// The rig over about a minute, or over one sample where those are further apart. Detectors see nothing else, so they
/// behave alike on live samples and on logs. It is reused for the next minute: copy what must be kept.
/// </summary>
internal sealed class Observation(Rig rig)
{
    /// <summary>At its end.</summary>
    public long TimeMs { get; set; }

    /// <summary>Zero after a gap.</summary>
    public double DurationS { get; set; }

    /// <summary>The day at the site.</summary>
    public LocalDate Date { get; set; }

    /// <summary>
    /// The last sample, with its derived channels. Powers, light and flows are means over the duration.
    /// </summary>
    public Readings Readings { get; } = new();

    public Situation Seen { get; } = new(rig);

    /// <summary>A mask of the faults in force, so that days which they spoil can be left out.</summary>
    public int ActiveFaults { get; set; }

    /// <summary>Null but at the first observation after a day's light.</summary>
    public EndedDay? EndedDay { get; set; }

    public int PumpStarts { get; set; }

    /// <summary>Of the last sample. Logs state none.</summary>
    public Reason PumpReason { get; set; }

    /// <summary>The cosine of the sun's zenith angle; negative at night.</summary>
    public double SunUp { get; set; }

    public double CosIncidence { get; set; }

    /// <summary>What a cloudless sky would put on the collector as beam.</summary>
    public double ClearBeamWPerM2 { get; set; }
}
