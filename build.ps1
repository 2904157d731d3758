#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, measures, documents, packs and installs DataCleaner. It needs the .NET 10 SDK, and restores the rest.
.PARAMETER Task
Build (the default) compiles the module, and precompiles it for this machine;
Demo audits a sample; Test lints and runs every test; Hosts runs the module's tests in
PowerShell 7.4 and in the Windows build of PowerShell, which elsewhere needs Wine; Bench runs the benchmark; Accuracy
scores each check on seeded tables with planted faults, and shows how its findings differ from the snapshots; Docs
updates the help; Data compiles the reference data; Package writes the .nupkg;
Install copies the module to your PSModulePath.
.PARAMETER Path
Demo: a table to audit in place of the sample. Package: the folder to write to. Install: the modules folder.
Accuracy: a folder with pairs of dirty.csv and clean.csv, in it or under it, to score in place of the seeded tables.
Data: the folder of sources that docs/reference-data.md describes.
.PARAMETER Filter
Bench: a regular expression that picks jobs, such as 'Gremlin wide', 'cold', 'single', 'large', 'growth' or 'memory'.
Accuracy: a regular expression that picks checks. Hosts: 7.4 or Windows.
.PARAMETER Scale
Bench: the size of the tables, as a multiple of the usual one.
.PARAMETER Baseline
Bench: the DataCleaner.psd1 of another build, such as the last release. It runs every job too, in turns with this build.
.PARAMETER UpdateSnapshot
Accuracy: accepts the present findings as the new snapshots, which the tests compare with. See docs/accuracy.md.
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Demo', 'Test', 'Hosts', 'Bench', 'Accuracy', 'Docs', 'Data', 'Package', 'Install')]
    [string] $Task = 'Build',
    [Parameter(Position = 1)]
    [string] $Path,
    [string] $Filter = '.',
    [ValidateRange(0.001, 100)]
    [double] $Scale = 1,
    [string] $Baseline,
    [switch] $UpdateSnapshot
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

. "$PSScriptRoot/src/Build/Precompile.ps1"

try {
    if ($Path) { $Path = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path) }
    if ($Baseline) { $Baseline = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Baseline) }
        if ($Task -ne 'Test') { Build-Module }

    switch ($Task) {
        Build { "Built. Load it with: Import-Module '$Manifest'" }
        Demo { Invoke-Pwsh "$PSScriptRoot/src/Build/Demo.ps1" ($Path ? $Path : "$PSScriptRoot/docs/samples/specimens.csv") }
        Test { & "$PSScriptRoot/src/Build/Test.ps1" }
        Hosts { & "$PSScriptRoot/src/Build/Hosts.ps1" -Filter $Filter }
        Bench { & "$PSScriptRoot/src/Build/Bench.ps1" -Filter $Filter -Scale $Scale -Baseline $Baseline }
        Accuracy { Invoke-Pwsh "$PSScriptRoot/src/Build/Accuracy.ps1" -Path $Path -Filter $Filter @($UpdateSnapshot ? '-UpdateSnapshot' : @()) }
        Docs { Invoke-Pwsh "$PSScriptRoot/src/Build/Docs.ps1"; Build-Module }
        Data { & "$PSScriptRoot/src/Build/Data.ps1" -Folder $Path; Build-Module }
        Package { & "$PSScriptRoot/src/Build/Package.ps1" -Folder ($Path ? $Path : "$PSScriptRoot/bin") }
        Install { & "$PSScriptRoot/src/Build/Install.ps1" -Folder $Path }
    }
}
catch {
    if ($_.Exception.Message -ne $AlreadyReported) { Write-Host "$_" -ForegroundColor Red }
    exit 1
}
