using DataCleaner.Conditions.Values;

namespace DataCleaner.Conditions.Nodes;

/// <summary>A compiled part of a condition. It keeps nothing about a record, so all threads share it.</summary>
internal abstract class Node
{
    public abstract Value Evaluate(Scope scope);

    public virtual Truth Test(Scope scope) => Conversions.TruthOf(Evaluate(scope), scope);
}

/// <summary>A node that is true, false or unknown.</summary>
internal abstract class TestNode : Node
{
    public sealed override Value Evaluate(Scope scope) => Value.Of(Test(scope));

    public abstract override Truth Test(Scope scope);
}

internal sealed class Constant(Value value) : Node
{
    public Value Value { get; } = value;

    public override Value Evaluate(Scope scope) => Value;
}

internal sealed class FieldValue(FieldNotation notation) : Node
{
    public FieldNotation Field => notation;

    [MethodImpl(Hot)]
    public override Value Evaluate(Scope scope) => scope.ValueOf(notation);
}
