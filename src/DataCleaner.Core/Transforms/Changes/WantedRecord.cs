using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;

namespace DataCleaner.Transforms.Changes;

/// <summary>How the cells that a list changes stand in a record.</summary>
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

    /// <summary>Equal but for fields that had entries which this list lacks.</summary>
    Partial,

    /// <summary>Equal but for what a spreadsheet does to numbers and dates.</summary>
    Loose,
    Equal,
}

internal readonly record struct Fit(Likeness Likeness, Progress Progress);

/// <summary>A fingerprint and the changes to its record. Identical records with the same changes share one.</summary>
internal sealed class WantedRecord
{
    private readonly Func<int, ulong> _nameOf;

    /// <summary>The changed cells as they were; and again without their apostrophes, if they may have -ForExcel's.</summary>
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
    public Dictionary<Fit, Sightings> Seen { get; } = [];

    /// <summary>What the other cells of a record that fits add up to, cleanly or loosely.</summary>
    public IEnumerable<ulong> HashesOfRest =>
        _originals
            .SelectMany(original => (ulong?[])[Print.Hash - original.Clean, Print.Loose?.Hash - original.Loose])
            .OfType<ulong>()
            .Select(RecordFingerprint.ShortHash)
            .Distinct();

    public static string ValueIn(string[] values, int field) => field < values.Length ? values[field] : "";

    public Sightings SeenAs(Likeness likeness, Progress progress) =>
        Seen.TryGetValue(new(likeness, progress), out Sightings? seen) ? seen : new();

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
