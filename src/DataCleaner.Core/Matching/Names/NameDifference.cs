namespace DataCleaner.Matching.Names;

/// <summary>What the words in which two names differ say about them.</summary>
/// <param name="Factor">Multiplies the odds that their similarity gives.</param>
/// <param name="Ceiling">The highest confidence that the match can have, however similar the names are.</param>
internal readonly record struct NameDifference(double Factor, double Ceiling)
{
    // A ceiling above this changes only the confidences above it.
    private const double Bend = 0.7;

    /// <summary>Each name has all the words of the other, in some spelling.</summary>
    public static NameDifference None => new(1, 1);

    /// <summary>A model number that only one entry has outweighs sizes and versions that differ.</summary>
    public static NameDifference SameCode => new(10, 1);

    /// <summary>A name with more or fewer words, such as a subspecies, may be a thing of its own.</summary>
    public static NameDifference OtherWords => new(1, 0.89);

    /// <summary>Each has a name of a person or a place that the other lacks.</summary>
    public static NameDifference OtherName => new(0.3, 0.89);

    /// <summary>Such as "Katherine" for "Catherine".</summary>
    public static NameDifference OtherSpelling => new(0.1, 0.8);

    /// <summary>There is some sign that the words tell two things apart.</summary>
    public static NameDifference Suspect => new(0.1, 0.65);

    /// <summary>"Route 12" is not "Route 13", however much else they share.</summary>
    public static NameDifference Decisive => new(0.005, 0.3);

    /// <summary>Brings a confidence under the ceiling, and keeps better matches ahead of worse ones.</summary>
    public double Limit(double confidence) =>
        Ceiling < Bend ? confidence * Ceiling
        : confidence <= Bend ? confidence
        : Bend + ((confidence - Bend) * (Ceiling - Bend) / (1 - Bend));

    public NameDifference And(NameDifference other) => new(Factor * other.Factor, Math.Min(Ceiling, other.Ceiling));
}
