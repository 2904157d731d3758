namespace DataCleaner.Text;

/// <summary>Decides whether a value counts as empty.</summary>
public sealed class Emptiness(
    bool strict = false,
    IReadOnlyList<string>? nullValues = null,
    Func<string, string>? cleanFirst = null
)
{
    private readonly HashSet<string>? _nullValues = nullValues is { Count: > 0 }
        ? new(nullValues.Select(Characters.TrimInvisible), StringComparer.OrdinalIgnoreCase)
        : null;

    public static Emptiness Default { get; } = new();

    internal bool HasNullValues => _nullValues is not null;

    /// <summary>The same rule, applied to what a value will be once it is cleaned.</summary>
    public Emptiness After(Func<string, string> clean) => new(strict, nullValues, clean);

    [MethodImpl(Inline)]
    public bool IsEmpty(ReadOnlySpan<byte> value) =>
        value.IsEmpty || ((value[0] is <= 0x20 or >= 0x7F || _nullValues is not null) && LooksEmpty(value));

    private bool LooksEmpty(ReadOnlySpan<byte> value)
    {
        if (cleanFirst is not null)
            value = Utf8Text.Encode(cleanFirst(Utf8Text.Decode(value)));
        if (value.IsEmpty || (!strict && IsInvisible(value)))
            return true;
        return _nullValues is not null && _nullValues.Contains(Characters.TrimInvisible(Utf8Text.Decode(value)));
    }

    [MethodImpl(Hot)]
    private static bool IsInvisible(ReadOnlySpan<byte> value)
    {
        for (int index = 0; index < value.Length;)
        {
            if (!Characters.IsBlank(Utf8Text.Next(value, ref index)))
                return false;
        }
        return true;
    }
}
