using DataCleaner.Checks;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Standards;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

public sealed record AuditOptions(IReadOnlyCollection<AuditCheck> Checks)
{
    /// <summary>Findings under this are not looked for.</summary>
    public Severity LeastSeverity { get; init; }

    public bool Strict { get; init; }

    public IReadOnlyList<string> NullValues { get; init; } = [];

    /// <summary>As the user gave them, to be repeated in each command.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>Whether to profile each field, which only the report shows.</summary>
    public bool ProfilesFields { get; init; }

    public SchemaSource? Schema { get; init; }

    public Standard? Standard { get; init; }

    public bool RunsAnyCheck =>
        Checks.Any(check =>
            check switch
            {
                AuditCheck.Schema => Schema is not null,
                AuditCheck.DarwinCore => Standard is not null || LeastSeverity == Severity.Info,
                _ => AuditRules.Of(check).Gravest >= LeastSeverity,
            }
        );

    /// <summary>What the gathered values may take. Past it, a finding says what was left out.</summary>
    internal long MemoryLimit { get; init; } = TableValues.UsualMemoryLimit;
}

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
            return new CommandLine(name, FieldArgument(table.Fields.NameOf(fieldNumber - 1)), filter);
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

    public static string FieldArgument(params IEnumerable<string> fields) => "-Field " + CommandText.List(fields);

    /// <summary>A count with the verb that fits it: "1 value starts", "2 values start".</summary>
    public static string Counted(long count, string noun, string singular, string plural) =>
        $"{Visible.Count(count, noun)} {(count == 1 ? singular : plural)}";

    /// <summary>A value as a message quotes it.</summary>
    public static string Shown(string value, int focus = 0) =>
        Visible.Value(Visible.Shorten(value, 32, focus)) is var shown && shown.StartsWith("[", StringComparison.Ordinal)
            ? shown
            : $"'{shown}'";
}
