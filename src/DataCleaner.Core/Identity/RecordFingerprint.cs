using System.Text.RegularExpressions;

namespace DataCleaner.Identity;

/// <summary>
/// The key of a record that has no identifier, such as <c>fp3k9x01ab</c>. It starts with letters, so that no
/// spreadsheet takes it for a number, a date or a formula. Further parts follow only where the record needs them.
/// </summary>
/// <param name="Hash">Of the record's clean values.</param>
internal sealed record RecordFingerprint(ulong Hash)
{
    private const string Digits = "0123456789abcdefghjkmnpqrstvwxyz",
        Digit = "[" + Digits + "]";

    private const int BitsPerDigit = 5,
        HashDigits = 8,
        ShapeDigits = 2,
        TagDigits = 3,
        MostTags = 32;

    private static readonly Lazy<Regex> Syntax = new(() =>
        new($"^fp({Digit}{{8}})(?:-s({Digit}{{8}})({Digit}{{2}}))?(?:-p({Digit}{{8}})({Digit}{{3}})+)?(-t)?$")
    );

    /// <summary>Part <c>-s</c>: finds the record after a spreadsheet has rewritten its numbers and dates.</summary>
    public (ulong Hash, ulong Shape)? Loose { get; init; }

    /// <summary>
    /// Part <c>-p</c>, for a record with several entries: its hash without their fields, and a tag for each of those.
    /// It recognises the record after some of the entries were applied.
    /// </summary>
    public (ulong Hash, ulong[] Tags)? Partial { get; init; }

    /// <summary>Part <c>-t</c>: another record of the table was seen to be identical.</summary>
    public bool HasTwin { get; init; }

    public static ulong ShortHash(ulong hash) => Keep(hash, HashDigits);

    public static ulong ShortShape(ulong shape) => Keep(shape, ShapeDigits);

    public static ulong TagOf(ulong name) => Keep(name, TagDigits);

    public static RecordFingerprint Of(string[] values, Func<int, ulong> nameOf, IReadOnlyCollection<int> changed)
    {
        var digest = RecordDigest.OfRecord(values, nameOf);
        ulong[] tags = changed.Count is > 1 and <= MostTags
            ? [.. changed.Select(field => TagOf(nameOf(field))).OrderBy(tag => tag)]
            : [];
        return new(ShortHash(digest.Clean))
        {
            Loose = digest.Loose == digest.Clean ? null : (ShortHash(digest.Loose), ShortShape(digest.Shape)),
            Partial = tags.Length == 0 ? null : (HashWithout(tags, values, nameOf), tags),
        };
    }

    public static ulong HashWithout(ulong[] tags, string[] values, Func<int, ulong> nameOf)
    {
        string[] others = [.. values.Select((value, field) => tags.Contains(TagOf(nameOf(field))) ? "" : value)];
        return ShortHash(RecordDigest.OfRecord(others, nameOf).Clean);
    }

    /// <returns>Null if the text is no fingerprint.</returns>
    public static RecordFingerprint? Parse(string text)
    {
        static ulong Read(Capture digits) =>
            digits.Value.Aggregate(0UL, (number, digit) => (number << BitsPerDigit) | (uint)Digits.IndexOf(digit));
        Match match = Syntax.Value.Match(text.Trim());
        GroupCollection parts = match.Groups;
        return !match.Success
            ? null
            : new(Read(parts[1]))
            {
                Loose = parts[2].Success ? (Read(parts[2]), Read(parts[3])) : null,
                Partial = parts[4].Success
                    ? (Read(parts[4]), [.. parts[5].Captures.Cast<Capture>().Select(Read)])
                    : null,
                HasTwin = parts[6].Success,
            };
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        void Write(string prefix, ulong number, int digits)
        {
            text.Append(prefix);
            while (digits-- > 0)
                text.Append(Digits[(int)Keep(number >> (digits * BitsPerDigit), 1)]);
        }

        Write("fp", Hash, HashDigits);
        if (Loose is { } loose)
        {
            Write("-s", loose.Hash, HashDigits);
            Write("", loose.Shape, ShapeDigits);
        }
        if (Partial is { } partial)
        {
            Write("-p", partial.Hash, HashDigits);
            Array.ForEach(partial.Tags, tag => Write("", tag, TagDigits));
        }
        return text.Append(HasTwin ? "-t" : "").ToString();
    }

    private static ulong Keep(ulong number, int digits) => number & ((1UL << (digits * BitsPerDigit)) - 1);
}
