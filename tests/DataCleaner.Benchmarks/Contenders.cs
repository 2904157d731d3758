using System.Text.Json;

namespace DataCleaner.Benchmarks;

internal sealed record CheckTime(string Check, double Milliseconds);

/// <summary>Starts each contender in a new process.</summary>
/// <param name="pwsh">The program and first arguments that start the pwsh which runs the build.</param>
internal sealed class Contenders(string[] pwsh, string manifest, Tables tables, string output)
{
    private readonly Dictionary<(string, string, string), Timing> _peers = [];

    public Timing Ours(string table, string work, int runs, string answer = "", string setup = "") =>
        Script<Timing>(
            "Measure.ps1",
            table,
            runs,
            ["-Out", output, "-Work", work, "-Answer", answer + ";", "-Setup", setup + ";"]
        );

    /// <summary>The best time of the whole audit, which comes first, and then of each check alone.</summary>
    public CheckTime[] EachCheck(string table, int runs) => Script<CheckTime[]>("Measure-Check.ps1", table, runs);

    public Timing Ours(Job job)
    {
        if (job.Work.Contains(Tables.Revised))
            tables.Revise(job.Table);
        return WithFile(job, Ours(job.Table, job.Work, job.Runs, job.Answer, job.Setup));
    }

    /// <summary>A child process takes its limit from the environment.</summary>
    public Timing OursUnder(long heapBytes, Job job)
    {
        const string Limit = "DOTNET_GCHeapHardLimit";
        Environment.SetEnvironmentVariable(Limit, $"{heapBytes:X}");
        try
        {
            return Ours(job);
        }
        finally
        {
            Environment.SetEnvironmentVariable(Limit, null);
        }
    }

    public Timing Theirs(Job job, Peer peer)
    {
        if (
            _peers.TryGetValue((job.Table, peer.Name, job.Setup + peer.Code), out Timing? known)
            && peer.Name != Peers.BareRead
        )
        {
            return known;
        }

        string table = tables.PathOf(job.Table);
        return _peers[(job.Table, peer.Name, job.Setup + peer.Code)] = WithFile(
            job,
            peer.Name switch
            {
                Peers.Gawk => Timing.Of(3, () => Timing.Output("gawk", "-F", "\t", peer.Code, table)) with
                {
                    PeakBytes = 0,
                },
                Qsv.Name => Qsv.Run(peer, table, output),
                Peers.OurReading or Peers.ImportCsv or Peers.ExportCsv or Peers.DataTable => Ours(
                    job.Table,
                    peer.Code,
                    job.Setup == "" ? 3 : job.Runs,
                    job.Answer,
                    job.Setup
                ),
                _ => Timing.From(
                    Environment.ProcessPath!,
                    typeof(Contenders).Assembly.Location,
                    "peer",
                    peer.Name,
                    table,
                    output,
                    peer.Code
                ),
            }
        );
    }

    private T Script<T>(string script, string table, int runs, params string[] arguments) =>
        JsonSerializer.Deserialize<T>(
            Timing.Output(
                pwsh[0],
                [
                    .. pwsh[1..],
                    "-NoProfile",
                    "-File",
                    Path.Combine(AppContext.BaseDirectory, script),
                    "-Manifest",
                    manifest,
                    "-Table",
                    tables.PathOf(table),
                    "-Runs",
                    $"{runs}",
                    .. arguments,
                ]
            )
        )!;

    /// <summary>The answer of a job that writes is its file.</summary>
    private Timing WithFile(Job job, Timing timing) =>
        job.Writes ? timing with { Answer = WrittenFile.Hashes(output) } : timing;
}
