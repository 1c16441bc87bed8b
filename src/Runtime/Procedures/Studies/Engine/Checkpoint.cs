using System.Diagnostics;

namespace Exacta;

/// <summary>
/// Keeps a ledger on disk. Each save goes to a second file, which is flushed and then renamed over the first, so the
/// checkpoint is whole at every moment and any damage found in it is real.
/// </summary>
internal sealed class Checkpoint : IDisposable
{
    private readonly Lock saving = new();
    private readonly string path;
    private readonly TimeSpan interval;
    private readonly StudyLedger ledger;
    private readonly FileStream claim;
    private long? seed;
    private int saved;
    private long lastSave;
    private TimeSpan wait;

    public Checkpoint(string path, TimeSpan interval, StudyLedger ledger)
    {
        (this.path, this.interval, this.ledger, wait) = (Path.GetFullPath(path), interval, ledger, interval);
        if (Directory.Exists(this.path))
            throw new CheckpointException(this.path, CheckpointProblem.Unavailable, "is a folder. Name a file.");
        try
        {
            // The system drops this lock when the process dies, so a file left behind blocks nobody.
            claim = new(this.path + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            throw Unavailable("cannot be claimed. Check that its folder exists and can be written, and that no other run is using it.", exception);
        }
    }

    /// <summary>Fills the ledger from the file and gives its seed, or null if there is no file yet.</summary>
    public long? Load(long? wantedSeed)
    {
        if (!File.Exists(path))
            return null;
        try
        {
            using FileStream file = File.OpenRead(path);
            long found = CheckpointFormat.Read(file, path, ledger, header => Accept(header, wantedSeed));
            saved = ledger.Finished;
            return found;
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            throw Unavailable("cannot be read.", exception);
        }
    }

    /// <summary>Allows saving, once the file has passed every check. The first save shows at once whether saving works.</summary>
    public void Start(long runSeed)
    {
        seed = runSeed;
        lastSave = Stopwatch.GetTimestamp();
        Save();
    }

    public void SaveIfDue()
    {
        if (!saving.TryEnter())
            return;
        try
        {
            if (Stopwatch.GetElapsedTime(lastSave) >= wait)
                Save();
        }
        finally
        {
            saving.Exit();
        }
    }

    public void Save()
    {
        lock (saving)
        {
            int finished = ledger.Finished;
            if (seed is not { } runSeed || finished == saved)
                return;

            long began = Stopwatch.GetTimestamp();
            try
            {
                using (FileStream file = File.Create(path + ".partial"))
                {
                    CheckpointFormat.Write(file, ledger, runSeed);
                    file.Flush(flushToDisk: true);
                }

                File.Move(path + ".partial", path, overwrite: true);
            }
            catch (Exception exception) when (IsFileError(exception))
            {
                throw Unavailable("could not be saved, and keeps what it held before.", exception);
            }

            (saved, lastSave) = (finished, Stopwatch.GetTimestamp());
            wait = TimeSpan.FromTicks(Math.Max(interval.Ticks, 9 * Stopwatch.GetElapsedTime(began).Ticks));
        }
    }

    public CheckpointException OtherStudy(FormattableString difference) => new(
        path,
        CheckpointProblem.OtherStudy,
        $"belongs to another study: {FormattableString.Invariant(difference)}. Name another file, or delete this one to start again.");

    public void Dispose()
    {
        try
        {
            Save();
        }
        catch (CheckpointException)
        {
            // The run is ending on another exception or has already warned, and the last good save is still there.
        }

        claim.Dispose();
    }

    private static bool IsFileError(Exception exception) => exception is (IOException and not CheckpointException) or UnauthorizedAccessException;

    private CheckpointException Unavailable(string what, Exception cause) => new(path, CheckpointProblem.Unavailable, $"{what} {cause.Message}", cause);

    private void Accept(CheckpointHeader header, long? wantedSeed)
    {
        StudyLayout layout = ledger.Layout;
        if (header.Study != layout.Name)
            throw OtherStudy($"it holds '{header.Study}', not '{layout.Name}'");
        if (wantedSeed is { } wanted && wanted != header.Seed)
            throw OtherStudy($"its seed is {header.Seed}, not {wanted}");
        if (header.Replications > ledger.Replications)
            throw OtherStudy($"it is for {header.Replications} replications, which can be raised but not lowered to {ledger.Replications}");
        AcceptSame("design", header.Designs, [.. layout.Labels]);
        AcceptSame("test", header.Columns, [.. layout.Columns]);
    }

    private void AcceptSame(string what, string[] theirs, string[] ours)
    {
        int same = theirs.AsSpan().CommonPrefixLength(ours);
        if (same < theirs.Length && same < ours.Length)
            throw OtherStudy($"its {what} {same + 1} is '{theirs[same]}', not '{ours[same]}'");
        if (theirs.Length != ours.Length)
            throw OtherStudy($"its number of {what}s is {theirs.Length}, not {ours.Length}");
    }
}
