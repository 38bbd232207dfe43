using System.Buffers.Binary;
using SolarController.Firmware.Ports;
using SolarController.Shared.Settings;

namespace SolarController.Simulation.Board;

/// <summary>
/// Externally powered DS18B20s on one wire, byte by byte. Chips that talk at once pull the line low together.
/// </summary>
internal sealed class SimulatedOneWireBus : IOneWireBus
{
    private const byte MatchRom = 0x55;
    private const byte SkipRom = 0xCC;
    private const byte ConvertT = 0x44;
    private const byte ReadScratchpad = 0xBE;
    private const byte WriteScratchpad = 0x4E;

    private readonly List<Ds18B20Chip> _selected = [];
    private readonly List<byte[]> _answers = [];
    private Phase _phase;
    private int _position;
    private int _searched;
    private bool _isPowered = true;

    private enum Phase
    {
        Idle,
        RomCommand,
        Matching,
        FunctionCommand,
        Converting,
        Reading,
        Writing,
    }

    public List<Ds18B20Chip> Chips { get; } = [];

    /// <summary>The line is held low: it seems to answer a reset, and every byte reads zero.</summary>
    public bool IsShorted { get; set; }

    /// <summary>Nothing answers until the power has been away.</summary>
    public bool IsHung { get; set; }

    /// <summary>The search starts over where it should end.</summary>
    public bool HasEndlessSearch { get; set; }

    public int SearchSteps { get; private set; }

    /// <summary>Wires in a chip with the given ROM code.</summary>
    public Ds18B20Chip Add(byte[] rom, double temperatureC = 20)
    {
        var chip = new Ds18B20Chip(rom) { TemperatureC = temperatureC };
        Chips.Add(chip);
        return chip;
    }

    public bool Reset()
    {
        _selected.Clear();
        foreach (Ds18B20Chip chip in Chips)
        {
            if (chip.IsConnected && _isPowered && !IsHung && !IsShorted)
            {
                _selected.Add(chip);
            }
        }

        Enter(Phase.RomCommand);
        return IsShorted || _selected.Count > 0;
    }

    public void Write(byte value)
    {
        switch (_phase)
        {
            case Phase.RomCommand:
                Enter(value switch { MatchRom => Phase.Matching, SkipRom => Phase.FunctionCommand, _ => Phase.Idle });
                break;
            case Phase.Matching:
                Match(value);
                break;
            case Phase.FunctionCommand:
                Obey(value);
                break;
            case Phase.Writing:
                foreach (Ds18B20Chip chip in _selected)
                {
                    chip.WriteScratchpad(_position, value);
                }

                _position++;
                break;
        }
    }

    public byte Read()
    {
        if (IsShorted || (_phase == Phase.Converting && _selected.Exists(chip => chip.IsConverting)))
        {
            return 0;
        }

        byte line = 0xFF;
        if (_phase == Phase.Reading)
        {
            foreach (byte[] answer in _answers)
            {
                line &= _position < answer.Length ? answer[_position] : byte.MaxValue;
            }

            _position++;
        }

        return line;
    }

    public bool Search(bool fromStart, byte[] rom)
    {
        Reset();
        Enter(Phase.Idle);
        SearchSteps++;
        _searched = fromStart || (HasEndlessSearch && _searched + 1 >= _selected.Count) ? 0 : _searched + 1;
        if (_searched >= _selected.Count)
        {
            return false;
        }

        _selected.Sort(InSearchOrder);
        _selected[_searched].Rom.CopyTo(rom);
        return true;
    }

    public void Configure(byte[] rom)
    {
        Reset();
        foreach (byte value in (byte[])[MatchRom, .. rom, WriteScratchpad, 0x4B, 0x46, 0x7F])
        {
            Write(value);
        }
    }

    internal void Advance(long ms, bool isPowered)
    {
        _isPowered = isPowered;
        IsHung &= isPowered;
        foreach (Ds18B20Chip chip in Chips)
        {
            if (!isPowered)
            {
                chip.PowerCycle();
            }

            chip.Advance(ms);
        }
    }

    /// <summary>A search goes from the lowest bit up, and takes the zero branch first.</summary>
    private static int InSearchOrder(Ds18B20Chip first, Ds18B20Chip second)
    {
        long bits = BinaryPrimitives.ReadInt64LittleEndian(first.Rom);
        long differing = bits ^ BinaryPrimitives.ReadInt64LittleEndian(second.Rom);
        if (differing == 0)
        {
            return 0;
        }

        return (bits & differing & -differing) == 0 ? -1 : 1;
    }

    private void Enter(Phase phase)
    {
        _phase = phase;
        _position = 0;
    }

    private void Match(byte value)
    {
        for (int index = _selected.Count - 1; index >= 0; index--)
        {
            if (_selected[index].Rom[_position] != value)
            {
                _selected.RemoveAt(index);
            }
        }

        if (++_position == RomCode.Length)
        {
            Enter(Phase.FunctionCommand);
        }
    }

    private void Obey(byte command)
    {
        _answers.Clear();
        foreach (Ds18B20Chip chip in _selected)
        {
            if (command == ConvertT)
            {
                chip.StartConversion();
            }
            else if (command == ReadScratchpad)
            {
                _answers.Add(chip.ReadScratchpad());
            }
        }

        Enter(command switch
        {
            ConvertT => Phase.Converting,
            ReadScratchpad => Phase.Reading,
            WriteScratchpad => Phase.Writing,
            _ => Phase.Idle,
        });
    }
}
