namespace DataCleaner.Storage;

/// <summary>The work that values are held for. It sets the memory budget, and deletes the temporary files at its end.</summary>
internal interface ISpillOwner
{
    /// <inheritdoc cref="Storage.MemoryBudget"/>
    long MemoryBudget { get; }

    CancellationToken Cancellation { get; }

    SpillFile NewSpillFile();
}
