using SolarController.Shared.Settings;

namespace SolarController.Simulation.Board;

/// <summary>A DS18B20's scratchpad and converter. It reads 85 °C until its first conversion has ended.</summary>
internal sealed class Ds18B20Chip
{
    private const byte Family = 0x28;
    private const int ConfigurationByte = 4;
    private const int CountRemainByte = 6;
    private const int CrcByte = 8;

    private static readonly byte[] PowerOnScratchpad = [0x50, 0x05, 0x4B, 0x46, 0x7F, 0xFF, 0x0C, 0x10, 0x1C];

    private readonly byte[] _rom;
    private readonly byte[] _scratchpad = [.. PowerOnScratchpad];
    private double _convertingForMs;

    public Ds18B20Chip(byte[] rom) => _rom = [.. rom];

    public ReadOnlySpan<byte> Rom => _rom;

    /// <summary>What the next conversion will find.</summary>
    public double TemperatureC { get; set; } = 20;

    public bool IsConnected { get; set; } = true;

    /// <summary>What the scratchpad holds after a loss of power. Some clones hold 25 °C.</summary>
    public double PowerOnC { get; set; } = 85;

    /// <summary>Byte 6 stays 0x0C, as in some clones.</summary>
    public bool HasFixedCountRemain { get; set; }

    /// <summary>Each conversion drains a weak supply and resets the chip.</summary>
    public bool ResetsOnConverting { get; set; }

    /// <summary>Conversions leave the last result in place.</summary>
    public bool IsFrozen { get; set; }

    /// <summary>Answers, of up to nine bytes each, that the next reads get in place of the scratchpad.</summary>
    public Queue<byte[]> InjectedReads { get; } = new();

    public int ResolutionBits => 9 + ((_scratchpad[ConfigurationByte] >> 5) & 3);

    internal bool IsConverting => _convertingForMs > 0;

    /// <summary>A valid ROM code with the given serial number.</summary>
    public static byte[] RomOf(int serial)
    {
        byte[] rom = [Family, (byte)serial, (byte)(serial >> 8), (byte)(serial >> 16), (byte)(serial >> 24), 0, 0, 0];
        rom[^1] = RomCode.Crc8(rom, RomCode.Length - 1);
        return rom;
    }

    /// <summary>A dip in the supply: the conversion is lost and the scratchpad holds its power-on value.</summary>
    public void PowerCycle()
    {
        _convertingForMs = 0;
        PowerOnScratchpad.CopyTo(_scratchpad, 0);
        Store((int)(PowerOnC * 16));
    }

    internal void StartConversion() => _convertingForMs = 750.0 / (1 << (12 - ResolutionBits));

    internal byte[] ReadScratchpad() => InjectedReads.TryDequeue(out byte[]? injected) ? injected : _scratchpad;

    /// <summary>Sets one of the three writable bytes: high alarm, low alarm and configuration.</summary>
    internal void WriteScratchpad(int index, byte value)
    {
        int position = 2 + index;
        if (position <= ConfigurationByte)
        {
            _scratchpad[position] = position == ConfigurationByte ? (byte)((value & 0x60) | 0x1F) : value;
            _scratchpad[CrcByte] = RomCode.Crc8(_scratchpad, CrcByte);
        }
    }

    internal void Advance(long ms)
    {
        if (!IsConverting)
        {
            return;
        }

        _convertingForMs -= ms;
        if (ResetsOnConverting)
        {
            PowerCycle();
        }
        else if (!IsConverting && !IsFrozen)
        {
            int sixteenths = (int)Math.Round(Math.Clamp(TemperatureC, -55, 127.9375) * 16);
            sixteenths &= -1 << (12 - ResolutionBits);
            _scratchpad[CountRemainByte] = (byte)(HasFixedCountRemain ? 0x0C : 0x10 - (sixteenths & 0x0F));
            Store(sixteenths);
        }
    }

    private void Store(int sixteenths)
    {
        _scratchpad[0] = (byte)sixteenths;
        _scratchpad[1] = (byte)(sixteenths >> 8);
        _scratchpad[CrcByte] = RomCode.Crc8(_scratchpad, CrcByte);
    }
}
