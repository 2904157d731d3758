param([Parameter(Mandatory)] [string] $Path)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest

[string] $report = Join-Path $Root bin/report.html
[string] $quoted = [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent([IO.Path]::GetRelativePath($PWD, $Path))
[int] $width = $Host.UI.RawUI.WindowSize.Width -gt 40 ? $Host.UI.RawUI.WindowSize.Width : 100
try {
    "`nPS> Invoke-TableAudit '$quoted' -ReportPath bin/report.html"
    [object[]] $findings = @(Invoke-TableAudit -Path $Path -ReportPath $report)
}
catch {
    Write-Host "$_" -ForegroundColor Red
    exit 1
}

if ($findings.Count -eq 0) { "`nNo faults were found.`n" }
else {
    ($findings | Out-String -Width $width).TrimEnd()
    [object] $shown = @($findings | Where-Object Check -eq PadWhitespace) + $findings | Select-Object -First 1
    "`nEach finding has a Command that lists its cases. For instance:`n`nPS> $($shown.Command)"
    (& ([scriptblock]::Create($shown.Command)) | Select-Object -First 10 | Out-String -Width $width).TrimEnd() + "`n"
}
"The report is $report"
"To go on by yourself: Import-Module '$Manifest'; Get-Help about_DataCleaner"
