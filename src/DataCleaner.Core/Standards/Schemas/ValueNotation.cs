using DataCleaner.Tables;

namespace DataCleaner.Standards.Schemas;

/// <summary>How a resource writes its values, beyond what its schema says.</summary>
/// <param name="IsLenient">Whether each type is read in its <see cref="SchemaType.Lenient"/> form.</param>
/// <param name="NullSequence">One more missing value, for every field.</param>
internal sealed record ValueNotation(bool IsLenient, bool SkipsInitialSpace, string? NullSequence)
{
    public TextSet Missing(string[] declared) => new(NullSequence is null ? declared : [.. declared, NullSequence]);

    /// <summary>The text to judge. Spaces inside quotes are never skipped.</summary>
    public ReadOnlySpan<byte> TextOf(Batch batch, Cell cell)
    {
        ReadOnlySpan<byte> text = batch.Value(cell);
        for (int at = cell.Start; SkipsInitialSpace && text is [(byte)' ', ..] && batch.Text.Bytes[at] == ' '; at++)
            text = text[1..];
        return text;
    }
}
