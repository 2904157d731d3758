using DataCleaner.Editing;
using DataCleaner.Tables;

namespace DataCleaner.Cleaners;

/// <summary>Changes the characters of single values, header cells included.</summary>
public abstract class ValueCleaner
{
    /// <summary>The Reason that -ListChange shows for this cleaner's changes.</summary>
    internal abstract string Reason { get; }

    internal virtual bool CleansPreamble => false;

    /// <summary>
    /// Whether it empties every value of the field, including those that would count as filled in another field.
    /// </summary>
    internal virtual bool Empties(int field) => false;

    /// <summary>A sorted list of offsets, with at least one inside each value that the cleaner would change.</summary>
    internal abstract List<int> FindCandidates(Batch batch);

    /// <returns>Whether the value changed.</returns>
    internal abstract bool Clean(EditableValue value);
}
