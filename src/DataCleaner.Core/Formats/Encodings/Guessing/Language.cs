namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>A model of a language's spelling. Costs are in bits: one bit more means half as likely.</summary>
internal abstract class Language(double rarity)
{
    /// <summary>The cost of a letter that the language does not have.</summary>
    protected const double ForeignLetter = 15;

    /// <summary>The cost of an ASCII letter in a language of another script.</summary>
    protected const double LatinLetter = 5.3;

    /// <summary>The cost of choosing this language from among those of its code page.</summary>
    public double Rarity => rarity;

    /// <summary>The cost of a word's letters, as <see cref="WordShape.Spelling"/> has them.</summary>
    public abstract Cost CostOf(string letters);
}
