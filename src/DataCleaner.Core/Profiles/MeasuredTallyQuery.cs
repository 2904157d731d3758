using System.Buffers;
using DataCleaner.Collections;
using DataCleaner.Conditions;
using DataCleaner.Conditions.Values;
using DataCleaner.Editing;
using DataCleaner.Grouping;
using DataCleaner.Notation;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>Counts each value of some fields, and adds up another field for each. With no fields, all records are one group.</summary>
public sealed class MeasuredTallyQuery : Query<MeasuredTally>
{
    private readonly TallyOptions _options;
    private readonly KeyMaker _maker;
    private readonly NamedFields _named;
    private readonly FieldNotation _measured;
    private readonly KeyTotals _totals;
    private readonly FixTotals _notes = new();
    private long _records;
    private bool _hasRounded;

    public MeasuredTallyQuery(Table table, FieldPicker? fields, FieldPicker measured, TallyOptions options)
        : base(table)
    {
        (_options, _totals, _named) = (options, new(table), new(table, options.Emptiness));
        _maker = new(fields is null ? [] : table.Pick(fields), options.IgnoreCase, options.Emptiness);
        _measured = _named.Add(measured);
        _named.Survey();
    }

    internal override int[] NeededFields => [.. _maker.Fields.Union(_named.Stored).Union(_options.Filter?.Fields ?? [])];

    public override Action? Examine(Batch batch) =>
        _options.Filter is { } filter ? filter.Examine(batch, kept => Examine(batch, kept)) : Examine(batch, null);

    public override void Finish()
    {
        var sorter = new TallySorter(Table, _options);
        Totals all = default;
        _totals.Drain(entry =>
        {
            sorter.Add(entry.Span);
            Totals ofKey = TotalsIn(entry.Span);
            lock (_notes)
                all.Add(ofKey);
        });
        WarnOfTotalRow(all);
        _options.Filter?.Warn();

        foreach (string warning in _named.Warnings(_notes, "Such values are left out of Sum, Mean, Minimum and Maximum."))
            Table.Host.Warn(warning);

        string name = Table.Fields.Join(_maker.Fields);
        foreach (ReadOnlySpan<byte> entry in sorter.InOrder())
            Emit(ResultOf(name, entry));
        if (_hasRounded)
        {
            Table.Host.Warn(
                $"Some totals of the field '{Visible.Shorten(_measured.Name, 60)}' of {Table.Name} have more digits than "
                    + "a decimal can hold, and were rounded."
            );
        }
    }

    /// <summary>A row of totals doubles the sum, wherever in the table it is.</summary>
    private void WarnOfTotalRow(in Totals all)
    {
        // Among fewer or smaller numbers, one may equal the rest by chance.
        const int FewestNumbers = 6,
            LeastTotal = 100;
        if (
            all.Count >= FewestNumbers
            && all.Maximum.ToDouble() >= LeastTotal
            && all.Minimum.Sign >= 0
            && all.Sum.CompareTo(all.Maximum + all.Maximum) == 0
        )
        {
            Table.Host.Warn(
                $"In the field '{Visible.Shorten(_measured.Name, 60)}' of {Table.Name}, the value {all.Maximum} equals the "
                    + "sum of all the others. If its record is a row of totals, leave it out with -Where."
            );
        }
    }

    private Totals TotalsIn(ReadOnlySpan<byte> entry)
    {
        ReadOnlySpan<byte> rest = entry.After(2)[Packed.Take(entry.After(2), _maker.Fields.Length).Length..];
        return Totals.Read(Packed.Read(ref rest));
    }

    private MeasuredTally ResultOf(string name, ReadOnlySpan<byte> entry)
    {
        ReadOnlySpan<byte> values = Packed.Take(entry.After(2), _maker.Fields.Length);
        Totals totals = TotalsIn(entry);

        object? Shown(in Rational number, bool mustBeExact = true)
        {
            if (totals.Count == 0)
                return null;
            object shown = number.ToDecimal(out bool isExact) is { } near ? near : (object)number.ToDouble();
            _hasRounded |= mustBeExact && !isExact;
            return shown;
        }

        return new(
            Table.Path,
            name,
            values.IsEmpty ? "" : Packed.Show(values),
            entry.Number(0),
            Percent(entry.Number(0), _records),
            entry.Line(1),
            Shown(totals.Sum),
            totals.Count == 0 ? null : Shown(totals.Sum / new Rational(totals.Count), mustBeExact: false),
            Shown(totals.Minimum),
            Shown(totals.Maximum)
        );
    }

    [MethodImpl(Hot)]
    private Action Examine(Batch batch, bool[]? kept)
    {
        var keys = new ByteBuffer();
        Place[] places = ArrayPool<Place>.Shared.Rent(batch.RowCount);
        Scope scope = _named.NewScope(batch);
        bool skipsEmpty = _options.SkipEmpty && _maker.Fields.Length > 0;
        int count = 0;

        // The hash of an empty key still reads the slack behind it.
        keys.Reserve(0);
        for (int row = 0; row < batch.RowCount; row++)
        {
            int start = keys.Length;
            if (!(kept?[row] ?? batch.Rows[row].IsRecord) || (!_maker.Append(batch, row, keys) && skipsEmpty))
            {
                keys.Length = start;
                continue;
            }
            ref Place place = ref places[count++];
            (scope.Row, place.Row, place.Start, place.Length) = (row, row, start, keys.Length - start);
            place.HasNumber = scope.TryReadPlain(_measured, out place.Number) || TryRead(scope, out place.Number);
        }

        // In a loop of its own: reading a key straight after writing it in pieces stalls the processor.
        foreach (ref Place place in places.AsSpan(0, count))
            place.Hash = (uint)Hash.Of(new ReadOnlySpan<byte>(keys.Bytes, place.Start, place.Length));
        EditList notes = scope.AddNotesTo(new());
        return () =>
        {
            Merge(batch, keys, places.AsSpan(0, count));
            _notes.Add(notes);
            keys.Dispose();
            ArrayPool<Place>.Shared.Return(places);
        };
    }

    [MethodImpl(Hot)]
    private bool TryRead(Scope scope, out Rational number) =>
        Conversions.TryOperand(scope.ValueOf(_measured), null, scope, out number);

    [MethodImpl(Hot)]
    private void Merge(Batch batch, ByteBuffer keys, ReadOnlySpan<Place> places)
    {
        using var spelling = new ByteBuffer();
        foreach (ref readonly Place place in places)
        {
            var key = new ReadOnlySpan<byte>(keys.Bytes, place.Start, place.Length);
            spelling.Length = 0;
            if (_maker.IgnoresCase && _totals.Lacks(key))
                _maker.Append(batch, place.Row, spelling, asSpelled: true);
            ref Totals totals = ref _totals.Add(key, place.Hash, batch.LineOf(place.Row), spelling.Span);
            if (place.HasNumber)
                totals.Add(place.Number);
        }
        _records += places.Length;
        _totals.SpillIfFull();
    }

    private struct Place
    {
        public Rational Number;
        public uint Hash;
        public int Row,
            Start,
            Length;
        public bool HasNumber;
    }
}
