using SolarController.Rigs;
using SolarController.Rigs.Physics;
using SolarController.Shared.Settings;
using SolarController.Simulation;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;

namespace SolarController.Benchmarks.Control;

/// <summary>What one strategy made of one plant and its weather.</summary>
/// <param name="NetKwh">Heat delivered to tap and room, plus the change in the tank, less pump and fan.</param>
internal sealed record ControlTrial(double NetKwh, double ElectricityKwh, int Starts)
{
    private const int DayStepMs = 10_000;
    private const int IdleNightStepMs = 60_000;
    private const double WaterJPerLK = 4146;

    /// <summary>Both strategies get the usual settings: 6 K on, 4 K off, and a pump whose speed can be set.</summary>
    /// <param name="error">0.1 tells the controller of a collector that gains 10 % more and loses 10 % less.</param>
    public static ClosedLoop Start(Rig rig, IWeather weather, long startMs, int seed, Strategy strategy, double error)
    {
        RigParameters told = rig.Parameters.Copy();
        told.Control.Strategy = strategy;
        told.Control.OnDeltaK = 6;
        told.Control.OffDeltaK = 4;
        told.Control.HasSpeedControl = true;
        told.Collector.Eta0 *= 1 + error;
        told.Collector.A1WPerM2K *= 1 - error;
        told.Collector.A2WPerM2K2 *= 1 - error;
        told.Collector.A5JPerM2K *= 1 - error;
        told.Loop.PipeLossWPerMK *= 1 - error;
        told.Loop.FlowLPerMin *= 1 + error;
        told.Fan.RoomLossWPerK *= 1 - error;
        return new ClosedLoop(rig, weather, startMs, new PlantOptions { Seed = seed }, believed: told);
    }

    public static ControlTrial Run(Rig rig, ClosedLoop loop, double days)
    {
        long endMs = loop.UnixMs + (long)(days * TimeSpan.MillisecondsPerDay);
        double tankAtStartC = loop.Plant.TankMeanC;
        int starts = 0;
        while (loop.UnixMs < endMs)
        {
            bool wasOn = loop.Controller.Pump.IsOn;
            int stepMs = wasOn || loop.Controller.Moment.IsSunUp ? DayStepMs : IdleNightStepMs;
            loop.Step(stepMs);
            starts += loop.Controller.Pump.IsOn && !wasOn ? 1 : 0;
        }

        EnergyLedger ledger = loop.Plant.Ledger;
        double storedJ = rig.Parameters.Tank.VolumeL * WaterJPerLK * (loop.Plant.TankMeanC - tankAtStartC);
        double electricityJ = ledger.PumpJ + ledger.FanJ;
        double netJ = ledger.DrawnJ + ledger.CoilJ + storedJ - electricityJ;
        return new ControlTrial(netJ / Energy.JPerKwh, electricityJ / Energy.JPerKwh, starts);
    }
}
