using SolarController.Rigs.Physics;
using SolarController.Rigs.Plumbing;

namespace SolarController.Rigs.Binding;

internal static class BoilerKeys
{
    /// <summary>Null where the file has no [boiler].</summary>
    public static Boiler? Read(KeyReader keys)
    {
        bool hasBareEnds = keys.Flag("boiler.tank_bare_ends", false);
        double emittance = keys.Number("boiler.tank_emittance", 0.8, 0.02, 1);
        var boiler = new Boiler
        {
            TankDiameterM = keys.Number("boiler.tank_diameter_m", 1, 0.1, 10),
            TankLengthM = keys.Number("boiler.tank_length_m", 2, 0.1, 40),
            TankInsulation = new Insulation(
                keys.Metres("boiler.tank_insulation_mm", 50, 0, 1000),
                keys.Number("boiler.tank_insulation_w_m_k", 0.04, 0.005, 1)),
            BareEndEmittance = hasBareEnds ? emittance : null,
            RoomC = keys.Number("boiler.room_c", 25, -30, 60),
            CondensateShare = keys.Number("boiler.condensate_share", 0.5, 0, 0.99),
            CondensateC = keys.Number("boiler.condensate_c", 80, 5, 140),
            BlowdownShare = keys.Number("boiler.blowdown_share", 0.04, 0, 0.5),
            SteamKJPerKg = keys.Number("boiler.steam_kj_kg", 2780, 2500, 3800),
            Efficiency = keys.Number("boiler.efficiency", 0.8, 0.1, 1),
            FuelKJPerKg = keys.Number("boiler.fuel_kj_kg", 43_000, 5000, 150_000),
        };
        if (!keys.HasTable("boiler"))
        {
            return null;
        }

        keys.Require("load.mains_c", "18");
        return boiler;
    }
}
