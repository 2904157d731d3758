using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Cells;

internal enum CellType
{
    Number,
    SharedString,
    Boolean,
    IsoDate,

    /// <summary>A formula's text, or an error.</summary>
    Text,

    /// <summary>Text whose escapes are undone already.</summary>
    InlineString,
}

/// <summary>Turns what a cell stores into the value that the table has.</summary>
internal sealed class CellText(SharedStrings strings, NumberFormat[] styles, DateText dates)
{
    [MethodImpl(Inline)]
    public static CellType TypeOf(ReadOnlySpan<byte> name) =>
        name switch
        {
            [] or [(byte)'n'] => CellType.Number,
            [(byte)'s'] => CellType.SharedString,
            [(byte)'b'] => CellType.Boolean,
            [(byte)'d'] => CellType.IsoDate,
            _ => CellType.Text,
        };

    [MethodImpl(Hot)]
    public void Append(ByteBuffer stored, CellType type, int style, ByteBuffer target)
    {
        if (type == CellType.Text)
            CharacterEscapes.Undo(stored, 0);
        ReadOnlySpan<byte> value = type >= CellType.Text ? stored.Span : XmlText.Trim(stored.Span);
        if (value.IsEmpty)
            return;
        if (type == CellType.SharedString)
            target.Append(strings[XmlText.Number(value)]);
        else
            Append(value, type, (uint)style < styles.Length ? styles[style] : default, dates, target);
    }

    /// <summary>
    /// For any format of workbook. What does not fit its type, such as <c>NaN</c>, is kept as it is stored.
    /// </summary>
    [MethodImpl(Inline)]
    public static void Append(
        ReadOnlySpan<byte> value,
        CellType type,
        NumberFormat format,
        DateText dates,
        ByteBuffer target
    )
    {
        bool isWritten = type switch
        {
            CellType.Number => (format.Kind != NumberKind.Number && dates.TryAppendSerial(value, format.Kind, target))
                || NumberText.TryAppend(value, format.Code, target),
            CellType.IsoDate => DateText.TryAppendIso(value, format.Kind, target),
            _ => false,
        };
        if (!isWritten)
            target.Append(type == CellType.Boolean ? Boolean(value) : value);
    }

    private static ReadOnlySpan<byte> Boolean(ReadOnlySpan<byte> value) =>
        value.SequenceEqual("1"u8) || value.SequenceEqual("true"u8) ? "TRUE"u8
        : value.SequenceEqual("0"u8) || value.SequenceEqual("false"u8) ? "FALSE"u8
        : value;
}
