namespace DataCleaner.Accuracy.Planting;

/// <summary>One variety of fault, and where to plant it.</summary>
/// <param name="Check">The check that should report it.</param>
/// <param name="Field">A table and one of its fields, as <c>orders.total</c>.</param>
/// <param name="Spoil">Gives the wrong value. If it gives null or the same value, another record is tried.</param>
/// <param name="Times">How many records get the fault, or <see cref="Everywhere"/>.</param>
/// <param name="InEmpty">Whether it goes into empty cells instead of filled ones.</param>
internal sealed record Plant(
    string Check,
    string Variety,
    string Field,
    Func<Cell, string?> Spoil,
    int Times = 3,
    bool InEmpty = false
)
{
    /// <summary>For damage that hits every value that it can, such as a cut at one length.</summary>
    public const int Everywhere = int.MaxValue;
}
