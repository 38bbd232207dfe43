using System.Text.RegularExpressions;
using NodaTime;
using SolarController.Rigs.Collectors;
using SolarController.Rigs.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Binding;

/// <summary>Visits every key of a rig file and fills in the defaults that depend on other keys.</summary>
internal static partial class RigBinder
{
    public const int LongestId = 40;

    /// <summary>42 L/h per m², a usual flow for a pumped domestic loop.</summary>
    private const double FlowLPerMinPerM2 = 0.7;

    public static Rig Read(KeyReader keys)
    {
        VersionKey.Read(keys);
        string id = ReadId(keys);
        string name = keys.Text("name", "", 100);
        ICollectorType collectorType = CollectorTypes.Choose(keys);

        var parameters = new RigParameters();
        parameters.Tank.IsIndoors = keys.Has("tank.surroundings_c");
        parameters.Fan.IsFitted = keys.HasTable("coil");
        parameters.Visit(keys);
        CollectorDefaults.Apply(keys, parameters);
        if (!keys.Has("control.frost_protection"))
        {
            parameters.Control.HasFrostProtection = parameters.Fluid.Type == FluidType.Water;
        }

        if (!keys.Has("control.strategy") && !parameters.Control.HasSpeedControl)
        {
            parameters.Control.Strategy = Strategy.Differential;
        }

        if (!keys.Has("loop.flow_l_min"))
        {
            parameters.Loop.FlowLPerMin = Math.Max(0.01, FlowLPerMinPerM2 * parameters.Collector.AreaM2);
        }

        Insulation? sleeve = InsulationKeys.Apply(keys, parameters);
        Reduction? reduction = collectorType.Complete(keys, parameters);

        // A zone alone is no site: the weather file can still give the place.
        bool hasSite = keys.Has("site.latitude") || keys.Has("site.longitude");
        if (hasSite)
        {
            keys.Require("site.latitude", "-4.03");
            keys.Require("site.longitude", "-79.2");
        }

        FanCoil coil = CoilKeys.Read(keys, parameters.Site.AltitudeM);
        return new Rig
        {
            Id = id,
            Name = string.IsNullOrWhiteSpace(name) ? id : name,
            Parameters = parameters,
            Reduction = reduction,
            Pipework = PipeworkKeys.Read(keys, parameters, sleeve, reduction),
            Boiler = BoilerKeys.Read(keys),
            Zone = ZoneKey.Read(keys, "site.time_zone") ?? DateTimeZone.Utc,
            HasSite = hasSite,
            HasZone = keys.Has("site.time_zone"),
            HasAzimuth = keys.Has("collector.azimuth_deg"),
            HasTank = keys.HasTable("tank"),
            Sky = ReadSky(keys),
            Climate = ClimateKeys.Read(keys),
            Load = LoadKeys.Read(keys),
            FanCoil = parameters.Fan.IsFitted ? coil : null,
            Costs = CostKeys.Read(keys, parameters.Collector.AreaM2),
            Log = LogKeys.Read(keys),
        };
    }

    private static string ReadId(KeyReader keys)
    {
        keys.Require("id", "\"roof\"");
        string id = keys.Text("id", "", LongestId);
        if (!ValidId().IsMatch(id))
        {
            keys.Report(
                "id",
                $"\"{id}\" cannot name the rig in topics and addresses",
                "use only a-z, A-Z, 0-9, - and _, and put any other title in the name key");
        }

        return id;
    }

    private static Sky ReadSky(KeyReader keys)
    {
        var usual = new Sky();
        return new Sky(
            (SkyModel)keys.Choice("sky.model", (int)usual.Model, "isotropic|hdkr|perez"),
            keys.Number("sky.albedo", usual.Albedo, 0, 1),
            (SkySplit)keys.Choice("sky.split", (int)usual.Split, "file|erbs"));
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_-]+\z")]
    private static partial Regex ValidId();
}
