using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Shared.Settings;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Simulation.Design.Sizing;

/// <summary>The result of `design size`, for people and as JSON.</summary>
public sealed class SizingReport(SizingResult sizing)
{
    private static readonly Phrase Area = new("Collector area", "Área de colector");
    private static readonly Phrase SolarFraction = new("Solar fraction", "Fracción solar");

    private readonly RigParameters _rig = sizing.Chosen.Rig.Parameters;

    public object ToJson() => SimulationJson.Join(
    [
        ("rig", sizing.Chosen.Rig.Id),
        ("target_fraction", sizing.Goal.SolarFraction),
        ("reached", sizing.IsReached),
        ("size", QuantityTable.ToJson(Sizes())),
        .. SimulationJson.Fields(sizing.Chosen.Totals),
        ("trials", sizing.Trials.Select(each => new { AreaM2 = Sizer.AreaOf(each.Rig), each.Totals.SolarFraction })),
        ("warnings", sizing.Chosen.Warnings),
    ]);

    public Report ToReport() => new(
        new($"Size of {sizing.Chosen.Rig.Name}", $"Dimensionado de {sizing.Chosen.Rig.Name}"),
        sizing.Chosen.Weather.Source,
        new Verdict(sizing.IsReached ? Tone.Good : Tone.Bad, Headline(), sizing.Chosen.Warnings),
        [
            new(new("The system", "El sistema"), [QuantityTable.Of(Sizes())]),
            new(new("Its yield", "Su producción"), [SimulationReport.Headlines(sizing.Chosen.Totals), AreaChart()]),
        ]);

    private Phrase Headline()
    {
        string area = $"{Cells.Text(_rig.Collector.AreaM2)} m²";
        string share = Cells.Percent(sizing.Chosen.Totals.SolarFraction);
        string target = Cells.Percent(sizing.Goal.SolarFraction);
        return sizing.IsReached
            ? new(
                $"{area} meet {share} of the load, for a target of {target}.",
                $"{area} cubren el {share} de la demanda, para un objetivo del {target}.")
            : new(
                $"The target of {target} cannot be reached: {area}, the most allowed, meet {share}. Lower the target, "
                + "raise --max-area, or choose a better collector.",
                $"El objetivo del {target} no se alcanza: {area}, el máximo permitido, cubren el {share}. Baje el "
                + "objetivo, suba --max-area o elija un colector mejor.");
    }

    private IEnumerable<Quantity> Sizes()
    {
        yield return new("area_m2", Area, _rig.Collector.AreaM2, "m²");
        yield return new("tilt_deg", new("Tilt", "Inclinación"), _rig.Collector.TiltDeg, "°");
        yield return new("risers", new("Risers in parallel", "Tubos en paralelo"), _rig.Collector.Risers);
        if (_rig.Loop.Type != LoopType.OnceThrough)
        {
            yield return new("tank_volume_l", new("Tank volume", "Volumen del tanque"), _rig.Tank.VolumeL, "L");
            yield return new("tank_height_m", new("Tank height", "Altura del tanque"), _rig.Tank.HeightM, "m");
            yield return new("tank_loss_w_k", new("Tank loss", "Pérdida del tanque"), _rig.Tank.LossWPerK, "W/K");
            yield return new("pipe_bore_mm", new("Pipe bore", "Diámetro de tubería"), _rig.Loop.PipeBoreMm, "mm");
            yield return new(
                "pipe_loss_w_m_k", new("Pipe loss", "Pérdida de tubería"), _rig.Loop.PipeLossWPerMK, "W/(m K)");
        }

        if (_rig.Loop.HasPump)
        {
            double headM = sizing.Chosen.Rig.Pipework.Drop(_rig).HeadM;
            yield return new("flow_l_min", new("Pump flow", "Caudal de la bomba"), _rig.Loop.FlowLPerMin, "L/min");
            yield return new("pump_head_m", new("Pump head", "Altura de bombeo"), headM, "m");
            yield return new("pump_w", new("Pump power", "Potencia de la bomba"), _rig.Loop.PumpW, "W");
        }
    }

    private Chart AreaChart()
    {
        double[] areasM2 = [.. sizing.Trials.Select(each => Sizer.AreaOf(each.Rig))];
        double?[] fractions = [.. sizing.Trials.Select(each => each.Totals.SolarFraction)];
        double target = sizing.Goal.SolarFraction;
        return new Chart(
            new("The areas that were simulated.", "Las áreas que se simularon."),
            new(Phrase.Join(" ", [Area, Phrase.Verbatim("(m²)")])),
            new(SolarFraction),
            [
                new(new("Simulated", "Simulada"), Mark.Points, Role.Modelled, areasM2, fractions),
                new(new("Target", "Objetivo"), Mark.Line, Role.Other, [0, areasM2[^1]], [target, target]),
            ]);
    }
}
