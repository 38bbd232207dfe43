using SolarController.Analysis.Assumptions;
using SolarController.Analysis.Diagnosis;
using SolarController.Analysis.Validation.Checks;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Validation.Reporting;

/// <summary>The result in plain words.</summary>
public static class ValidationVerdict
{
    public static Verdict Of(ValidationResult result)
    {
        (Tone tone, Phrase headline) = Headline(result);
        Phrase?[] details =
            [Heat(result), Outlet(result), Idle(result), Power(result), Lacking(result), Advice(result)];
        Fault[] ofRig = [.. result.Faults.Where(fault => fault.Finding.Code != FaultCode.Offline)];
        if (ofRig.Length == 0)
        {
            return new Verdict(tone, headline, [.. details.OfType<Phrase>()]);
        }

        string codes = FaultsSection.Codes(ofRig);
        (Tone faultTone, Phrase found) = ofRig.Any(fault => fault.ClearedMs == null)
            ? (Tone.Bad, new Phrase(
                $"The rig needs attention: {codes}.",
                $"La instalación necesita atención: {codes}."))
            : (Tone.Doubtful, new Phrase(
                $"The rig had faults that have since cleared: {codes}.",
                $"La instalación tuvo fallas que ya cesaron: {codes}."));
        return new Verdict(faultTone, found, [headline, .. details.OfType<Phrase>()]);
    }

    private static (Tone, Phrase) Headline(ValidationResult result) => result switch
    {
        { Implausible.Count: > 0 } => (Tone.Doubtful, new(
            "Some of the data cannot be true: see the warnings before trusting any figure.",
            "Algunos datos no pueden ser ciertos: lea las advertencias antes de confiar en las cifras.")),
        { Hourly.Judgement: Judgement.Fail } or { Monthly.Judgement: Judgement.Fail } => (Tone.Bad, new(
            "The model does not describe this rig within the limits of ASHRAE Guideline 14.",
            "El modelo no describe esta instalación dentro de los límites de la Guía 14 de ASHRAE.")),
        { Hourly.Judgement: Judgement.Pass } when Idle(result) != null => (Tone.Doubtful, new(
            "The model describes the collector while fluid flows, but the loop often stood still in bright sun.",
            "El modelo describe el colector cuando hay caudal, pero el circuito estuvo a menudo parado a pleno sol.")),
        { Hourly.Judgement: Judgement.Pass, Inputs.Flow: FlowSource.Estimator } => (Tone.Good, new(
            "The model describes this rig, as far as heat estimated without a flow meter can tell.",
            "El modelo describe esta instalación, hasta donde lo indica un calor estimado sin caudalímetro.")),
        { Hourly.Judgement: Judgement.Pass } => (Tone.Good, new(
            "The model describes this rig.",
            "El modelo describe esta instalación.")),
        { Hourly.Judgement: Judgement.TooLittleData } => (Tone.Neutral, new(
            $"There is too little data for a verdict: {result.Hourly.Periods} of the " +
            $"{Guideline14.Hourly.LeastPeriods} hours with flow that it takes.",
            $"No hay datos suficientes para un veredicto: {result.Hourly.Periods} de las " +
            $"{Guideline14.Hourly.LeastPeriods} horas con caudal necesarias.")),
        _ => (Tone.Neutral, new(
            "These measurements can neither confirm nor refute the model.",
            "Estas mediciones no permiten confirmar ni refutar el modelo.")),
    };

    private static Phrase? Heat(ValidationResult result)
    {
        if (result.Days.All(day => day.HeatKwh == null))
        {
            return null;
        }

        double? uncertaintyKwh = result.Days.Sum(day => day.HeatUncertaintyKwh);
        string heat = $"{result.Days.Sum(day => day.HeatKwh):0.0} ± {uncertaintyKwh:0.0}";
        Phrase basis = result.Inputs.Flow switch
        {
            FlowSource.Meter when result.Days.Any(day => day.IsHeatEstimated) =>
                new("in part estimated", "en parte estimado"),
            FlowSource.Meter => new("measured", "medido"),
            FlowSource.Estimator => new("estimated", "estimado"),
            _ => new("on an assumed flow", "con un caudal supuesto"),
        };
        var gave = new Phrase(
            $"The collector gave {heat} kWh of heat ({basis.English})",
            $"El colector entregó {heat} kWh de calor ({basis.Spanish})");

        double expectedKwh = result.Days.Sum(day => day.Paired?.ExpectedKwh ?? 0);
        if (expectedKwh <= 0)
        {
            return Phrase.Join("", [gave, Phrase.Verbatim(".")]);
        }

        double excessPct = 100 * ((result.Days.Sum(day => day.Paired?.MeasuredKwh ?? 0) / expectedKwh) - 1);
        Phrase way = excessPct < 0 ? new("less", "menos") : new("more", "más");
        return new(
            $"{gave.English}, {Math.Abs(excessPct):0.0} % {way.English} than the model expects.",
            $"{gave.Spanish}, un {Math.Abs(excessPct):0.0} % {way.Spanish} de lo que espera el modelo.");
    }

    private static Phrase Outlet(ValidationResult result) => result.Outlet switch
    {
        null => new(
            "The outlet could not be scored: no row has an inlet, an outlet and a settled flow.",
            "No se pudo evaluar la salida: ninguna fila tiene entrada, salida y un caudal estable."),
        { RmseK: var rmseK } when result.Inputs.IsSunAssumed || result.Inputs.IsFlowAssumed => new(
            $"The modelled outlet is typically {rmseK:0.0} K from the probe, errors of the assumptions included.",
            $"La salida modelada difiere típicamente {rmseK:0.0} K de la sonda, incluido el error de los supuestos."),
        { RmseK: var rmseK } => new(
            $"The modelled outlet is typically {rmseK:0.0} K from the probe.",
            $"La salida modelada difiere típicamente {rmseK:0.0} K de la sonda."),
    };

    /// <summary>With no flow the model expects no heat, so its agreement alone would hide a dead pump.</summary>
    private static Phrase? Idle(ValidationResult result)
    {
        HourTotals[] bright =
            [.. result.Hours.Where(hour => hour is { CoveredHours: >= 0.75, IrradianceWPerM2: >= 600 })];
        int idle = bright.Count(hour => hour.FlowingHours == 0);
        return result.Inputs.IsSunAssumed || idle < Math.Max(3, bright.Length / 10) ? null : new(
            $"Nothing flowed in {idle} of {bright.Length} bright hours: the tank was full, or circulation failed. " +
            "The model expects no heat then, so that loss is not in these figures.",
            $"No hubo caudal en {idle} de {bright.Length} horas de sol: el tanque estaba cargado, o falló la " +
            "circulación. El modelo no espera calor entonces, así que esa pérdida no figura en estas cifras.");
    }

    private static Phrase? Power(ValidationResult result) => result.PowerCheck.Judgement switch
    {
        Judgement.Pass => new("The ISO 24194 power check passes.", "Se cumple la prueba de potencia de ISO 24194."),
        Judgement.Fail => new("The ISO 24194 power check fails.", "No se cumple la prueba de potencia de ISO 24194."),
        _ => null,
    };

    private static Phrase? Lacking(ValidationResult result)
    {
        Phrase?[] wanted =
        [
            result.Inputs.IsSunAssumed ? new("sunlight (it was assumed)", "la luz solar (se supuso)") : null,
            result.Inputs.IsFlowAssumed ? new("flow (it was assumed)", "el caudal (se supuso)") : null,
            result.Measurements.Channels.Contains(Channel.CollectorIn) ? null : new("the inlet", "la entrada"),
            result.Measurements.Channels.Contains(Channel.CollectorOut) ? null : new("the outlet", "la salida"),
        ];
        var list = Phrase.Join(", ", [.. wanted.OfType<Phrase>()]);
        return list.English.Length == 0 ? null : new(
            $"A verdict on the model needs measurements of: {list.English}.",
            $"Para un veredicto sobre el modelo falta medir: {list.Spanish}.");
    }

    private static Phrase? Advice(ValidationResult result) =>
        result.Implausible.Count == 0 && Headline(result).Item1 == Tone.Bad
            ? new(
                "If the rig and its sensors are sound, \"solarctl calibrate\" finds its own coefficients.",
                "Si la instalación y sus sensores están bien, «solarctl calibrate» halla sus propios coeficientes.")
            : null;
}
