using System.Management.Automation.Language;

namespace DataCleaner.Pipeline;

/// <summary>
/// Detects a script block that treats one value as if it were the record. PowerShell gives $null for a property that
/// text lacks, so the block would empty the field. Strict mode would catch that, but would also reject many correct
/// blocks.
/// </summary>
internal sealed class RecordMistakes
{
    private static readonly PSObject AnyText = new("");

    private readonly string[] _lacking;
    private readonly string? _indexedName;
    private string? _asked;

    /// <param name="fields">The names of the table's fields, if it is known.</param>
    public RecordMistakes(ScriptBlock block, IReadOnlyList<string> fields, SessionState session)
    {
        MemberExpressionAst[] reads =
        [
            .. NodesOf<MemberExpressionAst>(block).Where(member => member is not InvokeMemberExpressionAst),
        ];
        bool IsField(string? name) => fields.Contains(name, StringComparer.OrdinalIgnoreCase);

        // PowerShell gives every value a Count, so that is a mistake only if a field has the name.
        _lacking =
        [
            .. reads
                .SelectMany(read => NameIn(read) is { } name ? [name] : fields)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Where(name => name.Length > 0 && AnyText.Members[name] is null)
                .Where(name => IsField(name) || !name.Equals("Count", StringComparison.OrdinalIgnoreCase)),
        ];
        _indexedName = NodesOf<IndexExpressionAst>(block)
            .Where(index => IsTheValue(index.Target, block))
            .Select(index => (index.Index as StringConstantExpressionAst)?.Value)
            .FirstOrDefault(name => name is not null && !int.TryParse(name, out _));
        UnsetVariable = NodesOf<VariableExpressionAst>(block)
            .Where(variable => variable.VariablePath.IsUnqualified)
            .GroupBy(variable => variable.VariablePath.UserPath, StringComparer.OrdinalIgnoreCase)
            .Where(uses => uses.Any(use => IsField(uses.Key) || IsField(NameIn(use.Parent as MemberExpressionAst))))
            .Where(uses =>
                !uses.Any(IsSetHere)
                && uses.Key.ToUpperInvariant() is not ("_" or "PSITEM" or "MATCHES" or "ARGS" or "INPUT")
            )
            .Select(uses => uses.Key)
            .FirstOrDefault(name => (block.Module?.SessionState ?? session).PSVariable.Get(name) is null);
    }

    /// <summary>
    /// An unset variable that was probably meant as a field or the record, as in <c>$city</c> or <c>$row.city</c>.
    /// </summary>
    public string? UnsetVariable { get; }

    /// <summary>
    /// The value, with a dummy property for each property that the block uses and that text does not have.
    /// </summary>
    public object Watch(string value)
    {
        if (_lacking.Length == 0)
            return value;
        var watched = new PSObject(value);
        foreach (string name in _lacking)
            watched.Properties.Add(new MissingProperty(name, this));
        return watched;
    }

    /// <summary>
    /// Throws if the block has read one of the dummy properties, or has an index such as <c>$_['city']</c>.
    /// </summary>
    public void RefuseMissingProperty(string value)
    {
        (string? asked, _asked) = (_asked ?? _indexedName, null);
        if (asked is not null)
        {
            throw new TableException(
                ErrorId.BadMap,
                $"The script block of -Map asks the text '{value}' for the property '{asked}', which text does not have. "
                    + "$_ is one value of the field, and not the record: write $_ by itself. Nothing was written."
            );
        }
    }

    private static IEnumerable<T> NodesOf<T>(ScriptBlock block) =>
        block.Ast.FindAll(node => node is T, searchNestedScriptBlocks: true).Cast<T>();

    private static string? NameIn(MemberExpressionAst? member) =>
        (member?.Member as StringConstantExpressionAst)?.Value;

    /// <summary>Whether this is $_, outside any construct that gives $_ another value.</summary>
    private static bool IsTheValue(Ast node, ScriptBlock block)
    {
        Ast? scope = node.Parent;
        while (scope is not (null or ScriptBlockAst or SwitchStatementAst or CatchClauseAst))
            scope = scope.Parent;
        return scope == block.Ast && node.Extent.Text.ToUpperInvariant() is "$_" or "$PSITEM";
    }

    private static bool IsSetHere(Ast variable) =>
        variable.Parent switch
        {
            AssignmentStatementAst or ParameterAst or ForEachStatementAst => true,
            AttributedExpressionAst or ArrayLiteralAst => IsSetHere(variable.Parent),
            _ => false,
        };

    private sealed class MissingProperty(string name, RecordMistakes owner) : PSNoteProperty(name, null)
    {
        public override object? Value
        {
            get
            {
                owner._asked ??= Name;
                return null;
            }
        }

        public override PSMemberInfo Copy() => new MissingProperty(Name, owner);
    }
}
