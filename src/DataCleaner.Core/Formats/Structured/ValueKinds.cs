namespace DataCleaner.Formats.Structured;

/// <summary>What a file says about the values of a field, which their text does not show.</summary>
[Flags]
internal enum ValueKinds
{
    None = 0,
    Text = 1,
    EmptyText = 2,
    Null = 4,
    Boolean = 8,
    Number = 16,

    /// <summary>A number that is stored in binary floating point.</summary>
    Float = 32,

    /// <summary>A date, a time, a UUID or the like.</summary>
    OtherType = 64,

    /// <summary>An array or a map, which is read as JSON text.</summary>
    List = 128,
    Object = 256,

    /// <summary>The field lies inside an object.</summary>
    Member = 512,

    Typed = Boolean | Number | Float | OtherType,
    Untyped = Text | List | Object,
    Nested = List | Object | Member,
}
