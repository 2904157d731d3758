using System.Net;
using System.Text.RegularExpressions;
using DataCleaner.Columns;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Notation;
using DataCleaner.Standards;
using DataCleaner.Standards.Schemas.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.WellFormed;

/// <summary>Addresses and numbers as people write them, which is more loosely than a schema's formats allow.</summary>
internal static class Formats
{
    // E.164 allows 15 digits, and few local numbers have under 7.
    private const int FewestPhoneDigits = 7,
        MostPhoneDigits = 15,
        LongestPostcode = 12;

    private static readonly TextSet Schemes = new(
        ["ftp", "ftps", "sftp", "file", "s3", "gs", "git", "ssh", "ws", "wss"]
    );

    private static readonly Lazy<Regex> AnyPostcode = new(() =>
        new(
            $"^(?:{string.Join("|", Country.All.Select(country => country.PostcodePattern).Where(pattern => pattern != "").Distinct())})$"
        )
    );

    /// <summary>The scheme may be left out. The path is not judged, since browsers accept nearly any.</summary>
    public static bool IsUrl(ReadOnlySpan<byte> text)
    {
        int mark = text.IndexOf("://"u8);
        bool hasScheme = mark >= 0 && text[..mark].IndexOfAny("/?"u8) < 0;
        if (hasScheme && !IsWebScheme(text[..mark]))
            return Schemes.Contains(text[..mark]);

        text = hasScheme ? text[(mark + 3)..] : text;
        ReadOnlySpan<byte> host = text.IndexOfAny("/?#"u8) is >= 0 and int end ? text[..end] : text;
        host = hasScheme ? host[(host.LastIndexOf((byte)'@') + 1)..] : host;
        host = host.IndexOf((byte)':') is > 0 and int port && IsNumber(host[(port + 1)..]) ? host[..port] : host;
        int lastDot = host.LastIndexOf((byte)'.');
        return host.SequenceEqual("localhost"u8)
            || (
                lastDot > 0
                && lastDot < host.Length - 2
                && StringFormats.IsDotted(host, "-_"u8)
                && IsTopDomain(host[(lastDot + 1)..])
            )
            || IsIpAddress(host);
    }

    public static bool HasUrlMark(ReadOnlySpan<byte> text) =>
        text.IndexOf("//"u8) >= 0 || text.StartsWith("www"u8) || text.StartsWith("http"u8);

    /// <summary>It may follow <c>doi:</c> or a resolver's address.</summary>
    public static bool IsDoi(ReadOnlySpan<byte> text) =>
        text.IndexOf("10."u8) is >= 0 and int start
        && (start == 0 || (text[..start].IndexOfAny("dD"u8) >= 0 && (char)text[start - 1] is '/' or ':' or ' '))
        && text[(start + 3)..] is var rest
        && rest.IndexOfAny("/%"u8) is >= 4 and int slash
        && IsNumber(rest[..4])
        && !ValueTraits.Of(rest[..slash]).Has(Traits.Letter | Traits.Space)
        && slash < rest.Length - 1
        && rest.IndexOf((byte)' ') < 0;

    public static bool IsUuid(ReadOnlySpan<byte> text) =>
        StringFormats.IsUuid(
            text is [(byte)'{', .. var inner, (byte)'}'] ? inner
            : text.StartsWith("urn:uuid:"u8) ? text[9..]
            : text
        ) || (text.Length == 32 && Guid.TryParseExact(Utf8Text.Decode(text), "N", out _));

    /// <summary>A port or the length of a prefix may follow.</summary>
    public static bool IsIpAddress(ReadOnlySpan<byte> text)
    {
        if (text.Count((byte)':') >= 2)
            return IPAddress.TryParse(Utf8Text.Decode(text).Split('/')[0], out _);

        var cursor = new ByteCursor(text);
        for (int part = 0; part < 4; part++)
        {
            if (
                (part > 0 && !cursor.Take('.'))
                || cursor.DigitsAhead is not (>= 1 and <= 3 and int digits)
                || !cursor.TakeNumber(digits, 0, byte.MaxValue, out _)
            )
            {
                return false;
            }
        }
        return cursor.IsAtEnd || ((cursor.Take('/') || cursor.Take(':')) && IsNumber(cursor.Rest));
    }

    public static bool IsPhone(ReadOnlySpan<byte> text) =>
        DigitsOf(text) is >= FewestPhoneDigits and <= MostPhoneDigits;

    /// <summary>Whether some country has such postcodes.</summary>
    public static bool IsPostcode(ReadOnlySpan<byte> text)
    {
        text = WithoutZeroFraction(text);
        if (IsNumber(text) || text.Length > LongestPostcode)
            return text.Length is >= 3 and <= 9;

        string code = Utf8Text.Decode(text).ToUpperInvariant();
        return AnyPostcode.Value.IsMatch(code) || AnyPostcode.Value.IsMatch(code.Replace(" ", "").Replace("-", ""));
    }

    /// <summary>Counts the digits before an extension or a remark. Capitals count too, as in 1-800-FLOWERS.</summary>
    public static int DigitsOf(ReadOnlySpan<byte> text)
    {
        int digits = 0;
        foreach (byte symbol in WithoutZeroFraction(text))
        {
            bool isDigit = (char)symbol is >= '0' and <= '9';
            if (!isDigit && digits >= FewestPhoneDigits && (IsLetterOrDigit(symbol) || symbol == '#'))
                break;
            digits += isDigit || (digits >= 3 && (char)symbol is >= 'A' and <= 'Z') ? 1 : 0;
        }
        return digits;
    }

    /// <summary>Programs that take a code for a number write <c>20602.0</c>.</summary>
    public static ReadOnlySpan<byte> WithoutZeroFraction(ReadOnlySpan<byte> text) =>
        text.EndsWith(".0"u8) ? text[..^2] : text;

    [MethodImpl(Inline)]
    public static bool IsLetterOrDigit(byte symbol) =>
        (char)symbol is >= '0' and <= '9' || (uint)((symbol | 0x20) - 'a') < 26;

    private static bool IsNumber(ReadOnlySpan<byte> text) => ValueTraits.Of(text) == Traits.Digit;

    private static bool IsTopDomain(ReadOnlySpan<byte> label) =>
        !ValueTraits.Of(label).Has(~Traits.Letter) || label.StartsWith("xn--"u8);

    private static bool IsWebScheme(ReadOnlySpan<byte> scheme) =>
        scheme.SequenceEqual("https"u8)
        || scheme.SequenceEqual("http"u8)
        || Utf8Text.Decode(scheme).ToUpperInvariant() is "HTTP" or "HTTPS";
}
