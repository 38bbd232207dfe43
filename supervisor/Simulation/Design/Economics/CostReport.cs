using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Simulation.Design.Economics;

/// <summary>The result of `design cost`, for people and as JSON.</summary>
/// <param name="source">Where the energy comes from.</param>
public sealed class CostReport(Rig rig, YearlyEnergy energy, Phrase source, IReadOnlyList<Phrase> warnings)
{
    private static readonly Phrase[] FuelNames =
        [new("Diesel", "Diésel"), new("Gas", "Gas"), new("Electricity", "Electricidad")];

    private readonly Costs _costs = rig.Costs;

    private readonly Appraisal[] _appraisals =
    [
        new(rig.Costs, rig.Costs.Diesel, energy),
        new(rig.Costs, rig.Costs.Gas, energy),
        new(rig.Costs, rig.Costs.Electricity, energy),
    ];

    private List<Phrase> Warnings
    {
        get
        {
            string keys = string.Join(", ", _costs.AssumedKeys);
            Phrase assumed = new(
                $"These are round defaults in US dollars; give your own: {keys}.",
                $"Estos son valores aproximados en dólares de EE. UU.; indique los suyos: {keys}.");
            return keys.Length > 0 ? [assumed, .. warnings] : [.. warnings];
        }
    }

    public object ToJson() => new
    {
        Rig = rig.Id,
        _costs.Currency,
        _costs.SystemPrice,
        _costs.UpkeepPerYear,
        _costs.LifeYears,
        _costs.DiscountRate,
        energy.LoadKwh,
        energy.BackupKwh,
        energy.ElectricityKwh,
        SolarMonthlyCost = Appraisal.SolarMonthlyCost(_costs, energy),
        Fuels = _appraisals.ToDictionary(each => each.Fuel.Key, each => new
        {
            each.Fuel.Price,
            each.FuelSaved,
            each.MonthlyCostWithoutSun,
            each.MonthlyCostWithSun,
            each.SavingPerYear,
            each.PaybackYears,
            each.DiscountedPaybackYears,
            each.Npv,
            each.Irr,
            each.Co2SavedKgPerYear,
        }),
        Warnings,
    };

    public Report ToReport()
    {
        int paying = _appraisals.Count(each => each.Npv > 0);
        string rate = Cells.Percent(_costs.DiscountRate);
        Phrase headline = new(
            $"Over {_costs.LifeYears} years at {rate}, the system pays against {paying} of the 3 fuels.",
            $"En {_costs.LifeYears} años al {rate}, el sistema es rentable frente a {paying} de las 3 fuentes.");
        return new Report(
            new($"Cost of {rig.Name}", $"Costo de {rig.Name}"),
            source,
            new Verdict(paying == 0 ? Tone.Bad : Tone.Neutral, headline, Warnings),
            [
                new(new("The solar system", "El sistema solar"), [Headlines()]),
                new(new("Against each fuel", "Frente a cada fuente"), [FuelTable(), WorthChart()]),
            ]);
    }

    private string Money(double amount) => $"{Cells.Text(amount)} {_costs.Currency}";

    private Figures Headlines() => new(
    [
        new(new("Price", "Precio"), Money(_costs.SystemPrice)),
        new(
            new("Monthly cost", "Costo mensual"),
            Money(Appraisal.SolarMonthlyCost(_costs, energy)),
            new("price over its life, upkeep, electricity", "precio en su vida útil, mantenimiento, electricidad")),
        new(new("Load in a year", "Demanda anual"), $"{Cells.Text(energy.LoadKwh)} kWh"),
        new(new("Met by the sun", "Cubierta por el sol"), $"{Cells.Text(energy.LoadKwh - energy.BackupKwh)} kWh"),
    ]);

    private Table FuelTable()
    {
        return new Table(
            [Phrase.Verbatim(""), .. FuelNames],
            [
                MoneyRow(new("Price of a unit", "Precio por unidad"), each => each.Fuel.Price),
                MoneyRow(new("A month, fuel alone", "Al mes, sin sol"), each => each.MonthlyCostWithoutSun),
                MoneyRow(new("A month, with the sun", "Al mes, con sol"), each => each.MonthlyCostWithSun),
                MoneyRow(new("Saved in the first year", "Ahorro del primer año"), each => each.SavingPerYear),
                MoneyRow(new("Net present value", "Valor actual neto"), each => each.Npv),
                Row(new("Payback (years)", "Recuperación (años)"), each => Years(each.PaybackYears)),
                Row(
                    new("Discounted payback (years)", "Recuperación descontada (años)"),
                    each => Years(each.DiscountedPaybackYears)),
                Row(new("Internal rate of return", "Tasa interna de retorno"), each => Cells.OfShare(each.Irr)),
                Row(new("Units saved a year", "Unidades ahorradas al año"), each => Cells.Of(each.FuelSaved)),
                Row(new("CO₂ saved (kg/year)", "CO₂ evitado (kg/año)"), each => Cells.Of(each.Co2SavedKgPerYear)),
            ]);

        Phrase[] MoneyRow(Phrase name, Func<Appraisal, double> amount) =>
            Row(Phrase.Join(" ", [name, Phrase.Verbatim($"({_costs.Currency})")]), each => Cells.Of(amount(each)));

        Phrase[] Row(Phrase name, Func<Appraisal, Phrase> cell) => [name, .. _appraisals.Select(cell)];

        static Phrase Years(double? years) => years == null ? new("never", "nunca") : Cells.Of(years);
    }

    private Chart WorthChart()
    {
        int[] years = [.. Enumerable.Range(0, _costs.LifeYears + 1)];
        return new Chart(
            new("Discounted savings so far, less the price.", "Ahorro descontado acumulado, menos el precio."),
            new(new("Year", "Año")),
            new(Phrase.Verbatim(_costs.Currency)),
            [.. _appraisals.Zip(FuelNames, Line)]);

        Trace Line(Appraisal appraisal, Phrase name) => new(
            name,
            Mark.Line,
            Role.Other,
            [.. years.Select(year => (double)year)],
            [.. years.Select(year => appraisal.WorthAfter(year, _costs.DiscountRate))]);
    }
}
