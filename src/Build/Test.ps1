. "$PSScriptRoot/Suites.ps1"
. "$PSScriptRoot/Precompile.ps1"




[string] $scratch = New-TemporaryFolder

function Invoke-EngineTest([string] $Project, [string[]] $Arguments = @()) {
    [string] $results = Join-Path $scratch "$(New-Guid).trx"
    & dotnet test (Join-Path $Root tests $Project) --configuration Release --no-build --nologo --logger "trx;LogFileName=$results" @Arguments
    [Xml.XmlElement] $counters = ([xml][IO.File]::ReadAllText($results)).TestRun.ResultSummary.Counters
    $Tally.Passed += [int]$counters.passed
    $Tally.Failed += [Math]::Max([int]$counters.failed, [int]($LASTEXITCODE -ne 0 -or [int]$counters.passed -eq 0))
}

try {
    # Analyzer and nullable warnings are errors, so this build is the linter and the type check.
    Build-Module DataCleaner.sln -Lint
    Write-Host 'Checking the format'
    # The formatter has no option for the configuration, and needs the source generator that was just built.
    [string] $configuration = $env:Configuration
    $env:Configuration = 'Release'
    try { Invoke-Dotnet format (Join-Path $Root DataCleaner.sln) --verify-no-changes --no-restore }
    finally { $env:Configuration = $configuration }

    Invoke-EngineTest DataCleaner.Core.Tests
    Invoke-EngineTest DataCleaner.Core.NetStandard.Tests
    Write-Host 'The vector code again, at the narrower widths of older x64 and of Arm'
    foreach ($setting in 'DOTNET_PreferredVectorBitWidth=256', 'DOTNET_EnableAVX2=0') {
        Invoke-EngineTest DataCleaner.Core.Tests @('--filter', 'Category=Vectors', '--environment', $setting)
    }

    Write-Host 'The module, net8.0'
    Invoke-ModuleTest $Manifest
    Write-Host 'The module, netstandard2.0'
    Copy-ModuleFile "$scratch/DataCleaner"
    [IO.File]::WriteAllText("$scratch/DataCleaner/DataCleaner.psd1", [IO.File]::ReadAllText($Manifest).Replace('bin/net8.0', 'bin/netstandard2.0'))
    Invoke-ModuleTest "$scratch/DataCleaner/DataCleaner.psd1" 'Package,Modern'
}
finally {
    [IO.Directory]::Delete($scratch, $true)
}

Complete-Tally
