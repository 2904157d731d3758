using System.Globalization;
using DataCleaner.Notation;
using DataCleaner.Transforms.Values;

namespace DataCleaner.Tests;

/// <summary>A format, and a value on each line: what is converted is a real day, which a second conversion leaves.</summary>
internal sealed class DateTarget : FuzzTarget
{
    private const string Iso = "yyyy-MM-dd";

    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf("dd/MM/yy", "03/04/21\n7 April 2011\n2020-02-29T23:59:60.5+01:00\n12.iv.1987\nMar-04"),
            InputOf("Excel", "43831.5\nTue, 3 Mar 2020 4:05 PM GMT\n20200102\n1st May, 1900\n2020年1月2日"),
            InputOf(
                "%G-W%V-%u %I:%M%p %z",
                "2020-W53-5 03:04PM +0100\n2020-001/2020-366\n2007-11-13/15\n-0044-03-15\n24:00:00Z"
            ),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(
            scratch =>
            {
                string[] parts = PartsOf(input, 2),
                    values = parts[1].Split('\n');
                Strptime? pattern = Strptime.For(parts[0]);
                var plain = new DateConverter([], Iso, CultureInfo.InvariantCulture);
                foreach (string value in values)
                {
                    byte[] text = Scratch.Bytes(value);
                    pattern?.TryRead(text, out _);
                    XmlDates.TryReadDateTime(text, out _);
                    XmlDates.TryReadTime(text, out _);
                    XmlDates.TryReadYearMonth(text, out _);
                    IsoPeriod.Read(text);
                    bool isDay = IsDay(value);
                    Require(!isDay || XmlDates.TryReadDate(text, out _), $"'{value}' is refused as a date.");
                    RequireDay(plain, plain, value);
                }
                DialectTarget.Audit(scratch.Piped(["eventDate"], values.Select(value => (string[])[value])));
                if (pattern is not null && parts[0].Contains('%'))
                    return;
                var given = new DateConverter([parts[0]], Iso, CultureInfo.InvariantCulture);
                Array.ForEach(values, value => RequireDay(given, plain, value));
                if (input.Length % 4 == 0 && parts[0] != "Excel")
                {
                    var written = new DateConverter([], parts[0], CultureInfo.InvariantCulture);
                    Array.ForEach(values, value => written.Convert(value));
                }
            },
            ErrorId.InvalidOption
        );

    private static void RequireDay(DateConverter converter, DateConverter again, string value)
    {
        if (converter.Convert(value)?.Text is not { } day)
        {
            Require(converter.WhyNot(value) != "", $"'{value}' is left for no reason.");
            return;
        }
        Require(IsDay(day), $"'{value}' became '{day}'.");
        Same(day, again.Convert(day)?.Text ?? day, "a second conversion");
    }

    private static bool IsDay(string text) =>
        !text.Contains('\0')
        && DateTime.TryParseExact(text, Iso, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
}
