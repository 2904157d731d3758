<#
.SYNOPSIS
Times the whole audit and then each check alone, all in this pwsh, and prints the best time of each as JSON.
#>
param([string] $Manifest, [string] $Table, [int] $Runs)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module $Manifest

[Collections.Specialized.OrderedDictionary] $audits = [ordered]@{ 'All' = @{} }
foreach ($check in [Enum]::GetNames((Get-Command Invoke-TableAudit).Parameters['Check'].ParameterType.GetElementType())) {
    # These need a schema, a condition or a baseline.
    if ($check -notin 'Schema', 'Condition', 'Drift') { $audits[$check] = @{ Check = $check } }
}

# The first audit compiles the code. After it, going round all of them spreads the machine's slow spells evenly.
$null = Invoke-TableAudit $Table
[hashtable] $best = @{}
foreach ($run in 1..$Runs) {
    foreach ($name in $audits.Keys) {
        [hashtable] $arguments = $audits[$name]
        [double] $milliseconds = (Measure-Command { Invoke-TableAudit $Table @arguments }).TotalMilliseconds
        $best[$name] = [Math]::Min($milliseconds, [double] ($best[$name] ?? $milliseconds))
    }
}
$audits.Keys | ForEach-Object { @{ Check = $_; Milliseconds = $best[$_] } } | ConvertTo-Json -Compress
