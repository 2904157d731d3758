using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>What must be known of a whole field before its first cell is written.</summary>
internal sealed class FieldSurvey
{
    /// <summary>In characters, of which those of East Asia count twice.</summary>
    public int Longest { get; private set; }

    public bool HasCodes { get; private set; }

    public long LongDecimals { get; private set; }

    [MethodImpl(Inline)]
    public void Add(ReadOnlySpan<byte> value, CellKind kind)
    {
        if (value.Length > Longest)
            Longest = Math.Max(Longest, (value.Length + Utf8Text.CharacterCount(value)) / 2);
        HasCodes |= kind == CellKind.Code;
        LongDecimals += kind == CellKind.LongDecimal ? 1 : 0;
    }

    public void Add(FieldSurvey other)
    {
        Longest = Math.Max(Longest, other.Longest);
        HasCodes |= other.HasCodes;
        LongDecimals += other.LongDecimals;
    }

    /// <summary>Among codes, those that look like numbers are codes too.</summary>
    [MethodImpl(Inline)]
    public CellKind Settle(CellKind kind) => HasCodes && kind != CellKind.Empty ? CellKind.Code : kind;
}
