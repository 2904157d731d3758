using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Ranges.Outlier;

/// <summary>Judges amounts among those of the same unit, where another field names it: hourly or monthly, yen or euros.</summary>
/// <param name="Groups">By the unit's value.</param>
internal sealed record UnitGroups(Column Amount, Column Unit, UnitGroups.Group?[] Groups)
{
    private const int MostUnits = 200,
        FarthestField = 3;

    // A unit matters if the medians of its group and of the whole field differ by this factor.
    private const double OtherScale = 3;

    // In a group too small to learn from, a value is taken to fit if it is within this factor of the group's median.
    private const double SameScale = 10;

    private static readonly string[] UnitWords =
    [
        "unit",
        "units",
        "uom",
        "per",
        "period",
        "frequency",
        "basis",
        "interval",
        "currency",
        "einheit",
        "unité",
        "unidad",
    ];

    public static IEnumerable<UnitGroups> Find(ColumnSet table) =>
        from unit in table.All
        where
            unit is { Type: FieldType.Text, IsComplete: true, Distinct: > 1 and <= MostUnits }
            && FieldNames.HasWord(unit.Name, UnitWords)
        from amount in table.All
        where amount.Reader.IsNumeric && Math.Abs(amount.Index - unit.Index) <= FarthestField
        let groups = Learn(amount, unit)
        where groups is not null
        orderby Math.Abs(amount.Index - unit.Index)
        group groups by amount into candidates
        select candidates.First();

    public void Judge(Block block, Claims claims)
    {
        ReadOnlySpan<double> amounts = Amount.MagnitudesIn(block);
        ReadOnlySpan<int> units = block.Ids(Unit.Index);
        Group? GroupOf(int id) => Unit.IndexOf(id) is >= 0 and int index ? Groups[index] : null;
        foreach ((int record, Column column, Claim claim) in claims.Own())
        {
            if (column == Amount && GroupOf(units[record])?.Fits(amounts[record]) == true)
                claims.Set(record, column, claim with { Confidence = Evidence.LeastToKeep, Candidate = null });
        }
        for (int record = 0; record < units.Length; record++)
        {
            if (GroupOf(units[record])?.Outliers is { } outliers && outliers.IsFar(amounts[record]))
                claims.Add(record, Amount, outliers.ClaimOn(Amount.ValueAt(block, record)));
        }
    }

    private static UnitGroups? Learn(Column amount, Column unit)
    {
        Block sample = amount.Table.Sample;
        var groups = new Group?[unit.Values.Length];
        bool matters = false;
        foreach (
            IGrouping<int, double> amounts in Enumerable
                .Range(0, sample.Count)
                .Where(record => !double.IsNaN(amount.MagnitudesIn(sample)[record]))
                .GroupBy(
                    record => unit.IndexOf(sample.Ids(unit.Index)[record]),
                    record => amount.MagnitudesIn(sample)[record]
                )
                .Where(amounts => amounts.Key >= 0)
        )
        {
            Magnitudes all = Magnitudes.Of(amounts);
            string where = $" where {unit.Name} is {Phrases.Quoted(unit.Values[amounts.Key].ToString())}";
            groups[amounts.Key] = new(all.Median, Outliers.Learn(amount, all, where));
            matters |= !IsWithin(OtherScale, all.Median, amount.Magnitudes.Median);
        }
        return matters ? new(amount, unit, groups) : null;
    }

    private static bool IsWithin(double factor, double left, double right) =>
        Math.Abs(left) <= factor * Math.Abs(right) && Math.Abs(right) <= factor * Math.Abs(left);

    internal sealed record Group(double Median, Outliers? Outliers)
    {
        public bool Fits(double amount) =>
            Outliers is null ? IsWithin(SameScale, amount, Median) : !Outliers.IsFar(amount);
    }
}
