using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>What the checks of one audit ask for: the queries that share its reading, and the steps that give its findings.</summary>
/// <param name="listCase">Receives every case, if the user asked for them all.</param>
internal sealed class AuditPlan(Table table, AuditOptions options, Action<Cases, Case>? listCase)
{
    private readonly List<Func<IEnumerable<Fault>>> _conclusions = [];

    public Table Table => table;

    public AuditOptions Options => options;

    public Emptiness Emptiness { get; } = new(options.Strict, options.NullValues);

    public Commands Commands { get; } = new(table, options);

    public bool ListsCases => listCase is not null;

    /// <summary>Known once the reading is over.</summary>
    public TableInfo Info { get; set; } = null!;

    public List<IQuery> Queries { get; } = [];

    /// <summary>The checks that were wanted, but that the table gave nothing to judge.</summary>
    public HashSet<AuditCheck> Inapplicable { get; } = [];

    /// <summary>The cell checks to run, each with what receives its odd cells, in file order.</summary>
    public Dictionary<CellCheck, Action<OddCell>> CellChecks { get; } = [];

    /// <summary>Receives the odd cells of all the checks that run.</summary>
    public Action<OddCell>? OnAnyOddCell { get; set; }

    /// <summary>Null unless a check has asked for <see cref="UseColumns"/>.</summary>
    public ColumnSet? Columns { get; private set; }

    /// <summary>Null if no case is left out.</summary>
    public ICaseFilter? Filter { get; set; }

    /// <summary>Whether the user chose the check, even if its findings are not grave enough to be looked for.</summary>
    public bool Includes(AuditCheck check) => options.Checks.Contains(check);

    public bool Wants(AuditCheck check, Severity severity = Severity.Info) =>
        Includes(check) && options.SeverityOf(check, severity) >= options.LeastSeverity;

    /// <summary>For a case that does not go through <see cref="Cases.Add(Case, bool)"/>, which asks by itself.</summary>
    public bool Admits(Check check, Case one, long cells = 1) => Filter?.Admits(check, one, cells) != false;

    public bool HasLeftOut(Check check) => Filter?.HasLeftOut(check.Name) == true;

    /// <summary>Has the reading fill a column store. The columns can be used in a conclusion.</summary>
    public ColumnSet UseColumns() =>
        Columns ??= new(ColumnStore.For(table, Emptiness, memoryLimit: options.MemoryLimit));

    public void OnOddCell(CellCheck check, Action<OddCell> take)
    {
        UseColumns();
        CellChecks[check] = CellChecks.TryGetValue(check, out Action<OddCell>? others) ? others + take : take;
    }

    public void Add<TResult>(Query<TResult> query, Action<TResult> take)
    {
        query.Emit += take;
        if (!Queries.Contains(query))
            Queries.Add(query);
    }

    /// <summary>The one query of its type, for checks that look at the same results.</summary>
    public TQuery Shared<TQuery>(Func<TQuery> make)
        where TQuery : IQuery => Queries.OfType<TQuery>().FirstOrDefault() ?? make();

    /// <param name="severity">By default, the check's gravest.</param>
    public Cases NewCases(Check check, Severity? severity = null)
    {
        Severity usual = severity ?? check.Info.Severity,
            chosen = options.SeverityOf(check.Name, usual);

        // Odd cells are filtered before their checks see them.
        return new(check, chosen, chosen >= options.LeastSeverity ? listCase : null)
        {
            UsualSeverity = usual,
            Filter = check is CellCheck ? null : Filter,
        };
    }

    /// <summary>Adds a step that runs when every query and cell check has finished.</summary>
    public void Conclude(Func<IEnumerable<Fault>> conclude) => _conclusions.Add(conclude);

    /// <summary>Sorts cases into one finding for each key, such as a field.</summary>
    /// <returns>Gives the cases of a key.</returns>
    public Func<TKey, Cases> Group<TKey>(
        Check check,
        Func<TKey, Cases, Fault> describe,
        Func<TKey, Severity>? severityOf = null
    )
        where TKey : notnull
    {
        var groups = new SortedDictionary<TKey, Cases>();
        Conclude(() =>
            groups.Where(group => !group.Value.AreAllLeftOut).Select(group => describe(group.Key, group.Value))
        );
        return key =>
            groups.TryGetValue(key, out Cases? cases) ? cases : groups[key] = NewCases(check, severityOf?.Invoke(key));
    }

    /// <summary>A finding about the table as a whole, which Get-TableInfo shows.</summary>
    public Fault AboutTable(Check check, Severity severity, string message, long? line = null)
    {
        Cases cases = NewCases(check, severity);
        cases.Add(new Case(line, null, null, null, message.TrimEnd('.')));
        return new(cases, null, message, new CommandLine("Get-TableInfo"));
    }

    /// <summary>A note that a check left something out, and that a command does not.</summary>
    public static Fault CutShort(Check check, string what, CommandLine command) =>
        new(
            new Cases(check, Severity.Info, null),
            null,
            $"This check reached its memory limit, so {what}. {command.Name} has no such limit.",
            command
        );

    public IEnumerable<Fault> Faults() =>
        _conclusions
            .SelectMany(conclude => conclude())
            .Where(fault => Includes(fault.Check) && fault.Severity >= options.LeastSeverity)
            .Where(fault => fault.Cases is { AreWithdrawn: false, AreAllLeftOut: false });

    public string? NameOf(int fieldNumber) => fieldNumber == 0 ? null : table.Fields.NameOf(fieldNumber - 1);
}
