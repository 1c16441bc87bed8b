// A service that checks measurements for a shift. It listens on loopback unless --urls says otherwise:
//   curl localhost:5000/shift --json '{"baseline": [9.8, 10.1, 10.0, 9.9], "latest": [10.4, 10.6, 10.3, 10.5]}'
using Exacta;
using Microsoft.AspNetCore.RateLimiting;
using ShiftService;

const int MaxValues = 10_000;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = 1 << 20);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, Messages.Default));
builder.Services.AddRequestTimeouts();

// One test on each core, and a short queue: past that, a caller is turned away at once.
builder.Services.AddRateLimiter(limits => limits.AddConcurrencyLimiter("cores", cores => (cores.PermitLimit, cores.QueueLimit) = (Environment.ProcessorCount, 64)));

WebApplication app = builder.Build();
app.UseRequestTimeouts();
app.UseRateLimiter();
app.MapPost("/shift", Check).RequireRateLimiting("cores").WithRequestTimeout(TimeSpan.FromSeconds(10));
app.Run();

static IResult Check(Measurements data, CancellationToken abandoned)
{
    if (data.Baseline?.Length > MaxValues || data.Latest?.Length > MaxValues)
        return Results.Text($"A sample has over {MaxValues} values. Send a shorter window.", statusCode: StatusCodes.Status413PayloadTooLarge);

    try
    {
        TestResult result = MeanShift.Test(data.Baseline, data.Latest, new() { Seed = data.Seed, Threads = 1, CancellationToken = abandoned });
        return Results.Ok(new Verdict(result.Statistic, result.PValue, result.Rejects, result.Seed));
    }
    catch (ArgumentException refusal)
    {
        return Results.Text(refusal.Message, statusCode: StatusCodes.Status400BadRequest);
    }
}
