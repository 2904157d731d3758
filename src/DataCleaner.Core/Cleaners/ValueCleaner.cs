using DataCleaner.Editing;
using DataCleaner.Tables;

namespace DataCleaner.Cleaners;

/// <summary>Changes the characters of single values, header cells included.</summary>
public abstract class ValueCleaner
{
    /// <summary>What a listed change gives as its reason.</summary>
    internal abstract string Reason { get; }

    internal virtual bool CleansPreamble => false;

    /// <summary>Whether it leaves no value in the field, though each would pass for one elsewhere.</summary>
    internal virtual bool Empties(int field) => false;

    /// <summary>Offsets, in order, that lie in every value that it would change.</summary>
    internal abstract List<int> FindCandidates(Batch batch);

    /// <returns>Whether the value changed.</returns>
    internal abstract bool Clean(EditableValue value);
}
