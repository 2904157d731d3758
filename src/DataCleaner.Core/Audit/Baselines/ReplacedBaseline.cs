using DataCleaner.Formats;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>Keeps a new baseline from silently replacing the answers and the history of another.</summary>
public static class ReplacedBaseline
{
    /// <summary>The target for a new baseline. If anything would be lost, it warns and keeps a backup.</summary>
    /// <param name="earlierPath">The baseline that the new one adds to.</param>
    public static SaveTarget TargetFor(string path, string? earlierPath, bool mayReplace, IRunHost host)
    {
        if (
            !File.Exists(path)
            || (earlierPath is not null && Destinations.AreSameFile(path, earlierPath))
            || ContentsOf(path, host.Cancellation) is not { } contents
        )
        {
            return Destinations.ForNewFile(path, mayReplace);
        }

        if (!mayReplace)
        {
            throw new TableException(
                ErrorId.DestinationExists,
                $"'{path}' is already a baseline, with {contents}. To keep those and add this table, "
                    + "give that file as -Baseline too, with -Force. To start again without them, give only -Force."
            );
        }

        host.Warn(
            $"Replacing the baseline '{path}' drops its {contents}. "
                + "The old file is kept beside it, with a name that ends in .bak. "
                + "To add to a baseline and not start again, give it as -Baseline too."
        );
        return new SaveTarget(path, MayReplace: true, KeepsBackup: true);
    }

    /// <returns>Null if the file is no baseline, or has only the profile of one delivery.</returns>
    private static string? ContentsOf(string path, CancellationToken cancellation)
    {
        long accepted = 0;
        BaselineHead head;
        try
        {
            head = BaselineReader.Read(path, (_, _) => (_, _, times) => accepted += Math.Max(1, times), cancellation);
        }
        catch (TableException)
        {
            return null;
        }

        (int corrections, int deliveries) = (head.Corrections.InOrder.Count(), head.History.RecordCounts.Count);
        string?[] all =
        [
            accepted > 0 ? Visible.Count(accepted, "accepted case") : null,
            corrections > 0 ? Visible.Count(corrections, "remembered correction") : null,
            deliveries > 1 ? $"{Visible.Number(deliveries)} deliveries' profiles" : null,
        ];
        return all.OfType<string>().ToArray() switch
        {
            [] => null,
            [var only] => only,
            var parts => $"{string.Join(", ", parts.Take(parts.Length - 1))} and {parts[^1]}",
        };
    }
}
