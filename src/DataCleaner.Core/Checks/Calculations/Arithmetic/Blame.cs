using System.Text.RegularExpressions;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Calculations.Arithmetic;

/// <summary>Decides which cell is wrong in a record that breaks some equations.</summary>
internal sealed class Blame(List<Equation> equations, Block block, int record)
{
    // How many times likelier each fact makes it that a cell is the wrong one.
    private const double IsResult = 2,
        BreaksAnother = 5,
        KeepsAnother = 0.05,
        CannotBeMended = 0.1;

    // The share of wrong numbers that are taken to be copies of another record's.
    private const double Copied = 0.25;

    private static readonly string[] DifferenceWords =
    [
        "net",
        "profit",
        "margin",
        "diff",
        "difference",
        "change",
        "balance",
        "remaining",
        "range",
        "duration",
        "age",
    ];

    public void AddTo(Claims claims, IEnumerable<Equation> brokenHere)
    {
        // A cell that is already reported explains its equations.
        List<Equation> broken =
        [
            .. brokenHere.Where(each => each.Formula.Terms.All(term => claims.IsSound(record, term.Column))),
        ];
        while (broken.Count > 0)
        {
            Term wrong = broken
                .SelectMany(each => each.Formula.Terms)
                .Distinct()
                .OrderByDescending(term => Suspicion(term, broken))
                .First();
            claims.Add(record, wrong.Column, ClaimOn(wrong, broken.FindAll(each => Has(each, wrong))));
            broken.RemoveAll(each => Has(each, wrong));
        }
    }

    private static bool Has(Equation equation, Term term) =>
        equation.Formula.Result == term || equation.Formula.Operands.Contains(term);

    /// <summary>The field that was worked out from the others. In revenue = cost + profit, that is profit.</summary>
    private static Term DerivedIn(Formula formula) =>
        formula.Result.Column.Reader.IsDate ? formula.Operands.First(term => term.Column.Reader.IsNumeric)
        : formula is { Operation: Operation.Sum, Operands: [.., var last] }
        && last.Column.Index > formula.Result.Column.Index
        && FieldNames.HasWord(last.Column.Name, DifferenceWords)
            ? last
        : formula.Result;

    private double Suspicion(Term term, List<Equation> broken)
    {
        Column column = term.Column;
        List<Equation> own = broken.FindAll(each => Has(each, term));
        bool mustBeNegative = own.Exists(each =>
            each.Formula.Operation == Operation.Sum
            && each.Formula.Solve(term, block, record) < Math.Min(0, column.Magnitudes.Values[0] * 2)
        );

        return Math.Pow(BreaksAnother, own.Count - 1)
            * (own.Exists(each => DerivedIn(each.Formula) == term) ? IsResult : 1)
            * (
                equations.Exists(each =>
                    Has(each, term) && each.Tolerance != Tolerance.Rough && each.IsKeptIn(block, record)
                )
                    ? KeepsAnother
                    : 1
            )
            * AsCopy(term)
            * (mustBeNegative ? CannotBeMended : 1);
    }

    /// <summary>Where numbers are unlikely to repeat by chance, one that does was probably copied from another record.</summary>
    private double AsCopy(Term term)
    {
        if (term.Column.ValueAt(block, record) is not { Count: > 1, Magnitude: not 0 })
            return 1;

        double[] values = term.Column.Magnitudes.Values;
        int quarter = values.Length / 4;
        double density = 2 * quarter * term.Step / (values[^(quarter + 1)] - values[quarter] + term.Step),
            chance = Math.Max(density, 1 - term.Column.SingleShare);
        return 1 - Copied + (Copied / Math.Min(1, chance));
    }

    private Claim ClaimOn(Term wrong, List<Equation> broken)
    {
        Equation best = broken.OrderByDescending(each => each.Confidence).First();
        (Formula formula, Column result) = (best.Formula, best.Formula.Result.Column);
        string expected = result.Reader.Show(Math.Round(formula.Expected(block, record), formula.Result.Decimals)),
            reason =
                $"{result.Name} is {formula} in {best.Trial.Share}, but here that gives {expected}, not {result.ValueAt(block, record)}";
        if (broken.TrueForAll(each => each.IsNearlyKeptIn(block, record)))
            return new Claim(Evidence.Doubtful, reason);

        return best.Confidence >= Evidence.LeastToReport && Agreed(wrong, broken) is { } right
            ? new Claim(Evidence.Sure, reason, right, Evidence.Likely)
            : new Claim(best.Confidence, reason);
    }

    /// <summary>One equation cannot tell which cell is wrong. Two exact sums that share only this cell, and agree, can.</summary>
    private string? Agreed(Term wrong, List<Equation> broken)
    {
        Formula[] sums = [.. broken.Where(each => each.Tolerance == Tolerance.None).Select(each => each.Formula)];
        return
            sums is [var first, ..]
            && first.Solve(wrong, block, record) is var right
            && sums.All(other => other.Solve(wrong, block, record) == right)
            && sums.Skip(1).Any(other => other.Terms.Intersect(first.Terms).Count() == 1)
            && wrong.Column.Reader is NumberReader { Format: "1234" or "1234.5" }
            && Regex.Match(wrong.Column.ValueAt(block, record).ToString(), @"^-?[0-9]+(\.0+)?$")
                is { Success: true } written
            && right == Math.Floor(right)
            ? right.ToString("F0", CultureInfo.InvariantCulture) + written.Groups[1].Value
            : null;
    }
}
