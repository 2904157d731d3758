using System.Collections;
using System.Management.Automation.Language;
using DataCleaner.Standards;

namespace DataCleaner.Pipeline.Completion;

public sealed class RuleCompleter : WordCompleter
{
    protected override IEnumerable<string> Words(string parameter, CommandAst command, IDictionary bound) =>
        RuleSet.AllNames;
}
