using SolarController.Rigs.Binding;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Collectors.Plates;

/// <summary>Reads a <see cref="FlatPlate"/> and checks that it can be built.</summary>
internal sealed class FlatPlateCollector : ICollectorType
{
    private const string PitchKey = "collector.riser_pitch_mm";
    private const string RisersKey = "collector.risers";

    private static readonly string[] DerivedKeys =
    [
        "eta0", "a1_w_m2_k", "a2_w_m2_k2", "a3_j_m3_k", "a5_j_m2_k", "a6_s_m", "b0", "kd",
        "transverse_modifier", "longitudinal_modifier",
    ];

    private static readonly (string Name, double WPerMK, double JPerM3K)[] Metals =
        [("copper", 385, 3.44e6), ("aluminium", 205, 2.43e6), ("steel", 50, 3.7e6)];

    public string Name => "flat-plate";

    public Reduction? Complete(KeyReader keys, RigParameters rig)
    {
        foreach (string name in DerivedKeys)
        {
            keys.Withdraw($"collector.{name}");
        }

        CollectorParameters collector = rig.Collector;
        var metal = Metals[keys.Choice("collector.plate_metal", 0, string.Join('|', Metals.Select(each => each.Name)))];
        FlatPlate plate = Read(keys, rig, metal.WPerMK);
        Check(keys, plate);
        if (keys.HasCollectorProblem())
        {
            return null;
        }

        Reduction reduction = PlateCoefficients.Into(rig, plate, metal.JPerM3K);
        if (collector is not { Eta0: >= 0.01 and <= 1, A1WPerM2K: >= 0 and <= 60, A2WPerM2K2: <= 0.5 })
        {
            keys.Report(
                "collector.type",
                "describes a plate that passes almost none of the sunlight to its risers",
                "check riser_pitch_mm, plate_mm, bond_w_m_k, absorptance and cover_transmittance, and their units");
        }

        return reduction;
    }

    private static FlatPlate Read(KeyReader keys, RigParameters rig, double metalWPerMK)
    {
        CollectorParameters collector = rig.Collector;
        int series = keys.Whole("collector.panels_in_series", 1, 1, 30);
        double widthM = keys.Number("collector.panel_width_m", 1, 0.1, 50);
        var riser = new FinnedRiser(
            ReadPitchM(keys, collector, series),
            collector.RiserBoreMm / 1000,
            keys.Metres("collector.riser_wall_mm", 0.8, 0, 10),
            collector.LengthM,
            keys.Metres("collector.plate_mm", 0.5, 0.05, 10),
            keys.Number("collector.plate_w_m_k", metalWPerMK, 0.1, 450),
            keys.Number("collector.bond_w_m_k", 100, 0.5, 1_000_000));
        var glazing = new Glazing(
            keys.Whole("collector.covers", 1, 1, 3),
            keys.Number("collector.cover_transmittance", 0.88, 0.3, 0.98),
            keys.Number("collector.cover_emittance", 0.88, 0.05, 1),
            keys.Metres("collector.cover_mm", 4, 0.05, 20),
            keys.Metres("collector.gap_mm", 25, 3, 300));

        double insulation = keys.Number("collector.insulation_w_m_k", 0.04, 0, 1);
        double backM = keys.Metres("collector.back_insulation_mm", 50, 5, 500);
        double edgeM = keys.Metres("collector.edge_insulation_mm", 20, 5, 500);
        double depthM = keys.Metres("collector.depth_mm", 100, 10, 1000);
        double film = keys.Number("collector.film_w_m2_k", 0, 0, 50_000);
        return new FlatPlate
        {
            AreaM2 = collector.AreaM2,
            ParallelRisers = collector.Risers,
            PanelsInSeries = series,
            Riser = riser,
            Glazing = glazing with { TiltDeg = collector.TiltDeg, AltitudeM = rig.Site.AltitudeM },
            TopLoss = (TopLoss)keys.Choice("collector.top_loss", 0, "balance|klein"),
            Absorptance = keys.Number("collector.absorptance", 0.95, 0.1, 1),
            Emittance = keys.Number("collector.emittance", 0.9, 0.02, 1),
            BackLossWPerM2K = insulation / backM,
            EdgeLossWPerM2K = insulation / edgeM * depthM * 2 * ((1 / widthM) + (1 / collector.LengthM)),
            Fluid = rig.Fluid.CreateFluid(),
            FilmWPerM2K = film > 0 ? film : null,
        };
    }

    /// <summary>Pitch and number of risers each follow from the other.</summary>
    private static double ReadPitchM(KeyReader keys, CollectorParameters collector, int series)
    {
        double acrossM = collector.AreaM2 / (collector.LengthM * series);
        double pitchM = keys.Metres(PitchKey, 125, 5, 1000);
        if (keys.Has(RisersKey) && !keys.Has(PitchKey))
        {
            keys.Withdraw(PitchKey);
            return acrossM / collector.Risers;
        }

        if (!keys.Has(RisersKey))
        {
            collector.Risers = (int)Math.Clamp(Math.Round(acrossM / pitchM), 1, 100_000);
            if (keys.Has(PitchKey))
            {
                keys.Withdraw(RisersKey);
            }
        }

        return pitchM;
    }

    private static void Check(KeyReader keys, FlatPlate plate)
    {
        const double MostMismatch = 0.15;

        FinnedRiser riser = plate.Riser;
        keys.Demand(
            riser.PitchM >= riser.OuterM,
            keys.Has(RisersKey) ? RisersKey : PitchKey,
            FormattableString.Invariant(
                $"puts risers {1000 * riser.OuterM:0.#} mm wide only {1000 * riser.PitchM:0.#} mm apart"),
            "use fewer risers, a wider pitch or a smaller riser_bore_mm");

        double stripsM2 = plate.ParallelRisers * plate.PanelsInSeries * riser.PitchM * riser.LengthM;
        keys.Demand(
            !keys.Has(RisersKey) || Math.Abs((stripsM2 / plate.AreaM2) - 1) <= MostMismatch,
            RisersKey,
            FormattableString.Invariant($"at that pitch and length cover {stripsM2:0.##} m², not area_m2"),
            "give only one of risers and riser_pitch_mm, or correct the area");
    }
}
