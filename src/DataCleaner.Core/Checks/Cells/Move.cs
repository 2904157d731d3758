using DataCleaner.Columns;

namespace DataCleaner.Checks.Cells;

/// <summary>Suggestions for several cells of a record that must be applied together, since half a swap loses a value.</summary>
/// <param name="Label">Lists the numbers of its fields, so that a change list can tell whether it has them all.</param>
internal sealed record Move(string Label, int Size)
{
    /// <summary>The kinds that the cells of a move may have. A command that applies moves must list them all.</summary>
    public const string Kinds = "Misplaced, OutOfRange, WrongPlace";

    /// <summary>Claims each cell. A value that is out of range keeps that kind, and gains the suggestion.</summary>
    /// <param name="cells">With their new values. An empty one is suggested as none, which in a move clears the cell.</param>
    public static void Claim(Claims claims, int record, IReadOnlyList<(Column Column, string Value)> cells, Claim claim)
    {
        var move = new Move(
            "fields " + string.Join(", ", cells.Select(cell => cell.Column.Index + 1).OrderBy(number => number)),
            cells.Count
        );
        foreach ((Column column, string value) in cells)
        {
            Claim part = claim with
            {
                Candidate = value.Length == 0 ? null : value,
                Move = claim.Confidence >= Evidence.LeastToSuggest ? move : null,
            };
            if (claims.On(record, column) is { IsReportable: true, Source.Check.Kind: OddKind.OutOfRange } held)
            {
                claims.Set(
                    record,
                    column,
                    part.Move is null
                        ? held
                        : part with
                        {
                            Source = held.Source,
                            Reason = $"{held.Reason}. {claim.Reason}",
                        }
                );
            }
            else
            {
                claims.Add(record, column, part);
            }
        }
    }

    /// <summary>Takes the suggestions from each move that is not there in full.</summary>
    public static List<OddCell> WithoutHalves(List<OddCell> cells)
    {
        ILookup<(long, Move?), OddCell> moves = cells
            .Where(cell => cell.Claim.Move is not null)
            .ToLookup(cell => (cell.Record, cell.Claim.Move));
        return moves.Count == 0
            ? cells
            : cells.ConvertAll(cell =>
                cell.Claim.Move is { } move && moves[(cell.Record, move)].Count() < move.Size
                    ? cell with
                    {
                        Claim = cell.Claim with { Candidate = null, Move = null },
                    }
                    : cell
            );
    }
}
