namespace DataCleaner.Text;

/// <summary>Undoes UTF-8 that was read in a single-byte code page, and Windows-1252 that was read as Latin-1.</summary>
internal static class Mojibake
{
    public static string Repair(string text)
    {
        while (Examine(text) is { CanRepair: true } garbling)
            text = Splice.Apply(text, garbling.Runs);
        return text;
    }

    /// <summary>
    /// Whether the repair of an edited text gives the same visible characters as the repair of the original.
    /// </summary>
    public static bool SurvivesIn(string original, string edited)
    {
        static IEnumerable<char> Letters(string text) =>
            Repair(text).Where(character => character >= 0x80 && !Characters.IsBlank(character));
        return original == edited || Letters(original).SequenceEqual(Letters(edited));
    }

    /// <summary>
    /// Whether a no-break space or soft hyphen follows a capital with which it would spell a letter, such as Š.
    /// </summary>
    public static bool MayEndLetter(string text, int index) =>
        index > 0
        && text[index] is '\u00A0' or '\u00AD'
        && text[index - 1] is 'Ã' or 'Ä' or 'Å' or 'Æ' or 'Î' or 'Ð' or 'Ă' or 'Ĺ';

    /// <summary>
    /// Finds one layer of misreading, in the code page that explains the most characters. It finds nothing if in doubt.
    /// </summary>
    public static Garbling Examine(string text)
    {
        Misreading? likeliest = null;
        List<Splice> best = [];
        int possible = Misreadings.PossibleIn(text, out int nonAscii),
            bestLength = 0;
        for (int bit = 0; possible >> bit != 0; bit++)
        {
            Misreading misreading = Misreadings.All[bit];
            if ((possible & (1 << bit)) == 0 || misreading.FindRuns(text) is not { } runs)
                continue;
            Plausibility[] evidence = [.. runs.Select(run => MojibakeEvidence.Weigh(text, run))];

            // One certain run confirms the doubtful ones, if together they cover all the non-ASCII characters.
            bool explainsAll = evidence.Contains(Plausibility.Sure) && NonAsciiIn(text, runs) == nonAscii;
            List<Splice> repairs =
            [
                .. runs.Where(
                    (_, i) => evidence[i] == Plausibility.Sure || (explainsAll && evidence[i] != Plausibility.None)
                ),
            ];
            int length = NonAsciiIn(text, repairs);
            bool isBetter = length > bestLength || (length == bestLength && ReadsBetter(text, repairs, best));
            if (isBetter && !MojibakeEvidence.IsPartOfDrawing(text, repairs))
                (best, bestLength, likeliest) = (repairs, length, misreading);
        }
        if (likeliest is null)
            return new Garbling(nonAscii == 0 ? best : WindowsControls.FindRepairs(text));
        if (bestLength == nonAscii)
            return new Garbling(WithInnerLayer(text, best));
        best = LostSpaces.AddTo(best, text, likeliest);
        return new Garbling(best, likeliest.HasRemnant(text, best));
    }

    /// <summary>Related code pages explain the same characters, but decode them to different letters.</summary>
    private static bool ReadsBetter(string text, List<Splice> repairs, List<Splice> rival) =>
        !repairs.SequenceEqual(rival)
        && MojibakeEvidence.OdditiesIn(Splice.Apply(text, repairs))
            < MojibakeEvidence.OdditiesIn(Splice.Apply(text, rival));

    /// <summary>
    /// A text that was misread once was often misread twice. So if the repaired text still looks garbled, the outer
    /// layer confirms an inner one that would be doubtful by itself.
    /// </summary>
    private static List<Splice> WithInnerLayer(string text, List<Splice> runs)
    {
        string repaired = Splice.Apply(text, runs);
        int possible = Misreadings.PossibleIn(repaired, out int nonAscii);
        List<Splice>? likely = null;
        for (int bit = 0; possible >> bit != 0; bit++)
        {
            if ((possible & (1 << bit)) == 0 || Misreadings.All[bit].FindRuns(repaired) is not { } inner)
                continue;
            Plausibility[] evidence = [.. inner.Select(run => MojibakeEvidence.Weigh(repaired, run))];

            // If the inner layer is certain, the next round will find it without help.
            if (evidence.Contains(Plausibility.Sure))
                return runs;
            bool explainsAll = inner.Count == runs.Count && NonAsciiIn(repaired, inner) == nonAscii;
            if (explainsAll && evidence.Contains(Plausibility.Likely) && !evidence.Contains(Plausibility.None))
                likely ??= inner;
        }
        return likely is null ? runs : [.. runs.Zip(likely, (run, inner) => run with { Text = inner.Text })];
    }

    private static int NonAsciiIn(string text, List<Splice> runs)
    {
        int count = 0;
        foreach (Splice run in runs)
        {
            for (int index = run.Start; index < run.End; index++)
                count += text[index] >= 0x80 ? 1 : 0;
        }
        return count;
    }
}
