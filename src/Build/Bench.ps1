param([string] $Filter, [double] $Scale)

. "$PSScriptRoot/Common.ps1"

if (-not (Get-Command gawk -ErrorAction Ignore)) { throw 'The benchmark needs gawk on the PATH. Install it with apt, brew or winget.' }
Build-Project tests/DataCleaner.Benchmarks
[string] $folder = New-TemporaryFolder
try {
    [string] $program = Join-Path $Root tests/DataCleaner.Benchmarks/bin/Release/net10.0/DataCleaner.Benchmarks.dll
    Invoke-Dotnet $program $Manifest $folder "$Scale" $Filter @Pwsh
}
finally {
    [IO.Directory]::Delete($folder, $true)
}
