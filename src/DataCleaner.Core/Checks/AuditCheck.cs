using DataCleaner.Checks;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>The names of the checks. Scripts depend on them, so add new ones last.</summary>
public enum AuditCheck
{
    BrokenRecord,
    Encoding,
    Header,
    Gremlin,
    Mojibake,
    PadWhitespace,
    BlankRecord,
    DuplicateRecord,
    FieldPair,
    EmptyField,
    OneToMany,
    PseudoDuplicate,
    Placeholder,
    WrongType,
    MixedFormat,
    SpreadsheetDamage,
    Typo,
    Missing,
    Outlier,
    OutOfRange,
    OutOfOrder,
    RepeatedKey,
    Markup,
    LostCharacter,
    MixedScript,
    Combining,
    Bracket,
    Spacing,
    Truncated,
    DuplicateField,
    Schema,
    DarwinCore,
}
