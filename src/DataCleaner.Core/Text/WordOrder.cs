namespace DataCleaner.Text;

/// <summary>Word order is significant, unless a comma marks an inversion: <c>Paulo, São</c>.</summary>
internal static class WordOrder
{
    /// <summary>
    /// Splits values that have the same words into groups that mean the same. Each group keeps the given order.
    /// </summary>
    public static IEnumerable<List<T>> Split<T>(IReadOnlyList<T> items, Func<T, string> valueOf)
    {
        string[] values = [.. items.Select(valueOf)];
        string[] orders = Array.ConvertAll(values, Fingerprint.InOrder);
        var plain = new HashSet<string>(orders.Where((_, i) => InvertedOf(values[i]) is null));

        // "Hobart, TAS" joins "Hobart TAS" if that occurs too. Otherwise it may join the inverted "TAS Hobart".
        return Enumerable
            .Range(0, values.Length)
            .GroupBy(i =>
                plain.Contains(orders[i]) || InvertedOf(values[i]) is not { } inverted || !plain.Contains(inverted)
                    ? orders[i]
                    : inverted
            )
            .Select(group => group.Select(i => items[i]).ToList());
    }

    private static string? InvertedOf(string value) =>
        value.Split(',') is [var first, var second]
        && first.Any(char.IsLetterOrDigit)
        && second.Any(char.IsLetterOrDigit)
            ? Fingerprint.InOrder(second + " " + first)
            : null;
}
