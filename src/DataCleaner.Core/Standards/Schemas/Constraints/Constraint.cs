using DataCleaner.Standards.Schemas.Types;

namespace DataCleaner.Standards.Schemas.Constraints;

/// <summary>A rule for one value that is present and has its type. Used on any thread.</summary>
internal abstract class Constraint(string rule, string message)
{
    public string Rule => rule;

    public string Message => message;

    public abstract bool Holds(ReadOnlySpan<byte> text, in LogicalValue value);
}
