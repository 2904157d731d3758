using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;

namespace DataCleaner.Transforms.Changes;

/// <summary>Whether the cells that a list changes have their old or their new values.</summary>
internal enum Progress
{
    AllOld,
    AllNew,
    PartlyNew,

    /// <summary>A cell holds neither of its entry's values.</summary>
    Other,
}

/// <summary>How the cells that a list does not change compare with a fingerprint, from worst to best.</summary>
internal enum Likeness
{
    None,

    /// <summary>Equal, except in fields whose entries were removed from this list.</summary>
    Partial,

    /// <summary>Equal, except for what a spreadsheet does to numbers and dates.</summary>
    Loose,
    Equal,
}

internal readonly record struct Fit(Likeness Likeness, Progress Progress);

/// <summary>A fingerprint and the changes to its record. Identical records with the same changes share one.</summary>
internal sealed class WantedRecord
{
    private readonly Func<int, ulong> _nameOf;

    /// <summary>
    /// The digest of the changed cells' original values. A second one leaves out apostrophes that -ForExcel may have
    /// added.
    /// </summary>
    private readonly RecordDigest[] _originals;

    public WantedRecord(RecordFingerprint print, RecordChanges[] records, Func<int, ulong> nameOf)
    {
        (Print, Records, _nameOf) = (print, records, nameOf);
        (int Field, CellChange Change)[] cells = [.. Cells.GroupBy(cell => cell.Field, (_, same) => same.First())];
        Fields = Array.ConvertAll(cells, cell => cell.Field);
        RecordDigest Sum(Func<string, string> read) =>
            cells.Aggregate(default(RecordDigest), (sum, cell) =>
                sum + RecordDigest.OfCell(nameOf(cell.Field), read(cell.Change.Original))
            );
        _originals = [.. ((RecordDigest[])[Sum(value => value), Sum(ExcelGuard.Restore)]).Distinct()];
    }

    public RecordFingerprint Print { get; }

    public RecordChanges[] Records { get; }

    public int[] Fields { get; }

    public List<(int Field, CellChange Change)> Cells => Records[0].Cells;

    /// <summary>The records of the table that fit in each way.</summary>
    public Dictionary<Fit, MatchingRecords> Seen { get; } = [];

    /// <summary>The clean and loose hashes that the unchanged cells of a matching record must add up to.</summary>
    public IEnumerable<ulong> HashesOfRest =>
        _originals
            .SelectMany(original => (ulong?[])[Print.Hash - original.Clean, Print.Loose?.Hash - original.Loose])
            .OfType<ulong>()
            .Select(RecordFingerprint.ShortHash)
            .Distinct();

    public static string ValueIn(string[] values, int field) => field < values.Length ? values[field] : "";

    public MatchingRecords SeenAs(Likeness likeness, Progress progress) =>
        Seen.TryGetValue(new(likeness, progress), out MatchingRecords? seen) ? seen : new();

    /// <summary>The digest of a record without the cells that the list changes.</summary>
    public RecordDigest RestOf(string[] values, RecordDigest whole) =>
        Fields.Aggregate(whole, (rest, field) => rest - RecordDigest.OfCell(_nameOf(field), ValueIn(values, field)));

    public Fit FitOf(string[] values, RecordDigest rest) => new(LikenessOf(values, rest), ProgressOf(values));

    private Likeness LikenessOf(string[] values, RecordDigest rest)
    {
        RecordDigest[] undone = Array.ConvertAll(_originals, original => rest + original);
        if (Array.Exists(undone, digest => RecordFingerprint.ShortHash(digest.Clean) == Print.Hash))
            return Likeness.Equal;
        if (
            Print.Loose is { } loose
            && Array.Exists(undone, digest => RecordFingerprint.ShortHash(digest.Loose) == loose.Hash)
            && !Array.Exists(undone, digest => RecordFingerprint.ShortShape(digest.Shape) == loose.Shape)
        )
        {
            return Likeness.Loose;
        }

        IEnumerable<ulong> listed = Fields
            .Select(_nameOf)
            .Concat(Records[0].UnchangedFields.Select(RecordDigest.OfName))
            .Select(RecordFingerprint.TagOf);
        return
            Print.Partial is { } partial
            && partial.Tags.Except(listed).Any()
            && RecordFingerprint.HashWithout(partial.Tags, values, _nameOf) == partial.Hash
            ? Likeness.Partial
            : Likeness.None;
    }

    private Progress ProgressOf(string[] values)
    {
        bool AreAll(Func<CellChange, string, bool> holds) =>
            Cells.TrueForAll(cell => holds(cell.Change, ValueIn(values, cell.Field)));
        return AreAll((change, held) => change.IsOld(held)) ? Progress.AllOld
            : AreAll((change, held) => change.IsNew(held)) ? Progress.AllNew
            : AreAll((change, held) => change.IsOld(held) || change.IsNew(held)) ? Progress.PartlyNew
            : Progress.Other;
    }
}
