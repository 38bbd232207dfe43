namespace SolarController.Simulation.Plant;

/// <summary>
/// Plug flow through a pipe that loses heat. The cells move with the fluid, so a front arrives after the true delay
/// and is blurred by one cell at most. The two end cells are partly inside the pipe and together make one whole.
/// Amounts of fluid are given as heat capacities.
/// </summary>
internal sealed class Pipe
{
    private const int WholeCells = 8;

    private readonly double[] _cellsC = new double[WholeCells + 1];
    private readonly double _cellJPerK;
    private readonly double _lossWPerK;
    private readonly EnergyLedger _ledger;
    private double _startFill = 0.5;
    private double _cooledForS;
    private double _restingShare;
    private double _renewedShare;

    public Pipe(double capacityJPerK, double lossWPerK, double startC, EnergyLedger ledger)
    {
        _cellJPerK = capacityJPerK / WholeCells;
        _lossWPerK = lossWPerK;
        _ledger = ledger;
        Array.Fill(_cellsC, startC);
    }

    public double CapacityJPerK => _cellJPerK * WholeCells;

    /// <summary>Infinite for a pipe that loses nothing.</summary>
    public double TimeConstantS => CapacityJPerK / _lossWPerK;

    public double StartC => double.Lerp(_cellsC[1], _cellsC[0], _startFill);

    public double EndC => double.Lerp(_cellsC[WholeCells], _cellsC[WholeCells - 1], _startFill);

    public double MeanC
    {
        get
        {
            double sumC = double.Lerp(_cellsC[WholeCells], _cellsC[0], _startFill);
            for (int cell = 1; cell < WholeCells; cell++)
            {
                sumC += _cellsC[cell];
            }

            return sumC / WholeCells;
        }
    }

    public double StoredJ => CapacityJPerK * MeanC;

    /// <summary>Pushes fluid in at the start, or at the end if negative. Returns the mean of what leaves.</summary>
    public double Push(double movedJPerK, double enteringC)
    {
        _renewedShare = Math.Min(1, Math.Abs(movedJPerK) / CapacityJPerK);
        if (movedJPerK > 0)
        {
            return PushForwards(movedJPerK / _cellJPerK, enteringC);
        }

        TurnRound();
        double leavingC = PushForwards(-movedJPerK / _cellJPerK, enteringC);
        TurnRound();
        return leavingC;
    }

    /// <summary>
    /// Fluid that stays loses less as it cools. Fluid that the step's push renewed loses at its first rate throughout.
    /// </summary>
    public void Cool(double ambientC, double stepS)
    {
        double timeConstants = stepS / TimeConstantS;
        if (stepS != _cooledForS)
        {
            _cooledForS = stepS;
            _restingShare = 1 - Math.Exp(-timeConstants);
        }

        double coolingShare = double.Lerp(_restingShare, Math.Min(1, timeConstants), _renewedShare);
        _renewedShare = 0;
        _ledger.PipeLossJ += CapacityJPerK * (MeanC - ambientC) * coolingShare;
        foreach (ref double cellC in _cellsC.AsSpan())
        {
            cellC -= (cellC - ambientC) * coolingShare;
        }
    }

    private double PushForwards(double cells, double enteringC)
    {
        const double LeastCells = 1e-12;
        if (cells < LeastCells)
        {
            return EndC;
        }

        if (cells >= WholeCells)
        {
            double flushedC = double.Lerp(enteringC, MeanC, WholeCells / cells);
            Array.Fill(_cellsC, enteringC);
            return flushedC;
        }

        double leftSumC = 0;
        double remaining = cells;
        while (remaining > 0)
        {
            double room = 1 - _startFill;
            double part = Math.Min(remaining, room);
            leftSumC += part * _cellsC[WholeCells];
            _startFill += part;
            _cellsC[0] += (enteringC - _cellsC[0]) * part / _startFill;
            remaining -= part;
            if (part == room)
            {
                _cellsC.AsSpan(0, WholeCells).CopyTo(_cellsC.AsSpan(1));
                _startFill = 0;
            }
        }

        return leftSumC / cells;
    }

    private void TurnRound()
    {
        _cellsC.AsSpan().Reverse();
        _startFill = 1 - _startFill;
    }
}
