# Runs the module's tests, and keeps the tally of all suites. Dot-source it.
. "$PSScriptRoot/Common.ps1"

[hashtable] $Tally = @{ Passed = 0; Failed = 0; Skipped = 0 }

# $Shell is the command that starts a PowerShell, and $Drive is what its paths must start with.
function Invoke-ModuleTest([string] $ModuleManifest, [string] $ExcludeTag, [string[]] $Shell = $Pwsh, [string] $Drive) {
    [string] $pester = Invoke-Dotnet msbuild (Join-Path $Root tests/DataCleaner.Core.Tests) '-getProperty:PesterManifest'
    [string] $results = [IO.Path]::GetTempFileName()
    try {
        [string] $tests = Join-Path $Root tests/Module
        [string[]] $paths = "$tests/Invoke-Suite.ps1", $pester, $ModuleManifest, $results, $tests | ForEach-Object { $Drive + $_ }
        & $Shell[0] @($Shell | Select-Object -Skip 1) -NoProfile -File @paths @($ExcludeTag | Where-Object { $_ })
        if ($LASTEXITCODE -ne 0) { throw $AlreadyReported }
        [hashtable] $counts = [IO.File]::ReadAllText($results) | ConvertFrom-Json -AsHashtable
        foreach ($key in $counts.Keys) { $Tally[$key] += $counts[$key] }
    }
    finally {
        [IO.File]::Delete($results)
    }
}

function Complete-Tally {
    if ($Tally.Skipped) { "$($Tally.Skipped) tests are for another system, and were skipped." }
    "$($Tally.Passed) passed, $($Tally.Failed) failed"
    if ($Tally.Failed -gt 0) { throw $AlreadyReported }
}
