using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Rigs.Collectors.Plates;
using SolarController.Simulation.Design.Points;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Simulation.Design;

/// <summary>The result of `design search`, for people and as JSON.</summary>
public sealed class SearchReport(
    Rig rig, PointConditions conditions, PlateDuty duty, IReadOnlyList<PlateCandidate> found)
{
    private const int MostRows = 20;

    private static readonly string[] Groups = ["mass_flow_number", "shape_factor", "reynolds", "tube_ratio"];

    private static readonly Phrase[] Headers =
    [
        new("Area (m²)", "Área (m²)"), new("Pitch (mm)", "Paso (mm)"), new("Bore (mm)", "Diám. (mm)"),
        new("Length (m)", "Largo (m)"), new("Risers", "Tubos"), new("Outlet (°C)", "Salida (°C)"),
        Phrase.Verbatim("η"), new("Drop (Pa)", "Caída (Pa)"),
        Phrase.Verbatim("M"), Phrase.Verbatim("Π"), Phrase.Verbatim("Re"), Phrase.Verbatim("rL"),
    ];

    private static readonly Phrase Symbols = new(
        "η is the efficiency, M the mass flow number and Π the fin shape factor. The pressure drop, the Reynolds "
        + "number Re and the length over bore rL are those of a riser.",
        "η es el rendimiento, M el número de flujo másico y Π el factor de forma de aleta. La caída de presión, el "
        + "número de Reynolds Re y la longitud entre diámetro rL son los de un tubo.");

    private readonly Phrase[] _warnings = [.. conditions.WarningsFor(rig, duty.OutletC)];

    public object ToJson() => new
    {
        Rig = rig.Id,
        Designs = found.Select(each => new Dictionary<string, object>
        {
            ["area_m2"] = each.AreaM2,
            ["riser_pitch_mm"] = each.PitchMm,
            ["riser_bore_mm"] = each.BoreMm,
            ["length_m"] = each.LengthM,
            ["risers"] = each.Risers,
            ["collector_out_c"] = each.State.OutletC,
            ["efficiency"] = Efficiency(each),
            ["workings"] = QuantityTable.ToJson(each.State.Workings),
        }),
        Warnings = _warnings,
    };

    public Report ToReport()
    {
        Phrase title = new($"Plates for {rig.Name}", $"Placas para {rig.Name}");
        Phrase subtitle = Phrase.Join(" · ", [Duty(), conditions.Describe(conditions.FlowLPerMinOf(rig))]);
        if (found.Count == 0)
        {
            Phrase none = new("No geometry meets the duty.", "Ninguna geometría cumple la exigencia.");
            Phrase advice = new(
                "Ask for a cooler outlet or allow more pressure drop, or try other sizes or materials.",
                "Pida una salida más fría o admita más caída de presión, o pruebe otras medidas o materiales.");
            return new Report(title, subtitle, new Verdict(Tone.Bad, none, [advice, .. _warnings]), []);
        }

        string area = Cells.Text(found[0].AreaM2);
        Phrase headline = new(
            $"Geometries that meet the duty: {found.Count}. The smallest has {area} m².",
            $"Geometrías que cumplen la exigencia: {found.Count}. La menor tiene {area} m².");
        var verdict = new Verdict(_warnings.Length > 0 ? Tone.Doubtful : Tone.Neutral, headline, _warnings);
        var table = new Table(Headers, [.. found.Take(MostRows).Select(Row)]);
        Section smallest = new(new("The smallest", "Las menores"), [table, new Paragraph(Symbols)]);
        return new Report(title, subtitle, verdict, [smallest]);
    }

    private Phrase Duty() => duty.MostDropPa is double dropPa
        ? new($"To {duty.OutletC} °C within {dropPa} Pa", $"Hasta {duty.OutletC} °C con {dropPa} Pa como máximo")
        : new($"To {duty.OutletC} °C", $"Hasta {duty.OutletC} °C");

    private double Efficiency(PlateCandidate plate) => plate.State.HeatW / (conditions.IrradianceWPerM2 * plate.AreaM2);

    private Phrase[] Row(PlateCandidate plate) =>
    [
        Cells.Of(plate.AreaM2), Cells.Of(plate.PitchMm), Cells.Of(plate.BoreMm), Cells.Of(plate.LengthM),
        Cells.Of(plate.Risers), Cells.Of(plate.State.OutletC), Cells.OfShare(Efficiency(plate)), Cells.Of(plate.DropPa),
        .. Groups.Select(key => Cells.Of(plate.Working(key))),
    ];
}
