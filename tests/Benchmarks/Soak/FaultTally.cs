using System.Collections.Concurrent;

namespace SolarController.Benchmarks.Soak;

/// <summary>A fault is due from its planned turn until it has a chance to strike, and only then counts.</summary>
internal sealed class FaultTally
{
    private readonly ConcurrentDictionary<Fault, int> _planned = new();
    private readonly ConcurrentDictionary<Fault, int> _struck = new();

    public int Total => _struck.Values.Sum();

    public IEnumerable<Fault> Due => _planned.Keys.Where(IsDue);

    public int this[Fault kind] => _struck.GetValueOrDefault(kind);

    public void MakeDue(Fault kind) => _planned.AddOrUpdate(kind, 1, (_, count) => count + 1);

    public bool IsDue(Fault kind) => _planned.GetValueOrDefault(kind) > this[kind];

    public void Count(Fault kind) => _struck.AddOrUpdate(kind, 1, (_, count) => count + 1);

    /// <summary>Counts the fault if it is due. The caller must then make it happen.</summary>
    public bool Strikes(Fault kind)
    {
        bool isDue = IsDue(kind);
        if (isDue)
        {
            Count(kind);
        }

        return isDue;
    }
}
