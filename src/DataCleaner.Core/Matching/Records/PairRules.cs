using DataCleaner.Matching.Values;

namespace DataCleaner.Matching.Records;

/// <summary>
/// Fixed rules that overrule the learned model. The model adds up evidence, so many fields that agree for one reason,
/// such as those that describe a shared district, can outvote the one field that tells two things apart.
/// </summary>
internal sealed class PairRules(Subject subject, MatchField[] fields)
{
    // Without details to go by, two records of one thing differ in at most one field, or in one of every so many.
    private const int FieldsForEachDifference = 4;

    // After a move, the street, the town and one more field may differ. In a wide table, a third of the fields may.
    private const int MostDifferences = 3;

    private const int MostWordsOfName = 8;

    [MethodImpl(Hot)]
    public bool AreTwoThings(Pair pair, ReadOnlySpan<Agreement> levels, in PairSummary seen) =>
        HaveOtherNumbers(pair, levels)
        || (seen.Name is >= Agreement.Faint and not Agreement.Missing && (seen.Details == 0 || seen.HasOtherBirth))
        || (!subject.IsList && !subject.ListsWorks && seen.Different > Math.Max(MostDifferences, seen.Compared / 3))
        || (subject.ListsOrganisations && AreAtTwoSites(seen))
        || (subject.LacksDetails && AreTwoOccasions(seen));

    /// <summary>
    /// The same name with two of the same details, such as phone and address, outweighs a third that differs.
    /// </summary>
    public bool AreOneThing(in PairSummary seen) =>
        subject.IsList
        && seen.WorstNamePart == Agreement.Same
        && seen.EqualDetails >= 2
        && seen.Different <= 1
        && !seen.HasOtherBirth;

    /// <summary>
    /// Another street in another town. If little else differs and the phone is the same, the firm may have moved.
    /// </summary>
    private static bool AreAtTwoSites(in PairSummary seen) =>
        Differs(seen.Address)
        && Differs(seen.Place)
        && seen.Code != Agreement.Same
        && !(seen.HasSamePhone && seen.Different <= MostDifferences);

    private static bool AreTwoOccasions(in PairSummary seen) =>
        seen.Time is > Agreement.Typo and not Agreement.Missing
        || seen.HasOtherText
        || (seen.Different > 0 && (seen.Time == Agreement.Typo || seen.WorstNamePart == Agreement.Missing))
        || (seen.Different > 1 && seen.Different * FieldsForEachDifference > seen.Compared);

    private static bool Differs(Agreement level) => level is > Agreement.Partial and not Agreement.Missing;

    /// <summary>As in "Part 1" and "Part 2", or "John Smith Jr" and "John Smith Sr".</summary>
    private bool HaveOtherNumbers(Pair pair, ReadOnlySpan<Agreement> levels)
    {
        for (int nth = 0; nth < fields.Length; nth++)
        {
            if (
                fields[nth] is not { Role: Role.Name, Words: { } words } field
                || levels[nth] is Agreement.Same or > Agreement.Some
            )
            {
                continue;
            }
            (int left, int right) = (field.Ids[pair.Left], field.Ids[pair.Right]);
            if (left >= 0 && right >= 0 && IsNumbered(words[left]) && IsNumbered(words[right]))
                return Overlap.Of(words[left], words[right]).NumbersDiffer;
        }
        return false;
    }

    private bool IsNumbered(ReadOnlySpan<Word> words)
    {
        // A whole citation in one field has volumes and pages, which its copies give in many ways.
        if (fields.Length == 1 && words.Length > MostWordsOfName)
            return false;
        foreach (Word word in words)
        {
            if (word.IsMarker || word.Number != NumberWords.None)
                return true;
        }
        return false;
    }
}
