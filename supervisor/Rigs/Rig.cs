using NodaTime;
using SolarController.Rigs.Collectors;
using SolarController.Rigs.Plumbing;
using SolarController.Shared.Settings;

namespace SolarController.Rigs;

/// <summary>A rig file, read and checked, with every default filled in.</summary>
public sealed record Rig
{
    /// <summary>Letters, digits, "-" and "_". It names the rig in topics, routes and stores.</summary>
    public required string Id { get; init; }

    public required string Name { get; init; }

    /// <summary>The file that a supervisor writes changes to; null where the rig cannot be changed.</summary>
    public string? FilePath { get; init; }

    /// <summary>What the shared model and the device run on. Treat it as read-only.</summary>
    public required RigParameters Parameters { get; init; }

    /// <summary>Null unless the collector is given by its geometry.</summary>
    public Reduction? Reduction { get; init; }

    /// <summary>The site's zone, which says what a day is.</summary>
    public DateTimeZone Zone { get; init; } = DateTimeZone.Utc;

    /// <summary>False where the file leaves the site to a weather file.</summary>
    public bool HasSite { get; init; } = true;

    /// <summary>False where <see cref="Zone"/> is the default, which a weather file's then replaces.</summary>
    public bool HasZone { get; init; } = true;

    /// <summary>False where the collector is to face the equator, wherever the site turns out to be.</summary>
    public bool HasAzimuth { get; init; } = true;

    /// <summary>False where the file describes a collector alone; the tank's parameters are then defaults.</summary>
    public bool HasTank { get; init; } = true;

    public Sky Sky { get; init; } = new();

    /// <summary>Null where the file gives no monthly means.</summary>
    public Climate? Climate { get; init; }

    public Load Load { get; init; } = new();

    /// <summary>Null where the rig has no fan coil.</summary>
    public FanCoil? FanCoil { get; init; }

    public Costs Costs { get; init; } = new();

    /// <summary>Null where the load's water feeds no boiler.</summary>
    public Boiler? Boiler { get; init; }

    public LogFormat Log { get; init; } = new();

    public Pipework Pipework { get; init; } = new();
}
