using DataCleaner.Checks;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>Collects the checks that will share a reading, and how each one's results become faults.</summary>
internal sealed class AuditPlan(Table table, AuditOptions options)
{
    public Table Table => table;

    public AuditOptions Options => options;

    public Emptiness Emptiness { get; } = new(options.Strict, options.NullValues);

    /// <summary>The arguments that make a listing command agree on what is empty.</summary>
    public string EmptinessArguments { get; } =
        (options.Strict ? " -Strict" : "")
        + (options.NullValues.Count > 0 ? " -NullValue " + CommandText.List(options.NullValues) : "");

    /// <summary>Known by the time of the conclusions.</summary>
    public TableInfo Info { get; set; } = null!;

    public List<ICheck> Checks { get; } = [];

    /// <summary>Each is called when all the checks have finished.</summary>
    public List<Func<IEnumerable<Fault>>> Conclusions { get; } = [];

    /// <summary>Each says of a fault whether it is not worth telling after all.</summary>
    public List<Predicate<Fault>> Omits { get; } = [];

    /// <summary>The checks that were wanted but found nothing to apply to.</summary>
    public HashSet<AuditCheck> Inapplicable { get; } = [];

    /// <summary>Gathered once, for whichever checks ask.</summary>
    public TableValues Values
    {
        get
        {
            if (field is null)
                Checks.Add(field = new TableValues(table, Emptiness, memoryLimit: options.MemoryLimit));
            return field;
        }
    }

    public OddValueCheck OddValues => Shared(() => new OddValueCheck(Values));

    /// <summary>The kinds of odd value that get findings of their own.</summary>
    public HashSet<OddKind> WantedOddKinds() =>
        [
            .. AuditRules
                .All.OfType<OddValueRule>()
                .Where(rule => Wants(rule.Check, Severity.Info))
                .Select(rule => rule.Kind),
        ];

    public bool Wants(AuditCheck check, Severity severity) =>
        options.Checks.Contains(check) && severity >= options.LeastSeverity;

    public void Add<TResult>(Check<TResult> check, Action<TResult> collect)
    {
        check.Emit += collect;
        if (!Checks.Contains(check))
            Checks.Add(check);
    }

    /// <summary>The one check of its type, for rules that look at the same cases.</summary>
    public TCheck Shared<TCheck>(Func<TCheck> make)
        where TCheck : ICheck => Checks.OfType<TCheck>().FirstOrDefault() ?? make();

    /// <summary>Adds a check whose results are sorted into one fault for each key, such as a field.</summary>
    public void Add<TResult, TKey>(
        Check<TResult> check,
        Func<TResult, TKey> keyOf,
        Action<TResult, Cases> add,
        Func<TKey, Cases, Fault> describe
    )
        where TKey : notnull
    {
        var groups = new Dictionary<TKey, Cases>();
        Add(check, result => add(result, groups.GetOrAdd(keyOf(result), () => new Cases())));
        Conclusions.Add(() =>
            groups
                .Where(group => group.Value.Count > 0)
                .OrderBy(group => group.Key)
                .Select(group => describe(group.Key, group.Value))
        );
    }

    /// <summary>A call for one field, by number from 1. Surplus values and text outside any field (0) cannot be chosen with -Field.</summary>
    public CommandLine ForField(string name, int fieldNumber, string? filter = null)
    {
        if (fieldNumber >= 1 && fieldNumber <= table.Fields.Count)
            return new CommandLine(name, Phrases.FieldArgument(table.Fields.NameOf(fieldNumber - 1)), filter);
        string byNumber =
            "FieldNumber -eq " + (fieldNumber == 0 ? "$null" : fieldNumber.ToString(CultureInfo.InvariantCulture));
        return new CommandLine(name, "", filter is null ? byNumber : $"{byNumber} | Where-Object {filter}");
    }

    /// <summary>A call that writes a cleaned copy.</summary>
    public CommandLine Fix(string name, int fieldNumber = 0, string arguments = "")
    {
        string extension = Delimiters.ExtensionOf(table.FileName ?? "").ToLowerInvariant();
        string destination = extension switch
        {
            ".gz" => "cleaned.csv.gz",
            ".tsv" or ".tab" or ".txt" or ".psv" or ".dat" or ".log" => "cleaned" + extension,
            _ => "cleaned.csv",
        };
        return new(
            name,
            $"{ForField(name, fieldNumber).Arguments}{arguments} -Destination {CommandText.Quote(destination)}".TrimStart()
        );
    }

    public string? NameOf(int fieldNumber) => fieldNumber == 0 ? null : table.Fields.NameOf(fieldNumber - 1);
}
