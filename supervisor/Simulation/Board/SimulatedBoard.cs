using SolarController.Firmware;
using SolarController.Firmware.Ports;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Wire;

namespace SolarController.Simulation.Board;

/// <summary>An ESP32 and the chips wired to it. Its time moves only when told to, and it knows no plant.</summary>
internal sealed class SimulatedBoard : IBoard
{
    private readonly Random _random;
    private readonly uint _ticksAtStartMs;
    private int _probePowerPin = PinMap.None;

    public SimulatedBoard(int seed = 1, uint ticksAtStartMs = 0)
    {
        _random = new Random(seed);
        _ticksAtStartMs = ticksAtStartMs;
    }

    public SimulatedOneWireBus OneWire { get; } = new();

    public Ads1115Chip Ads1115 { get; } = new();

    public SimulatedPins Pins { get; } = new();

    public MemoryFlash Flash { get; init; } = new();

    public long ElapsedMs { get; private set; }

    /// <summary>How often the firmware has asked for a reset. Whoever runs it must then start it again.</summary>
    public int Reboots { get; private set; }

    public uint TicksMs => unchecked(_ticksAtStartMs + (uint)ElapsedMs);

    IOneWireBus IBoard.OneWire => OneWire;

    II2cBus IBoard.I2c => Ads1115;

    IPins IBoard.Pins => Pins;

    IFlash IBoard.Flash => Flash;

    public void FillRandom(byte[] buffer) => _random.NextBytes(buffer);

    public void Reboot() => Reboots++;

    /// <summary>Puts the settings in flash, as provisioning does, and wires the probes' power as they say.</summary>
    public void Provision(DeviceSettings settings)
    {
        Flash.Files[DeviceSettings.FileName] = [.. settings.Write()];
        _probePowerPin = settings.Rig.Pins.ProbePower;
    }

    /// <summary>Starts the firmware from what is in flash.</summary>
    public Device StartFirmware()
    {
        var problem = new FirstProblem();
        return Device.Start(this, problem)
            ?? throw new InputException($"The firmware refuses this rig: {problem.Key} {problem.Message}.");
    }

    public void Advance(long ms)
    {
        ElapsedMs += ms;
        OneWire.Advance(ms, isPowered: _probePowerPin == PinMap.None || Pins.DutyOf(_probePowerPin) > 0);
        Ads1115.Advance(ms);
        Pins.NowMs = ElapsedMs;
    }
}
