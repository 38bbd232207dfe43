using System.Text;
using nietras.SeparatedValues;

namespace SolarController.Analysis.Tables;

public enum RowState
{
    Whole,

    /// <summary>No line end follows it, so its last cell may be cut short.</summary>
    Unended,

    /// <summary>Binary data; its cells mean nothing.</summary>
    Garbage,

    /// <summary>What follows garbage on the same line: perhaps a whole row.</summary>
    AfterGarbage,
}

/// <summary>Steps through a table's rows that are not blank. Cells are unquoted and trimmed.</summary>
public sealed class TableRows : IDisposable
{
    private readonly Stream _bytes;
    private readonly long _positionBefore;
    private readonly RecordText _records;
    private readonly SepReaderOptions _options;
    private SepReader? _reader;

    internal TableRows(Table table, Stream bytes, Encoding encoding)
    {
        _bytes = bytes;
        _positionBefore = bytes.Position;
        bytes.Position = 0;
        var text = new StreamReader(bytes, encoding, detectEncodingFromByteOrderMarks: true, 1 << 15, leaveOpen: true);
        _records = new RecordText(table, text);
        _options = new SepReaderOptions(Sep.New(table.Delimiter))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        };
    }

    /// <summary>Where the row starts, as an editor or a spreadsheet numbers it.</summary>
    public int Line { get; private set; }

    public RowState State { get; private set; }

    public int Count { get; private set; }

    /// <summary>Valid until the next row. Cells past the row's end are empty.</summary>
    public ReadOnlySpan<char> this[int column] => column < Count && _reader != null
        ? _reader.Current[column].Span.Trim()
        : [];

    public bool MoveNext()
    {
        _reader ??= _options.From(_records);
        if (!_reader.MoveNext())
        {
            return false;
        }

        (Line, State) = _records.TakeOrigin();
        Count = _reader.Current.ColCount;
        return true;
    }

    public TextRow ToText() => new(Line, [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())]);

    public void Dispose()
    {
        _reader?.Dispose();
        _records.Dispose();
        _bytes.Position = _positionBefore;
    }
}
