# Runs the checks on pairs of tables, through the public cmdlets only. Import the module, and then dot-source this.
using namespace DataCleaner.Accuracy.Scoring

Add-Type -LiteralPath "$PSScriptRoot/bin/Release/net8.0/DataCleaner.Accuracy.dll"

[string] $SnapshotFolder = Join-Path $PSScriptRoot Snapshots

# Every case of every check that is about cells or records, with Check, Record, FieldNumber, Reason, Suggested and
# Confidence where it has them. Only this function knows which cmdlet lists which check.
function Get-Case([string] $Path, [DataCleaner.Accuracy.Tables.Table] $Table) {
    Set-StrictMode -Version Latest
    [hashtable] $source = @{ LiteralPath = $Path; HeaderLine = 1; WarningAction = 'Ignore' }
    filter Add-Check([string] $Check) { $_ | Select-Object *, @{ Name = 'Check'; Expression = { $Check } } }

    Find-OddValue @source | ForEach-Object { $_ | Add-Check $_.Kind }
    Find-Mojibake @source | Add-Check Mojibake
    Find-DuplicateRecord @source | Add-Check DuplicateRecord
    Find-SimilarRecord @source -MinConfidence 0.9 -WarningAction Ignore | Where-Object Reason -NE 'equal in every field' | Add-Check SimilarRecord
    Find-BlankRecord @source | Add-Check BlankRecord

    # These two make no suggestion, so their fixes are asked for one.
    foreach ($check in 'Gremlin', 'PadWhitespace') {
        [hashtable] $fixed = @{}
        & "Remove-$check" @source -ListChange | ForEach-Object { $fixed["$($_.Record) $($_.FieldNumber)"] = $_.After }
        & "Find-$check" @source | Select-Object *, @{ Name = 'Suggested'; Expression = { $fixed["$($_.Record) $($_.FieldNumber)"] } } | Add-Check $check
    }

    # The audit decides which fields these two apply to.
    [object[]] $findings = @(Invoke-TableAudit @source -Check FieldPair, PseudoDuplicate)
    if ($findings | Where-Object Check -EQ FieldPair) { Find-UnpairedRecord @source | Add-Check FieldPair }
    [string[]] $fields = @($findings | Where-Object Check -EQ PseudoDuplicate | ForEach-Object Field)
    foreach ($variant in Find-PseudoDuplicate @source | Where-Object { $_.Field -cin $fields -and -not $_.Value.Equals($_.Suggested) }) {
        [int] $field = [Array]::IndexOf($Table.Fields, $variant.Field)
        foreach ($record in $Table.RecordsWith($field, $variant.Value)) {
            $variant | Select-Object *, @{ Name = 'Record'; Expression = { $record + 1 } }, @{ Name = 'FieldNumber'; Expression = { $field + 1 } } | Add-Check PseudoDuplicate
        }
    }
}

function Get-Report([string] $Path, [DataCleaner.Accuracy.Tables.Table] $Table, [string] $Filter) {
    Set-StrictMode -Version Latest
    foreach ($case in Get-Case $Path $Table) {
        [hashtable] $part = @{}
        foreach ($property in $case.PSObject.Properties) { $part[$property.Name] = $property.Value }
        # The audit's name for a conflict is OneToMany.
        [string] $check = $part['Check'] -replace '^OneToMany$', 'Conflict'
        if ($part['Record'] -and $check -match $Filter) {
            [Report]::new($check, $part['Record'], $part['FieldNumber'], $part['Reason'], $part['Suggested'], $part['Confidence'])
        }
    }
}

# $Folder holds the pair's files. $Filter is a regular expression that picks checks.
function Measure-Pair([Pair] $Pair, [string] $Folder, [string] $Filter = '.') {
    [Outcome]::new($Pair, @(Get-Report "$Folder/dirty.csv" $Pair.Dirty $Filter), @(Get-Report "$Folder/clean.csv" $Pair.Clean $Filter))
}

# Writes the seeded tables into $Folder, each pair in a folder of its own, and measures them.
function Measure-SeededTable([string] $Folder, [string] $Filter = '.') {
    foreach ($pair in [DataCleaner.Accuracy.SeededTables]::Generate()) {
        [string] $own = [IO.Directory]::CreateDirectory((Join-Path $Folder $pair.Clean.Name)).FullName
        [IO.File]::WriteAllText("$own/clean.csv", $pair.Clean.ToCsv())
        [IO.File]::WriteAllText("$own/dirty.csv", $pair.Dirty.ToCsv())
        Measure-Pair $pair $own $Filter
    }
}

function Read-Table([string] $Path, [string] $Name) {
    [hashtable] $source = @{ LiteralPath = $Path; HeaderLine = 1; WarningAction = 'Ignore' }
    [string[]] $fields = @(Get-Field @source | ForEach-Object Field)
    [string[][]] $records = @(foreach ($record in Import-Table @source) { , [string[]] @($record.PSObject.Properties.Value)[0..($fields.Count - 1)] })
    [DataCleaner.Accuracy.Tables.Table]::new($Name, $fields, $records)
}

# Measures each dirty.csv in or under $Folder against the clean.csv beside it.
function Measure-Folder([string] $Folder, [string] $Filter = '.') {
    if (-not [IO.Directory]::Exists($Folder)) { throw "There is no folder '$Folder'." }
    [string[]] $files = @([IO.Directory]::GetFiles($Folder, 'dirty.csv', 'AllDirectories') | Sort-Object)
    if (-not $files) { throw "There is no dirty.csv in or under '$Folder'." }
    foreach ($file in $files) {
        [string] $own = [IO.Path]::GetDirectoryName($file)
        [string] $name = [IO.Path]::GetRelativePath($Folder, $own) -replace '^\.$', 'dirty.csv'
        if (-not [IO.File]::Exists("$own/clean.csv")) { throw "There is no clean.csv beside '$file'." }
        Measure-Pair ([Pair]::Compare((Read-Table "$own/clean.csv" $name), (Read-Table $file $name))) $own $Filter
    }
}
