namespace DataCleaner.Text;

/// <summary>Replaces part of a string.</summary>
internal readonly record struct Splice(int Start, int End, string Text = "")
{
    /// <param name="splices">In order, and not overlapping.</param>
    public static string Apply(string text, List<Splice> splices)
    {
        var result = new StringBuilder(text.Length);
        int done = 0;
        foreach (Splice splice in splices)
        {
            result.Append(text, done, splice.Start - done).Append(splice.Text);
            done = splice.End;
        }
        return result.Append(text, done, text.Length - done).ToString();
    }
}
