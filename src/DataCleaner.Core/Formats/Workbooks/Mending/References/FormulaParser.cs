namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>
/// Finds the references, names and calls in a formula as a workbook stores it. It takes any text, and passes over
/// whatever it does not know.
/// </summary>
internal sealed class FormulaParser(string text)
{
    /// <summary>Excel allows 8,192 characters, but stores some functions under longer names.</summary>
    private const int Longest = 64 << 10;

    private readonly Formula _formula = new(text, [], []);

    /// <summary>
    /// The open brackets and braces, each with its call if it has one, and where its argument starts.
    /// </summary>
    private readonly Stack<(Call? Call, int Start)> _open = new();
    private int _at;

    public Formula Parse()
    {
        if (text.Length > Longest)
            throw new OversizeException("has a formula that is far longer than Excel allows");
        while (_at < text.Length)
        {
            char next = text[_at];
            if (next == '"')
                _at = EndOfQuoted(_at);
            else if (next is '\'' or '[' or '#' || IsInWord(next))
                ReadOperand();
            else
                ReadPunctuation(text[_at++]);
        }
        return _formula;
    }

    private static bool IsInWord(char symbol) =>
        symbol is '_' or '\\' or '.' or '$' or '?' or >= '\u0080' || char.IsLetterOrDigit(symbol);

    private char At(int index) => index < text.Length ? text[index] : '\0';

    private void ReadPunctuation(char symbol)
    {
        if (symbol is '(' or '{')
        {
            _open.Push((null, _at));
        }
        else if (symbol is ',' or ')' or '}' && _open.Count > 0)
        {
            (Call? call, int start) = _open.Pop();
            call?.Arguments.Add((start, _at - 1));
            if (symbol == ',')
                _open.Push((call, _at));
        }
    }

    private void ReadOperand()
    {
        int start = _at;
        Qualifier? sheets = ReadQualifier();
        int at = _at,
            end = EndOfWord(at);
        if (At(end) == '[')
        {
            ReadTable(start, sheets, text[at..end], end);
        }
        else if (end == at)
        {
            // An error, or quotes that name no sheet.
            if (sheets is null)
                _at = text[at] == '#' ? EndOfWord(at + 1) : EndOfQuoted(at);
        }
        else if (At(end) == '(')
        {
            var call = new Call(text[at..end].ToUpperInvariant().Replace("_XLFN.", ""), []);
            _formula.Calls.Add(call);
            _open.Push((call, _at = end + 1));
        }
        else if (!TryReadCells(start, sheets, EndOfRange(end)) && !TryReadCells(start, sheets, end))
        {
            if (!char.IsDigit(text[at]) && text[at] != '.')
                _formula.Operands.Add(new NameOperand(start, end, sheets, text[at..end]));
            _at = end;
        }
    }

    /// <summary>Takes in the word after a colon, unless that starts something else, as in <c>A1:INDEX(</c>.</summary>
    private int EndOfRange(int end) =>
        At(end) == ':' && EndOfWord(end + 1) is int last && At(last) is not ('(' or '!' or '[') ? last : end;

    private bool TryReadCells(int start, Qualifier? sheets, int end)
    {
        if (Reference.Parse(text.AsSpan(_at, end - _at)) is not { } reference)
            return false;
        _formula.Operands.Add(new CellOperand(start, _at, end, sheets, reference));
        _at = end;
        return true;
    }

    /// <summary>
    /// Reads such as <c>Data!</c>, <c>'Jan 1:Dec 1'!</c>, <c>[1]Data!</c> or <c>#REF!</c>, if it is there.
    /// </summary>
    private Qualifier? ReadQualifier()
    {
        bool isQuoted = text[_at] == '\'';
        int first = text[_at] == '[' ? EndOfBrackets(_at) : _at + (text[_at] == '#' ? 1 : 0),
            end = isQuoted ? EndOfQuoted(_at) : EndOfWord(first);

        // In A1:Data!B2 the colon joins two cells, and not two sheets.
        if (!isQuoted && At(end) == ':' && end > first && Reference.Parse(text.AsSpan(first, end - first)) is null)
            end = EndOfWord(end + 1);
        if (At(end) != '!')
            return null;
        string name = isQuoted ? text[(_at + 1)..(end - 1)].Replace("''", "'") : text[_at..end];
        _at = end + 1;

        // Workbook 0 is this one.
        name = name.StartsWith("[0]", StringComparison.Ordinal) ? name[3..] : name;
        string[] sheets = name.Split(':');
        return new Qualifier(sheets[0], sheets[^1], name.Contains("[") || (!isQuoted && name is ['#', ..]));
    }

    private void ReadTable(int start, Qualifier? sheets, string name, int open)
    {
        _at = EndOfBrackets(open);
        var table = new TableOperand(start, _at, sheets, name, [], []);
        int first = open + 1;
        if (At(first) == '@')
        {
            table.Rows.Add("#THIS ROW");
            first++;
        }
        int inner = first;
        while (At(inner) == ' ')
            inner++;
        if (At(inner) != '[')
            AddItem(table, first, _at - 1, hasOwnBrackets: false);
        for (int at = inner; At(inner) == '[' && at < _at - 1;)
        {
            int end = text[at] == '[' ? EndOfBrackets(at) : at + 1;
            AddItem(table, at + 1, end - 1, hasOwnBrackets: true);
            at = end;
        }
        _formula.Operands.Add(table);
    }

    private void AddItem(TableOperand table, int start, int end, bool hasOwnBrackets)
    {
        if (start >= end)
            return;
        if (text[start] == '#')
        {
            table.Rows.Add(text[start..end].ToUpperInvariant());
            return;
        }
        var name = new StringBuilder();
        for (int at = start; at < end; at++)
            name.Append(text[at] == '\'' && at + 1 < end ? text[++at] : text[at]);
        table.Columns.Add(new ColumnName(start, end, name.ToString(), hasOwnBrackets));
    }

    private int EndOfWord(int at)
    {
        while (IsInWord(At(at)))
            at++;
        return at;
    }

    /// <summary>A quote inside is doubled.</summary>
    private int EndOfQuoted(int open)
    {
        for (int at = open + 1; at < text.Length; at++)
        {
            if (text[at] == text[open] && At(++at) != text[open])
                return at;
        }
        return text.Length;
    }

    /// <summary>An apostrophe makes the next character a part of the name.</summary>
    private int EndOfBrackets(int open)
    {
        for (int at = open, depth = 0; at < text.Length; at++)
        {
            if (text[at] == '\'')
                at++;
            else if (text[at] == '[')
                depth++;
            else if (text[at] == ']' && --depth == 0)
                return at + 1;
        }
        return text.Length;
    }
}
