# Runs the Pester tests against one build of the module, and writes the counts as JSON.
param([string] $Pester, [string] $Manifest, [string] $Results, [string] $Path = $PSScriptRoot, [string] $ExcludeTag)

$ErrorActionPreference = 'Stop'
Import-Module $Pester, $Manifest

$configuration = New-PesterConfiguration
$configuration.Run.Path = $Path
$configuration.Run.PassThru = $true
if ($ExcludeTag) { $configuration.Filter.ExcludeTag = $ExcludeTag.Split(',') }
$run = Invoke-Pester -Configuration $configuration

$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount + [int]($run.PassedCount -eq 0)
@{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } | ConvertTo-Json | Set-Content -LiteralPath $Results
