@{
    RootModule             = if ($PSEdition -eq 'Core') { 'bin/net8.0/DataCleaner.dll' } else { 'bin/netstandard2.0/DataCleaner.dll' }
    ModuleVersion          = '1.2.0'
    GUID                   = '6f0b1f0e-5c1d-4a63-9d57-2b8e7c41da90'
    Author                 = 'The DataCleaner maintainers'
    Description            = 'Audits and cleans tables (CSV, TSV, workbooks, JSON, Parquet, Darwin Core Archives): invisible characters, padding, mojibake, duplicates, typos, contradictions, and the rules of a Table Schema. Streams gigabytes and keeps every byte that a fix does not concern.'
    CompatiblePSEditions   = @('Core', 'Desktop')
    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    FormatsToProcess       = @('bin/DataCleaner.Format.ps1xml')
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()
    CmdletsToExport        = @(
        'Compare-Table'
        'Convert-FieldDate'
        'Convert-FieldNumber'
        'Convert-Table'
        'Export-Table'
        'Find-BlankRecord'
        'Find-BrokenRecord'
        'Find-DuplicateRecord'
        'Find-EmptyField'
        'Find-FieldDependency'
        'Find-Gremlin'
        'Find-InvalidValue'
        'Find-Mojibake'
        'Find-OddValue'
        'Find-OneToMany'
        'Find-PadWhitespace'
        'Find-PseudoDuplicate'
        'Find-SimilarRecord'
        'Find-UnpairedRecord'
        'Get-BlankTally'
        'Get-Field'
        'Get-FieldMatrix'
        'Get-FieldPair'
        'Get-FieldPattern'
        'Get-FieldProfile'
        'Get-FieldTally'
        'Get-Gremlin'
        'Get-TableCheck'
        'Get-TableInfo'
        'Import-Table'
        'Invoke-TableAudit'
        'Join-Table'
        'Merge-Record'
        'New-TableBaseline'
        'New-TableSchema'
        'Remove-BlankRecord'
        'Remove-DuplicateRecord'
        'Remove-EmptyField'
        'Remove-Gremlin'
        'Remove-InvalidRecord'
        'Remove-PadWhitespace'
        'Repair-BrokenRecord'
        'Repair-Mojibake'
        'Repair-Table'
        'Test-Table'
        'Update-FieldValue'
        'Update-Table'
    )
    PrivateData            = @{
        PSData = @{
            Tags = @('CSV', 'TSV', 'Excel', 'JSON', 'Parquet', 'TableSchema', 'DataCleaning', 'DataQuality', 'Audit', 'DarwinCore', 'GBIF', 'Mojibake', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS')
        }
    }
}
