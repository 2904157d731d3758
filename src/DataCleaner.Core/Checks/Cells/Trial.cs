using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Cells;

/// <summary>Which records of the sample keep a rule between fields, and which break it.</summary>
internal sealed class Trial(params Column[] columns)
{
    /// <summary>More records than this would hardly change a share.</summary>
    public const int MostTried = 4000;

    // Related fields are usually near each other. Looking no further limits the work on a wide table.
    private const int Neighbourhood = 24;

    // Fewer exceptions than this may have something in common by chance.
    private const int FewestOfPattern = 3;

    public List<int> Kept { get; } = [];

    public List<int> Broken { get; } = [];

    public int Count => Kept.Count + Broken.Count;

    private ColumnSet Table => columns[0].Table;

    /// <summary>The evidence in words: <c>412 of 415 records</c>.</summary>
    public string Share =>
        $"{Visible.Number(Kept.Count)} of {Visible.Number(Count)} "
        + (Table.RecordCount > SizeFor(Table) ? "sampled records" : "records");

    public static int SizeFor(ColumnSet table) => Math.Min(MostTried, table.Sample.Count);

    /// <summary>The items nearest to one of them, nearest first.</summary>
    public static IEnumerable<T> Around<T>(T[] items, int index) =>
        Enumerable
            .Range(1, Neighbourhood)
            .SelectMany(distance => (int[])[index - distance, index + distance])
            .Where(at => at >= 0 && at < items.Length)
            .Take(Neighbourhood)
            .Select(at => items[at]);

    public void Add(int record, bool isKept) => (isKept ? Kept : Broken).Add(record);

    /// <summary>Whether exceptions are within a share. One is allowed in any table.</summary>
    public bool BreaksAtMost(double share) => Broken.Count <= Math.Max(1, share * Count);

    /// <summary>Whether another field marks most exceptions, as a status of "refunded" or a rare discount does.</summary>
    public bool HasExplanation() =>
        Broken.Count > 0 && Around(Table.All, columns[0].Index).Except(columns).Any(Explains);

    private bool Explains(Column column)
    {
        Block sample = Table.Sample;
        bool Marks(int broken, int kept) => kept * 4 <= broken;
        bool HasAmount(int record) => Math.Abs(column.MagnitudesIn(sample)[record]) > 0;
        int IdOf(int record) => sample.Ids(column.Index)[record];

        int explained = column.Reader.IsNumeric ? Broken.Count(HasAmount) : 0;
        if (explained * 2 > Broken.Count && Marks(explained, Kept.Where(HasAmount).Take(explained).Count()))
            return true;

        // Only a category can mark a sort of record.
        if (column.SingleShare > 0.5)
            return false;

        explained = Broken
            .GroupBy(IdOf, (id, records) => (Id: id, Count: records.Count()))
            .Where(value => value.Count >= FewestOfPattern)
            .Where(value =>
                Marks(value.Count, Kept.Where(record => IdOf(record) == value.Id).Take(value.Count).Count())
            )
            .Sum(value => value.Count);
        return explained * 2 > Broken.Count;
    }
}
