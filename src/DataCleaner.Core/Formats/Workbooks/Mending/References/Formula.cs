using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>The part before the exclamation mark: one sheet, or the first and last of several.</summary>
/// <param name="IsExternal">Whether it names another workbook, or a sheet that was deleted.</param>
internal sealed record Qualifier(string First, string Last, bool IsExternal);

/// <summary>A part of a formula that refers to cells. It starts with its qualifier.</summary>
internal abstract record Operand(int Start, int End, Qualifier? Sheets);

/// <param name="At">Where the reference starts, after its qualifier.</param>
internal sealed record CellOperand(int Start, int At, int End, Qualifier? Sheets, Reference Reference)
    : Operand(Start, End, Sheets);

/// <summary>A defined name, or the name of an Excel table.</summary>
internal sealed record NameOperand(int Start, int End, Qualifier? Sheets, string Name) : Operand(Start, End, Sheets);

/// <summary>A structured reference, such as <c>Sales[[#This Row],[Price]]</c>.</summary>
/// <param name="Table">Empty for the table that contains the formula.</param>
/// <param name="Rows">The words such as <c>#ALL</c>, in capitals.</param>
internal sealed record TableOperand(
    int Start,
    int End,
    Qualifier? Sheets,
    string Table,
    List<string> Rows,
    List<ColumnName> Columns
) : Operand(Start, End, Sheets);

/// <param name="HasOwnBrackets">Whether it is in a second pair of brackets.</param>
internal readonly record struct ColumnName(int Start, int End, string Name, bool HasOwnBrackets);

/// <summary>The call of a function, whose name is in capitals.</summary>
internal sealed record Call(string Name, List<(int Start, int End)> Arguments);

/// <summary>A formula's text, and the parts of it that say which cells it means.</summary>
internal sealed record Formula(string Text, List<Operand> Operands, List<Call> Calls)
{
    public static Formula Parse(string text) => new FormulaParser(text).Parse();

    /// <summary>The operand that makes up the whole of this stretch of the text, if one does.</summary>
    public Operand? OperandAt((int Start, int End) stretch)
    {
        (int start, int end) = Trimmed(stretch);
        return Operands.Find(operand => operand.Start == start && operand.End == end);
    }

    /// <summary>Whether the operand is one end of a range whose other end is written apart from it.</summary>
    public bool IsBesideColon(Operand operand) =>
        (operand.Start > 0 && Text[operand.Start - 1] == ':')
        || (operand.End < Text.Length && Text[operand.End] == ':');

    public string TextAt((int Start, int End) stretch) => Text[stretch.Start..stretch.End].Trim();

    public (int Start, int End) Trimmed((int Start, int End) stretch)
    {
        (int start, int end) = stretch;
        while (start < end && char.IsWhiteSpace(Text[start]))
            start++;
        while (end > start && char.IsWhiteSpace(Text[end - 1]))
            end--;
        return (start, end);
    }

    /// <summary>The text that it has when it is copied to another cell.</summary>
    public string Offset(int down, int right)
    {
        var splices = new List<Splice>();
        foreach (Operand operand in Operands)
        {
            if (
                operand is CellOperand cells
                && cells.Reference.Offset(down, right) is var copy
                && copy != cells.Reference
            )
            {
                splices.Add(new Splice(cells.At, cells.End, copy.ToString()));
            }
        }
        return splices.Count == 0 ? Text : Splice.Apply(Text, splices);
    }
}
