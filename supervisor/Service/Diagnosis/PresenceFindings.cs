using NodaTime;
using SolarController.Analysis.Diagnosis;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Service.Diagnosis;

/// <summary>The wording of the faults that <see cref="PresenceWatch"/> keeps.</summary>
internal static class PresenceFindings
{
    public static Finding Offline(DateTimeZone zone, long lastSampleMs, bool hasLeft)
    {
        string time = SiteTime.Text(lastSampleMs, zone);
        Phrase sign = hasLeft
            ? new("The device's connection to the broker has ended.", "El dispositivo se desconectó del bróker.")
            : new("The device has fallen silent.", "El dispositivo dejó de enviar datos.");
        Phrase since = new($"Its last sample is of {time}.", $"Su última muestra es de {time}.");
        Phrase advice = new(
            "Check the board's power, its Wi-Fi and the broker. While it has power it controls the rig alone, "
            + "and keeps about two days of samples.",
            "Revise la alimentación de la placa, su wifi y el bróker. Mientras tenga energía controla la "
            + "instalación por sí sola y guarda unos dos días de muestras.");
        return new Finding(FaultCode.Offline, Phrase.Join(" ", [sign, since]), advice);
    }

    public static Finding Reported(FaultCode code) => code switch
    {
        FaultCode.Overheat => new(
            code,
            new(
                "The device reports that the collector or the tank is at its safety limit.",
                "El dispositivo informa de que el colector o el tanque está en su límite de seguridad."),
            new(
                "Beware of scalding water and steam. Shade the collector, and check the pump and the relief valve.",
                "Cuidado con el agua muy caliente y el vapor. Dé sombra al colector y revise la bomba y la válvula "
                + "de alivio.")),
        FaultCode.Frost => new(
            code,
            new(
                "The device reports that the fluid in the collector is near freezing.",
                "El dispositivo informa de que el fluido del colector está cerca de congelarse."),
            new(
                "Check the antifreeze or the frost protection, and look for leaks after the thaw.",
                "Revise el anticongelante o la protección contra heladas, y busque fugas tras el deshielo.")),
        FaultCode.ProbeMissing => OfSensor(code, "a probe gives no reading", "una sonda no da lectura"),
        FaultCode.ProbeStuck => OfSensor(code, "a probe's reading does not change", "una sonda no cambia de lectura"),
        FaultCode.Pyranometer => OfSensor(code, "the pyranometer's signal is faulty", "falla el piranómetro"),
        _ => new(
            code,
            new("The device reports this fault.", "El dispositivo informa de esta falla."),
            new("See the device's own display or log.", "Consulte la pantalla o el registro del dispositivo.")),
    };

    private static Finding OfSensor(FaultCode code, string english, string spanish) => new(
        code,
        new($"The device reports that {english}.", $"El dispositivo informa de que {spanish}."),
        new(
            "Check the sensor's cable and connector. The device's status message says which sensor it is.",
            "Revise el cable y el conector del sensor. El mensaje de estado del dispositivo indica cuál es."));
}
