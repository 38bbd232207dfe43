using SolarController.Firmware.Ports;
using SolarController.Shared.Settings;

namespace SolarController.Simulation.Board;

/// <summary>One write to a pin. The frequency is zero for a steady level.</summary>
internal readonly record struct PinWrite(long AtMs, int Pin, double Duty, int FrequencyHz);

/// <summary>The ESP32's pins. Naming one that does not exist throws, as on the chip.</summary>
internal sealed class SimulatedPins : IPins
{
    private const int KeptWrites = 4096;
    private const int HighestCount = 4095;

    private readonly double[] _duties = new double[PinMap.HighestPin + 1];
    private readonly double[] _inputsV = new double[PinMap.HighestPin + 1];
    private readonly double[] _pulses = new double[PinMap.HighestPin + 1];
    private readonly Queue<PinWrite> _writes = new();

    /// <summary>The latest writes, oldest first.</summary>
    public IReadOnlyCollection<PinWrite> Writes => _writes;

    /// <summary>The converter is taken as linear up to this voltage; a real one is not.</summary>
    public double AdcFullScaleV { get; set; } = SensorSettings.NominalAdcFullScaleV;

    internal long NowMs { get; set; }

    /// <summary>The share of the time for which the pin is high; zero for one that is not wired.</summary>
    public double DutyOf(int pin) => pin == PinMap.None ? 0 : _duties[pin];

    public void SetInputV(int pin, double volts) => _inputsV[pin] = volts;

    /// <summary>Parts of a pulse add up.</summary>
    public void AddPulses(int pin, double pulses) => _pulses[pin] += pulses;

    public void Write(int pin, bool isHigh) => WriteDuty(pin, isHigh ? 1 : 0, 0);

    public void WriteDuty(int pin, double duty, int frequencyHz)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duty, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(duty, 1);
        _duties[pin] = duty;
        if (_writes.Count == KeptWrites)
        {
            _writes.Dequeue();
        }

        _writes.Enqueue(new PinWrite(NowMs, pin, duty, frequencyHz));
    }

    public int ReadAdc(int pin) => (int)Math.Round(Math.Clamp(_inputsV[pin] / AdcFullScaleV, 0, 1) * HighestCount);

    public long ReadPulses(int pin) => (long)_pulses[pin];
}
