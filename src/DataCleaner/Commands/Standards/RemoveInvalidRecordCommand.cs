using DataCleaner.Editing;
using DataCleaner.Formats;

using DataCleaner.Pipeline.Conditions;
using DataCleaner.Standards;
using DataCleaner.Standards.Rejecting;
using DataCleaner.Storage;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Remove, "InvalidRecord", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RemoveInvalidRecordCommand : WritingCmdlet, IRuleParameters, IChangeListParameters
{
    private RuleSet _rules = null!;
    private Destinations? _rejectDestinations;



    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RejectPath { get; set; }



    // Declared again for the abbreviations that worked before -Condition was added.
    [Parameter]
    [Alias("C", "Co")]
    [ValidateNotNullOrEmpty]
    public new string? Comment
    {
        get => base.Comment;
        set => base.Comment = value;
    }

    protected override bool Streams => false;

    protected override bool ReadsIsoDates => true;

    protected override bool NeedsWholeInput => Writes || WritesRejects;

    // -ListChange by itself is a preview.
    private bool WritesRejects => RejectPath is not null && (Writes || !ListChange);

    protected override void Prepare()
    {
        base.Prepare();
        _rules = RuleChoice.Of(
            this,
            ReadSchema(Schema),
            IsBound(nameof(Standard)),
            ConditionArgument.Rules(Condition, this)
        );
        ProtectInput(_rules.Schema?.Path);
    }

    protected override Fix MakeFix(Table table) => FixFor(table);

    protected override void Process(Table table)
    {
        if (!WritesRejects)
        {
            base.Process(table);
            return;
        }
        PlanDestinations();
        SaveTarget? kept = Writes ? TargetFor(table) : null;
        SaveTarget rejects = TargetIn(_rejectDestinations!, table);
        if (kept is not null && Destinations.AreSameFile(kept.Path, rejects.Path))
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-Destination and -RejectPath both name '{kept.Path}'. Give two names."
            );
        }
        Save(FixFor(table), kept, rejects);
    }

    protected override void PlanDestinations()
    {
        base.PlanDestinations();
        try
        {
            _rejectDestinations ??= WritesRejects ? Plan(RejectPath!) : null;
        }
        catch (TableException error) when (error.Id == ErrorId.DestinationIsSource)
        {
            throw new TableException(
                error.Id,
                $"-RejectPath '{RejectPath}' would replace an input. Give another name."
            );
        }
    }

    private InvalidRecordFix FixFor(Table table) => new(table, _rules) { WritesText = Writes };

    private void Save(InvalidRecordFix fix, SaveTarget? kept, SaveTarget rejects)
    {
        // ShouldProcess is called for both files, so that -WhatIf names both.
        bool mayWrite =
            (kept is null || MayWrite(kept, $"Write the valid records of {fix.Table.Name}"))
            & MayWrite(rejects, $"Write the {Visible.Count(fix.RejectCount, "invalid record")} of {fix.Table.Name}");
        var pair = new PairSaver(fix, rejects, Export);
        if (kept is null)
        {
            if (mayWrite)
                pair.SaveRejects();
            Emit(fix);
        }
        else if (mayWrite)
        {
            WithKeys(fix);
            Write(kept, () => pair.Save(kept, ListChange ? WriteObject : null), emitsSummary: !ListChange);
        }
    }
}
