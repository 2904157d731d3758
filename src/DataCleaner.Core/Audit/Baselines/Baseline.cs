using DataCleaner.Checks.Drift;
using DataCleaner.Tables;

namespace DataCleaner.Audit.Baselines;

/// <summary>What a baseline holds besides its accepted cases, which may be too many to hold as text.</summary>
/// <param name="Key">The fields that identify a record. With none, records go by their fingerprints.</param>
internal sealed record BaselineHead(IReadOnlyList<string> Key, TableHistory History, Corrections Corrections);

/// <summary>A baseline that has been read, for use in any number of audits.</summary>
public sealed class Baseline
{
    private readonly BaselineHead _head;

    public Baseline(string path, IRunHost host)
    {
        Path = path;
        _head = BaselineReader.Read(path, Accepted.Adding, host.Cancellation);
        Accepted.Finish();
    }

    public string Path { get; }

    internal AcceptedCases Accepted { get; } = new();

    internal IReadOnlyList<string> Key => _head.Key;

    internal TableHistory History => _head.History;

    internal Corrections Corrections => _head.Corrections;
}
