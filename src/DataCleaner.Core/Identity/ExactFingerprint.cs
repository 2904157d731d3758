using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Identity;

/// <summary>
/// A hash of a record's values exactly as they are, whatever the file's delimiter, quotes and encoding. Users store it
/// in lists of groups, so it must stay as it is. It starts with letters, so that no spreadsheet takes it for a number.
/// </summary>
internal static class ExactFingerprint
{
    public static string Of(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        ulong hash = 0xCBF29CE484222325;
        for (int field = 0; field < values.Count; field++)
        {
            // FNV-1a, with a byte that UTF-8 never has after each value.
            const ulong Prime = 0x100000001B3;
            foreach (byte value in values[field])
                hash = (hash ^ value) * Prime;
            hash = (hash ^ Utf8Bytes.Impossible) * Prime;
        }
        return "rv" + hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
