using DataCleaner.Text;

namespace DataCleaner.Tables.Filters;

internal enum BlankKind
{
    None,
    PseudoBlank,
    Blank,
}

/// <summary>
/// Decides whether a row is blank or nearly blank. A value is filled if it has a letter or a digit, and is otherwise
/// suspect.
/// </summary>
internal sealed class Blankness(Emptiness emptiness, int fieldCount)
{
    [MethodImpl(Hot)]
    public (int Filled, int Suspect) Count(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        int filled = 0;
        for (int field = 0; field < values.Count; field++)
            filled += IsFilled(values[field]) ? 1 : 0;
        return (filled, Math.Max(fieldCount, values.Count) - filled);
    }

    /// <param name="maxFilled">Negative to look for blank rows alone.</param>
    [MethodImpl(Hot)]
    public BlankKind KindOf(Batch batch, int row, int maxFilled)
    {
        if (!batch.Rows[row].IsRecord)
            return batch.Rows[row].Kind == RowKind.EmptyLine ? BlankKind.Blank : BlankKind.None;
        RowValues values = batch.Split(row);
        int filled = 0;
        bool isBlank = true;
        for (int field = 0; field < values.Count; field++)
        {
            ReadOnlySpan<byte> value = values[field];
            if (emptiness.IsEmpty(value))
                continue;
            isBlank = false;
            filled += Characters.HasLetterOrDigit(value) ? 1 : 0;
            if (filled > maxFilled)
                return BlankKind.None;
        }
        return isBlank ? BlankKind.Blank
            : filled < Math.Max(fieldCount, values.Count) ? BlankKind.PseudoBlank
            : BlankKind.None;
    }

    [MethodImpl(Inline)]
    private bool IsFilled(ReadOnlySpan<byte> value) => !emptiness.IsEmpty(value) && Characters.HasLetterOrDigit(value);
}
