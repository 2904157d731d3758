using Mono.Cecil;

namespace DataCleaner.Tests;

public sealed class FolderTests
{
    /// <summary>Scripts and views name these types, so they keep the namespaces that they were released in.</summary>
    private static readonly Dictionary<string, string> Released = new()
    {
        ["DataCleaner.Auditing"] = "AuditCheck Finding Severity",
        ["DataCleaner.Checks"] =
            "BlankRecord BlankTally BrokenRecord Difference DuplicateRecord EmptyField FieldDependency FieldPair "
            + "FieldPattern FieldProfile FieldTally GarbledValue Gremlin GremlinTally JoinKind OddValue OneToMany "
            + "PaddedValue PseudoDuplicate TableField TableInfo TallyOrder UnpairedRecord",
        ["DataCleaner.Fixes"] = "KeptDuplicate SafeFix SkippedValue",
        ["DataCleaner.Pipeline"] = "View",
        ["DataCleaner.Reading"] = "LineEnding Quoting",
        ["DataCleaner.Writing"] = "Change ChangeSummary",
    };

    [Fact]
    public void No_folders_of_the_engine_refer_to_each_other_in_a_circle()
    {
        Dictionary<string, string> folders = SourceTypes
            .In("DataCleaner.Core")
            .Distinct()
            .ToDictionary(type => type.FullName, type => type.Folder);
        using var engine = ModuleDefinition.ReadModule(typeof(Table).Assembly.Location);
        Assert.All(
            engine.Types.Where(type => type.Namespace.StartsWith("DataCleaner", StringComparison.Ordinal)),
            type => Assert.Contains(TypeReferences.NameOf(type), folders)
        );

        string circles = string.Join("\n", Circles(TypeReferences.In(engine), folders));

        Assert.True(circles.Length == 0, $"These references make a circle:\n{circles}");
    }

    [Fact]
    public void A_circle_is_found_through_subfolders_and_is_named_by_its_references()
    {
        Dictionary<string, string> folders = new()
        {
            ["A"] = "Checks/One/Deep",
            ["B"] = "Checks/Two",
            ["C"] = "Checks/Three",
            ["D"] = "Checks/One",
            ["E"] = "Text",
        };

        Assert.Empty(Circles([("A", "B"), ("B", "C"), ("C", "E"), ("A", "D"), ("D", "A")], folders));
        Assert.Equal(
            [
                "Checks/Two -> Checks/Three: B uses C",
                "Checks/Three -> Checks/One: C uses D",
                "Checks/One -> Checks/Two: A uses B, D uses B",
            ],
            Circles([("A", "B"), ("D", "B"), ("B", "C"), ("C", "D"), ("C", "E")], folders)
        );
    }

    [Theory]
    [InlineData("DataCleaner.Core")]
    [InlineData("DataCleaner")]
    public void Namespaces_follow_the_folders_but_for_released_types(string project)
    {
        List<SourceType> types = [.. SourceTypes.In(project)];

        Assert.NotEmpty(types);
        Assert.All(types, type => Assert.Equal($"{ExpectedNamespace(type)}.{type.Name}", type.FullName));
    }

    private static string ExpectedNamespace(SourceType type) =>
        type.Folder.Split('/')[0] == "Commands"
            ? "DataCleaner.Commands"
            : Released.FirstOrDefault(space => space.Value.Split(' ').Contains(type.Name)).Key
                ?? $"DataCleaner.{type.Folder.Replace('/', '.')}".TrimEnd('.');

    /// <summary>Each step between two folders that lies on a circle. That with the fewest references, the likely mistake, comes first.</summary>
    private static IEnumerable<string> Circles(
        HashSet<(string From, string To)> references,
        Dictionary<string, string> folders
    )
    {
        ILookup<(string From, string To), string> steps = (
            from reference in references
            where folders.ContainsKey(reference.From) && folders.ContainsKey(reference.To)
            let step = StepBetween(folders[reference.From], folders[reference.To])
            where step is not null
            select (Step: step.Value, Text: $"{reference.From.Split('.')[^1]} uses {reference.To.Split('.')[^1]}")
        ).ToLookup(one => one.Step, one => one.Text);
        ILookup<string, string> next = steps.ToLookup(step => step.Key.From, step => step.Key.To);

        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(folder => Leads(folder, to, seen)));

        return from step in steps
               where Leads(step.Key.To, step.Key.From, [])
               orderby step.Count()
               select $"{step.Key.From} -> {step.Key.To}: {string.Join(", ", step.Order().Take(10))}";
    }

    /// <summary>
    /// The two sibling folders that a reference goes between. Null between a folder and its own subfolders, which
    /// are parts of it. The files at the top of the project count as a folder beside the others.
    /// </summary>
    private static (string From, string To)? StepBetween(string from, string to)
    {
        string[] left = from.Split('/'),
            right = to.Split('/');
        int shared = left.Zip(right).TakeWhile(pair => pair.First == pair.Second).Count();
        return shared == left.Length || shared == right.Length
            ? null
            : (string.Join("/", left[..(shared + 1)]), string.Join("/", right[..(shared + 1)]));
    }
}
