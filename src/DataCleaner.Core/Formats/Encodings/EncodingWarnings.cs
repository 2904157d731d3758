using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

/// <summary>The warnings for an encoding that was guessed, overruled or does not fit.</summary>
internal static class EncodingWarnings
{
    public static string InvalidBytes(string tableName, Encoding encoding, long line) =>
        $"{tableName} has bytes that are not valid {encoding.WebName}, the first on line {line}. They were read as "
        + (encoding.GetByteCount("\n") == 1 ? "Windows-1252" : "U+FFFD")
        + "; if the file has another encoding, give -Encoding.";

    /// <summary>The rest of a sentence about a file, and what to do if the guess is wrong.</summary>
    public static string Explain(EncodingGuess guess) =>
        $"is not UTF-8, so it was read as {guess.Best.Name}{(guess.IsDoubtful ? ", which does not fit it well" : "")}. "
        + $"If its letters look wrong, give -Encoding; the next most likely is {guess.RunnerUp.Name} "
        + $"(-Encoding {guess.RunnerUp.Encoding.WebName}).";

    public static void Warn(Table table, DetectedEncoding detected, Encoding? given)
    {
        if (detected.Guess is { } guess)
        {
            table.Host.Warn($"{table.Name} {Explain(guess)}");
        }
        else if (detected.SeemsUtf8)
        {
            table.Host.Warn(
                $"{table.Name} is UTF-8, but was read as {detected.Encoding.WebName}, which garbles its letters. "
                    + "-Encoding says how a file is read; leave it out to have the encoding detected. "
                    + "To write another encoding, give -ToEncoding."
            );
        }
        else if (given is not (null or DefaultEncoding) && given.CodePage != detected.Encoding.CodePage)
        {
            table.Host.Warn(
                $"{table.Name} starts with the byte order mark of {detected.Encoding.WebName}, "
                    + $"so -Encoding {given.WebName} was not used."
            );
        }
    }
}
