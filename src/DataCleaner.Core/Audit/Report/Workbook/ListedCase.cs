using DataCleaner.Checks;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>What a case asks of the reviewer, in the order of the list.</summary>
internal enum Need
{
    Decision,

    /// <summary>A guess that is sure enough to be chosen already.</summary>
    Glance,

    /// <summary>It is about a whole record or field, or a formula, which a review cannot change.</summary>
    Notice,

    /// <summary>A placeholder that very likely means no value. Whether to empty it is a matter of taste.</summary>
    Routine,

    /// <summary>The default repair mends it.</summary>
    Nothing,

    /// <summary>Another case of its cell has the suggestion, and is the one to answer.</summary>
    Repeat,
}

/// <summary>A row of the sheet of cases.</summary>
internal sealed class ListedCase(AuditCase one, Need need)
{
    public AuditCase Case => one;

    public Need Need => need;

    public bool IsChosen => IsSure(one);

    /// <summary>If above 0, this row covers that many cases of a safe fix, and shows one as an example.</summary>
    public long CasesCovered { get; set; }

    /// <summary>Some other values of its record.</summary>
    public string? Context { get; set; }

    /// <summary>Its record's row on the sheet of data; 0 if it has none.</summary>
    public int DataRow { get; set; }

    public static bool IsSure(AuditCase one) =>
        (one.Suggested is not null || one.Move is not null) && one.Confidence >= Evidence.LeastToApply;
}
