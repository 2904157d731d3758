namespace DataCleaner.Tables;

/// <summary>The steps of any query, whatever it yields, so that many can share one reading.</summary>
public interface IQuery
{
    /// <inheritdoc cref="BatchExaminer"/>
    Action? Examine(Batch batch);

    /// <summary>
    /// Called after each reading, until it returns null. It returns the examiner for one more reading.
    /// </summary>
    BatchExaminer? NextReading();

    /// <summary>Called once, after the last batch.</summary>
    void Finish();
}

/// <summary>Takes batches and yields results.</summary>
public abstract class Query<TResult>(Table table) : IQuery
{
    /// <summary>Receives each result, on the caller's thread.</summary>
    public Action<TResult> Emit { get; set; } = _ => { };

    protected Table Table { get; } = table;

    /// <summary>The only fields that <see cref="Examine"/> looks at; null for all.</summary>
    internal virtual int[]? NeededFields => null;

    public abstract Action? Examine(Batch batch);

    public virtual BatchExaminer? NextReading() => null;

    public virtual void Finish() { }

    public void Run(Action<TResult> emit)
    {
        Emit = emit;
        if (!TryWithoutReading())
            Table.ReadFields(Examine, NeededFields);
        while (NextReading() is { } examineAgain)
            Table.Read(examineAgain);
        Finish();
    }

    /// <summary>
    /// Gets the results of the first reading without reading the table, if the format has a quicker way.
    /// </summary>
    internal virtual bool TryWithoutReading() => false;

    /// <summary>The merge step for a query that only lists cases: it emits them in file order.</summary>
    protected Action? EmitInTurn(List<TResult> results) => results.Count == 0 ? null : () => results.ForEach(Emit);

    /// <summary>To two decimals, with halves rounded up.</summary>
    protected static double Percent(long count, long total) =>
        total == 0 ? 0 : ((count * 20_000) + total) / (2 * total) / 100.0;
}
