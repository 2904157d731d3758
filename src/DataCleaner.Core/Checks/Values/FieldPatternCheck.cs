using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record FieldPattern(
    string? Path,
    string Field,
    string Pattern,
    long Count,
    double Percent,
    string Example,
    long? FirstLine
);

/// <summary>Counts the shapes of each field's filled values.</summary>
public sealed class FieldPatternCheck : Check<FieldPattern>
{
    private readonly int[] _fields;
    private readonly Emptiness _emptiness;
    private readonly int _top;

    // The first value of each shape is kept as its spelling.
    private readonly ValueTable[] _shapes;

    public FieldPatternCheck(Table table, FieldPicker? fields, Emptiness emptiness, int? top = null)
        : base(table)
    {
        (_fields, _emptiness, _top) = (table.Pick(fields), emptiness, top ?? int.MaxValue);
        _shapes = Array.ConvertAll(_fields, _ => new ValueTable());
    }

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        using var grid = new CellGrid(batch, _fields);
        using var shape = new ByteBuffer();
        var found = new ValueTable?[_fields.Length];
        for (int column = 0; column < _fields.Length; column++)
        {
            for (int record = 0; record < grid.Count; record++)
            {
                ReadOnlySpan<byte> value = grid[record, column];
                if (_emptiness.IsEmpty(value))
                    continue;
                WriteShape(value, shape);
                (found[column] ??= new()).Add(shape.Span, (uint)Hash.Of(shape.Span), batch.LineOf(grid.RowOf(record)), value);
            }
        }
        return () =>
        {
            for (int column = 0; column < found.Length; column++)
                _shapes[column].Add(found[column]);
        };
    }

    public override void Finish()
    {
        for (int column = 0; column < _fields.Length; column++)
        {
            ValueTable shapes = _shapes[column];
            IEnumerable<int> ids = Enumerable.Range(0, shapes.Count);
            long filled = ids.Sum(shapes.CountOf);
            foreach (int id in ids.OrderByDescending(shapes.CountOf).Take(_top))
            {
                Emit(
                    new FieldPattern(
                        Table.Path,
                        Table.Fields.NameOf(_fields[column]),
                        Utf8Text.Decode(shapes.KeyOf(id)),
                        shapes.CountOf(id),
                        Percent(shapes.CountOf(id), filled),
                        Utf8Text.Decode(shapes.SpellingOf(id)),
                        shapes.FirstLineOf(id)
                    )
                );
            }
        }
    }

    /// <summary>Each digit is 9, a run of capitals A and a run of other letters a. An accent belongs to its letter.</summary>
    [MethodImpl(Hot)]
    private static void WriteShape(ReadOnlySpan<byte> value, ByteBuffer shape)
    {
        shape.Clear();
        char last = '\0';
        for (int index = 0; index < value.Length;)
        {
            int start = index;
            char sign = Characters.CategoryOf(Utf8Text.Next(value, ref index)) switch
            {
                UnicodeCategory.DecimalDigitNumber => '9',
                UnicodeCategory.UppercaseLetter or UnicodeCategory.TitlecaseLetter => 'A',
                <= UnicodeCategory.OtherLetter => 'a',
                <= UnicodeCategory.EnclosingMark when last is 'A' or 'a' => last,
                _ => '\0',
            };
            if (sign == '\0')
                shape.Append(value[start..index]);
            else if (sign == '9' || sign != last)
                shape.Append((byte)sign);
            last = sign;
        }
    }
}
