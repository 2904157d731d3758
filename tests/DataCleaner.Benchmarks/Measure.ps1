<#
.SYNOPSIS
Times one pipeline in this pwsh, and prints the runs, its answer and the process's peak memory as JSON.
#>
param([string] $Manifest, [string] $Table, [string] $Out, [string] $Work, [string] $Answer, [int] $Runs, [string] $Setup)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

# A warning would be printed in front of the JSON.
$ProgressPreference = $WarningPreference = 'SilentlyContinue'

$clock = [Diagnostics.Stopwatch]::StartNew()
Import-Module $Manifest
$import = $clock.Elapsed.TotalMilliseconds

. ([scriptblock]::Create($Setup))
$pipeline = [scriptblock]::Create("`$result = $Work")
$milliseconds = foreach ($run in 1..$Runs) {
    [IO.File]::Delete($Out)
    $clock.Restart()
    . $pipeline
    $clock.Elapsed.TotalMilliseconds
}
$peak = [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64

function Get-Sum([object[]] $Items, [string] $Property) { $Items ? ($Items | Measure-Object $Property -Sum).Sum : 0 }

@{ Milliseconds = @($milliseconds); Answer = "$(. ([scriptblock]::Create($Answer)))"; PeakBytes = $peak; ImportMilliseconds = $import } |
    ConvertTo-Json -Compress
