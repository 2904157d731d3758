using DataCleaner.Conditions.Values;

namespace DataCleaner.Conditions.Nodes;

/// <summary>
/// And, or or: the first operand that is <paramref name="deciding"/> decides, whatever the unknown ones are.
/// </summary>
internal sealed class Junction(Truth deciding, Node[] operands) : TestNode
{
    [MethodImpl(Hot)]
    public override Truth Test(Scope scope)
    {
        Truth result = deciding == Truth.True ? Truth.False : Truth.True;
        foreach (Node operand in operands)
        {
            Truth truth = operand.Test(scope);
            if (truth == deciding)
                return truth;
            result = truth == Truth.Unknown ? truth : result;
        }
        return result;
    }
}

internal sealed class Negation(Node operand) : TestNode
{
    [MethodImpl(Hot)]
    public override Truth Test(Scope scope) =>
        operand.Test(scope) switch
        {
            Truth.True => Truth.False,
            Truth.False => Truth.True,
            _ => Truth.Unknown,
        };
}

internal sealed class ExclusiveOr(Node left, Node right) : TestNode
{
    public override Truth Test(Scope scope) =>
        (left.Test(scope), right.Test(scope)) switch
        {
            (Truth.Unknown, _) or (_, Truth.Unknown) => Truth.Unknown,
            var (one, other) => one == other ? Truth.False : Truth.True,
        };
}

/// <summary>
/// See <see cref="OperatorKind.If"/>. It is unknown if a test is, or if no branch applies: a rule says nothing of the
/// records that its <c>if</c> leaves out.
/// </summary>
internal sealed class Choice(Node[] parts) : Node
{
    public override Value Evaluate(Scope scope) => Branch(scope)?.Evaluate(scope) ?? Value.Unknown;

    [MethodImpl(Hot)]
    public override Truth Test(Scope scope) => Branch(scope)?.Test(scope) ?? Truth.Unknown;

    [MethodImpl(Inline)]
    private Node? Branch(Scope scope)
    {
        int at = 0;
        for (; at + 1 < parts.Length; at += 2)
        {
            if (parts[at].Test(scope) is not Truth.False and var truth)
                return truth == Truth.True ? parts[at + 1] : null;
        }
        return at < parts.Length ? parts[at] : null;
    }
}

internal sealed class Coalescence(Node first, Node fallback) : Node
{
    public override Value Evaluate(Scope scope) =>
        first.Evaluate(scope) is { Kind: not ValueKind.Empty } value ? value : fallback.Evaluate(scope);
}
