using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DataCleaner.Generators;

/// <summary>
/// Copies the properties of a parameter group, with their attributes, into each class that lists the group. A group is
/// an interface, so that a cmdlet can have several; but PowerShell looks for parameters only on the class itself.
/// </summary>
[Generator]
public sealed class ParameterGroupGenerator : IIncrementalGenerator
{
    private const string GroupNamespace = "DataCleaner.Pipeline.Parameters";

    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(
            context.SyntaxProvider.CreateSyntaxProvider(
                (node, _) => node is ClassDeclarationSyntax { BaseList: not null },
                (found, stop) => SourcesFor((INamedTypeSymbol)found.SemanticModel.GetDeclaredSymbol(found.Node, stop)!)
            ),
            (output, sources) => sources.ForEach(source => output.AddSource(source.Name, source.Text))
        );

    private static List<(string Name, string Text)> SourcesFor(INamedTypeSymbol cmdlet) =>
        [
            .. from listed in cmdlet.Interfaces
            from one in listed.AllInterfaces.Insert(0, listed)
            where one.ContainingNamespace.ToString() == GroupNamespace
            let syntax = (InterfaceDeclarationSyntax)one.DeclaringSyntaxReferences[0].GetSyntax()
            select ($"{cmdlet.Name}.{one.Name}.g.cs", Source(cmdlet, syntax)),
        ];

    private static string Source(INamedTypeSymbol cmdlet, InterfaceDeclarationSyntax group) =>
        $$"""
            #nullable enable
            {{group.FirstAncestorOrSelf<CompilationUnitSyntax>()!.Usings}}
            namespace {{cmdlet.ContainingNamespace}};

            partial class {{cmdlet.Name}}
            {
                {{string.Join("\n\n    ", group.Members.OfType<PropertyDeclarationSyntax>().Select(Property))}}
            }
            """;

    /// <summary>An interface cannot give a default, so an array that may not be null starts empty.</summary>
    private static string Property(PropertyDeclarationSyntax property) =>
        $"{property.AttributeLists} public {property.Type} {property.Identifier} {{ get; set; }}"
        + (property.Type is ArrayTypeSyntax ? " = [];" : "");
}
