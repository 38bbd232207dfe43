using System.Buffers.Binary;
using SolarController.Firmware.Ports;

namespace SolarController.Simulation.Board;

/// <summary>
/// An ADS1115 alone on an I²C bus: a signal on AIN0, ground on AIN1, a Pt1000's divider on AIN2 and its supply on AIN3.
/// </summary>
internal sealed class Ads1115Chip : II2cBus
{
    private const int Address = 0x48;
    private const int ConversionRegister = 0;
    private const int ConfigRegister = 1;
    private const int StartOrIdleBit = 0x8000;
    private const int SingleShotBit = 0x0100;

    private static readonly ushort[] PowerOnRegisters = [0, 0x8583, 0x8000, 0x7FFF];
    private static readonly double[] FullScalesV = [6.144, 4.096, 2.048, 1.024, 0.512, 0.256, 0.256, 0.256];
    private static readonly double[] SamplesPerS = [8, 16, 32, 64, 128, 250, 475, 860];

    private readonly ushort[] _registers = [.. PowerOnRegisters];
    private int _pointer;
    private double _convertingForMs;

    public double InputV { get; set; }

    public double SupplyV { get; set; } = 3.3;

    public double ReferenceOhm { get; set; } = 4700;

    /// <summary>From AIN2 to ground, leads included. Infinite where nothing is wired.</summary>
    public double Pt1000Ohm { get; set; } = double.PositiveInfinity;

    public bool IsConnected { get; set; } = true;

    private int Config => _registers[ConfigRegister];

    private double ConversionMs => 1000 / SamplesPerS[(Config >> 5) & 7];

    private double DividerV => SupplyV * (1 - (ReferenceOhm / (ReferenceOhm + Pt1000Ohm)));

    private double SelectedV => ((Config >> 12) & 7) switch
    {
        0 or 4 => InputV,
        1 => InputV - SupplyV,
        2 => -SupplyV,
        3 => DividerV - SupplyV,
        5 => 0,
        6 => DividerV,
        _ => SupplyV,
    };

    /// <summary>A dip in the supply: the chip forgets its settings and stops converting.</summary>
    public void PowerCycle()
    {
        PowerOnRegisters.CopyTo(_registers, 0);
        _pointer = 0;
        _convertingForMs = 0;
    }

    public bool Write(int address, byte[] bytes)
    {
        if (address != Address || !IsConnected)
        {
            return false;
        }

        _pointer = bytes.Length > 0 ? bytes[0] & 3 : _pointer;
        if (bytes.Length < 3 || _pointer == ConversionRegister)
        {
            return true;
        }

        _registers[_pointer] = BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(1));
        if (_pointer == ConfigRegister)
        {
            bool starts = (Config & SingleShotBit) == 0 || (Config & StartOrIdleBit) != 0;
            _convertingForMs = starts ? ConversionMs : 0;
        }

        return true;
    }

    public bool WriteRead(int address, byte[] written, byte[] read)
    {
        if (!Write(address, written))
        {
            return false;
        }

        int value = _registers[_pointer];
        if (_pointer == ConfigRegister)
        {
            value = _convertingForMs > 0 ? value & ~StartOrIdleBit : value | StartOrIdleBit;
        }

        for (int index = 0; index < read.Length; index++)
        {
            read[index] = (byte)(index % 2 == 0 ? value >> 8 : value);
        }

        return true;
    }

    internal void Advance(long ms)
    {
        if (_convertingForMs <= 0)
        {
            return;
        }

        _convertingForMs -= ms;
        if (_convertingForMs <= 0)
        {
            double counts = SelectedV / FullScalesV[(Config >> 9) & 7] * 32_768;
            _registers[ConversionRegister] = (ushort)(short)Math.Clamp(Math.Round(counts), -32_768, 32_767);
            _convertingForMs = (Config & SingleShotBit) == 0 ? ConversionMs : 0;
        }
    }
}
