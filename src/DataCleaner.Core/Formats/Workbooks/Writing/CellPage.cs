using System.Runtime.InteropServices;
using DataCleaner.Editing;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>
/// The records of one batch after their fix, as cells. A row is its number of cells, and then the kind of each, with
/// a length and a value unless it is empty.
/// </summary>
internal sealed class CellPage(Fix fix, bool keepsDateText) : IDisposable
{
    /// <summary>How piped dates are spelled, unless a format was asked for.</summary>
    private static readonly string[] PipedDates = ["MM/dd/yyyy HH:mm:ss.FFFFFFF", "MM/dd/yyyy"];

    private readonly int[] _fields = fix.KeptFields;
    private readonly bool _hasAllFields = fix.KeptFields.SequenceEqual(fix.Table.Fields.All());

    public ByteBuffer Bytes { get; } = new();

    public List<FieldSurvey> Columns { get; } = [];

    public int RowCount { get; private set; }

    public int BlankRows { get; private set; }

    [MethodImpl(Inline)]
    public static int TakeCount(scoped ref ReadOnlySpan<byte> rest)
    {
        int count = MemoryMarshal.Read<int>(rest);
        rest = rest[sizeof(int)..];
        return count;
    }

    [MethodImpl(Inline)]
    public static CellKind TakeCell(scoped ref ReadOnlySpan<byte> rest, out ReadOnlySpan<byte> value)
    {
        var kind = (CellKind)rest[0];
        rest = rest[1..];
        int length = kind == CellKind.Empty ? 0 : TakeCount(ref rest);
        value = rest[..length];
        rest = rest[length..];
        return kind;
    }

    public void Add(Batch batch, EditList edits)
    {
        Bytes.Reserve(batch.Text.Length * 2);
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowEdits edited = edits.Take(row) ?? RowEdits.None;
            if (!batch.Rows[row].IsRecord || edited.IsRemoved)
                continue;
            if (batch.Text.Substitutions.Count > 0)
                ExportRenderer.RejectHalfCharacters(batch, row);
            for (RowEdits? copy = edited; copy is not null; copy = copy.Copy)
                AddRow(batch, row, copy);
        }
    }

    public void Dispose() => Bytes.Dispose();

    /// <summary>Surplus values stay at the end of their record, unless only some fields are wanted.</summary>
    [MethodImpl(Hot)]
    private void AddRow(Batch batch, int row, RowEdits edits)
    {
        RowValues values = batch.Split(row);
        IReadOnlyList<NewValue>? whole = edits.Record?.Values;
        int addedCount = fix.AddedFields.Length,
            surplus = _hasAllFields ? Math.Max(0, (whole?.Count ?? values.Count) - _fields.Length) : 0,
            width = _fields.Length + addedCount + surplus,
            start = Bytes.Length;
        if (width > SheetLimits.Columns)
        {
            throw TooLarge(
                batch,
                row,
                $"has more values than the {Visible.Number(SheetLimits.Columns)} columns of an Excel sheet"
            );
        }

        while (Columns.Count < width)
            Columns.Add(new FieldSurvey());
        Bytes.AppendStruct(width);
        for (int column = 0; column < width; column++)
        {
            int added = column - _fields.Length,
                field = added < 0 ? _fields[column] : column - addedCount;
            EditableValue? after = null;
            if (added >= 0 && added < addedCount)
                after = edits.Added(added);
            else if (whole is not null)
                after = field < whole.Count ? whole[field].Value : new EditableValue("");
            else if (edits.Values.Count > 0)
                edits.Values.TryGetValue(field, out after);

            bool isTyped = after is null && field < values.Count && batch.HasTypedValues && batch.IsTyped(row, field);
            ReadOnlySpan<byte> value = after is null ? values[field] : Encode(after.Text, batch, row);
            if (isTyped && !keepsDateText && value is [_, _, (byte)'/', ..] && batch.Originals is not null)
                value = AsIsoDate(value);
            if (SheetLimits.IsTooLong(value))
            {
                throw TooLong(
                    batch,
                    row,
                    added >= 0 && added < addedCount ? fix.AddedFields[added] : fix.Table.Fields.NameOf(field)
                );
            }

            AddCell(value, CellKinds.Of(value, isTyped), Columns[column]);
        }
        RowCount++;
        BlankRows += Bytes.Length - start == sizeof(int) + width ? 1 : 0;
    }

    [MethodImpl(Inline)]
    private void AddCell(ReadOnlySpan<byte> value, CellKind kind, FieldSurvey column)
    {
        Bytes.Append((byte)kind);
        if (kind == CellKind.Empty)
            return;
        Bytes.AppendStruct(value.Length);
        Bytes.Append(value);
        column.Add(value, kind);
    }

    private static byte[] Encode(string text, Batch batch, int row)
    {
        try
        {
            return Utf8Text.Strict.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            throw ExportRenderer.HalfCharacterIn(batch, row);
        }
    }

    /// <summary>A cell keeps time to the millisecond.</summary>
    private static ReadOnlySpan<byte> AsIsoDate(ReadOnlySpan<byte> value)
    {
        CultureInfo culture = CultureInfo.InvariantCulture;
        if (
            !DateTime.TryParseExact(Utf8Text.Decode(value), PipedDates, culture, DateTimeStyles.None, out DateTime date)
        )
        {
            return value;
        }

        string time =
            date.TimeOfDay == TimeSpan.Zero ? ""
            : date.Millisecond == 0 ? "THH:mm:ss"
            : "THH:mm:ss.fff";
        return Utf8Text.Encode(date.ToString("yyyy-MM-dd" + time, culture));
    }

    private TableException TooLong(Batch batch, int row, string field) =>
        TooLarge(
            batch,
            row,
            $"has a value in '{Visible.Text(field)}' that is longer than the {Visible.Number(SheetLimits.Characters)} "
                + "characters of an Excel cell"
        );

    private TableException TooLarge(Batch batch, int row, string problem) =>
        SheetLimits.TooLarge($"Record {batch.RecordOf(row)} of {fix.Table.Name} {problem}.");
}
