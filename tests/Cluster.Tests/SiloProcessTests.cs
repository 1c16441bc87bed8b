namespace Exacta.Tests;

public sealed class SiloProcessTests : IDisposable
{
    private readonly Fleet fleet = new();
    private readonly StudyResult local = Fixture.Study.Run(Fixture.Options);

    public void Dispose() => fleet.Dispose();

    [Fact]
    public async Task One_two_and_three_silos_give_the_local_result_and_compute_each_item_once()
    {
        for (int silos = 1; silos <= 3; silos++)
        {
            await fleet.AddAsync();
            await using StudyCluster cluster = await fleet.ConnectAsync();
            Task<StudyResult> run = await fleet.StartHeldAsync(cluster, Fixture.Options, replication: 1);
            await Task.WhenAll(fleet.Workers.Select(worker => worker.HoldFromAsync(int.MaxValue)));

            Fixture.AssertSame(local, await run);
            int[][] items = await Task.WhenAll(fleet.Workers.Select(worker => worker.TakeItemsAsync()));
            Assert.All(items, own => Assert.Contains(own, item => item > 0));

            // Item 0 is the one on which every worker is tried.
            Assert.Equal(Enumerable.Range(1, Fixture.Items - 1), items.SelectMany(own => own).Where(item => item > 0).Order());
        }
    }

    [Fact]
    public async Task A_silo_killed_in_the_middle_of_a_block_and_one_that_joins_late_change_nothing()
    {
        await fleet.AddAsync(2);
        await using StudyCluster cluster = await fleet.ConnectAsync();
        List<double> progress = [];
        Task<StudyResult> run = await fleet.StartHeldAsync(cluster, Fixture.Options with { Progress = new Recorder(progress) }, Fixture.Replications / 2);

        await fleet.AddAsync();
        await fleet.Workers[2].UntilAsync($"item {Fixture.Items - 1}");
        fleet.Workers[1].Kill();
        await fleet.Workers[0].HoldFromAsync(int.MaxValue);

        Fixture.AssertSame(local, await run);
        Assert.Equal(progress.Distinct().Order(), progress);
        Assert.Equal(1, progress[^1]);
    }

    [Fact]
    public async Task A_killed_coordinator_resumes_without_computing_saved_items_again()
    {
        await fleet.AddAsync();
        Child worker = fleet.Workers[0];
        await worker.HoldFromAsync(Fixture.Replications / 2);
        using (Child coordinator = new(Child.ThisProgram, "coordinator", fleet.Gateway, fleet.Checkpoint))
            await coordinator.UntilAsync(() => File.Exists(fleet.Checkpoint) && Fixture.Saved(fleet.Checkpoint, Fixture.Study, Fixture.Options).Finished > 1);

        StudyLedger saved = Fixture.Saved(fleet.Checkpoint, Fixture.Study, Fixture.Options);
        Assert.InRange(saved.Finished, 2, Fixture.Items - 1);
        string copy = fleet.Checkpoint + ".copy";
        File.Copy(fleet.Checkpoint, copy);
        await worker.HoldFromAsync(int.MaxValue);
        await using StudyCluster cluster = await fleet.ConnectAsync();
        Fixture.AssertSame(local, await cluster.RunAsync(Fixture.Study, Fixture.Options with { Checkpoint = fleet.Checkpoint }).WaitAsync(Fleet.Limit));

        // Blocks of the first coordinator may still run on its worker, so only a fresh one shows what a resumed run asks for.
        using Fleet fresh = new();
        await fresh.AddAsync();
        await using StudyCluster other = await fresh.ConnectAsync();
        Fixture.AssertSame(local, await other.RunAsync(Fixture.Study, Fixture.Options with { Checkpoint = copy }).WaitAsync(Fleet.Limit));
        Assert.Equal(saved.Missing().SelectMany(gap => Enumerable.Range(gap.First, gap.Count)), (await fresh.Workers[0].TakeItemsAsync()).Where(item => item > 0).Order());
    }

    [Fact]
    public async Task A_worker_built_from_other_code_is_refused()
    {
        await fleet.AddAsync(program: OtherBuild());
        await using StudyCluster cluster = await fleet.ConnectAsync();
        StudyClusterException alone = await Assert.ThrowsAsync<StudyClusterException>(() => cluster.RunAsync(Fixture.Study, Fixture.Options).WaitAsync(Fleet.Limit));
        Assert.Contains("built from other code", alone.Message);

        await fleet.AddAsync();
        StudyResult result = await cluster.RunAsync(Fixture.Study, Fixture.Options).WaitAsync(Fleet.Limit);
        Fixture.AssertSame(local, result);
        Assert.Single(result.Warnings, warning => warning.Contains("built from other code", StringComparison.Ordinal));
        Assert.Empty(await fleet.Workers[0].TakeItemsAsync());
    }

    [Fact]
    public async Task Losing_every_worker_is_an_error_and_a_local_run_finishes_the_checkpoint()
    {
        await fleet.AddAsync();
        await using StudyCluster cluster = await StudyCluster.ConnectAsync(Fleet.Options(fleet.Gateway) with { Patience = TimeSpan.FromSeconds(4) });
        StudyOptions options = Fixture.Options with { Checkpoint = fleet.Checkpoint };
        Task<StudyResult> run = await fleet.StartHeldAsync(cluster, options, Fixture.Replications / 2);

        fleet.Workers[0].Kill();

        Assert.Contains("No worker has answered", (await Assert.ThrowsAsync<StudyClusterException>(() => run)).Message);
        Assert.InRange(Fixture.Saved(fleet.Checkpoint, Fixture.Study, options).Finished, 2, Fixture.Items / 2);
        Fixture.AssertSame(local, Fixture.Study.Run(options));
    }

    [Fact]
    public async Task A_process_killed_while_writing_its_checkpoint_resumes_to_the_same_result()
    {
        // The second file exists only during a save, so one left behind proves that the kill came in the middle of it.
        string partial = fleet.Checkpoint + ".partial";
        int caught = 0;
        for (int attempt = 0; attempt < 20 && caught < 3; attempt++)
        {
            File.Delete(partial);
            using Child run = new(Child.ThisProgram, "local", fleet.Checkpoint);
            await run.HoldFromAsync(0);
            await run.UntilAsync(() => File.Exists(fleet.Checkpoint));
            SpinWait.SpinUntil(() => File.Exists(partial), Fleet.Limit);
            run.Kill();
            caught += File.Exists(partial) ? 1 : 0;
            Assert.InRange(Fixture.Saved(fleet.Checkpoint, Fixture.Wide, Fixture.WideOptions).Finished, 1, 3_999);
        }

        Assert.NotEqual(0, caught);
        Fixture.AssertSame(Fixture.Wide.Run(Fixture.WideOptions), Fixture.Wide.Run(Fixture.WideOptions with { Checkpoint = fleet.Checkpoint }));
    }

    // A copy of this program with the module identity that a compiler would give it after any edit.
    private string OtherBuild()
    {
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Combine(fleet.Folder, Path.GetFileName(file)));
        string program = Path.Combine(fleet.Folder, Path.GetFileName(Child.ThisProgram));
        byte[] bytes = File.ReadAllBytes(program);
        bytes[bytes.AsSpan().IndexOf(typeof(Fixture).Module.ModuleVersionId.ToByteArray())] ^= 1;
        File.WriteAllBytes(program, bytes);
        return program;
    }

    private sealed class Recorder(List<double> values) : IProgress<double>
    {
        public void Report(double value) => values.Add(value);
    }
}
