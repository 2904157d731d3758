using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// Renders edited batches as the bytes of a file, or says what its encoding cannot hold. Any thread may use it.
/// </summary>
internal sealed class BatchEncoder(IRenderer renderer, Table table)
{
    /// <returns>The bytes, for the caller to dispose, and the answer of <see cref="IRenderer.Render"/>.</returns>
    public (ByteBuffer Bytes, bool NeedsReadBack) Encode(Batch batch, EditList edits, Caution caution)
    {
        var text = new TextBuffer();
        try
        {
            bool needsReadBack = renderer.Render(batch, edits, caution, text, null);
            if (renderer.Transcoder.IsUtf8 && text.Substitutions.Count == 0)
                return (text, needsReadBack);
            var bytes = new ByteBuffer();
            using (text)
            {
                renderer.Transcoder.Encode(text, bytes);
                return text.Substitutions.Count == 0 || renderer.Transcoder.DecodesTo(bytes, text)
                    ? (bytes, needsReadBack)
                    : throw InvalidBytesWouldJoin(batch);
            }
        }
        catch (EncoderFallbackException error)
        {
            throw CannotEncode(batch, edits, error);
        }
    }

    private TableException CannotEncode(Batch batch, EditList edits, EncoderFallbackException error)
    {
        string character = error.IsUnknownSurrogate()
            ? $"{error.CharUnknownHigh}{error.CharUnknownLow}"
            : error.CharUnknown.ToString();
        int row = edits.Edits.Find(edit => edit.After?.Text.Contains(character) == true)?.Cell.Row
            ?? batch.RowAt(Math.Max(0, batch.Text.Span.IndexOf(Utf8Text.Encode(character))));
        string place = batch.LineOf(row) is { } line ? $"line {line}" : $"record {batch.RecordOf(row)}";
        return new TableException(
            ErrorId.CannotEncode,
            $"{renderer.Transcoder.Encoding.WebName} cannot hold '{character}' ({GremlinNames.CodePoint(Utf8Text.At(character, 0))}), "
                + $"which {place} of {table.Name} needs. Nothing was written. {renderer.EncodingAdvice}",
            error
        );
    }

    private TableException InvalidBytesWouldJoin(Batch batch) =>
        new(
            ErrorId.CannotEncode,
            $"A change to {table.Name}, on line {batch.LineOf(0)} or after, "
                + "would bring invalid bytes together so that they form a different character. Nothing was written. "
                + "Give the right -Encoding."
        );
}
