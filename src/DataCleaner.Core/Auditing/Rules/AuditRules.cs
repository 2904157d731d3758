namespace DataCleaner.Auditing;

internal static class AuditRules
{
    /// <summary>Every check, in the order in which equally grave findings are given.</summary>
    public static List<AuditRule> All { get; } =
    [
        new BrokenRecordRule(),
        new EncodingRule(),
        new HeaderRule(),
        new GremlinRule(),
        new MojibakeRule(),
        new PadWhitespaceRule(),
        new BlankRecordRule(),
        new DuplicateRecordRule(),
        new FieldPairRule(),
        new EmptyFieldRule(),
        new OneToManyRule(),
        new PseudoDuplicateRule(),
    ];

    public static int RankOf(AuditCheck check) => All.FindIndex(rule => rule.Check == check);

    public static AuditRule Of(AuditCheck check) => All[RankOf(check)];
}
