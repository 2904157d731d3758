using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Editing;

/// <summary>
/// A value that is being changed. It remembers which characters came from invalid or unusual bytes, so that those that
/// remain are written back as the same bytes.
/// </summary>
internal sealed class EditableValue(string text)
{
    /// <summary>By index in <see cref="Text"/>.</summary>
    private Dictionary<int, Substitution>? _substitutions;

    public string Text { get; private set; } = text;

    /// <summary>Set if the encoding is so uncertain that no character above ASCII may be changed.</summary>
    public bool KeepsNonAscii { get; init; }

    /// <summary>The index of the value's field, or -1 for text that is not in a record.</summary>
    public int Field { get; set; } = -1;

    public Spared Spared { get; set; }

    public static EditableValue Of(Batch batch, Cell cell, string text, bool keepsNonAscii)
    {
        var value = new EditableValue(text)
        {
            KeepsNonAscii = keepsNonAscii,
            Field = batch.Rows[cell.Row].IsRecord ? cell.Field : -1,
        };
        List<Substitution> all = batch.Text.Substitutions;

        // Unquoting drops only ASCII, so the other characters of the field and of the value match one to one.
        int next = batch.Text.FirstSubstitutionFrom(cell.Start),
            index = 0;
        for (int offset = cell.Start; next < all.Count && all[next].Offset < cell.End;)
        {
            int at = offset;
            bool isAscii = Utf8Text.Next(batch.Text.Span, ref offset) < 0x80,
                isSubstituted = all[next].Offset == at;
            while (!isAscii && text[index] < 0x80)
                index++;
            if (!isAscii && isSubstituted)
                (value._substitutions ??= [])[index] = all[next];
            next += isSubstituted ? 1 : 0;
            if (!isAscii)
                Utf8Text.Next(text, ref index);
        }
        return value;
    }

    /// <summary>
    /// Whether the character may be a different one in the file's true encoding, and so must be kept.
    /// </summary>
    public bool IsDoubtful(int index) =>
        (KeepsNonAscii && Text[index] >= 0x80)
        || (
            _substitutions is not null
            && _substitutions.TryGetValue(index, out Substitution substitution)
            && substitution.IsInvalid
        );

    /// <returns>Whether there was anything to apply.</returns>
    public bool Apply(List<Splice> splices)
    {
        if (splices.Count == 0)
            return false;
        if (_substitutions is not null)
            _substitutions = Shifted(_substitutions, splices);
        Text = Splice.Apply(Text, splices);
        return true;
    }

    /// <summary>A character keeps its original bytes if it occurs as often in the new text as in the old.</summary>
    /// <returns>Whether the text changed.</returns>
    public bool Replace(string text)
    {
        if (text == Text)
            return false;
        var moved = new Dictionary<int, Substitution>();
        foreach (char character in _substitutions?.Keys.Select(index => Text[index]).Distinct() ?? [])
        {
            int[] PlacesIn(string whole) =>
                [.. Enumerable.Range(0, whole.Length).Where(index => whole[index] == character)];
            (int[] before, int[] after) = (PlacesIn(Text), PlacesIn(text));
            for (int nth = 0; before.Length == after.Length && nth < before.Length; nth++)
            {
                if (_substitutions!.TryGetValue(before[nth], out Substitution substitution))
                    moved[after[nth]] = substitution;
            }
        }
        (Text, _substitutions) = (text, moved.Count == 0 ? null : moved);
        return true;
    }

    public void Append(EditableValue later)
    {
        foreach (var substitution in later._substitutions ?? [])
            (_substitutions ??= [])[Text.Length + substitution.Key] = substitution.Value;
        Text += later.Text;
    }

    /// <exception cref="EncoderFallbackException">The value holds half a surrogate pair.</exception>
    public void WriteTo(TextBuffer target)
    {
        int done = 0;
        foreach (
            var substitution in _substitutions?.OrderBy(entry => entry.Key)
                ?? Enumerable.Empty<KeyValuePair<int, Substitution>>()
        )
        {
            target.Append(Text.AsSpan(done, substitution.Key - done));
            target.Substitutions.Add(substitution.Value with { Offset = target.Length });
            done = substitution.Key;
        }
        target.Append(Utf8Text.Strict.GetBytes(Text[done..]));
    }

    private static Dictionary<int, Substitution> Shifted(
        Dictionary<int, Substitution> substitutions,
        List<Splice> splices
    )
    {
        var shifted = new Dictionary<int, Substitution>();
        int next = 0,
            shift = 0;
        foreach (var substitution in substitutions.OrderBy(entry => entry.Key))
        {
            for (; next < splices.Count && splices[next].End <= substitution.Key; next++)
                shift += splices[next].Text.Length - (splices[next].End - splices[next].Start);
            if (next == splices.Count || substitution.Key < splices[next].Start)
                shifted[substitution.Key + shift] = substitution.Value;
        }
        return shifted;
    }
}
