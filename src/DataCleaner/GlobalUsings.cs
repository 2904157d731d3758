global using System.Management.Automation;
global using DataCleaner.Checks;
global using DataCleaner.Pipeline;
global using DataCleaner.Pipeline.Parameters;
global using DataCleaner.Tables;
