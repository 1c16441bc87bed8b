// One study, from a laptop to a cluster. docs/studies.md and docs/cluster.md walk through it.
using System.Globalization;
using ClusterStudy;
using Exacta;

const string Usage = """
    Usage: ClusterStudy [COMMAND]
      (none)                           a short tour, on this machine's threads
      local CHECKPOINT                 the full study, on this machine's threads
      worker [NUMBER]                  a worker on loopback; start number 0 first
      coordinate CHECKPOINT            the full study, on those workers
      production-worker ADDRESS        a worker that listens on ADDRESS, with Redis membership and TLS
      production-coordinate CHECKPOINT the full study, on those workers
      measure (overhead | blocks)      what the cluster costs
    The production commands read EXACTA_REDIS, EXACTA_CERTIFICATE and EXACTA_CERTIFICATE_PASSWORD.
    """;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
using CancellationTokenSource stop = new();
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = true;
    stop.Cancel();
};

Study study = SkewedGroups.Build();
try
{
    switch (args)
    {
        case []: SkewedGroups.Tour(); break;
        case ["local", var checkpoint]: Console.WriteLine(study.Run(Full(checkpoint))); break;
        case ["worker"]: await Loopback.ServeAsync(study, 0, stop.Token); break;
        case ["worker", var text] when byte.TryParse(text, out byte number): await Loopback.ServeAsync(study, number, stop.Token); break;
        case ["coordinate", var checkpoint]: await Loopback.CoordinateAsync(study, Full(checkpoint)); break;
        case ["production-worker", var address]: await Production.ServeAsync(study, address, stop.Token); break;
        case ["production-coordinate", var checkpoint]: await Production.CoordinateAsync(study, Full(checkpoint)); break;
        case ["measure", "overhead"]: await Measurement.OverheadAsync(); break;
        case ["measure", "blocks"]: await Measurement.BlocksAsync(); break;
        case ["measure", "worker", var threads]: await Measurement.ServeAsync(int.Parse(threads, CultureInfo.InvariantCulture)); break;
        default:
            Console.Error.WriteLine(Usage);
            return 2;
    }

    return 0;
}
catch (Exception exception) when (exception is OperationCanceledException or CheckpointException or StudyClusterException or ArgumentException or FormatException)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

StudyOptions Full(string checkpoint)
{
    StudyOptions options = new() { Replications = 20_000, Seed = 1, Checkpoint = checkpoint, CancellationToken = stop.Token };
    return options;
}
