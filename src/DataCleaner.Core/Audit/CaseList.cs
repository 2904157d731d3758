using System.Runtime.InteropServices;
using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.Positions;
using DataCleaner.Cleaners;
using DataCleaner.Collections;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Identity;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit;

/// <summary>Every case of an audit, put in file order within the memory budget.</summary>
internal sealed class CaseList(Table table, FieldPicker? key)
{
    // An entry starts with these numbers, and its texts follow. It is sorted by position, field, rank of check and sequence.
    private const int Position = 0,
        Field = 1,
        Sequence = 3,
        Group = 4,
        Line = 5,
        Record = 6,
        Confidence = 7,
        Flags = 8,
        Numbers = 9;
    private const long HasValue = 1,
        HasSuggestion = 2,
        IsRepairable = 4;

    private readonly RecordIdentifier _identifier = new(table, key);
    private readonly SortedEntries _entries = new(table, Order);
    private readonly List<Cases> _groups = [];
    private readonly Dictionary<Cases, (int Number, int Rank)> _places = [];
    private readonly RecordSet _misshapen = new();
    private long _count;

    /// <summary>Looks at each batch of the audit's reading, for the ids and for records with the wrong number of fields.</summary>
    public Action? Survey(Batch batch)
    {
        var misshapen = new List<long>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (batch.Rows[row].IsRecord && batch.Rows[row].FieldCount != table.Fields.Count)
                misshapen.Add(batch.RecordOf(row)!.Value);
        }
        return _identifier.Survey(batch) + (() => misshapen.ForEach(record => _misshapen.Add(record)));
    }

    public void Add(Cases group, Case one)
    {
        if (!_places.TryGetValue(group, out (int Number, int Rank) place))
        {
            _places[group] = place = (_groups.Count, AllChecks.RankOf(group.Check.Name));
            _groups.Add(group);
        }

        long flags =
            (one.Value is null ? 0 : HasValue)
            | (one.Suggested is null ? 0 : HasSuggestion)
            | (one.IsRepairable ? IsRepairable : 0);
        long[] numbers =
        [
            one.Line ?? one.Record ?? -1,
            one.FieldNumber ?? 0,
            place.Rank,
            _count++,
            place.Number,
            one.Line ?? -1,
            one.Record ?? -1,
            BitConverter.DoubleToInt64Bits(one.Confidence),
            flags,
        ];
        using var entry = new ByteBuffer();
        entry.Append(MemoryMarshal.AsBytes(numbers.AsSpan()));
        foreach (string? text in (string?[])[one.Value, one.Reason, one.Suggested, one.Move])
            Packed.Append(entry, Utf8Text.Encode(text ?? ""));
        _entries.Add(entry.Span);
    }

    public IEnumerable<AuditCase> InOrder(ColumnSet columns)
    {
        using var rows = new StoredRows(columns.Store);
        var ofLine = new List<(Cases Group, Case Case)>();
        foreach (ArraySegment<byte> entry in _entries.InOrder().Append(default))
        {
            (Cases Group, Case Case)? next = entry.Count == 0 ? null : Unpack(entry);
            if (
                ofLine.Count > 0
                && (
                    next is not { Case: var coming }
                    || (coming.Line, coming.Record) != (ofLine[0].Case.Line, ofLine[0].Case.Record)
                )
            )
            {
                foreach (AuditCase listed in Describe(ofLine, columns, rows))
                    yield return listed;
                ofLine.Clear();
            }

            // A value with a hundred NULs is one case.
            if (next is { Group.AreWithdrawn: false } one && (ofLine.Count == 0 || ofLine[^1] != one))
                ofLine.Add(one);
        }
    }

    private static int Order(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        int nth = Position;
        while (nth < Sequence && left.Number(nth) == right.Number(nth))
            nth++;
        return left.Number(nth).CompareTo(right.Number(nth));
    }

    /// <summary>
    /// Leaves a cell one suggestion, so that rejecting it leaves the cell alone: emptying a placeholder, or the
    /// surest guess, which is made from the repaired value, or else that value itself.
    /// </summary>
    private static List<(Cases Group, Case Case)> WithOneSuggestion(
        List<(Cases Group, Case Case)> cell,
        CleanerChain repair
    )
    {
        int chosen = cell.IndexOf(
            cell.Where(one =>
                    Empties(one) || one.Case is { Suggested: not null, IsRepairable: false } or { Move: not null }
                )
                .OrderByDescending(one => one.Case.Move is not null)
                .ThenByDescending(Empties)
                .ThenByDescending(one => one.Case.Confidence)
                .FirstOrDefault()
        );
        string? suggested = chosen < 0 ? null : cell[chosen].Case.Suggested;
        if (chosen < 0 && (chosen = cell.FindIndex(one => one.Case.IsRepairable)) >= 0)
        {
            string value = cell[chosen].Case.Value ?? "";
            suggested = repair.Cleaned(value) is { Length: > 0 } repaired && repaired != value ? repaired : null;
        }
        return
        [
            .. cell.Select((one, nth) => (one.Group, one.Case with { Suggested = nth == chosen ? suggested : null })),
        ];
    }

    /// <summary>A change list empties such a cell, although nothing is suggested.</summary>
    private static bool Empties((Cases Group, Case Case) one) =>
        one.Group.Check.Name == AuditCheck.Placeholder && one.Case.Confidence >= Evidence.LeastToSuggest;

    private static (Cases Group, Case Case) WithoutChange((Cases Group, Case Case) one) =>
        (
            one.Group,
            one.Case with
            {
                Suggested = null,
                Move = null,
                IsRepairable = false,
                Confidence = Empties(one) ? Evidence.Possible : one.Case.Confidence,
            }
        );

    private (Cases, Case) Unpack(ReadOnlySpan<byte> entry)
    {
        ReadOnlySpan<byte> texts = entry.After(Numbers);
        string value = Utf8Text.Decode(Packed.Read(ref texts)),
            reason = Utf8Text.Decode(Packed.Read(ref texts)),
            suggested = Utf8Text.Decode(Packed.Read(ref texts)),
            move = Utf8Text.Decode(Packed.Read(ref texts));
        (long flags, int field) = (entry.Number(Flags), (int)entry.Number(Field));
        var one = new Case(
            entry.Line(Line),
            entry.Line(Record),
            field == 0 ? null : field,
            (flags & HasValue) != 0 ? value : null,
            reason
        )
        {
            Suggested = (flags & HasSuggestion) != 0 ? suggested : null,
            Confidence = BitConverter.Int64BitsToDouble(entry.Number(Confidence)),
            IsRepairable = (flags & IsRepairable) != 0,
            Move = move.Length == 0 ? null : move,
        };
        return (_groups[(int)entry.Number(Group)], one);
    }

    private IEnumerable<AuditCase> Describe(List<(Cases Group, Case Case)> ofLine, ColumnSet columns, StoredRows rows)
    {
        // The default repair leaves a record's key as it is.
        int[] changed =
        [
            .. ofLine
                .Where(one => !one.Case.IsRepairable)
                .Select(one => one.Case.FieldNumber - 1)
                .OfType<int>()
                .Distinct(),
        ];
        RecordKey key = ofLine[0].Case.Record is > 0 and long record
            ? _identifier.Of(rows.Of(record), 0, changed)
            : default;

        // The values of a broken record may be in the wrong fields, and U+FFFD may stand for a byte that a new value would lose.
        bool isBroken =
            _misshapen.Contains(ofLine[0].Case.Record ?? 0)
            || ofLine.Exists(one => one.Group.Check.Name == AuditCheck.BrokenRecord);
        bool MustStay(IGrouping<int?, (Cases Group, Case Case)> cell) =>
            isBroken || cell.Key is null || cell.Any(one => one.Case.Value?.Contains("\uFFFD") == true);
        return ofLine
            .GroupBy(one => one.Case.FieldNumber)
            .SelectMany(cell =>
                MustStay(cell) ? cell.Select(WithoutChange) : WithOneSuggestion([.. cell], columns.Cleaners)
            )
            .Select(one => new AuditCase(
                table.Path,
                one.Case.Line,
                one.Case.Record,
                one.Case.FieldNumber,
                one.Case.FieldNumber is { } number ? table.Fields.NameOf(number - 1) : null,
                key.Key,
                key.KeyField,
                one.Group.Check.Name.ToString(),
                one.Group.Severity,
                one.Case.Value,
                one.Case.Reason,
                one.Case.Suggested,
                one.Case.Confidence
            )
            {
                Move = one.Case.Move,
                IsRepairable = one.Case.IsRepairable,
            });
    }
}
