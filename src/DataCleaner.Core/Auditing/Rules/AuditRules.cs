namespace DataCleaner.Auditing;

internal static class AuditRules
{
    /// <summary>Every check, in the order in which equally grave findings are given: among the notes, the surest first.</summary>
    public static List<AuditRule> All { get; } =
    [
        new BrokenRecordRule(),
        new EncodingRule(),
        new HeaderRule(),
        new SchemaRule(),
        new GremlinRule(),
        new MojibakeRule(),
        new PadWhitespaceRule(),
        new BlankRecordRule(),
        new DuplicateRecordRule(),
        new FieldPairRule(),
        new DarwinCoreRule(),
        new SpreadsheetDamageRule(),
        new OutOfRangeRule(),
        new MarkupRule(),
        new MixedScriptRule(),
        new CombiningRule(),
        new LostCharacterRule(),
        new WrongTypeRule(),
        new MixedFormatRule(),
        new PlaceholderRule(),
        new RepeatedKeyRule(),
        new OutOfOrderRule(),
        new SpacingRule(),
        new BracketRule(),
        new TruncatedRule(),
        new EmptyFieldRule(),
        new DuplicateFieldRule(),
        new TypoRule(),
        new PseudoDuplicateRule(),
        new OneToManyRule(),
        new MissingRule(),
        new OutlierRule(),
    ];

    public static int RankOf(AuditCheck check) => All.FindIndex(rule => rule.Check == check);

    public static AuditRule Of(AuditCheck check) => All[RankOf(check)];
}
