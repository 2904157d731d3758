using System.Security.Cryptography;

namespace DataCleaner.Benchmarks;

/// <summary>Starts each contender in a new process.</summary>
/// <param name="pwsh">The program and first arguments that start the pwsh which runs the build.</param>
internal sealed class Contenders(string[] pwsh, string manifest, Tables tables, string output)
{
    private readonly Dictionary<(string, string, string), Timing> _peers = [];

    public Timing Ours(string table, string work, int runs, string answer = "", string setup = "") =>
        Timing.From(
            pwsh[0],
            [
                .. pwsh[1..],
                "-NoProfile",
                "-File",
                Path.Combine(AppContext.BaseDirectory, "Measure.ps1"),
                "-Manifest",
                manifest,
                "-Table",
                tables.PathOf(table),
                "-Out",
                output,
                "-Work",
                work,
                "-Answer",
                answer + ";",
                "-Runs",
                $"{runs}",
                "-Setup",
                setup + ";",
            ]
        );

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
                Peers.ImportCsv or Peers.ExportCsv or Peers.DataTable => Ours(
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

    /// <summary>The answer of a job that writes is its file, less quotes: DuckDB writes none around an empty value.</summary>
    private Timing WithFile(Job job, Timing timing) =>
        job.Writes ? timing with { Answer = HashWithoutQuotes() } : timing;

    private string HashWithoutQuotes()
    {
        byte[] bytes = File.ReadAllBytes(output);
        int length = 0;
        foreach (byte value in bytes)
        {
            bytes[length] = value;
            length += value == '"' ? 0 : 1;
        }
        return Convert.ToHexString(SHA256.HashData(bytes.AsSpan(0, length)));
    }
}
