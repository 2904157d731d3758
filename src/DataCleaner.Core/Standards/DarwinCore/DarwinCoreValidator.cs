using DataCleaner.Columns;
using DataCleaner.Formats;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Standards.Keys;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.DarwinCore;

/// <summary>Checks a table's identifiers, and runs the TDWG validations that need no outside authority.</summary>
internal sealed class DarwinCoreValidator : Validator
{
    public const string CoreIdRule = "coreid";

    private static readonly TermRule[] AllRules =
    [
        .. NumberRules.All,
        .. PlaceRules.All,
        .. DateRules.All,
        .. NameRules.All,
        .. VocabularyRules.All,
    ];

    // The latest current date in any time zone, so that today never counts as the future.
    private readonly DateTime _today = DateTime.UtcNow.AddHours(14).Date;
    private readonly Emptiness _emptiness;
    private readonly TermFields _terms;
    private readonly (TermRule Rule, Breach Breach)[] _rules;
    private readonly List<(int Column, KeyRule Rule)> _keys = [];
    private readonly List<DarwinCoreMeta> _extensions = [];
    private readonly int _coreIdColumn;
    private AllowedKeys? _coreIds;

    /// <param name="coreIds">For an extension, the core's identifiers, if they are gathered already.</param>
    public DarwinCoreValidator(
        Table table,
        Emptiness emptiness,
        IReadOnlyCollection<string> rules,
        AllowedKeys? coreIds = null
    )
        : base(table)
    {
        (_emptiness, _terms, _coreIds) = (emptiness, new TermFields(table), coreIds);
        _rules =
        [
            .. AllRules
                .Where(rule => _terms.Has(rule.Term) && rules.Contains(rule.Name))
                .Select(rule => (rule, BreachOf(rule))),
        ];
        List<DarwinCoreMeta> archive = DarwinCoreArchive.TablesAround(table);
        DarwinCoreMeta? own = (table as FileTable)?.File.Meta;
        if (own is null && !_terms.HasAny)
        {
            table.Host.Warn(
                $"No field of {table.Name} is a Darwin Core term, so nothing was checked against that standard."
            );
        }

        if (rules.Contains("unique"))
            AddIdentifiers(own);
        if (!rules.Contains(CoreIdRule) || archive.Find(member => member.IsCore)?.IdColumn is not { } coreIdColumn)
            return;
        _coreIdColumn = coreIdColumn;
        if (own is { IsCore: false, IdColumn: { } column })
            _keys.Add((column, new ReferenceRule(new(column, CoreIdRule, "Is not the id of any record in the core table."), CoreIds())));
        else if (own is { IsCore: true })
            _extensions = archive.FindAll(member => !member.IsCore);
    }

    public static IEnumerable<string> RuleNames =>
        [.. AllRules.Select(rule => rule.Name).Distinct(), "unique", CoreIdRule];

    [MethodImpl(Hot)]
    public override Action? Judge(Batch batch, List<Violation> found)
    {
        var record = new DarwinCoreRecord(batch, _terms, _emptiness, _today);
        ulong[][] keys = [.. _keys.Select(_ => KeyRule.NewKeys(batch))];
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            if (_rules.Length > 0)
                record.MoveTo(row);
            foreach ((TermRule rule, Breach breach) in _rules)
            {
                if (record.Has(rule.Term) && rule.IsBroken(record))
                    found.Add(new Violation(row, breach));
            }
            for (int key = 0; key < keys.Length; key++)
                keys[key][row] = KeyOf(batch, row, _keys[key].Column, _keys[key].Rule is ReferenceRule);
        }
        return JudgeKeys(_keys.ConvertAll(key => key.Rule), batch, keys, found);
    }

    public override void JudgeRelatives(Action<InvalidValue> emit)
    {
        foreach (string entry in _extensions.SelectMany(extension => extension.Entries))
        {
            using Table table = TableFormats.Open(Table.Path!, new ReadOptions { Entry = entry }, Table.Host);
            new InvalidValueQuery(table, new DarwinCoreValidator(table, _emptiness, [CoreIdRule], CoreIds())).Run(
                orphan => emit(orphan with { Message = $"In {entry}, the value is not the id of any record in the core table.", IsInRelative = true })
            );
        }
    }

    /// <summary>A term with no column gets a negative number of its own, which keeps its results together.</summary>
    private Breach BreachOf(TermRule rule) =>
        new(_terms.Columns[(int)rule.Term] is >= 0 and int column ? column : ~(int)rule.Term, rule.Name, rule.Message)
        {
            Default = _terms.Defaults[(int)rule.Term],
        };

    private void AddIdentifiers(DarwinCoreMeta? own)
    {
        int?[] columns =
        [
            own is { IsCore: true } ? own.IdColumn : null,
            _terms.Identifier(own?.RowType) is { } term ? _terms.Columns[(int)term] : null,
        ];
        foreach (int column in columns.OfType<int>().Distinct())
            _keys.Add((column, new UniqueRule(new Breach(column, "unique", "Repeats an earlier identifier."))));
    }

    private AllowedKeys CoreIds() =>
        _coreIds ??= new(
            Table,
            read =>
            {
                using Table core = TableFormats.Open(Table.Path!, new ReadOptions(), Table.Host);
                core.WarnsOfBrokenRecords = false;
                read(core, (batch, row) => KeyOf(batch, row, _coreIdColumn, false));
            }
        );

    /// <summary>
    /// An empty identifier never counts as a duplicate, but an empty reference counts as matching no record.
    /// </summary>
    [MethodImpl(Inline)]
    private ulong KeyOf(Batch batch, int row, int column, bool isReference) =>
        batch.Value(batch.CellOf(row, column)) is var text && (isReference || !_emptiness.IsEmpty(text))
            ? Hash.Of(text)
            : 0;
}
