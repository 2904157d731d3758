using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Rows;
using DataCleaner.Storage;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Workbooks.Mending;

/// <summary>
/// Writes a workbook again with only the cells changed that a fix concerns, and whatever refers to them.
/// </summary>
internal sealed class WorkbookMender(WorkbookFix fix, SaveTarget target) : ITableWriter
{
    private readonly List<string> _warnings = [];

    /// <summary>It does, but counting the edits first would only repeat the reading that plans them.</summary>
    public bool PreservesSource => false;

    private string Name => fix.Table.Name;

    public FixTotals Write(Action<Change>? listChange, Action<AtomicFile> commit) =>
        Mend(
            listChange,
            package =>
            {
                using var file = new AtomicFile(target, compresses: false);
                Guard(() => package.WriteTo(new PackageCopy(fix.Source.Package, file, fix.Table.Host.Cancellation)));
                file.Close();
                commit(file);
            }
        );

    /// <summary>Does all but write, so that a dry run meets the same obstacles.</summary>
    public FixTotals Rehearse() => Mend(null, package => Guard(package.Rehearse));

    public IEnumerable<string> Warnings() => _warnings;

    private FixTotals Mend(Action<Change>? listChange, Action<MendedPackage> write)
    {
        try
        {
            Book book = fix.Source.Guard(fix.OpenBook);
            using var edits = new SheetEdits(fix.Area, fix.Header, fix.AddedFields);
            FixTotals totals = new EditPlanner(fix, book, edits).Plan(listChange);
            if (target.IsInPlace && edits.IsEmpty)
                return totals;
            MendedPackage package = fix.Source.Guard(() => new MendedPackage(fix, book, edits));
            Guard(() => FitToTarget(package, edits));
            write(package);
            if (!edits.IsEmpty)
                _warnings.AddRange(WarningsOf(package, edits));
            return totals;
        }
        catch (ObstacleException obstacle)
        {
            throw new TableException(
                ErrorId.WorkbookTooComplex,
                $"{Name} cannot be changed, because {obstacle.Message}. Nothing was written. "
                    + "Change that in Excel first, "
                    + "or copy the table alone to a new file with Convert-Table and clean the copy.",
                obstacle
            );
        }
    }

    private void FitToTarget(MendedPackage package, SheetEdits edits)
    {
        // A signature covers the content types too, but a copy of the same kind leaves those alone.
        string extension = FileExtensions.ExtensionOf(target.Path);
        if (!target.IsInPlace && package.Changes.FitExtension(allowsMacros: extension == ".XLSM"))
        {
            _warnings.Add(
                $"The macros of {Name} were left out of '{target.Path}'. To keep them, end the name in .xlsm."
            );
        }
        if ((edits.IsEmpty && !package.Changes.ChangesTypes) || !package.Changes.IsSigned)
            return;
        if (target.IsInPlace)
        {
            throw new ObstacleException(
                "it has a digital signature, which any change would break. Give -Destination for a copy without it"
            );
        }
        package.Changes.DropSignatures();
        _warnings.Add(
            $"'{target.Path}' is not signed, because the digital signature of {Name} is not valid for a changed copy."
        );
    }

    private IEnumerable<string> WarningsOf(MendedPackage package, SheetEdits edits)
    {
        string written = $"'{target.Path}'";
        for (int field = 0; field < edits.Fields.Length; field++)
        {
            if (edits.Fields[field] is not { NewTextCount: > 0, UsualKind: not ValueKind.Text } kinds)
                continue;
            (string usual, string harm, string cmdlet) =
                kinds.UsualKind == ValueKind.Number
                    ? ("numbers", "SUM leaves such cells out", "Convert-FieldNumber")
                    : ("dates", "Such cells sort and filter wrongly", "Convert-FieldDate");
            yield return $"The field '{Visible.Text(fix.Table.Fields.NameOf(field))}' of {written} holds {usual}, but got "
                + $"{Visible.Count(kinds.NewTextCount, "new value")} as text, such as '{Visible.Shorten(kinds.FirstNewText.Text, 60)}' "
                + $"in row {edits.Shift.Rows.End(kinds.FirstNewText.Row)}. {harm}. Type them again in Excel, or try {cmdlet}.";
        }
        if (package.Stale.Count > 0)
        {
            yield return $"The change affects {Visible.Count(package.Stale.Count, "formula")} of {written}, such as the one in "
                + $"{package.Stale.First}. Excel and LibreOffice calculate such cells when they open the workbook. "
                + "Until it is saved there, other programs and DataCleaner read them as empty.";
        }
        if (package.OutdatesPivot)
            yield return $"A pivot table of {written} is made from cells that changed. Refresh it in Excel.";
        if (package.Losses.Comments > 0)
            yield return $"{written} lost {Visible.Count(package.Losses.Comments, "comment")} along with the removed records or fields.";
        if (package.Losses.Pictures > 0)
            yield return $"{written} lost {Visible.Count(package.Losses.Pictures, "picture")} along with the removed records.";
        if (package.Losses.Merges > 0)
            yield return $"{Visible.Count(package.Losses.Merges, "merged range")} of {written} had to be unmerged to show the new values.";
        if (package.Losses.MovedValues > 0)
        {
            yield return $"{Visible.Count(package.Losses.MovedValues, "merged range")} of {written} started in a removed record. "
                + "The value of such a range is now in the first of its remaining records.";
        }
        if (edits.Shift.Moves && package.Changes.KeepsMacros)
            yield return $"Cells of {written} have moved, and its macros were not changed. Check any macro that refers to a cell.";
        if (package.IsProtected)
            yield return $"The sheet '{Visible.Text(fix.Source.SheetName)}' of {Name} is protected. It was changed anyway, and is still protected.";
    }

    private void Guard(Action work) =>
        fix.Source.Guard(() =>
        {
            work();
            return true;
        });
}
