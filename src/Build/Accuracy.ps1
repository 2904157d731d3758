# Scores the checks, on the seeded tables or on the pairs under $Path. Run it in a process of its own.
using namespace DataCleaner.Accuracy.Scoring

param([string] $Path, [string] $Filter = '.', [switch] $UpdateSnapshot)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/Common.ps1"
trap { Write-Host $_.Exception.GetBaseException().Message -ForegroundColor Red; exit 1 }

[bool] $isWhole = -not $Path -and $Filter -eq '.'
if ($UpdateSnapshot -and -not $isWhole) { throw 'Snapshots hold every check on the seeded tables, so -UpdateSnapshot takes no -Path or -Filter.' }

Build-Project tests/DataCleaner.Accuracy
Import-Module $Manifest
. "$Root/tests/DataCleaner.Accuracy/Measure.ps1"

function Format-Share([Nullable[double]] $Share) { $null -eq $Share ? '' : $Share.ToString('0.00', [cultureinfo]::InvariantCulture) }

function Write-Score([string] $Title, [object[]] $Scores, [switch] $WithAnyCheck) {
    [object[]] $rows = foreach ($score in $Scores) {
        [pscustomobject]@{
            $Title = $score.Name
            Faults = $score.Faults
            Reports = $score.Reports
            Precision = Format-Share $score.Precision
            Recall = Format-Share $score.Recall
            F1 = Format-Share $score.F1
            AnyCheck = Format-Share $score.RecallByAny
            Suggestions = $score.Suggestions
            Right = Format-Share $score.SuggestionsRight
            OnClean = $score.OnClean
        }
    }
    ($rows | Select-Object * -ExcludeProperty ($WithAnyCheck ? @() : 'AnyCheck') | Format-Table * | Out-String -Width 200).TrimEnd()
}

[string] $tables = Join-Path $Root bin accuracy
[object[]] $outcomes = $Path ? (Measure-Folder $Path $Filter) : (Measure-SeededTable $tables $Filter)

Write-Score Check @([Scores]::ByCheck($outcomes) | Where-Object Name -Match $Filter) -WithAnyCheck:(-not $Path)
[object[]] $byTable = [Scores]::ByTable($outcomes)
Write-Score Table ($byTable + [Scores]::Total($outcomes))
[string[]] $means = foreach ($figure in 'Precision', 'Recall', 'F1') { Format-Share ($byTable | ForEach-Object { $_.$figure ?? 0 } | Measure-Object -Average).Average }
"`nThe mean of the tables: precision {0}, recall {1}, F1 {2}." -f $means
[object[]] $bands = [Scores]::ByConfidence($outcomes)
if ($bands) { Write-Score Confidence $bands }

if (-not $Path) { "`nThe tables are in $tables." }
if (-not $isWhole) { return }
[string[]] $differences = [Snapshots]::Differences($outcomes, $SnapshotFolder)
$differences
if (-not $differences) { 'The findings match the snapshots.' }
elseif (-not $UpdateSnapshot) { 'The findings differ from the snapshots, as shown above. To accept them, run ./build.ps1 Accuracy -UpdateSnapshot.' }
else { [Snapshots]::Save($outcomes, $SnapshotFolder); 'The snapshots are updated.' }
