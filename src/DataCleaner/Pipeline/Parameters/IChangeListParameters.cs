namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a <see cref="WritingCmdlet"/> that can list its changes.</summary>
internal interface IChangeListParameters : IKeyParameter
{
    [Parameter]
    SwitchParameter ListChange { get; set; }
}
