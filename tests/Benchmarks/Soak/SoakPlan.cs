namespace SolarController.Benchmarks.Soak;

/// <param name="Turn">Counts the soak's turns of <see cref="SoakPlan.TicksPerTurn"/> ticks.</param>
internal sealed record PlannedFault(int Turn, Fault Kind);

/// <summary>A cut of the link that lasts for hours.</summary>
internal sealed record LongCut(int FromH, int LengthH)
{
    public bool Covers(int turn) =>
        turn >= FromH * SoakPlan.TurnsPerHour && turn < (FromH + LengthH) * SoakPlan.TurnsPerHour;
}

/// <summary>What goes wrong and when, drawn from a seed.</summary>
/// <param name="RestartsUntilH">No fault ends the supervisor after this, so that a slow leak can show.</param>
/// <param name="TimesOf">How often each fault strikes, besides the long cuts.</param>
internal sealed record SoakPlan(
    int Seed, bool UsesMosquitto, int Hours, int RestartsUntilH, LongCut[] LongCuts, Func<Fault, int> TimesOf)
{
    public const int TickMs = 10_000;

    /// <summary>The device talks once a turn, and these samples just fit its window of messages in flight.</summary>
    public const int TicksPerTurn = 20;

    public const int TurnsPerHour = 3_600_000 / TickMs / TicksPerTurn;

    /// <summary>It outlasts the flash, so that samples are dropped.</summary>
    private const int LongestCutH = 56;

    public int Turns => Hours * TurnsPerHour;

    public static SoakPlan Month(int seed, bool usesMosquitto) => new(
        seed,
        usesMosquitto,
        Hours: 30 * 24,
        RestartsUntilH: 10 * 24,
        [new(FromH: 58, LengthH: 6), new(114, 24), new(324, 48), new(514, LongestCutH)],
        kind => kind switch
        {
            <= Fault.RepeatedAck => 200,
            <= Fault.PowerCut => 30,
            <= Fault.FullDisk => 50,
            _ => 10,
        });

    /// <summary>A day of faults, the longest cut, and a few hours more.</summary>
    public static SoakPlan Short(int seed, bool usesMosquitto) => new(
        seed,
        usesMosquitto,
        Hours: 84,
        RestartsUntilH: 84,
        [new(FromH: 25, LongestCutH)],
        kind => kind switch
        {
            <= Fault.RepeatedAck => 6,
            Fault.PowerCut => 4,
            <= Fault.Reboot => 2,
            _ => 1,
        });

    /// <summary>A short cut or outage lasts 2 to 11 turns, which is up to 37 minutes.</summary>
    public static int DrawEndOfSpell(int turn, Random random) => turn + random.Next(2, 12);

    public List<PlannedFault> DrawFaults()
    {
        var random = new Random(Seed);
        return
        [
            .. from kind in Enum.GetValues<Fault>()
               from each in Enumerable.Range(0, TimesOf(kind))
               select new PlannedFault(DrawTurn(kind, random), kind),
        ];
    }

    /// <summary>Only a power cut can do harm during a long cut, so the others are kept out of them.</summary>
    private int DrawTurn(Fault kind, Random random)
    {
        bool endsSupervisor = kind == Fault.Kill || (kind == Fault.BrokerRestart && !UsesMosquitto);
        int lastTurn = ((endsSupervisor ? RestartsUntilH : Hours) - 1) * TurnsPerHour;
        while (true)
        {
            int turn = random.Next(1, lastTurn);
            if (kind == Fault.PowerCut || !LongCuts.Any(cut => cut.Covers(turn)))
            {
                return turn;
            }
        }
    }
}
