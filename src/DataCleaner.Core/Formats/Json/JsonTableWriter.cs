using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Structured;
using DataCleaner.Reading;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Writes a table as an array of objects or as JSON Lines, with one record on each line.</summary>
internal class JsonTableWriter(Fix fix, SaveTarget target, ExportOptions export) : StructuredWriter(fix, target, export)
{
    private const ulong Boolean = 1,
        AnyNumber = 2,
        SafeNumber = 4;

    /// <summary>Programs that read numbers as doubles would change a longer id.</summary>
    private const int MostWholeDigits = 15,
        MostDigits = 17;

    protected override string FormatName => "JSON";

    protected override bool HasLines => true;

    protected byte[] LineBreak { get; init; } =
        Utf8Text.Encode(
            export.LineEnding is null ? Environment.NewLine
            : export.LineEnding == LineEnding.CRLF ? "\r\n"
            : "\n"
        );

    protected bool IsArray { get; init; } = !JsonFormat.NamesLines(target.Path);

    protected override ulong TypesOf(ReadOnlySpan<byte> value, ulong possible)
    {
        if (value.SequenceEqual("true"u8) || value.SequenceEqual("false"u8))
            return Boolean;
        PlainNumber number = PlainNumber.Of(value);
        if (!number.IsValid)
            return (possible & AnyNumber) != 0 && IsNumber(value) ? AnyNumber : 0;
        bool isSafe = !number.IsNegativeZero && number.Digits <= (number.Decimals == 0 ? MostWholeDigits : MostDigits);
        return AnyNumber | (isSafe ? SafeNumber : 0);
    }

    /// <summary>Text such as 1E5 is probably a code, unless the source held it as a number.</summary>
    protected override ulong TypesFor(ValueKinds source) =>
        Boolean | SafeNumber | ((source & (ValueKinds.Number | ValueKinds.Float)) != 0 ? AnyNumber : 0);

    protected override void WriteTo(AtomicFile file, IReadOnlyList<TypedField> fields)
    {
        bool isFirst = !WriteStart(file);
        ReadPages(page =>
        {
            ByteBuffer text = Render(page, fields);
            return () =>
            {
                // Each record of an array comes with the comma before it, which the first must do without.
                if (isFirst && IsArray && text.Length > 0)
                    text.Bytes[0] = (byte)'[';
                isFirst &= text.Length == 0;
                using (text)
                    file.Write(text.Bytes, text.Length);
            };
        });
        byte[] end =
            !IsArray ? []
            : isFirst ? [.. "[]"u8, .. LineBreak]
            : [.. LineBreak, (byte)']', .. LineBreak];
        file.Write(end, end.Length);
        if (isFirst && fields.Count > 0)
            Notes.Add($"'{Target.Path}' has no records, and so no field names: JSON keeps them only in its records.");
    }

    /// <returns>Whether records were written, which the new ones follow.</returns>
    protected virtual bool WriteStart(AtomicFile file) => false;

    /// <summary>JSON has no dates and the like, so only a number or a Boolean can lose its type.</summary>
    protected override bool CouldKeepType(ValueKinds source) => (source & ValueKinds.OtherType) == 0;

    private static unsafe bool IsNumber(ReadOnlySpan<byte> value)
    {
        using var padded = new ByteBuffer();
        padded.Append(value);
        padded.ClearSlack();
        fixed (byte* start = padded.Bytes)
            return *start <= '9' && new JsonScanner().SkipWord(start) == start + value.Length;
    }

    [MethodImpl(Hot)]
    private ByteBuffer Render(RecordPage page, IReadOnlyList<TypedField> fields)
    {
        using var keys = new RecordPage(fields.Count);
        foreach (TypedField field in fields)
        {
            JsonStrings.Quote(Utf8Text.Encode(field.Name), keys.Text);
            keys.Text.Append((byte)':');
            keys.EndValue();
        }

        TypedField[] all = [.. fields];
        var text = new ByteBuffer();
        for (int row = 0; row < page.RowCount; row++)
        {
            if (IsArray)
            {
                text.Append((byte)',');
                text.Append(LineBreak);
            }
            text.Append((byte)'{');
            for (int column = 0; column < all.Length; column++)
            {
                if (column > 0)
                    text.Append((byte)',');
                text.Append(keys[0, column]);
                ReadOnlySpan<byte> value = page[row, column];
                bool isTyped = all[column].Types != 0;
                if (value.IsEmpty && (isTyped || all[column].HadOnlyNulls))
                    text.Append("null"u8);
                else if (isTyped)
                    text.Append(value);
                else
                    JsonStrings.Quote(value, text);
            }
            text.Append((byte)'}');
            if (!IsArray)
                text.Append(LineBreak);
        }
        return text;
    }
}
