using DataCleaner.Matching.Values;

namespace DataCleaner.Matching.Records;

/// <summary>Says how well two records agree in each field. Any thread may ask.</summary>
internal sealed class PairComparer
{
    private readonly List<(int One, int Other)> _swappable = [];

    public PairComparer(MatchField[] fields)
    {
        Fields = fields;
        for (int one = 0; one < fields.Length; one++)
        {
            for (int other = one + 1; other < fields.Length; other++)
            {
                if (MaySwap(fields[one], fields[other], areNeighbours: other == one + 1))
                    _swappable.Add((one, other));
            }
        }
    }

    public MatchField[] Fields { get; }

    public int RecordCount => Fields[0].Ids.Length;

    /// <returns>A bit for each field that agrees only with another field of the other record.</returns>
    [MethodImpl(Hot)]
    public int Compare(Pair pair, Span<Agreement> levels)
    {
        for (int nth = 0; nth < Fields.Length; nth++)
            levels[nth] = Crosswise(pair, Fields[nth], Fields[nth]);

        int swapped = 0;
        foreach ((int one, int other) in _swappable)
        {
            if (levels[one] <= Agreement.Partial || levels[other] <= Agreement.Partial)
                continue;
            if (!HaveOneValue(pair, Fields[one], Fields[other]) && !HaveOneValue(pair, Fields[other], Fields[one]))
                continue;
            levels[one] = AtBestTypo(Crosswise(pair, Fields[one], Fields[other]));
            levels[other] = AtBestTypo(Crosswise(pair, Fields[other], Fields[one]));
            swapped |= (1 << one) | (1 << other);
        }
        return swapped;
    }

    /// <summary>
    /// Whether a pair may be two things after all, however good its odds: if it differs in time, as one person's two
    /// prizes do, or in a name, as twins do, or in over a third of its fields; or if little more than a name agrees.
    /// </summary>
    public bool LeavesDoubt(Pair pair)
    {
        Span<Agreement> levels = stackalloc Agreement[Fields.Length];
        Compare(pair, levels);
        (int compared, int different, int details, Agreement? name) = (0, 0, 0, null);
        for (int nth = 0; nth < Fields.Length; nth++)
        {
            (Agreement level, Role role) = (levels[nth], Fields[nth].Role);
            if (level == Agreement.Missing)
                continue;
            if (role == Role.Time && level > Agreement.Same)
                return true;
            if (role is Role.Name or Role.GivenName && level > Agreement.Same && MayBeSiblings(Fields[nth], pair))
                return true;
            if (role is Role.Name or Role.GivenName or Role.FamilyName && !(name > level))

                name = level;
            (compared, different) = (compared + 1, different + (level > Agreement.Some ? 1 : 0));
            details += level <= Agreement.Close && Subject.IsDetail(role, Fields[nth].Form) ? 1 : 0;
        }
        return different * 3 > compared
            || name switch
            {
                <= Agreement.Typo => details == 0 && different > 0,
                <= Agreement.Partial => details == 0,
                null => details < 2,
                _ => details < 3,
            };
    }

    private static bool MayBeSiblings(MatchField field, Pair pair)
    {
        (int left, int right) = (field.Ids[pair.Left], field.Ids[pair.Right]);
        if (field.Words is not { } words || left < 0 || right < 0)
            return false;
        foreach (Word one in words[left])
        {
            foreach (Word other in words[right])
            {
                if (WordSimilarity.MayBeTwoNames(one, other))
                    return true;
            }
        }
        return false;
    }


    private static bool MaySwap(MatchField one, MatchField other, bool areNeighbours) =>
        one.Form == other.Form
        && one.Form is ValueForm.Words or ValueForm.Phone or ValueForm.Email
        && (
            (one.Role, other.Role) is (Role.GivenName, Role.FamilyName) or (Role.FamilyName, Role.GivenName)
            || (one.Role == other.Role && one.Role is not (Role.Other or Role.Place))
            || (areNeighbours && Math.Max(one.Collision, other.Collision) < 0.05)
        );

    private static Agreement Crosswise(Pair pair, MatchField left, MatchField right) =>
        left.Compare(left.Ids[pair.Left], right, right.Ids[pair.Right]);

    private static bool HaveOneValue(Pair pair, MatchField left, MatchField right) =>
        left.Ids[pair.Left] >= 0
        && right.Ids[pair.Right] >= 0
        && left.KeyOf(left.Ids[pair.Left]) == right.KeyOf(right.Ids[pair.Right]);

    private static Agreement AtBestTypo(Agreement level) => level == Agreement.Same ? Agreement.Typo : level;
}
