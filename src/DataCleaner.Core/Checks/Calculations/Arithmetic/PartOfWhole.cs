using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Calculations.Arithmetic;

/// <summary>Two fields of which one is part of the other, and so cannot be the greater.</summary>
internal sealed record PartOfWhole(Quantity Part, Quantity Whole, Trial Trial)
{
    // Without names that say so, it takes more records and fewer exceptions.
    private const int FewestNamed = 20,
        FewestUnnamed = 100;
    private const double MostBrokenNamed = 0.03,
        MostBrokenUnnamed = 0.01;

    // Parts crowd up to their whole and then stop, whereas a field that is merely smaller thins out.
    private const double NearlyAll = 0.9;
    private const int NearPerBrokenNamed = 3,
        NearPerBrokenUnnamed = 10;

    // Unrelated records must break the order this often, or it says only that one field is the larger.
    private const double LeastStrangers = 0.1;

    public static List<PartOfWhole> Find(ColumnSet table)
    {
        Quantity[] all = [.. table.Store.ForEachColumn(index => Quantity.Of(table.All[index])).OfType<Quantity>()];
        return
        [
            .. all.SelectMany(
                (part, at) => Trial.Around(all, at).Select(whole => Learn(part, whole)).OfType<PartOfWhole>().Take(2)
            ),
        ];
    }

    public void Judge(Block block, Claims claims)
    {
        ReadOnlySpan<double> parts = Part.LowsIn(block),
            wholes = Whole.HighsIn(block);
        for (int record = 0; record < parts.Length; record++)
        {
            if (
                parts[record] > wholes[record]
                && claims.IsSound(record, Part.Column)
                && claims.IsSound(record, Whole.Column)
            )
            {
                string whole = Phrases.Quoted(Whole.Column.ValueAt(block, record).ToString());
                claims.Add(
                    record,
                    Part.Column,
                    new Claim(
                        Evidence.Possible,
                        $"It is greater than {Whole.Column.Name}, which is {whole}; in {Trial.Share} it is not"
                    )
                );
            }
        }
    }

    private static PartOfWhole? Learn(Quantity part, Quantity whole)
    {
        const int Grace = 3,
            Glance = 200;
        Block sample = part.Column.Table.Sample;
        ReadOnlySpan<double> parts = part.LowsIn(sample),
            wholes = whole.HighsIn(sample);
        (int compared, int broken, int near, int equal, int strangers, int previous) = (0, 0, 0, 0, 0, 0);
        bool isLifelong = IsLifelong(part.Column.Name, whole.Column.Name);
        int size = Trial.SizeFor(part.Column.Table);
        for (int record = 0; record < size; record++)
        {
            if (!(parts[record] + wholes[record] > 0))
                continue;

            compared++;
            broken += parts[record] > wholes[record] ? 1 : 0;
            near += parts[record] <= wholes[record] && parts[record] >= NearlyAll * wholes[record] ? 1 : 0;
            equal += parts[record] == wholes[record] ? 1 : 0;
            strangers += parts[record] > wholes[previous] ? 1 : 0;
            previous = record;
            if (
                broken > Grace + (2 * MostBrokenNamed * compared)
                || (compared == Glance && strangers == 0 && !isLifelong)
            )
            {
                return null;
            }
        }

        // Names that differ only in a number are the years or the questions of a series.
        bool isNamed = SaysWhole(whole.Column.Name) && !SaysWhole(part.Column.Name);
        bool isPart =
            strangers >= LeastStrangers * compared
            && equal < NearlyAll * compared
            && (
                isNamed
                    ? !part.Column.Reader.IsNumeric || near >= NearPerBrokenNamed * broken
                    : compared >= FewestUnnamed
                        && AreCounts(part, whole)
                        && !Words.DifferOnlyInDigits(part.Column.Name, whole.Column.Name)
                        && near >= NearPerBrokenUnnamed * Math.Max(1, broken)
            );
        if (compared < FewestNamed || !(isPart || isLifelong))
            return null;

        var trial = new Trial(part.Column, whole.Column);
        for (int record = 0; record < size; record++)
        {
            if (parts[record] + wholes[record] > 0)
                trial.Add(record, parts[record] <= wholes[record]);
        }
        return
            trial.BreaksAtMost(isNamed || isLifelong ? MostBrokenNamed : MostBrokenUnnamed) && !trial.HasExplanation()
            ? new(part, whole, trial)
            : null;
    }

    private static bool AreCounts(params Quantity[] both) =>
        both.All(each => each.Column.Reader is NumberReader { IsAlwaysWhole: true });

    private static bool SaysWhole(string name) =>
        FieldNames.HasWord(name, "total", "overall", "all", "gesamt", "totale", "totaal");

    /// <summary>No one has done anything for more years than they have lived.</summary>
    private static bool IsLifelong(string part, string whole) =>
        FieldNames.HasWord(whole, "age", "old")
        && FieldNames.HasWord(part, "years")
        && FieldNames.HasWord(part, "experience", "service", "employed", "married", "worked")
        && !FieldNames.HasWord(whole, "at", "when", "first", "child");
}
