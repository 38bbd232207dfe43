using System.Runtime.InteropServices;
using SolarController.Firmware.Ports;

namespace SolarController.Simulation.Board;

/// <summary>Flash files in memory. Give the same one to a new board to simulate a restart.</summary>
internal sealed class MemoryFlash : IFlash
{
    /// <summary>Tells the file, the offset and the bytes of each write as it begins.</summary>
    public event Action<string, int, byte[]>? Writing;

    /// <summary>Open to change, so that a test can damage a file.</summary>
    public Dictionary<string, List<byte>> Files { get; } = [];

    /// <summary>How many more bytes get written before writes tear and fail, as in a power cut.</summary>
    public long WritableBytes { get; set; } = long.MaxValue;

    /// <summary>Asked at each read, with the file's name; true makes that read fail.</summary>
    public Func<string, bool> FailsToRead { get; set; } = _ => false;

    public int Length(string name) => Files.GetValueOrDefault(name)?.Count ?? 0;

    public bool Read(string name, int offset, byte[] buffer)
    {
        if (FailsToRead(name)
            || !Files.TryGetValue(name, out List<byte>? file)
            || offset < 0
            || offset > file.Count - buffer.Length)
        {
            return false;
        }

        file.CopyTo(offset, buffer, 0, buffer.Length);
        return true;
    }

    public bool Write(string name, int offset, byte[] bytes)
    {
        if (offset < 0 || offset > Length(name))
        {
            return false;
        }

        Writing?.Invoke(name, offset, bytes);
        if (!Files.TryGetValue(name, out List<byte>? file))
        {
            Files[name] = file = [];
        }

        int count = (int)Math.Min(bytes.Length, WritableBytes);
        CollectionsMarshal.SetCount(file, Math.Max(file.Count, offset + count));
        bytes.AsSpan(0, count).CopyTo(CollectionsMarshal.AsSpan(file)[offset..]);
        WritableBytes -= count;
        return count == bytes.Length;
    }

    public void Delete(string name) => Files.Remove(name);
}
