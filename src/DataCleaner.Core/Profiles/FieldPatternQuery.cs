using DataCleaner.Checks;
using DataCleaner.Collections;
using DataCleaner.Columns.Store;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>Counts the shapes of each field's filled values.</summary>
public sealed class FieldPatternQuery : Query<FieldPattern>
{
    private static readonly byte[] AsciiSigns = [.. Enumerable.Range(0, 0x80).Select(ascii => SignOf(ascii, 0))];

    private readonly int[] _fields;
    private readonly int _top;
    private readonly FieldValues _shapes;

    public FieldPatternQuery(Table table, FieldPicker? fields, Emptiness emptiness, int? top = null)
        : base(table)
    {
        (_fields, _top) = (table.Pick(fields), top ?? int.MaxValue);
        _shapes = new FieldValues(table, _fields, emptiness, Hash.Of, WriteShape);
    }

    internal override int[] NeededFields => _fields;

    public override Action? Examine(Batch batch) => _shapes.Examine(batch);

    public override void Finish()
    {
        // Column, count below zero and first line; then the shape and its example.
        var sorted = new SortedEntries(
            Table,
            (left, right) =>
                SortedEntries.ByNumbers(left, right) is not 0 and int order
                    ? order
                    : left.Number(2).CompareTo(right.Number(2))
        );
        _shapes.Keys.Drain(shapes =>
        {
            using var entry = new ByteBuffer();
            for (int id = 0; id < shapes.Count; id++)
            {
                entry.Clear();
                entry.Add(FieldValues.ColumnOf(shapes.KeyOf(id)));
                entry.Add(-shapes.CountOf(id));
                entry.Add(shapes.FirstLineOf(id) ?? 0);
                Packed.Append(entry, FieldValues.ValueIn(shapes.KeyOf(id)));
                entry.Append(shapes.SpellingOf(id));
                sorted.Add(entry.Span);
            }
        });
        long[] listed = new long[_fields.Length];
        foreach (ReadOnlySpan<byte> entry in sorted.InOrder())
        {
            (long column, long count) = (entry.Number(0), -entry.Number(1));
            if (listed[column]++ >= _top)
                continue;
            ReadOnlySpan<byte> example = entry.After(3);
            string shape = Utf8Text.Decode(Packed.Read(ref example));
            Emit(
                new FieldPattern(
                    Table.Path,
                    Table.Fields.NameOf(_fields[column]),
                    shape,
                    count,
                    Percent(count, _shapes.Filled[column]),
                    Utf8Text.Decode(example),
                    Table.Path is null ? null : entry.Number(2)
                )
            );
        }
    }

    /// <summary>Each digit is 9, a run of capitals A and a run of other letters a. An accent belongs to its letter.</summary>
    [MethodImpl(Hot)]
    private static void WriteShape(ReadOnlySpan<byte> value, ByteBuffer shape)
    {
        Span<byte> target = shape.Reserve(value.Length);
        (int length, byte last) = (0, 0);
        for (int index = 0; index < value.Length;)
        {
            int start = index;
            byte sign =
                value[index] < AsciiSigns.Length
                    ? AsciiSigns[value[index++]]
                    : SignOf(Utf8Text.Next(value, ref index), last);
            if (sign == 0)
            {
                while (start < index)
                    target[length++] = value[start++];
            }
            else if (sign == '9' || sign != last)
            {
                target[length++] = sign;
            }
            last = sign;
        }
        shape.Length += length;
    }

    /// <returns>0 for a character that stands for itself.</returns>
    private static byte SignOf(int codePoint, byte last) =>
        Characters.CategoryOf(codePoint) switch
        {
            UnicodeCategory.DecimalDigitNumber => (byte)'9',
            UnicodeCategory.UppercaseLetter or UnicodeCategory.TitlecaseLetter => (byte)'A',
            <= UnicodeCategory.OtherLetter => (byte)'a',
            <= UnicodeCategory.EnclosingMark when (char)last is 'A' or 'a' => last,
            _ => 0,
        };
}
