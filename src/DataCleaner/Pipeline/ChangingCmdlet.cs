namespace DataCleaner.Pipeline;

public abstract partial class ChangingCmdlet : WritingCmdlet, IChangeListParameters;
