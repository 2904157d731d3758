using DataCleaner.Identity;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Transforms.Records;

/// <summary>
/// The records that are to be merged: results of Find-SimilarRecord or Find-DuplicateRecord, perhaps reviewed.
/// </summary>
public sealed class GroupList
{
    private readonly List<Entry> _entries = [];
    private readonly bool _hasFingerprints,
        _hasDecisions;

    public GroupList(Table list)
    {
        int Field(string name) => list.Fields.IndexOf(name);
        _hasFingerprints = Field("Fingerprint") >= 0;
        (int path, int group, int record) = (Field("Path"), Field("Group"), Field("Record"));
        int decision = Field("Decision");
        _hasDecisions = decision >= 0;
        int mark = Field(_hasFingerprints ? "Fingerprint" : "Text");
        if (list.Fields.Count > 0 && (group < 0 || mark < 0))
        {
            throw new TableException(
                ErrorId.BadGroup,
                $"-Group needs the fields Group and Fingerprint, as Find-SimilarRecord gives them; {list.Name} has {Visible.List(list.Fields.Names, 8)}."
            );
        }

        var misspelt = new MisspeltDecision(list, ErrorId.BadGroup);
        list.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    string[] values = batch.Rows[row].IsRecord ? batch.StringsOf(row) : [];
                    string At(int field) => field >= 0 && field < values.Length ? values[field] : "";
                    misspelt.Check(values);
                    if (At(group).Trim() is not { Length: > 0 } label)
                        continue;
                    string place = batch.LineOf(row) is { } line ? $"Line {line} of {list.Name}" : $"Row {batch.RecordOf(row)} of -Group";
                    if (_hasDecisions && !IsApproved(At(decision), place))
                        continue;
                    if (_hasFingerprints && At(mark).Trim().Length == 0)
                    {
                        throw new TableException(
                            ErrorId.BadGroup,
                            $"{place} has no Fingerprint, so its record cannot be found. Nothing was merged. Delete that row. "
                                + "To add records that were missed, copy their rows from Find-SimilarRecord with a lower -MinConfidence or with fewer fields in -Field, "
                                + "and give them a Group number that is not in use."
                        );
                    }
                    long number = long.TryParse(At(record), NumberStyles.Integer, CultureInfo.InvariantCulture, out long read) ? read : 0;
                    _entries.Add(new(At(path), GroupNumber(label, place), number, _hasFingerprints ? At(mark).Trim() : At(mark)));
                }
            }
        );
    }

    /// <summary>
    /// Finds the listed records in a table, wherever they now are. It fails unless each is there unchanged.
    /// </summary>
    /// <returns>The record numbers of each group that has several, in order.</returns>
    internal List<long[]> Locate(Table table)
    {
        List<Entry> entries = EntriesFor(table);
        Dictionary<string, List<long>> found = [];
        entries.ForEach(entry => found[entry.Mark] = []);
        if (entries.Count > 0)
            table.Read(batch => Search(batch, found));

        // Equal records are told apart by their numbers. If those have changed too, any of them will do.
        long[] records = [.. entries.Select(entry => found[entry.Mark].BinarySearch(entry.Record) >= 0 ? entry.Record : 0)];
        var taken = new Dictionary<long, long>();
        for (int nth = 0; nth < records.Length; nth++)
        {
            if (records[nth] > 0 && taken.GetOrAdd(records[nth], () => entries[nth].Group) is var first && first != entries[nth].Group)
            {
                throw new TableException(
                    ErrorId.BadGroup,
                    $"-Group puts record {records[nth]} of {table.Name} in both group {first} and group {entries[nth].Group}. Delete one of those rows."
                );
            }
        }
        Dictionary<string, Queue<long>> free = found.ToDictionary(
            pair => pair.Key,
            pair => new Queue<long>(pair.Value.Where(record => !taken.ContainsKey(record)))
        );
        for (int nth = 0; nth < records.Length; nth++)
        {
            if (records[nth] == 0)
                records[nth] = free[entries[nth].Mark] is { Count: > 0 } others ? others.Dequeue() : throw Stale(table, entries[nth]);
        }

        return
        [
            .. Enumerable
                .Range(0, records.Length)
                .GroupBy(nth => entries[nth].Group, nth => records[nth])
                .Select(group => group.Distinct().OrderBy(record => record).ToArray())
                .Where(group => group.Length > 1),
        ];
    }

    /// <summary>A mark such as x or 0 is meant to take rows out, and must not make a group of them.</summary>
    private static long GroupNumber(string label, string place) =>
        long.TryParse(label, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out long number)
        && number > 0
            ? number
            : throw new TableException(
                ErrorId.BadGroup,
                $"{place} has '{Visible.Text(label)}' in Group, which must be a whole number of 1 or more. "
                    + "Nothing was merged. To take a record out of its group, delete its row. "
                    + "To make a new group, use a number that is not in use."
            );

    /// <summary>As in a change list, a field Decision lets only the rows that are marked for a change count.</summary>
    private static bool IsApproved(string decision, string place) =>
        decision.Trim().ToUpperInvariant() switch
        {
            "FIX" or "MERGE" => true,
            "KEEP" or "" => false,
            _ => throw new TableException(
                ErrorId.BadGroup,
                $"{place} has the decision '{Visible.Text(decision)}'. Nothing was merged. "
                    + "Write Merge to merge that record. To leave it as it is, write Keep or nothing."
            ),
        };

    private static TableException Stale(Table table, Entry entry) =>
        new(
            ErrorId.StaleChange,
            $"A record of group {entry.Group}{(entry.Record > 0 ? $", which was record {entry.Record}," : "")} is not in {table.Name}, or has changed since the groups were listed. "
                + "Nothing was merged. If this table was merged already, there is nothing to do. Otherwise list the groups again, or delete that row from the list."
        );

    /// <summary>
    /// A list of one table also serves a copy of it. One of several tables is divided by their paths.
    /// </summary>
    private List<Entry> EntriesFor(Table table)
    {
        List<Entry> entries = _entries.TrueForAll(entry => entry.Path == _entries[0].Path || entry.Path.Length == 0)
            ? _entries
            : _entries.FindAll(entry => FileSystem.PathComparer.Equals(entry.Path, table.Path));
        if (entries.Count == 0)
        {
            string marked = _hasDecisions ? " whose Decision is Merge" : "";
            table.Host.Warn($"-Group lists no record of {table.Name}{marked}, so nothing was merged.");
        }
        return entries;
    }

    private Action Search(Batch batch, Dictionary<string, List<long>> found)
    {
        var hits = new List<(List<long> Records, long Record)>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (
                batch.Rows[row].IsRecord
                && found.TryGetValue(_hasFingerprints ? ExactFingerprint.Of(batch, row) : batch.TextOf(row), out List<long>? records)
            )
            {
                hits.Add((records, batch.RecordOf(row) ?? 0));
            }
        }
        return () => hits.ForEach(hit => hit.Records.Add(hit.Record));
    }

    /// <param name="Mark">The record's fingerprint, or its text in a list that has none.</param>
    private sealed record Entry(string Path, long Group, long Record, string Mark);
}
