using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>
/// How well a pair agrees in each role. A role is Missing unless both records fill a field that has it.
/// </summary>
internal readonly struct PairSummary
{
    [MethodImpl(Hot)]
    public PairSummary(MatchField[] fields, ReadOnlySpan<Agreement> levels)
    {
        Name = WorstNamePart = Address = Place = Time = Code = Agreement.Missing;
        int equalRoles = 0;
        for (int nth = 0; nth < fields.Length; nth++)
        {
            (Agreement level, Role role) = (levels[nth], fields[nth].Role);
            if (level == Agreement.Missing)
                continue;
            bool isDetail = Subject.IsDetail(role, fields[nth].Form),
                isName = role is Role.Name or Role.GivenName or Role.FamilyName;
            Compared++;
            Different += level > Agreement.Some ? 1 : 0;
            Details += isDetail && level <= Agreement.Partial ? 1 : 0;
            equalRoles |= isDetail && level == Agreement.Same ? 1 << (int)role : 0;
            HasOtherBirth |= role == Role.Birth && level > Agreement.Typo;
            HasSamePhone |= role == Role.Phone && level == Agreement.Same;
            HasOtherText |=
                role == Role.Other && level > Agreement.Some && fields[nth].Distinct * 2 > fields[nth].Filled;
            WorstNamePart = isName ? Worst(WorstNamePart, level) : WorstNamePart;
            Name = role == Role.Name ? level : Name;
            Address = role == Role.Address && Address == Agreement.Missing ? level : Address;
            Place = role == Role.Place && fields[nth].Form != ValueForm.Exact ? Worst(Place, level) : Place;
            Time = role == Role.Time ? Worst(Time, level) : Time;
            Code = role == Role.Code ? Worst(Code, level) : Code;
        }
        EqualDetails = Bits.Count((uint)equalRoles);
    }

    public Agreement Name { get; }

    public Agreement WorstNamePart { get; }

    /// <summary>Of the first address field that both records fill.</summary>
    public Agreement Address { get; }

    public Agreement Place { get; }

    public Agreement Time { get; }

    public Agreement Code { get; }

    public int Compared { get; }

    public int Different { get; }

    /// <summary>How many details, such as an address or a birth date, agree at least in part.</summary>
    public int Details { get; }

    /// <summary>How many kinds of detail are equal.</summary>
    public int EqualDetails { get; }

    public bool HasOtherBirth { get; }

    public bool HasSamePhone { get; }

    /// <summary>Whether a field differs that has another text in most records, such as a message.</summary>
    public bool HasOtherText { get; }

    private static Agreement Worst(Agreement known, Agreement level) =>
        known == Agreement.Missing || level > known ? level : known;
}
