namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>Where a formula is before the change, and how its references are to be interpreted.</summary>
/// <param name="Sheet">The sheet that a reference without one means.</param>
/// <param name="Row">0 for a formula that is in no cell.</param>
internal readonly record struct Site(BookSheet? Sheet, int Row = 0, int Column = 0)
{
    /// <summary>How far the cell is below the one that the formula's text was written for.</summary>
    public int Down { get; init; }

    /// <summary>How far the cell is to the right of the one that the formula's text was written for.</summary>
    public int Right { get; init; }

    /// <summary>Which copy of a repeated row the formula is for; 0 for the row itself.</summary>
    public int Copy { get; init; }

    /// <summary>For a rule over so many rows. A reference such as "the row above" then keeps its distance.</summary>
    public int RuleHeight { get; init; }

    /// <summary>
    /// For a defined name, in which a row or column without a dollar sign follows the cell that uses it.
    /// </summary>
    public bool IsName { get; init; }

    /// <summary>Whether a range that ends where the table does takes in the added fields.</summary>
    public bool Extends { get; init; }

    /// <summary>For the source of a drop-down list.</summary>
    public bool IsList { get; init; }

    /// <summary>For a link, which still leads to its record when its column is gone.</summary>
    public bool IsLink { get; init; }
}
