using NodaTime;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Simulation.Weather.Series;
using static System.FormattableString;

namespace SolarController.Simulation.Weather;

/// <summary>Settles where a rig stands, between what it says and what its weather does.</summary>
internal static class Siting
{
    private const double EarthRadiusKm = 6371;
    private const double FarKm = 100;
    private const double FarInHeightM = 500;

    public static Place PlaceOf(Rig rig)
    {
        SiteParameters site = rig.Parameters.Site;
        return new Place(site.LatitudeDeg, site.LongitudeDeg, site.AltitudeM);
    }

    /// <summary>The rig, with whatever it leaves open taken from the weather. The given rig is not changed.</summary>
    public static Rig Settle(Rig rig, Place? place, double? zoneOffsetH)
    {
        if (!rig.HasSite && place != null)
        {
            RigParameters parameters = rig.Parameters.Copy();
            parameters.Site.LatitudeDeg = place.LatitudeDeg;
            parameters.Site.LongitudeDeg = place.LongitudeDeg;
            parameters.Site.AltitudeM = place.AltitudeM;
            if (!rig.HasAzimuth)
            {
                parameters.Collector.AzimuthDeg = place.LatitudeDeg < 0 ? 0 : 180;
            }

            rig = rig with { Parameters = parameters, HasSite = true };
        }

        if (rig.HasZone)
        {
            return rig;
        }

        bool isNear = place != null && DistanceKm(PlaceOf(rig), place) <= FarKm;
        double offsetH = (isNear ? zoneOffsetH : null) ?? Calendar.NauticalOffsetH(rig.Parameters.Site.LongitudeDeg);
        return rig with { Zone = DateTimeZone.ForOffset(Offset.FromSeconds((int)(3600 * offsetH))), HasZone = true };
    }

    public static IEnumerable<Phrase> Doubts(Rig rig, Place weather)
    {
        Place site = PlaceOf(rig);
        double km = DistanceKm(site, weather);
        if (km > FarKm)
        {
            string there = Invariant($"{weather.LatitudeDeg:0.##}°, {weather.LongitudeDeg:0.##}°");
            yield return new Phrase(
                Invariant($"The weather is from {there}, {km:F0} km from the rig's site. ")
                + "It is used at the same solar time, under the rig's sun.",
                Invariant($"Los datos son de {there}, a {km:F0} km de la instalación. ")
                + "Se usan a la misma hora solar, con el sol del lugar de la instalación.");
        }
        else if (site.AltitudeM != 0 && Math.Abs(site.AltitudeM - weather.AltitudeM) > FarInHeightM)
        {
            yield return new Phrase(
                Invariant($"The weather is for {weather.AltitudeM:F0} m and the rig stands at {site.AltitudeM:F0} m. ")
                + "The air temperature is not corrected.",
                Invariant($"Los datos son para {weather.AltitudeM:F0} m y el sitio está a {site.AltitudeM:F0} m. ")
                + "La temperatura del aire no se corrige.");
        }
    }

    private static double DistanceKm(Place one, Place other)
    {
        (double sinOne, double cosOne) = double.SinCosPi(one.LatitudeDeg / 180);
        (double sinOther, double cosOther) = double.SinCosPi(other.LatitudeDeg / 180);
        double cosApart = double.CosPi((one.LongitudeDeg - other.LongitudeDeg) / 180);
        return EarthRadiusKm * Math.Acos(Math.Clamp((sinOne * sinOther) + (cosOne * cosOther * cosApart), -1, 1));
    }
}
