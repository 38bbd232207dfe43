using SolarController.Shared.Settings;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>A value, possible or not, for every coefficient. Trials with the same values are equal.</summary>
internal sealed record Trial
{
    private readonly Dictionary<Coefficient, double> _values;

    public Trial(CollectorParameters collector) =>
        _values = Coefficient.All.ToDictionary(each => each, each => each.Read(collector));

    private Trial(Dictionary<Coefficient, double> values) => _values = values;

    public double this[Coefficient coefficient] => _values[coefficient];

    public Trial With(Coefficient coefficient, double value) =>
        new(new Dictionary<Coefficient, double>(_values) { [coefficient] = value });

    public Trial Moved(Coefficient coefficient, double spreads) =>
        With(coefficient, coefficient.Moved(this[coefficient], spreads));

    public void WriteTo(CollectorParameters collector)
    {
        foreach ((Coefficient coefficient, double value) in _values)
        {
            coefficient.Write(collector, value);
        }
    }

    public bool Equals(Trial? other) => other != null && Coefficient.All.All(each => this[each].Equals(other[each]));

    public override int GetHashCode() =>
        Coefficient.All.Aggregate(0, (hash, each) => HashCode.Combine(hash, this[each]));
}
