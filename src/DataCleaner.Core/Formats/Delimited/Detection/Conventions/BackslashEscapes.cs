using System.Text.RegularExpressions;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises the backslash escapes of MySQL and PostgreSQL. Unlike a file of Windows paths, such a file splits into
/// equal records only when the escapes are applied.
/// </summary>
internal static class BackslashEscapes
{
    public static Guess? Recognise(Guess guess)
    {
        if (guess.IsEmpty || !guess.Records.Prepend(guess.Header).Any(row => MayExplain(row.Text, guess.Dialect)))
            return null;
        Guess escaped = guess.ReadAs(
            guess.Dialect with
            {
                HasEscapes = true,
                Quoting = guess.Dialect.Quoting == Quoting.Single ? Quoting.Single : Quoting.Backslash,
            }
        );
        if (escaped.IsEmpty)
            return null;

        // If every record has one field more than the header, the cause is R's row names or a trailing delimiter.
        List<SampleRow> records = escaped.Records;
        int width = escaped.Header.Width;
        width += records.Count > 0 && records.TrueForAll(row => row.Width == width + 1) ? 1 : 0;
        int Broken(Guess reading) =>
            reading.Records.Count(row => IsBroken(row, width))
            + (reading.Header.HasStrayQuote || reading.Header.Width != escaped.Header.Width ? 1 : 0);

        List<SampleRow> withEscapes = records.FindAll(row => MayExplain(row.Text, guess.Dialect));
        bool mendsAll = withEscapes.TrueForAll(row =>
            row.Width == width && (guess.Dialect.IsTab || !row.HasStrayQuote)
        );
        bool escapesQuotes = withEscapes.Exists(row => row.Text.IndexOf([Escapes.Backslash, guess.Dialect.Quote]) >= 0);
        bool hasBareBackslash = records.Exists(row => HasBareBackslash(row.Text, guess.Dialect));
        if (!mendsAll || Broken(escaped) >= Broken(guess) || (hasBareBackslash && !escapesQuotes))
            return null;

        // Programs that escape write nulls as \N, and seldom have a backspace or a form feed to write.
        bool isSure = guess.Dialect.IsTab || escapesQuotes || guess.Sample.Text.IndexOf(Escapes.Null) >= 0;
        Match word =
            records
                .Select(row =>
                    Regex.Match(
                        Utf8Text.Decode(row.Text),
                        isSure ? @"(?<!\\)\\[rbfv][a-z]+" : @"(?<!\\)\\[rbfvtn][a-z]+"
                    )
                )
                .FirstOrDefault(match => match.Success)
            ?? Match.Empty;
        return !word.Success
            ? escaped
            : escaped with
            {
                Warnings =
                [
                    .. escaped.Warnings,
                    $"{guess.Sample.TableName} was read with backslash escapes, "
                        + $"so the start of '{word.Value}' was read as a control character. "
                        + "If its backslashes are text, give -Quoting Rfc4180; if not, -Quoting Backslash.",
                ],
            };
    }

    /// <summary>
    /// A file that splits evenly with or without escapes is read without them. It gets a warning if it has <c>\N</c>,
    /// which is rarely a real value.
    /// </summary>
    public static Doubt? Find(Guess guess, int headerLine)
    {
        foreach (SampleRow row in guess.Records)
        {
            if (row.Text.IndexOf(Escapes.Null) < 0 || !row.Values().Contains(@"\N"))
                continue;
            long line = headerLine + row.LinesAbove - guess.Header.LinesAbove;
            return new Doubt(
                line,
                $@"has \N on line {line}, which was read as text. MySQL and PostgreSQL write a null that way. "
                    + @"To read it as empty, and \t and \n as escapes, give -Quoting Backslash."
            );
        }
        return null;
    }

    /// <summary>Whether a backslash comes before a quote, a delimiter or the end of the line.</summary>
    public static bool MayExplain(ReadOnlySpan<byte> text, Dialect dialect)
    {
        for (int at; (at = text.IndexOf(Escapes.Backslash)) >= 0; text = text[(at + 2)..])
        {
            if (
                at + 1 == text.Length
                || text[at + 1] is var next
                    && (next is (byte)'\r' or (byte)'\n' || next == dialect.Quote || next == dialect.DelimiterBytes[0])
            )
            {
                return true;
            }
        }
        return false;
    }

    private static bool IsBroken(SampleRow row, int width) => row.Width != width || row.HasStrayQuote;

    /// <summary>A program that writes escapes would have doubled such a backslash.</summary>
    private static bool HasBareBackslash(ReadOnlySpan<byte> text, Dialect dialect)
    {
        for (int at; (at = text.IndexOf(Escapes.Backslash)) >= 0 && at + 1 < text.Length; text = text[(at + 2)..])
        {
            bool isPath =
                at >= 2 && Escapes.IsPath(text[(at - 2)..]) && (at == 2 || !char.IsLetter((char)text[at - 3]));
            if (isPath || (text[at + 1] != 'N' && Escapes.Meaning(text[at + 1], dialect) is null))
                return true;
        }
        return false;
    }
}
