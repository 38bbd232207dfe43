using SolarController.Analysis.Logs.Layout;
using SolarController.Analysis.Logs.Series;
using SolarController.Analysis.Tables;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Logs.Rows;

/// <summary>Turns the cells of one column into readings in the channel's own unit.</summary>
internal sealed class ColumnReader(
    LogFormat format, Table table, LogLayout layout, ChannelColumn column, LogAccount account)
{
    private static readonly string[] OnWords = ["on", "true", "yes", "si", "sí", "encendido", "encendida", "verdadero"];
    private static readonly string[] OffWords = ["off", "false", "no", "apagado", "apagada", "falso"];

    private static readonly string[] MissingWords =
        ["nan", "na", "n/a", "#n/a", "n.a.", "null", "none", "nd", "n/d", "#n/d", "s/d", "unknown", "unavailable"];

    private readonly Channel _channel = column.Channel;
    private readonly int _index = column.Header.Index;
    private readonly bool _isShare = column.Channel is Channel.Pump or Channel.Fan;
    private LogUnit? _unit = column.Unit;
    private DecimalMark _mark = format.DecimalMark;
    private (string Text, LogUnit? Unit) _cellUnit = ("", null);
    private long _good;
    private long _bad;
    private string? _firstBad;

    public void Read(TableRows rows, ref Sample row)
    {
        ReadOnlySpan<char> cell = rows[_index];
        if (!CellNumber.TryRead(cell, out CellNumber number))
        {
            ReadWord(cell, ref row);
            return;
        }

        double stated = number.IsDoubtful ? number.ValueWith(FindMark(cell, number, row.Line)) : number.Value;
        LogUnit? unit = number.UnitStart < cell.Length ? UnitIn(cell[number.UnitStart..]) : _unit ?? Assume(stated);
        if (unit == null)
        {
            Spoil(RowReasons.BadValue, cell, row);
        }
        else if (!IsOrdinary(stated) && IsSentinel(stated))
        {
            account.Mend(RowReasons.Sentinel, row);
        }
        else
        {
            Keep(cell, stated, unit, ref row);
        }
    }

    /// <summary>Warns of a column that is mostly unusable, which is more often a wrong unit than a bad probe.</summary>
    public void Finish()
    {
        if (_bad > _good)
        {
            (string header, string name) = (Quotes.Around(column.Header.Text), Glossary.Name(_channel));
            account.Warn(new Phrase(
                $"Most values of column {header}, such as {_firstBad}, cannot be {name}. " +
                $"Check the column and its unit in log.columns.{name}.",
                $"La mayoría de los valores de la columna {header}, como {_firstBad}, no pueden ser {name}. " +
                $"Revise la columna y su unidad en log.columns.{name}."));
        }
    }

    private static bool IsOneOf(string[] words, ReadOnlySpan<char> cell)
    {
        foreach (string word in words)
        {
            if (cell.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>No sentinel lies in this range, and nearly every cell does.</summary>
    private static bool IsOrdinary(double stated) => stated is > -88 and < 888;

    /// <summary>Irradiance and flow can also truly have these values.</summary>
    private static bool CouldBeSentinel(double stated) => stated is 888.8 or 999.9 or 9999 or 65_535;

    private bool IsSentinel(double stated) =>
        stated is -127 or -196.6 or -88.8 or -99.9 or -999 or -999.9 or -6999 or -7999 or -9999 or -99_999 or -32_768
        || (CouldBeSentinel(stated) && _channel is not (Channel.Irradiance or Channel.Diffuse or Channel.Flow));

    /// <summary>An empty cell, dashes and the usual words for no reading are no fault, and are not counted.</summary>
    private void ReadWord(ReadOnlySpan<char> cell, ref Sample row)
    {
        if (_isShare && (IsOneOf(OnWords, cell) || IsOneOf(OffWords, cell)))
        {
            row.Set(_channel, IsOneOf(OnWords, cell) ? 100 : 0);
        }
        else if (!cell.Trim("-–—?*. ").IsEmpty && !IsOneOf(MissingWords, cell))
        {
            Spoil(RowReasons.BadValue, cell, row);
        }
    }

    private void Keep(ReadOnlySpan<char> cell, double stated, LogUnit unit, ref Sample row)
    {
        double exact = unit.ToChannelUnit(stated);
        double value = Clamp(exact);
        if (!Glossary.IsPossible(_channel, value))
        {
            Spoil(RowReasons.Impossible, cell, row);
            return;
        }

        if (value != exact)
        {
            bool isLight = _channel is Channel.Irradiance or Channel.Diffuse;
            account.Mend(isLight ? RowReasons.NegativeIrradiance : RowReasons.Clamped, row);
        }

        _good++;
        row.Set(_channel, value);
        row.IsMassFlow |= unit.IsMass;
        bool isPowerOnValue = Math.Abs(value - 85) < 1e-9 && Glossary.IsTemperature(_channel);
        if (isPowerOnValue || (!IsOrdinary(stated) && CouldBeSentinel(stated)))
        {
            row.Suspect |= Sample.Bit(_channel);
        }
    }

    /// <summary>An instrument's small offset must not cost the reading.</summary>
    private double Clamp(double value) => (_channel, value) switch
    {
        (Channel.Irradiance or Channel.Diffuse, >= -50 and < 0) => 0,
        (Channel.Wind, >= -1 and < 0) => 0,
        (Channel.Pump or Channel.Fan, >= -5 and <= 105) => Math.Clamp(value, 0, 100),
        _ => value,
    };

    private void Spoil(RowReason reason, ReadOnlySpan<char> cell, in Sample row)
    {
        _bad++;
        _firstBad ??= Quotes.Around(cell);
        account.Mend(reason, row);
    }

    private LogUnit? UnitIn(ReadOnlySpan<char> text)
    {
        if (!text.SequenceEqual(_cellUnit.Text))
        {
            // "21°" and "4/min" give a part of the column's own unit.
            LogUnit own = _unit ?? LogUnit.Of(_channel)[0];
            bool isPart = (text.Trim() is "°" or "º" && Glossary.IsTemperature(_channel))
                || own.Name.EndsWith($"/{text.TrimStart("/ ")}", StringComparison.OrdinalIgnoreCase);
            bool isSpelt = !char.IsDigit(text[^1]) || text.ContainsAny('m', 'M') || text.EndsWith("-1");
            LogUnit? named = isSpelt ? LogUnit.Find(_channel, text.ToString()) : null;
            _cellUnit = (text.ToString(), isPart ? own : named);
        }

        return _cellUnit.Unit;
    }

    /// <summary>The unit of a column that states none.</summary>
    private LogUnit Assume(double stated)
    {
        IReadOnlyList<LogUnit> units = LogUnit.Of(_channel);
        if (stated == 0)
        {
            return units[0];
        }

        _unit = _isShare && new NumberSurvey(table, layout).NeverExceedsOne(column) ? units[1] : units[0];
        if (_unit != units[0] || (_channel is Channel.Flow or Channel.Wind && !column.IsMapped))
        {
            string header = Quotes.Around(column.Header.Text);
            string snippet = $"[log.columns]\n{Glossary.Name(_channel)} = " +
                $"{{ column = {ColumnAdvice.Reference(layout, column.Header)}, unit = \"{_unit.Name}\" }}";
            account.Warn(new Phrase(
                $"Column {header} states no unit and was read as follows. " +
                $"Confirm or correct this in the rig file:\n{snippet}",
                $"La columna {header} no indica su unidad y se leyó así. " +
                $"Confírmelo o corríjalo en el archivo de la instalación:\n{snippet}"));
        }

        return _unit;
    }

    private DecimalMark FindMark(ReadOnlySpan<char> cell, CellNumber number, int line)
    {
        if (_mark == DecimalMark.Auto)
        {
            _mark = new NumberSurvey(table, layout).FindMark(column);
        }

        if (_mark == DecimalMark.Auto)
        {
            // Files that separate cells with commas come from places that write a decimal point.
            _mark = table.Delimiter == ',' && number.Mark == DecimalMark.Point ? DecimalMark.Point : throw table.Refuse(
                line,
                $"the mark in {Quotes.Around(cell)} could be for decimals or thousands, and no other number settles it",
                "set log.decimal_mark to \"point\" or \"comma\" in the rig file");
        }

        return _mark;
    }
}
