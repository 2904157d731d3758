using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Calculations.Arithmetic;
using DataCleaner.Checks.Calculations.Calendars;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.DeclaredRules;
using DataCleaner.Checks.Drift;
using DataCleaner.Checks.Duplicates;
using DataCleaner.Checks.Encodings;
using DataCleaner.Checks.Layout;
using DataCleaner.Checks.MissingData;
using DataCleaner.Checks.Positions;
using DataCleaner.Checks.Ranges;
using DataCleaner.Checks.Ranges.Gap;
using DataCleaner.Checks.Ranges.Outlier;
using DataCleaner.Checks.Relations;
using DataCleaner.Checks.Sheets;
using DataCleaner.Checks.Spelling;
using DataCleaner.Checks.Spelling.Typo;
using DataCleaner.Checks.Spelling.VariantSpellings;
using DataCleaner.Checks.Strings;
using DataCleaner.Checks.Types;
using DataCleaner.Checks.Types.MixedFormat;
using DataCleaner.Checks.Types.SpreadsheetDamage;
using DataCleaner.Checks.WellFormed;
using DataCleaner.Checks.Whitespace;

namespace DataCleaner.Audit;

internal static class AllChecks
{
    /// <summary>
    /// Where several checks claim one cell, the first in this list wins, so the more specific come first. Findings
    /// that are equally grave and equally harmful come in this order too.
    /// </summary>
    public static Check[] List { get; } =
    [
        new BrokenRecordCheck(),
        new EncodingCheck(),
        new HeaderCheck(),
        new SchemaCheck(),
        new ConditionCheck(),
        new DriftCheck(),
        new GremlinCheck(),
        new MojibakeCheck(),
        new PadWhitespaceCheck(),
        new BlankRecordCheck(),
        new DuplicateRecordCheck(),
        new SimilarRecordCheck(),
        new FieldPairCheck(),
        new DarwinCoreCheck(),
        new EmptyFieldCheck(),
        new DuplicateFieldCheck(),
        new PseudoDuplicateCheck(),
        new PlaceholderCheck(),
        new SpreadsheetDamageCheck(),
        new MarkupCheck(),
        new LostCharacterCheck(),
        new MixedScriptCheck(),
        new CombiningCheck(),
        new CharacterVariantCheck(),
        new SpacingCheck(),
        new TruncatedCheck(),
        new BracketCheck(),
        new MisplacedCheck(),
        new OutOfRangeCheck(),
        new WrongPlaceCheck(),
        new SynonymCheck(),
        new TypoCheck(),
        new MisspellingCheck(),
        new MalformedCheck(),
        new MixedFormatCheck(),
        new WrongTypeCheck(),
        new DatePartCheck(),
        new OutlierCheck(),
        new ConflictCheck(),
        new MissingCheck(),
        new OutOfOrderCheck(),
        new RepeatedKeyCheck(),
        new ArithmeticCheck(),
        new StrayCodeCheck(),
        new GapCheck(),
        new SheetCheck(),
    ];

    public static IEnumerable<CellCheck> OfCells => List.OfType<CellCheck>();

    public static int RankOf(AuditCheck name) => Array.FindIndex(List, check => check.Name == name);

    public static Check Named(AuditCheck name) => List[RankOf(name)];
}
