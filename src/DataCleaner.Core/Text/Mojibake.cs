namespace DataCleaner.Text;

/// <summary>Undoes UTF-8 that was read in a single-byte code page, and Windows-1252 that was read as Latin-1.</summary>
internal static class Mojibake
{
    // In order of likelihood, which breaks ties. Latin-1 is Windows-1252 with controls in place of some signs.
    private static readonly Misreading[] Misreadings =
    [
        new(CodePages.Western),
        new(1250),
        new(1251),
        new(10000),
        new(437),
    ];

    public static string Repair(string text)
    {
        while (Examine(text) is { CanRepair: true } garbling)
            text = Splice.Apply(text, garbling.Runs);
        return text;
    }

    /// <summary>Whether the repair of an edited text gives the same visible characters as the repair of the original.</summary>
    public static bool SurvivesIn(string original, string edited)
    {
        static IEnumerable<char> Letters(string text) =>
            Repair(text).Where(character => character >= 0x80 && !Characters.IsBlank(character));
        return original == edited || Letters(original).SequenceEqual(Letters(edited));
    }

    /// <summary>Whether a no-break space or soft hyphen follows a capital with which it would spell a letter, such as Š.</summary>
    public static bool MayEndLetter(string text, int index) =>
        index > 0
        && text[index] is '\u00A0' or '\u00AD'
        && text[index - 1] is 'Ã' or 'Ä' or 'Å' or 'Æ' or 'Î' or 'Ð' or 'Ă' or 'Ĺ';

    /// <summary>Finds one misreading, in the code page that explains the most. Nothing, when in doubt.</summary>
    public static Garbling Examine(string text)
    {
        Misreading? likeliest = null;
        List<Splice> best = [];
        int nonAscii = 0,
            bestLength = 0;
        foreach (char character in text)
            nonAscii += character >= 0x80 ? 1 : 0;
        foreach (Misreading misreading in Misreadings)
        {
            if (bestLength == nonAscii || misreading.FindRuns(text) is not { } runs)
                continue;
            Evidence[] evidence = [.. runs.Select(run => MojibakeEvidence.Weigh(text, run))];

            // One sure run vouches for the doubtful ones, if together they account for all that is not ASCII.
            bool explainsAll = runs.Sum(run => run.End - run.Start) == nonAscii && evidence.Contains(Evidence.Sure);
            List<Splice> repairs =
            [
                .. runs.Where(
                    (_, i) => evidence[i] == Evidence.Sure || (explainsAll && evidence[i] == Evidence.Doubtful)
                ),
            ];
            int length = repairs.Sum(run => run.End - run.Start);
            if (length > bestLength)
                (best, bestLength, likeliest) = (repairs, length, misreading);
        }
        return likeliest is null
            ? new Garbling(nonAscii == 0 ? best : WindowsControls.FindRepairs(text))
            : new Garbling(best, bestLength < nonAscii && likeliest.HasRemnant(text, best));
    }
}
