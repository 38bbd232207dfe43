using MathNet.Numerics.RootFinding;
using SolarController.Rigs;

namespace SolarController.Simulation.Design.Economics;

/// <summary>A year's heat and electricity.</summary>
public sealed record YearlyEnergy(double LoadKwh, double BackupKwh, double ElectricityKwh);

/// <summary>
/// The solar system with one fuel as its backup, against that fuel alone. The system is paid at the start, and year
/// n returns, at its end, (fuel saved - electricity used) (1 + growth)^(n - 1) - upkeep. There is no tax or salvage.
/// </summary>
internal sealed class Appraisal(Costs costs, Fuel fuel, YearlyEnergy energy)
{
    private const int MonthsPerYear = 12;

    public Fuel Fuel => fuel;

    /// <summary>In the fuel's own unit, each year.</summary>
    public double FuelSaved => fuel.UnitsFor(energy.LoadKwh - energy.BackupKwh);

    public double MonthlyCostWithoutSun => MonthlyFuelCost(energy.LoadKwh);

    public double MonthlyCostWithSun => SolarMonthlyCost(costs, energy) + MonthlyFuelCost(energy.BackupKwh);

    public double SavingPerYear => ReturnOf(year: 1);

    /// <summary>Null where the system never pays for itself within a century.</summary>
    public double? PaybackYears => Payback(discountRate: 0);

    public double? DiscountedPaybackYears => Payback(costs.DiscountRate);

    public double Npv => WorthAfter(costs.LifeYears, costs.DiscountRate);

    /// <summary>Null where no rate, or more than one, makes the net present value zero.</summary>
    public double? Irr => WorthAfter(costs.LifeYears, -0.99) > 0
        && Bisection.TryFindRoot(rate => WorthAfter(costs.LifeYears, rate), -0.99, 100, 1e-9, 200, out double irr)
            ? irr
            : null;

    public double Co2SavedKgPerYear =>
        (FuelSaved * fuel.Co2KgPerUnit) - (energy.ElectricityKwh * costs.Electricity.Co2KgPerUnit);

    /// <summary>The system's price spread evenly over its life, with upkeep and electricity.</summary>
    public static double SolarMonthlyCost(Costs costs, YearlyEnergy energy)
    {
        double electricity = energy.ElectricityKwh * costs.Electricity.Price;
        return ((costs.SystemPrice / costs.LifeYears) + costs.UpkeepPerYear + electricity) / MonthsPerYear;
    }

    /// <summary>The present value of the returns up to then, less the price.</summary>
    public double WorthAfter(int years, double discountRate) =>
        Enumerable.Range(1, years).Sum(year => ReturnOf(year) / Math.Pow(1 + discountRate, year)) - costs.SystemPrice;

    private double MonthlyFuelCost(double yearlyKwh) =>
        fuel.HeaterPerMonth + (fuel.UnitsFor(yearlyKwh) * fuel.Price / MonthsPerYear);

    private double ReturnOf(int year)
    {
        double energySaving = (FuelSaved * fuel.Price) - (energy.ElectricityKwh * costs.Electricity.Price);
        return (energySaving * Math.Pow(1 + costs.EnergyPriceGrowth, year - 1)) - costs.UpkeepPerYear;
    }

    private double? Payback(double discountRate)
    {
        const int MostYears = 100;

        for (int year = 1; year <= MostYears; year++)
        {
            (double before, double after) = (WorthAfter(year - 1, discountRate), WorthAfter(year, discountRate));
            if (after > 0)
            {
                return year - (after / (after - before));
            }
        }

        return null;
    }
}
