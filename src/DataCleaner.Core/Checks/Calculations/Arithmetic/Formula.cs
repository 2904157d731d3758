using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Calculations.Arithmetic;

internal enum Operation
{
    Sum,
    Product,
    Ratio,

    /// <summary>The first operand divided by the sum of both.</summary>
    Share,
}

/// <summary>A column in a formula.</summary>
/// <param name="Decimals">How many its numbers are rounded to.</param>
internal sealed record Term(Column Column, int Decimals)
{
    private const int MostDecimals = 9,
        Looked = 200;

    /// <summary>The value of the last digit.</summary>
    public double Step { get; } = Math.Pow(10, -Decimals);

    public static Term Of(Column column)
    {
        var decimals = new List<int>();
        foreach (double number in column.MagnitudesIn(column.Table.Sample))
        {
            int count = 0;
            for (double rest = number; count < MostDecimals && Math.Abs(rest - Math.Round(rest)) > 1e-6; rest *= 10)
                count++;
            if (Math.Abs(number) > 0)
                decimals.Add(count);
            if (decimals.Count == Looked)
                break;
        }

        // Not the most, since a few cells may be wrong.
        decimals.Sort();
        return new(column, decimals.Count == 0 ? 0 : decimals[decimals.Count * 9 / 10]);
    }

    /// <summary>The block's magnitudes must have been read.</summary>
    [MethodImpl(Inline)]
    public double At(Block block, int record) => block.Magnitudes[Column.Index]![record];
}

/// <summary>How far a result may lie from what its formula gives.</summary>
internal enum Tolerance
{
    /// <summary>Counts add up exactly.</summary>
    None,

    /// <summary>As far as rounding to the written decimals explains.</summary>
    Rounding,

    /// <summary>Whole numbers may be rounded too, and any number to three significant digits.</summary>
    Rough,
}

/// <param name="Scale">Multiplies the result: 100 for a percentage.</param>
/// <param name="Subtracted">The operand of a sum that is taken away, if any.</param>
internal readonly record struct Formula(
    Operation Operation,
    Term Result,
    Term[] Operands,
    double Scale = 1,
    Term? Subtracted = null
)
{
    private const double RoughError = 0.01,
        FloatError = 1e-6,
        DoubleError = 1e-12;

    public Term[] Terms => [Result, .. Operands];

    /// <summary>Where the formula cannot be worked out, this is NaN.</summary>
    public double Expected(Block block, int record)
    {
        if (Operation == Operation.Sum)
        {
            double sum = 0;
            foreach (Term term in Operands)
                sum += SignOf(term) * term.At(block, record);
            return sum;
        }

        (double first, double second) = (Operands[0].At(block, record), Operands[1].At(block, record));
        double divisor = Operation == Operation.Share ? first + second : second;
        return Operation == Operation.Product ? Scale * first * second
            : divisor == 0 ? double.NaN
            : Scale * first / divisor;
    }

    public double Slack(Block block, int record, double expected, Tolerance tolerance)
    {
        double size = Result.Column.Reader.IsDate ? 0 : Math.Abs(expected),
            slack =
                size
                * (
                    tolerance == Tolerance.Rough ? RoughError
                    : Operation == Operation.Sum ? DoubleError
                    : FloatError
                );
        if (tolerance == Tolerance.None)
            return slack + FloatError;

        foreach (Term term in Operands)
        {
            if (Operation == Operation.Sum)
            {
                slack += term.Step / 2;
            }
            else if (term.Decimals > 0 || tolerance == Tolerance.Rough)
            {
                slack +=
                    size * term.Step / 2 / Math.Max(term.Step / 2, Math.Abs(term.At(block, record)) - (term.Step / 2));
            }
        }

        // Some programs cut digits off instead of rounding.
        return slack + Result.Step;
    }

    /// <summary>What one term of a sum would have to be, if all the others are right.</summary>
    public double Solve(Term term, Block block, int record) =>
        term.At(block, record)
        + ((Result.At(block, record) - Expected(block, record)) * (term == Result ? -1 : SignOf(term)));

    /// <summary>The right-hand side, with the names of the fields.</summary>
    public override string ToString()
    {
        const int MostNamed = 4;
        Term? subtracted = Subtracted;
        string[] names = [.. Operands.Where(term => term != subtracted).Select(term => term.Column.Name)];
        string scale = Scale == 1 ? "" : " * " + Scale.ToString(CultureInfo.InvariantCulture);
        return Operation switch
        {
            Operation.Product => $"{names[0]} * {names[1]}{scale}",
            Operation.Ratio => $"{names[0]} / {names[1]}{scale}",
            Operation.Share => $"{names[0]} / ({names[0]} + {names[1]}){scale}",
            _ when names.Length > MostNamed => $"{names[0]} + ... + {names[^1]}",
            _ => string.Join(" + ", names) + (subtracted is null ? "" : " - " + subtracted.Column.Name),
        };
    }

    [MethodImpl(Inline)]
    private int SignOf(Term term) => ReferenceEquals(term, Subtracted) ? -1 : 1;
}
