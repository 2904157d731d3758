using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Calculations.Arithmetic;

/// <summary>Tries each numeric field as the result of two fields near it, and as the sum of a run of fields.</summary>
internal static class EquationSearch
{
    private const int FewestResults = 4,
        LongestRun = 60,
        LongestSignedRun = 4,
        MostPerResult = 4;

    // Fields such as a count or a mean may lie between a total and its parts.
    private const int FarthestRun = 3;

    // A formula gets a full trial if its hits lead its misses by this many, and is dropped if they trail by as many.
    private const int Lead = 4;
    private const int MostProbes = 40;

    private static readonly (Operation Operation, double Scale)[] Unordered =
    [
        (Operation.Sum, 1),
        (Operation.Product, 1),
        (Operation.Product, 0.01),
    ];

    private static readonly (Operation Operation, double Scale)[] Ordered =
    [
        (Operation.Ratio, 1),
        (Operation.Ratio, 100),
        (Operation.Ratio, 1000),
        (Operation.Ratio, 100_000),
        (Operation.Share, 1),
        (Operation.Share, 100),
    ];

    public static List<Equation> Find(ColumnSet table)
    {
        Column[] columns = Array.FindAll(
            table.All,
            column => column.Reader.IsDate || (column.Reader.IsNumeric && !FieldNames.SaysIdentifier(column.Name))
        );
        if (columns.Length < 3)
            return [];

        Term[] terms = Array.ConvertAll(columns, Term.Of);
        Equation[][] byResult = table.Store.ForEachColumn(index =>
            Array.IndexOf(columns, table.All[index]) is >= 0 and int at ? Giving(terms, at) : []
        );
        return Distinct(byResult.SelectMany(equations => equations));
    }

    /// <summary>One relation can be written in several ways. The best fit is kept, and then the one that ends in its result.</summary>
    private static List<Equation> Distinct(IEnumerable<Equation> equations)
    {
        var chosen = new List<(Equation Equation, HashSet<Term> Terms)>();
        foreach (
            Equation equation in equations
                .OrderBy(each => each.Tolerance)
                .ThenBy(each => Math.Round((double)each.Trial.Broken.Count / each.Trial.Count, 2))
                .ThenByDescending(each => each.Formula.Operands.Length)
                .ThenByDescending(each => each.Formula.Scale > 1)
                .ThenByDescending(each => each.Formula.Result.Column.Index)
        )
        {
            Term[] terms = equation.Formula.Terms;
            if (!chosen.Exists(other => other.Terms.IsSupersetOf(terms) || other.Terms.IsSubsetOf(terms)))
                chosen.Add((equation, [.. terms]));
        }
        return chosen.ConvertAll(each => each.Equation);
    }

    private static Equation[] Giving(Term[] terms, int at)
    {
        Term result = terms[at];
        if (result.Column.Distinct < FewestResults)
            return [];

        Block sample = result.Column.Table.Sample;
        int[] probes =
        [
            .. Enumerable
                .Range(0, sample.Count)
                .Where(record => Math.Abs(result.At(sample, record)) > 0)
                .Take(MostProbes),
        ];
        return
        [
            .. Runs(terms, at)
                .Concat(Pairs(terms, at))
                .Where(formula => IsPromising(formula, sample, probes))
                .Take(MostProbes)
                .Select(formula => Equation.Learn(formula, sample))
                .OfType<Equation>()
                .OrderBy(equation => equation.Tolerance)
                .ThenBy(equation => equation.Trial.Broken.Count)
                .Take(MostPerResult),
        ];
    }

    private static IEnumerable<Formula> Pairs(Term[] terms, int at)
    {
        Term result = terms[at];
        Term[] near =
        [
            .. Trial.Around(terms, at).Where(term => term.Column.Distinct > 1).OrderBy(term => term.Column.Index),
        ];
        for (int second = 1; second < near.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                Term[] pair = [near[first], near[second]],
                    turned = [near[second], near[first]];

                // A date is another date and a number of days.
                int dates = (pair[0].Column.Reader.IsDate ? 1 : 0) + (pair[1].Column.Reader.IsDate ? 1 : 0);
                if (dates == 1 && result.Column.Reader.IsDate)
                    yield return new(Operation.Sum, result, pair);
                if (dates > 0 || result.Column.Reader.IsDate)
                    continue;

                foreach ((Operation operation, double scale) in Unordered)
                    yield return new(operation, result, pair, scale);
                foreach ((Operation operation, double scale) in Ordered)
                {
                    yield return new(operation, result, pair, scale);
                    yield return new(operation, result, turned, scale);
                }
            }
        }
    }

    private static IEnumerable<Formula> Runs(Term[] terms, int at)
    {
        for (int offset = -FarthestRun; offset <= FarthestRun && terms[at].Column.Reader.IsNumeric; offset++)
        {
            var run = new List<Term>();
            for (
                int next = at + offset;
                offset != 0
                    && next >= 0
                    && next < terms.Length
                    && run.Count < LongestRun
                    && terms[next].Column.Reader.IsNumeric;
                next += Math.Sign(offset)
            )
            {
                run.Insert(offset < 0 ? 0 : run.Count, terms[next]);
                if (run.Count < 3)
                    continue;

                yield return new(Operation.Sum, terms[at], [.. run]);
                for (int minus = 1; offset < 0 && minus < run.Count && run.Count <= LongestSignedRun; minus++)
                    yield return new(Operation.Sum, terms[at], [.. run], Subtracted: run[minus]);
            }
        }
    }

    private static bool IsPromising(in Formula formula, Block sample, int[] probes)
    {
        int lead = 0;
        for (int i = 0; i < probes.Length && Math.Abs(lead) < Lead; i++)
        {
            double result = formula.Result.At(sample, probes[i]),
                expected = formula.Expected(sample, probes[i]),
                error = Math.Abs(result - expected);

            // Small whole numbers would all be within rounding of each other.
            if (!double.IsNaN(error))
            {
                lead +=
                    error * 10 <= Math.Abs(result)
                    && error <= formula.Slack(sample, probes[i], expected, Tolerance.Rough)
                        ? 1
                        : -1;
            }
        }
        return lead > 0;
    }
}
