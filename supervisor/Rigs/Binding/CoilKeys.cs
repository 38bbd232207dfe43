using SolarController.Rigs.Physics;
using SolarController.Rigs.Plumbing;

namespace SolarController.Rigs.Binding;

/// <summary>Reads a fan coil, and derives its conductance where the file gives its geometry instead.</summary>
internal static class CoilKeys
{
    private const string RowsKey = "coil.rows";
    private const string ConductanceKey = "coil.conductance_w_k";
    private const double RatedWaterC = 50;
    private const double RatedAirC = 20;

    public static FanCoil Read(KeyReader keys, double altitudeM)
    {
        FanCoil coil = ReadRating(keys);
        FinnedCoil geometry = ReadGeometry(keys);
        if (geometry.Rows == 0 || !CanBeBuilt(keys, geometry))
        {
            return coil;
        }

        keys.Withdraw(ConductanceKey);
        double conductanceWPerK = geometry.ConductanceWPerK(
            geometry.AirFilmWPerM2K(new Air(RatedAirC, altitudeM), coil.AirFlowM3PerH),
            geometry.WaterFlow(RatedWaterC, coil.WaterFlowLPerMin).FilmWPerM2K);
        if (conductanceWPerK is not (>= 1 and <= 100_000))
        {
            keys.Report(RowsKey, "describes a coil outside 1 to 100000 W/K", "check its sizes and flows");
        }

        return coil with { ConductanceWPerK = conductanceWPerK, Geometry = geometry };
    }

    private static FanCoil ReadRating(KeyReader keys)
    {
        var usual = new FanCoil();
        return new FanCoil
        {
            ConductanceWPerK = keys.Number(ConductanceKey, usual.ConductanceWPerK, 1, 100_000),
            AirFlowM3PerH = keys.Number("coil.air_flow_m3_h", usual.AirFlowM3PerH, 10, 1_000_000),
            WaterFlowLPerMin = keys.Number("coil.water_flow_l_min", usual.WaterFlowLPerMin, 0.05, 10_000),
            FanW = keys.Number("coil.fan_w", usual.FanW, 0, 100_000),
            RoomCapacityJPerK = keys.Number("room.capacity_j_k", usual.RoomCapacityJPerK, 10_000, 1e10),
        };
    }

    private static FinnedCoil ReadGeometry(KeyReader keys) => new()
    {
        Rows = keys.Whole(RowsKey, 0, 0, 12),
        TubesPerRow = keys.Whole("coil.tubes_per_row", 8, 1, 200),
        Circuits = keys.Whole("coil.circuits", 1, 1, 200),
        WidthM = keys.Number("coil.width_m", 0.3, 0.05, 10),
        HeightM = keys.Number("coil.height_m", 0.2, 0.05, 10),
        BoreM = keys.Metres("coil.tube_bore_mm", 8.8, 2, 50),
        OuterM = keys.Metres("coil.tube_outer_mm", 9.5, 3, 60),
        TubeWPerMK = keys.Number("coil.tube_w_m_k", 385, 0.1, 450),
        PitchAcrossM = keys.Metres("coil.pitch_across_mm", 25, 5, 200),
        PitchAlongM = keys.Metres("coil.pitch_along_mm", 22, 5, 200),
        FinM = keys.Metres("coil.fin_mm", 0.15, 0.05, 5),
        FinGapM = keys.Metres("coil.fin_gap_mm", 2, 0.5, 30),
        FinWPerMK = keys.Number("coil.fin_w_m_k", 205, 10, 450),
    };

    private static bool CanBeBuilt(KeyReader keys, FinnedCoil coil)
    {
        const string Wider = "widen the pitch, or use thinner tubes";

        (bool IsBroken, string Key, string Cause, string Fix)[] rules =
        [
            (keys.Has(ConductanceKey), RowsKey, $"and {ConductanceKey} both set the conductance", "remove one"),
            (coil.OuterM <= coil.BoreM, "coil.tube_outer_mm", "is not above coil.tube_bore_mm", "measure both again"),
            (coil.PitchAcrossM <= coil.OuterM, "coil.pitch_across_mm", "is not above coil.tube_outer_mm", Wider),
            (coil.PitchAlongM <= coil.OuterM, "coil.pitch_along_mm", "is not above coil.tube_outer_mm", Wider),
            (coil.Circuits > coil.Rows * coil.TubesPerRow, "coil.circuits", "outnumber the tubes", "give fewer"),
            ((coil.TubesPerRow - 1) * coil.PitchAcrossM >= coil.HeightM, "coil.height_m",
                "cannot hold coil.tubes_per_row at coil.pitch_across_mm", "raise it, or lower one of those"),
        ];
        foreach (var rule in rules.Where(rule => rule.IsBroken))
        {
            keys.Report(rule.Key, rule.Cause, rule.Fix);
        }

        return !rules.Any(rule => rule.IsBroken);
    }
}
