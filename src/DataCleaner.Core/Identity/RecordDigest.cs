using DataCleaner.Text;

namespace DataCleaner.Identity;

/// <summary>
/// The hashes of a record, each a sum over its filled cells. So the order of the fields does not matter, and one
/// cell can be taken out again. Stored change lists depend on these numbers: never change how they are made.
/// </summary>
/// <param name="Clean">Of each <see cref="StableText.Clean"/> value.</param>
/// <param name="Loose">Of each <see cref="StableText.Loose"/> value.</param>
/// <param name="Shape">Of the <see cref="StableText.ShapeOf"/> each value.</param>
internal readonly record struct RecordDigest(ulong Clean, ulong Loose, ulong Shape)
{
    private const ulong Basis = 0xCBF29CE484222325,
        Prime = 0x100000001B3;

    public static RecordDigest operator +(RecordDigest left, RecordDigest right) =>
        new(left.Clean + right.Clean, left.Loose + right.Loose, left.Shape + right.Shape);

    public static RecordDigest operator -(RecordDigest left, RecordDigest right) =>
        new(left.Clean - right.Clean, left.Loose - right.Loose, left.Shape - right.Shape);

    public static ulong OfName(string field) => HashOf(0, StableText.Clean(field).ToUpperInvariant());

    /// <param name="name">From <see cref="OfName"/>.</param>
    public static RecordDigest OfCell(ulong name, string value)
    {
        string clean = StableText.Clean(value);
        return clean.Length == 0
            ? default
            : new(HashOf(name, clean), HashOf(name, StableText.Loose(clean)), HashOf(name, StableText.ShapeOf(clean)));
    }

    /// <param name="nameOf">Gives <see cref="OfName"/> for the index of a value.</param>
    public static RecordDigest OfRecord(string[] values, Func<int, ulong> nameOf)
    {
        RecordDigest sum = default;
        for (int field = 0; field < values.Length; field++)
            sum += OfCell(nameOf(field), values[field]);
        return sum;
    }

    /// <summary>
    /// Only the <see cref="Clean"/> part of <see cref="OfCell"/>, which is much quicker for plain ASCII.
    /// </summary>
    [MethodImpl(Hot)]
    public static ulong CleanOfCell(ulong name, ReadOnlySpan<byte> value)
    {
        ulong hash = name ^ Basis;
        (byte before, bool isPlain) = ((byte)' ', true);
        foreach (byte character in value)
        {
            isPlain &= character is >= (byte)' ' and <= (byte)'~' && (character != ' ' || before != ' ');
            (hash, before) = ((hash ^ character) * Prime, character);
        }
        return value.IsEmpty ? 0
            : isPlain && before != ' ' ? Spread(hash)
            : StableText.Clean(Utf8Text.Decode(value)) is { Length: > 0 } clean ? HashOf(name, clean)
            : 0;
    }

    /// <summary>FNV-1a, and then a step that spreads the high bits over the low ones.</summary>
    private static ulong HashOf(ulong seed, string text)
    {
        ulong hash = seed ^ Basis;
        foreach (char character in text)
            hash = (hash ^ character) * Prime;
        return Spread(hash);
    }

    private static ulong Spread(ulong hash)
    {
        hash = (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93;
        return hash ^ (hash >> 32);
    }
}
