namespace DataCleaner.Text;

internal static class EditDistance
{
    /// <summary>
    /// The fewest characters to add, drop, change or swap with a neighbour; -1 if that is over <paramref name="most"/>,
    /// a small number.
    /// </summary>
    public static int Within(string left, string right, int most) => Within(left.AsSpan(), right.AsSpan(), most);

    [MethodImpl(Hot)]
    public static int Within(ReadOnlySpan<char> left, ReadOnlySpan<char> right, int most)
    {
        if (Math.Abs(left.Length - right.Length) > most)
            return -1;
        int same = 0;
        while (same < left.Length && same < right.Length && left[same] == right[same])
            same++;
        left = left[same..];
        right = right[same..];
        if (left.IsEmpty || right.IsEmpty)
            return left.Length + right.Length;
        if (most == 0)
            return -1;

        // Compared as unsigned numbers, the failure value -1 is the greatest.
        bool isSwap = left.Length > 1 && right.Length > 1 && left[0] == right[1] && left[1] == right[0];
        uint rest = Math.Min(
            Math.Min(
                (uint)Within(left[1..], right[1..], most - 1),
                isSwap ? (uint)Within(left[2..], right[2..], most - 1) : uint.MaxValue
            ),
            Math.Min((uint)Within(left[1..], right, most - 1), (uint)Within(left, right[1..], most - 1))
        );
        return rest == uint.MaxValue ? -1 : (int)rest + 1;
    }
}
