namespace SolarController.Shared.Signals
{
    /// <summary>The one name, resolution and range of each channel, for MQTT, CSV, SQLite, InfluxDB and HTTP.</summary>
    public static class Glossary
    {
        /// <summary>How many channels come from the rig. They are numbered from zero.</summary>
        public const int RigChannelCount = (int)Channel.Heat;

        public const int ChannelCount = (int)Channel.NightLeft + 1;

        public static string Name(Channel channel) => channel switch
        {
            Channel.Irradiance => "irradiance_w_m2",
            Channel.Diffuse => "diffuse_w_m2",
            Channel.Ambient => "ambient_c",
            Channel.Wind => "wind_m_s",
            Channel.CollectorIn => "collector_in_c",
            Channel.CollectorOut => "collector_out_c",
            Channel.Flow => "flow_l_min",
            Channel.Pump => "pump_pct",
            Channel.TankTop => "tank_top_c",
            Channel.TankMid => "tank_mid_c",
            Channel.TankBottom => "tank_bottom_c",
            Channel.CoilIn => "coil_in_c",
            Channel.CoilOut => "coil_out_c",
            Channel.AirOut => "air_out_c",
            Channel.Room => "room_c",
            Channel.Fan => "fan_pct",
            Channel.Heat => "heat_w",
            Channel.HeatUncertainty => "heat_uncertainty_w",
            Channel.Efficiency => "efficiency",
            Channel.EfficiencyUncertainty => "efficiency_uncertainty",
            Channel.FlowEstimate => "flow_estimate_l_min",
            Channel.ExpectedHeat => "expected_heat_w",
            Channel.ExpectedEfficiency => "expected_efficiency",
            Channel.ExpectedOut => "expected_out_c",
            Channel.ExpectedSystemHeat => "expected_system_heat_w",
            Channel.Stored => "stored_kwh",
            Channel.Reserve => "reserve_h",
            Channel.NightLeft => "night_left_h",
            _ => throw new System.ArgumentOutOfRangeException(nameof(channel)),
        };

        public static bool IsTemperature(Channel channel) => channel
            is Channel.Ambient
            or Channel.CollectorIn
            or Channel.CollectorOut
            or (>= Channel.TankTop and <= Channel.Room)
            or Channel.ExpectedOut;

        /// <summary>Decimal places kept when a value is sent or stored.</summary>
        public static int Decimals(Channel channel) => channel switch
        {
            Channel.Irradiance or Channel.Diffuse or Channel.Pump or Channel.Fan => 1,
            Channel.Heat or Channel.HeatUncertainty or Channel.ExpectedHeat or Channel.ExpectedSystemHeat => 1,
            Channel.Efficiency or Channel.EfficiencyUncertainty or Channel.ExpectedEfficiency => 4,
            Channel.Wind or Channel.Reserve or Channel.NightLeft => 2,
            _ => 3,
        };

        /// <summary>Whether any real rig could give this value. Logger sentinels such as -127 and 888.8 fail.</summary>
        public static bool IsPossible(Channel channel, double value)
        {
            if (!Maths.Arith.IsFinite(value))
            {
                return false;
            }

            return channel switch
            {
                Channel.Irradiance or Channel.Diffuse => value is >= -50 and <= 2000,
                Channel.Wind => value is >= 0 and <= 80,
                Channel.Flow or Channel.FlowEstimate => value is >= -100_000 and <= 100_000,
                Channel.Pump or Channel.Fan => value is >= 0 and <= 100,
                Channel.Ambient or Channel.Room => value is >= -70 and <= 70,
                _ => !IsTemperature(channel) || value is >= -70 and <= 320,
            };
        }
    }
}
