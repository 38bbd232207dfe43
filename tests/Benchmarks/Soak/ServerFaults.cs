namespace SolarController.Benchmarks.Soak;

/// <summary>Chooses the moment for each fault of a server that is due, and ends those that last a while.</summary>
internal sealed class ServerFaults(SoakServers servers, FaultyPort port, FaultTally tally, Random random)
{
    /// <summary>About as long as the supervisor takes over a turn's samples.</summary>
    private const int LongestKillDelayMs = 5;

    private int _fullUntilTurn;
    private long _answersWhileFull;
    private int _influxDownUntilTurn;

    public async Task StrikeAsync(int turn)
    {
        if (tally.IsDue(Fault.Kill) && port.AwaitsAnswers)
        {
            await KillDuringIngestAsync();
        }

        if (port.AwaitsAnswers && tally.Strikes(Fault.BrokerRestart))
        {
            await servers.RestartBrokerAsync();
        }

        // The supervisor logs a second failure only if a commit has worked in between.
        if (tally.IsDue(Fault.FullDisk) && !servers.IsDiskFull && port.Answers > _answersWhileFull)
        {
            _fullUntilTurn = SoakPlan.DrawEndOfSpell(turn, random);
            await servers.FillDiskAsync();
        }

        if (tally.IsDue(Fault.InfluxDown) && servers.IsInfluxInService)
        {
            _influxDownUntilTurn = SoakPlan.DrawEndOfSpell(turn, random);
            await servers.StopInfluxAsync();
        }
    }

    public async Task MendAsync(int turn)
    {
        if (servers.IsDiskFull && turn >= _fullUntilTurn)
        {
            _answersWhileFull = port.Answers;
            await servers.FreeDiskOnceFeltAsync();
        }

        if (turn >= _influxDownUntilTurn)
        {
            await servers.StartInfluxOnceMissedAsync();
        }
    }

    /// <summary>A kill that comes too late to leave a sample unacknowledged does not count, and stays due.</summary>
    private async Task KillDuringIngestAsync()
    {
        if (port.AwaitAnswers(TimeSpan.FromMilliseconds(random.Next(LongestKillDelayMs + 1))))
        {
            return;
        }

        await servers.KillSupervisorAsync();
        if (port.AwaitsAnswers)
        {
            tally.Count(Fault.Kill);
        }

        port.StopAwaiting();
    }
}
