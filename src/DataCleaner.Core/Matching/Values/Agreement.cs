namespace DataCleaner.Matching.Values;

/// <summary>How well two values agree, from best to worst.</summary>
internal enum Agreement : byte
{
    /// <summary>Equal but for case, accents, punctuation, spaces and notation.</summary>
    Same,

    /// <summary>One typing error apart, or the same words in another order.</summary>
    Typo,
    Close,
    Partial,
    Some,
    Faint,
    Different,

    /// <summary>At least one of the values is empty, which says nothing either way.</summary>
    Missing,
}

/// <summary>How a value is brought to a normal form and compared.</summary>
internal enum ValueForm
{
    Words,
    Code,
    Phone,
    Email,
    Date,

    /// <summary>Only equal values agree.</summary>
    Exact,
}
