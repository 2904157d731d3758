using DataCleaner.Collections;
using DataCleaner.Tables;

namespace DataCleaner.Transforms.Records;

/// <summary>
/// A rough summary of what each field holds in complete records. It is enough to check whether values are in the right
/// fields.
/// </summary>
/// <param name="headers">The records that repeat the header, which are skipped.</param>
internal sealed class ValueClasses(int width, RecordSet headers)
{
    private const int RecordsSampled = 2000,
        WordsHeld = 50_000;

    private readonly Class[] _seen = new Class[width];
    private readonly HashSet<(int Field, string Value)> _words = [];
    private int _records;

    [Flags]
    private enum Class
    {
        Empty = 0,
        Number = 1,

        /// <summary>One word with a digit, such as a date or an id.</summary>
        Code = 2,
        Text = 4,
    }

    public void Learn(Batch batch)
    {
        for (int row = 0; row < batch.RowCount && _records < RecordsSampled; row++)
        {
            Row line = batch.Rows[row];
            if (!line.IsRecord || line.FieldCount != width || headers.Contains(batch.RecordOf(row) ?? 0))
                continue;
            _records++;
            string[] values = batch.StringsOf(row);
            for (int field = 0; field < width; field++)
            {
                Class found = Of(values[field]);
                _seen[field] |= found;
                if (_words.Count < WordsHeld && found == Class.Text)
                    _words.Add((field, values[field]));
            }
        }
    }

    /// <summary>Whether both are numbers, or both codes, as the ids of two records are.</summary>
    public static bool AreAlike(string left, string right) =>
        Of(left) is Class.Number or Class.Code && Of(left) == Of(right);

    public int CountMisfits(IEnumerable<string> values) =>
        values
            .Where((value, field) => _seen[field] != 0 && (_seen[field] & Class.Text) == 0 && Of(value) > _seen[field])
            .Count();

    /// <summary>How many of the values are words that their fields have elsewhere.</summary>
    public int CountKnown(IEnumerable<string> values) =>
        values.Where((value, field) => _words.Contains((field, value))).Count();

    private static Class Of(string value) =>
        value.Trim() is var text && text.Length == 0 ? Class.Empty
        : !text.Any(char.IsDigit) || text.Contains("\n") || (text.Any(char.IsLetter) && text.Contains(" ")) ? Class.Text
        : text.Any(char.IsLetter) ? Class.Code
        : Class.Number;
}
