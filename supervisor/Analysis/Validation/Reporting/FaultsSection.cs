using NodaTime;
using SolarController.Analysis.Diagnosis;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Validation.Reporting;

/// <summary>The faults of a validation: each kind once, with its spells and what to check.</summary>
internal static class FaultsSection
{
    private const int MostListedSpells = 5;

    public static Section Of(ValidationResult result) => new(
        new("Faults", "Fallas"),
        [.. result.Faults.GroupBy(fault => fault.Finding.Code).SelectMany(kind => Blocks([.. kind], result.Rig.Zone))]);

    /// <summary>The codes, each once, in the order in which they were first raised.</summary>
    public static string Codes(IEnumerable<Fault> faults) =>
        string.Join(", ", faults.Select(fault => FaultCodes.Name(fault.Finding.Code)).Distinct());

    private static IEnumerable<Block> Blocks(Fault[] spells, DateTimeZone zone)
    {
        Fault[] listed = [.. spells.TakeLast(MostListedSpells)];
        yield return new Bullets([.. listed.Select(fault => Spell(fault, zone))], Tone.Bad);
        if (spells.Length > listed.Length)
        {
            yield return new Paragraph(new(
                $"These are the last of {spells.Length} spells; --json has them all.",
                $"Son los últimos de {spells.Length} episodios; --json los incluye todos."));
        }

        foreach (Phrase advice in listed.Select(fault => fault.Finding.Advice).Distinct())
        {
            yield return new Paragraph(advice);
        }
    }

    private static Phrase Spell(Fault fault, DateTimeZone zone)
    {
        string code = FaultCodes.Name(fault.Finding.Code);
        string from = SiteTime.Text(fault.RaisedMs, zone);
        Phrase when = fault.ClearedMs is { } clearedMs
            ? Phrase.Verbatim($"{code}, {from} – {SiteTime.Text(clearedMs, zone)}:")
            : new($"{code}, since {from}:", $"{code}, desde {from}:");
        Phrase[] loss = fault.Finding.LostKwh is >= 0.05 and { } lostKwh
            ? [new($"About {lostKwh:0.0} kWh were lost.", $"Se perdieron unos {lostKwh:0.0} kWh.")]
            : [];
        return Phrase.Join(" ", [when, fault.Finding.Evidence, .. loss]);
    }
}
