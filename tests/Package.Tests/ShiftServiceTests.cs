using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace Exacta.Tests;

/// <summary>The sample service, as a real process on a free loopback port.</summary>
public sealed class ShiftServiceTests(ShiftServiceTests.Service service) : IClassFixture<ShiftServiceTests.Service>
{
    [Fact]
    public async Task A_small_request_gets_the_exact_p_value()
    {
        // The observed split is the most extreme of the 70, in one of two tails.
        JsonElement verdict = await Verdict([9.8, 10.1, 10.0, 9.9], [10.4, 10.6, 10.3, 10.5], seed: 1);
        Assert.Equal(2.0 / 70, verdict.Number("pValue"), 15);
        Assert.True(verdict.GetProperty("hasShifted").GetBoolean());
    }

    [Fact]
    public async Task Concurrent_requests_get_the_answers_that_they_get_alone()
    {
        async Task<double> PValue(int seed) => (await Verdict(Wave(200 + seed, 0), Wave(150, 0.1), seed)).Number("pValue");
        double[] together = await Task.WhenAll(Enumerable.Range(0, 24).Select(PValue));
        Assert.True(together.Distinct().Count() > 12);
        for (int seed = 0; seed < together.Length; seed++)
            Assert.Equal(await PValue(seed), together[seed]);
    }

    [Theory]
    [InlineData(0, HttpStatusCode.BadRequest, "'latest' is empty")]
    [InlineData(10_001, HttpStatusCode.RequestEntityTooLarge, "over 10000 values")]
    public async Task A_sample_that_is_empty_or_past_the_limit_is_refused_with_the_cause(int count, HttpStatusCode status, string cause)
    {
        using HttpResponseMessage response = await service.Client.PostAsJsonAsync("/shift", new { baseline = Wave(5, 0), latest = Wave(count, 0) });
        Assert.Equal(status, response.StatusCode);
        Assert.Contains(cause, await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    private static double[] Wave(int count, double shift) => [.. Enumerable.Range(0, count).Select(i => Math.Sin(i * i) + shift)];

    private async Task<JsonElement> Verdict(double[] baseline, double[] latest, long seed)
    {
        using HttpResponseMessage response = await service.Client.PostAsJsonAsync("/shift", new { baseline, latest, seed });
        return await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
    }

    public sealed class Service : IDisposable
    {
        private const string Listening = "Now listening on: ";

        private readonly Process process = Process.Start(new ProcessStartInfo(
            "dotnet", [Samples.Program("ShiftService"), "--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Microsoft.AspNetCore", "Warning"])
        {
            RedirectStandardOutput = true,
        })!;

        public Service()
        {
            string line;
            do
                line = process.StandardOutput.ReadLine()?.Trim() ?? throw new InvalidOperationException("The service ended before it listened.");
            while (!line.StartsWith(Listening, StringComparison.Ordinal));
            Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(line[Listening.Length..]) };
        }

        public HttpClient Client { get; }

        public void Dispose()
        {
            Client.Dispose();
            process.Kill();
            process.Dispose();
        }
    }
}
