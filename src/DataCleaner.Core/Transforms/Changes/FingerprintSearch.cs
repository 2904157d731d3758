using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Finds records by their fingerprints. It looks at the listed record numbers first, and reads the table again only
/// for records that are not there with their old values.
/// </summary>
internal sealed class FingerprintSearch(Table table, Func<int, ulong> nameOf)
{
    private readonly Dictionary<RecordChanges, Fit> _fitAtNumber = [];

    public void Locate(IEnumerable<RecordChanges> records)
    {
        var all = new List<WantedRecord>();
        foreach (IGrouping<string, RecordChanges> alike in records.GroupBy(SignatureOf))
        {
            if (RecordFingerprint.Parse(alike.First().Key) is { } print)
                all.Add(new WantedRecord(print, [.. alike], nameOf));
            else
                alike.ToList().ForEach(record => record.Match = Match.None);
        }
        LookAtNumbers(all);
        List<WantedRecord> open = all.FindAll(wanted => !Array.TrueForAll(wanted.Records, IsInPlace));
        if (open.Count == 0)
            return;
        LookEverywhere(open);
        bool wasApplied = open.Exists(wanted =>
            FitAtNumber(wanted.Records[0]) == new Fit(Likeness.Equal, Progress.AllNew)
            && wanted.SeenAs(Likeness.Equal, Progress.AllOld).Count == 0
        );
        foreach (WantedRecord wanted in open)
        {
            int inPlace = wanted.Records.Count(IsInPlace);
            foreach (RecordChanges record in wanted.Records.Where(record => !IsInPlace(record)))
                Decide(wanted, record, inPlace, wasApplied);
        }
    }

    private static string SignatureOf(RecordChanges record) =>
        record.Key
        + string.Concat(record.Cells.Select(cell => $"\0{cell.Field}\0{cell.Change.Old}\0{cell.Change.New}"));

    private Fit FitAtNumber(RecordChanges record) => _fitAtNumber.TryGetValue(record, out Fit fit) ? fit : default;

    private bool IsInPlace(RecordChanges record) => FitAtNumber(record) == new Fit(Likeness.Equal, Progress.AllOld);

    private void Decide(WantedRecord wanted, RecordChanges record, int inPlace, bool wasApplied)
    {
        Fit here = FitAtNumber(record);
        Likeness best =
            here.Likeness == Likeness.Equal || wanted.SeenAs(Likeness.Equal, Progress.AllOld).Count > 0
                ? Likeness.Equal
                : Likeness.Loose;
        MatchingRecords waiting = wanted.SeenAs(best, Progress.AllOld);
        record.IsLoose = best == Likeness.Loose && (here.Likeness == best || waiting.Count > 0);
        if (here.Likeness == best && here.Progress != Progress.Other)
        {
            if (here.Progress == Progress.AllOld)
                record.Match = waiting.Count > 1 ? Match.Weak : Match.Sure;
            else if (waiting.Count > inPlace)
                DecideBetweenDoneAndWaiting(wanted, record, waiting, wasApplied);
        }
        else if (record.MoveTo(waiting))
        {
            return;
        }
        else if (here.Likeness != Likeness.None && here.Progress != Progress.Other)
        {
            record.Match = Match.Weak;
        }
        else if (here.Likeness != Likeness.None && record.Cells.Count == 1)
        {
            // The cell holds a different value. The later check of the cell reports that value.
            record.Match = Match.Sure;
        }
        else if (
            !record.MoveTo(wanted.SeenAs(Likeness.Equal, Progress.AllNew))
            && !record.MoveTo(wanted.SeenAs(Likeness.Loose, Progress.AllNew))
        )
        {
            record.Match = Match.None;
        }
    }

    /// <summary>
    /// The record at the list's number has the new values, and another has the old ones. Either the table was sorted,
    /// or the list was applied before and the other record is an identical one that the list leaves out.
    /// </summary>
    private static void DecideBetweenDoneAndWaiting(
        WantedRecord wanted,
        RecordChanges record,
        MatchingRecords waiting,
        bool wasApplied
    )
    {
        // A correction often makes a record equal to others, so -Reverse must expect identical records.
        if (wanted.Records.Length > 1)
            record.Match = Match.Several;
        else if (wanted.Print.HasTwin || record.Cells[0].Change.IsReversed)
            record.Match = Match.Shared;
        else if (wasApplied)
            record.Match = Match.Several;
        else
            record.MoveTo(waiting);
    }

    private void LookAtNumbers(List<WantedRecord> all)
    {
        var byNumber = all.SelectMany(wanted => wanted.Records, (wanted, record) => (Wanted: wanted, Changes: record))
            .ToLookup(pair => pair.Changes.Record);
        table.Read(batch =>
        {
            var fits = new List<(RecordChanges Record, Fit Fit)>();
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (batch.RecordOf(row) is not { } number || !byNumber.Contains(number))
                    continue;
                string[] values = batch.StringsOf(row);
                var whole = RecordDigest.OfRecord(values, nameOf);
                foreach ((WantedRecord wanted, RecordChanges record) in byNumber[number])
                {
                    fits.Add((record, wanted.FitOf(values, wanted.RestOf(values, whole))));
                    record.HasNewValue = record.Cells.Exists(cell =>
                        cell.Change.IsNew(WantedRecord.ValueIn(values, cell.Field))
                    );
                }
            }
            return () => fits.ForEach(found => _fitAtNumber[found.Record] = found.Fit);
        });
    }

    /// <summary>A fingerprint is computed only for a record that holds an entry's old or new value.</summary>
    private void LookEverywhere(List<WantedRecord> open)
    {
        var byCell = open.SelectMany(FirstCellsOf, (wanted, cell) => (Wanted: wanted, Cell: cell))
            .GroupBy(pair => pair.Cell, pair => pair.Wanted)
            .ToDictionary(same => same.Key, IndexByRest);
        int[] fields = [.. byCell.Keys.Select(cell => cell.Field).Distinct()];
        table.Read(batch =>
        {
            var fits = new List<(WantedRecord Wanted, Fit Fit, long Record)>();
            for (int row = 0; row < batch.RowCount; row++)
            {
                (string[] Values, RecordDigest Whole)? record = null;
                foreach (int field in batch.Rows[row].IsRecord ? fields : [])
                {
                    if (!byCell.TryGetValue((field, batch.String(batch.CellOf(row, field))), out var indexes))
                        continue;
                    (string[] values, RecordDigest whole) = record ??= Digest(batch.StringsOf(row));
                    foreach (ILookup<ulong, WantedRecord> byRest in indexes)
                    {
                        RecordDigest rest = byRest.First().First().RestOf(values, whole);
                        fits.AddRange(
                            byRest[RecordFingerprint.ShortHash(rest.Clean)]
                                .Union(byRest[RecordFingerprint.ShortHash(rest.Loose)])
                                .Select(wanted => (wanted, wanted.FitOf(values, rest), batch.RecordOf(row) ?? 0))
                        );
                    }
                }
            }
            return () => fits.ForEach(found => found.Wanted.Seen.GetOrAdd(found.Fit, () => new()).Add(found.Record));
        });
    }

    private (string[], RecordDigest) Digest(string[] values) => (values, RecordDigest.OfRecord(values, nameOf));

    private static IEnumerable<(int Field, string Value)> FirstCellsOf(WantedRecord wanted)
    {
        (int field, CellChange change) = wanted.Cells[0];
        string[] values = [change.Old, change.New, ExcelGuard.Restore(change.Old), ExcelGuard.Restore(change.New)];
        return values.Distinct().Select(value => (field, value));
    }

    /// <summary>One index for each set of changed fields, since the rest of a record depends on that set.</summary>
    private static ILookup<ulong, WantedRecord>[] IndexByRest(IEnumerable<WantedRecord> records) =>
        [
            .. records
                .GroupBy(wanted => string.Join(",", wanted.Fields))
                .Select(same =>
                    same.SelectMany(wanted => wanted.HashesOfRest, (wanted, hash) => (Wanted: wanted, Hash: hash))
                        .ToLookup(pair => pair.Hash, pair => pair.Wanted)
                ),
        ];
}
