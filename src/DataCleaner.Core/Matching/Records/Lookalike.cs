namespace DataCleaner.Matching.Records;

/// <summary>
/// A way in which two different things have much in common. In the fields that tell them apart, they agree little
/// more often than strangers do. In all the others they agree as two records of one thing would.
/// </summary>
/// <param name="Odds">How many such pairs to expect for each true pair, until the table says otherwise.</param>
/// <param name="Shares">It needs a field with one of these roles.</param>
internal sealed record Lookalike(double Odds, Role[] Shares, Role[] DiffersIn)
{
    /// <summary>Members of a household, tenants of a building, or two works by the same authors.</summary>
    public static Lookalike Neighbours { get; } =
        new(
            1,
            [Role.Address, Role.Phone, Role.Place, Role.FamilyName, Role.Authors, Role.Other],
            [Role.GivenName, Role.Name, Role.Birth, Role.Sex, Role.Code, Role.Email]
        );

    public static Lookalike Twins { get; } =
        new(0.2, [Role.Birth], [Role.GivenName, Role.Name, Role.Sex, Role.Code, Role.Email]);

    /// <summary>The sites of one organisation, which may share its phone number, e-mail address and website.</summary>
    public static Lookalike Branches { get; } = new(0.1, [Role.Name], [Role.Address, Role.Place]);

    private static readonly Lookalike[] All =
    [
        Neighbours,
        Twins,
        Branches,
        // Namesakes, and shops that share only the name of their chain.
        new(
            0.3,
            [Role.Name, Role.FamilyName],
            [Role.Address, Role.Phone, Role.Place, Role.Birth, Role.Code, Role.Email, Role.Authors]
        ),
        // A column that appears in each issue, or a paper that appears again in a journal.
        new(0.1, [Role.Authors], [Role.Edition, Role.Time]),
    ];

    /// <summary>By agreement, how often lookalikes are alike in a field that tells them apart, beyond chance.</summary>
    public static double[] ExcessFor(Role role) =>
        role switch
        {
            Role.Name => [0.004, 0.004, 0.015, 0.06, 0.3, 0.25, 0],
            Role.GivenName => [0.01, 0.005, 0.005, 0.01, 0.02, 0, 0],
            Role.Email => [0.02, 0.005, 0.02, 0.05, 0.1, 0, 0],
            Role.Code => [0.001, 0.02, 0.001, 0, 0.05, 0, 0],
            Role.Address or Role.Phone or Role.Authors => [0.005, 0.005, 0.005, 0.01, 0.02, 0.05, 0],
            Role.Place or Role.Edition or Role.Time => [0.1, 0.01, 0.01, 0.01, 0.01, 0, 0],
            _ => [0, 0, 0, 0, 0, 0, 0],
        };

    /// <summary>Those that these fields can show, and can tell from a true pair.</summary>
    public static Lookalike[] Among(MatchField[] fields, Subject subject) =>
        Array.FindAll(All, kind =>
            (kind != Branches || subject.ListsOrganisations)
            && Array.Exists(fields, field => kind.Shares.Contains(field.Role))
            && Array.Exists(fields, field => kind.DiffersIn.Contains(field.Role))
        );
}
