using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Notation;
using DataCleaner.Transforms.Values;

namespace DataCleaner.Tests;

/// <summary>A value on each line: it has the size that the platform reads, and a conversion keeps its digits.</summary>
internal sealed class NumberTarget : FuzzTarget
{
    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf("1,234.5\n(12)\n$4\n-1e-3\n12 oz\n+.5\n007"),
            InputOf("1.234,5 €\n1\u00A0234\n−3,25\n12-\n50%\n1'000\n12,34,567"),
            InputOf("12345678901234567890.12\n1E308\n4.9e-324\n-999\nNaN\n0.0\n1.23457E+11"),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(scratch =>
        {
            string[] values = PartsOf(input, 1)[0].Split('\n');
            Array.ForEach(values, RequireRightSize);
            Table table = scratch.Piped(["amount"], values.Select(value => (string[])[value]));
            FixOutput.ListChanges(
                new NumberFix(table, (_, _) => [0], null, null, Emptiness.Default),
                new FixTotals(),
                change =>
                {
                    Require(Plain(change.After) is not null, $"'{change.After}' is no plain number.");
                    Require(
                        Digits(change.Before).Contains(Digits(change.After), StringComparison.Ordinal),
                        $"'{change.Before}' became '{change.After}'."
                    );
                }
            );
            DialectTarget.Audit(table);
        });

    private static void RequireRightSize(string value)
    {
        byte[] text = Scratch.Bytes(value);
        foreach (byte mark in (byte[])[WrittenNumber.Point, WrittenNumber.Comma])
        {
            if (!WrittenNumber.TryRead(text, mark, out WrittenNumber number))
                continue;
            double expected = Plain(number.Rewrite(text, WrittenNumber.Point)) ?? double.NaN;
            Require(
                expected == number.Value || Math.Abs(expected - number.Value) <= (Math.Abs(expected) * 1e-12) + 1e-300,
                $"'{value}' is read as {number.Value}, but rewritten as {expected}."
            );
        }
        if (
            ExactNumber.TryRead(text, false, out ExactNumber exact)
            && Plain(value) is { } size and not (1 or double.NaN)
        )
        {
            Same(size.CompareTo(1), Math.Sign(exact.CompareTo(ExactNumber.Of(1))), $"'{value}' against 1");
        }
    }

    private static double? Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static string Digits(string text) => string.Concat(text.Where(char.IsAsciiDigit)).Trim('0');
}
