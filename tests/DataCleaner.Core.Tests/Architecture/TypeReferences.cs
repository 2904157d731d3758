using Mono.Cecil;

namespace DataCleaner.Tests;

/// <summary>Reads which types refer to which from a compiled assembly. A nested type counts as the type around it.</summary>
internal static class TypeReferences
{
    public static HashSet<(string From, string To)> In(ModuleDefinition module) =>
        [
            .. from type in module.GetTypes()
            from used in MentionedBy(type).SelectMany(TypesIn)
            where used.Scope == module
            select (NameOf(type), NameOf(used)),
        ];

    public static string NameOf(TypeReference type) =>
        type.DeclaringType is { } outer ? NameOf(outer) : type.FullName.Split('`')[0];

    private static IEnumerable<MemberReference> MentionedBy(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(one => one.InterfaceType),
            .. type.GenericParameters.SelectMany(one => one.Constraints).Select(one => one.ConstraintType),
            .. type.Fields,
            .. type.Methods,
            .. type.Methods.Where(method => method.HasBody).SelectMany(MentionedBy),
        ];

    private static IEnumerable<MemberReference> MentionedBy(MethodDefinition method) =>
        [
            .. method.Body.Variables.Select(variable => variable.VariableType),
            .. method.Body.ExceptionHandlers.Select(handler => handler.CatchType),
            .. method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>(),
        ];

    private static IEnumerable<TypeReference> TypesIn(MemberReference member) =>
        member switch
        {
            GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(TypesIn),
            TypeSpecification type => TypesIn(type.ElementType),
            GenericParameter or null => [],
            TypeReference type => [type],
            GenericInstanceMethod method => method
                .GenericArguments.SelectMany(TypesIn)
                .Concat(TypesIn(method.ElementMethod)),
            MethodReference method => method
                .Parameters.Select(parameter => parameter.ParameterType)
                .Concat([method.ReturnType, method.DeclaringType])
                .SelectMany(TypesIn),
            FieldReference field => TypesIn(field.FieldType).Concat(TypesIn(field.DeclaringType)),
            _ => [],
        };
}
