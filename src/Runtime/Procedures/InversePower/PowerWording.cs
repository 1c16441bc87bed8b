using System.Globalization;

namespace Exacta;

/// <summary>The phrases that the inverse power reports share.</summary>
internal static class PowerWording
{
    public static string Percent(double share) => (100 * share).ToString("G10", CultureInfo.InvariantCulture) + "%";

    /// <summary>What can be said of large departures, which depends on whether the test rejected, if that is known.</summary>
    public static string Verdict(bool? rejected, double alpha) => rejected switch
    {
        true => $"would be found at least {Percent(1 - alpha)} of the time",
        false => $"are ruled out, with error probability {Report.Number(alpha)}",
        null => $"are ruled out if the test does not reject, with error probability {Report.Number(alpha)}",
    };
}
