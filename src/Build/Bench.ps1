param([string] $Filter, [double] $Scale, [string] $Baseline)

. "$PSScriptRoot/Common.ps1"

if (-not (Get-Command gawk -ErrorAction Ignore)) { throw 'The benchmark needs gawk on the PATH. Install it with apt, brew or winget.' }
if ($Baseline -and -not [IO.File]::Exists($Baseline)) { throw "There is no file '$Baseline'. Give -Baseline the DataCleaner.psd1 of another build." }
Build-Project tests/DataCleaner.Benchmarks
[string] $folder = New-TemporaryFolder
try {
    [string] $program = Join-Path $Root tests/DataCleaner.Benchmarks/bin/Release/net10.0/DataCleaner.Benchmarks.dll
    Invoke-Dotnet $program $Manifest $Baseline $folder "$Scale" $Filter @Pwsh
}
finally {
    [IO.Directory]::Delete($folder, $true)
}
