namespace DataCleaner.Text;

/// <summary>Word order is significant, unless a comma marks an inversion: <c>Paulo, São</c>.</summary>
internal static class WordOrder
{
    /// <summary>Parts values that have the same words into those that say the same. Each part keeps the given order.</summary>
    public static IEnumerable<List<T>> Split<T>(IReadOnlyList<T> items, Func<T, string> valueOf)
    {
        string[] values = [.. items.Select(valueOf)];
        string[] orders = Array.ConvertAll(values, Fingerprint.InOrder);
        var plain = new HashSet<string>(orders.Where((_, i) => InvertedOf(values[i]) is null));

        // A spelling such as "Hobart, TAS" may have a twin with no comma, which then decides for it.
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
