using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Calculations.Arithmetic;

internal sealed class ArithmeticCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Arithmetic, "Numbers that do not add up", Harm.WrongAnswer)
        {
            Finds = "A total, difference, product or percentage that is wrong; a part greater than its whole",
            Why = "Nearly all other records get this calculation right, so one of its numbers is probably wrong.",
        };

    public override (string One, string Several) Verb =>
        ("disagrees with the other numbers of its record", "disagree with the other numbers of their records");

    public override Func<TableEvidence, RecordJudge?> RecordRule => Learn;

    private static RecordJudge? Learn(TableEvidence table)
    {
        List<Equation> equations = EquationSearch.Find(table.Columns);
        List<PartOfWhole> parts = PartOfWhole.Find(table.Columns);

        // A sum says more of two fields than their order does, and knows which to blame.
        ILookup<Column, Term> related = equations
            .SelectMany(each => each.Formula.Operands, (each, operand) => (each.Formula.Result.Column, operand))
            .ToLookup(pair => pair.Column, pair => pair.operand);
        parts.RemoveAll(pair => related[pair.Whole.Column].Any(term => term.Column == pair.Part.Column));
        if (equations.Count + parts.Count == 0)
            return null;

        return (block, claims) =>
        {
            foreach (IGrouping<int, Equation> record in BrokenIn(block, equations))
                new Blame(equations, block, record.Key).AddTo(claims, record);
            parts.ForEach(pair => pair.Judge(block, claims));
        };
    }

    private static ILookup<int, Equation> BrokenIn(Block block, List<Equation> equations)
    {
        var broken = new List<(int Record, Equation Equation)>();
        foreach (Equation equation in equations)
        {
            foreach (Term term in equation.Formula.Terms)
                _ = term.Column.MagnitudesIn(block);
            for (int record = 0; record < block.Count; record++)
            {
                if (equation.IsBrokenIn(block, record))
                    broken.Add((record, equation));
            }
        }
        return broken.ToLookup(each => each.Record, each => each.Equation);
    }
}
