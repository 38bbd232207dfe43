using NodaTime;
using SolarController.Rigs;

namespace SolarController.Reports;

public sealed record Chart(Phrase Caption, Axis X, Axis Y, IReadOnlyList<Trace> Traces) : Block
{
    /// <summary>Beyond this many traces of <see cref="Role.Other"/>, colours repeat.</summary>
    public const int OtherColours = 6;
}

/// <param name="Label">With its unit.</param>
public sealed record Axis(Phrase Label)
{
    /// <summary>Where given, values are Unix times in milliseconds, shown in this zone.</summary>
    public DateTimeZone? Zone { get; init; }

    /// <summary>Where given, values are positions in this list.</summary>
    public IReadOnlyList<Phrase>? Categories { get; init; }
}

public enum Mark
{
    Line,
    Points,
    Bars,
}

/// <summary>Gives a trace the colour that its kind has everywhere.</summary>
public enum Role
{
    Other,
    Measured,
    Modelled,
    Sunlight,
}

/// <param name="Y">Null breaks a line.</param>
public sealed record Trace(Phrase Name, Mark Mark, Role Role, IReadOnlyList<double> X, IReadOnlyList<double?> Y)
{
    /// <summary>Half the width of a band or error bar around each value.</summary>
    public IReadOnlyList<double?>? Uncertainty { get; init; }
}
