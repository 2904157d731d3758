using DataCleaner.Checks.Findings;

namespace DataCleaner.Audit.Report;

/// <summary>
/// Writes the fixes of one table in the order that the report shows them. The first makes a copy, and each later one
/// changes that copy.
/// </summary>
internal sealed class FixChain
{
    private readonly TableAudit _audit;
    private readonly CopyFacts _copy;
    private readonly HashSet<string> _given = [];
    private bool _isRepaired;

    /// <param name="takenNames">Those of the report's other copies. This copy's name is added.</param>
    /// <param name="currentFolder">Where the copy of piped records will be written.</param>
    public FixChain(TableAudit audit, HashSet<string> takenNames, string currentFolder)
    {
        (_audit, _copy) = (audit, audit.Copy!);

        // Later fixes work in place, so the name must not be that of a file which exists.
        CopyName = _copy.Stem + _copy.Extension;
        for (int number = 2; Exists(CopyName) || !takenNames.Add(CopyName); number++)
            CopyName = $"{_copy.Stem}-{number}{_copy.Extension}";

        bool Exists(string name) => File.Exists(Path.Combine(Path.GetDirectoryName(audit.Path) ?? currentFolder, name));
    }

    public string CopyName { get; }

    /// <returns>Null if the same fix has been given already.</returns>
    public string? Next(CommandLine fix)
    {
        bool isFirst = _given.Count == 0;
        if (!_given.Add(fix.For(null, new())))
            return null;

        string copy = CommandText.Quote(CopyName),
            command = isFirst
                ? $"{FindingList.Written(fix, _audit)} -Destination {copy}"
                : $"{Renamed(fix).For(CopyName, _copy.Reading)} -InPlace -NoBackup";
        _isRepaired |= fix.Name == _audit.Repair.Name;
        return command;
    }

    private CommandLine Renamed(CommandLine command) =>
        !_isRepaired
            ? command
            : command with
            {
                Fields =
                [
                    .. command.Fields.Select(name =>
                        _copy.RepairedNames.TryGetValue(name, out string? now) ? now : name
                    ),
                ],
                Inner = command.Inner is null ? null : Renamed(command.Inner),
            };
}
