$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'

$Repository = [IO.Path]::GetFullPath("$PSScriptRoot/../..")
$ModuleManifest = Join-Path (Get-Module DataCleaner).ModuleBase DataCleaner.psd1
$PwshCommand = & { . "$Repository/src/Build/Common.ps1"; , $Pwsh }
$WindowWidth = 1 + [DataCleaner.Pipeline.View]::Room[$Host, 0]

# A -Prefix for Start-Pwsh. A limit on file size fails a write as a full disk does, and needs no privileges.
$WithLittleRoom = 'sh', '-c', 'trap "" XFSZ; ulimit -f 4000; exec "$@"', 'sh'

function Enter-Scratch([switch] $WithSamples) {
    Push-Location -LiteralPath ([IO.Directory]::CreateDirectory((Join-Path $TestDrive (New-Guid))).FullName)
    if ($WithSamples) { Get-ChildItem -LiteralPath "$Repository/docs/samples" | Copy-Item }
}

# Writes exactly these characters, with no BOM unless the text has one, and returns the name.
function New-Table([string] $Text, [string] $As = 't.csv', [string] $Encoding = 'utf-8') {
    [IO.File]::WriteAllBytes((Join-Path $PWD $As), [Text.Encoding]::GetEncoding($Encoding).GetBytes($Text))
    $As
}

function Read-Text([string] $Name, [string] $Encoding = 'utf-8') {
    [Text.Encoding]::GetEncoding($Encoding).GetString([IO.File]::ReadAllBytes((Join-Path $PWD $Name)))
}

function New-Gzip([string] $As, [byte[]] $Bytes, [int] $Times = 1) {
    $gzip = [IO.Compression.GZipStream]::new([IO.File]::Create((Join-Path $PWD $As)), [IO.Compression.CompressionLevel]::Fastest)
    try { foreach ($time in 1..$Times) { $gzip.Write($Bytes, 0, $Bytes.Length) } } finally { $gzip.Dispose() }
    $As
}

# A hosted PowerShell has no Compress-Archive.
function New-Zip([string] $As, [string[]] $Members) {
    $zip = [IO.Compression.ZipFile]::Open((Join-Path $PWD $As), 'Create')
    try { foreach ($name in $Members) { $null = [IO.Compression.ZipFileExtensions]::CreateEntryFromFile($zip, (Join-Path $PWD $name), $name) } }
    finally { $zip.Dispose() }
}

function Get-FileName { (Get-ChildItem -Force | Sort-Object Name).Name -join ' ' }

function Join-Property([string[]] $Name) { process { $result = $_; $Name.ForEach({ "$($result.$_)" }) -join '|' } }

function Join-Value { process { $_.PSObject.Properties.ForEach({ "$($_.Value)" }) -join '|' } }

function Join-Name { @($input)[0].PSObject.Properties.Name -join '|' }

function Measure-Count { @($input).Count }

function Get-ErrorId([scriptblock] $Action) {
    try { $null = & $Action; 'no error' } catch { ($_.FullyQualifiedErrorId -split ',')[0] }
}

function Test-Warning([scriptblock] $Action, [string] $Pattern = '.') {
    $WarningPreference = 'Continue'
    [bool]@(& $Action 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] -and $_.Message -match $Pattern })
}

# A table of 200 records, each made by $Line from its number unless $Odd has one for that number.
function New-LongTable([string] $Header, [scriptblock] $Line, [hashtable] $Odd = @{}) {
    New-Table ("$Header`n" + -join (1..200 | ForEach-Object { "$($Odd[$_] ?? (& $Line))`n" }))
}

# Escapes first, because string comparison in PowerShell overlooks the very characters that these tests are about.
function Assert-Output([scriptblock] $Action, [string[]] $Expected) {
    function Format-Escaped([string[]] $Lines) { ConvertTo-Json @($Lines) -Compress -EscapeHandling EscapeNonAscii }
    Format-Escaped @(& $Action | ForEach-Object { "$_" }) | Should -BeExactly (Format-Escaped $Expected)
}

# Starts a new pwsh in the current folder. $Prefix is a program that runs it, such as a shell that sets a limit.
function Start-Pwsh([string] $Script, [hashtable] $Environment = @{}, [string[]] $Prefix = @(), [switch] $WithoutModule) {
    $import = $WithoutModule ? '' : "Import-Module '$($ModuleManifest.Replace("'", "''"))';"
    $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes("`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; $import $Script"))
    $program, $arguments = $Prefix + $PwshCommand + '-NoProfile', '-NonInteractive', '-OutputFormat', 'Text', '-EncodedCommand', $encoded
    $start = [Diagnostics.ProcessStartInfo]@{ FileName = $program; WorkingDirectory = $PWD.ProviderPath; RedirectStandardOutput = $true }
    foreach ($argument in $arguments) { $start.ArgumentList.Add($argument) }
    foreach ($name in $Environment.Keys) { $start.Environment[$name] = $Environment[$name] }
    [Diagnostics.Process]::Start($start)
}

function Invoke-Pwsh {
    $process = Start-Pwsh @args
    try { $process.StandardOutput.ReadToEnd().Trim() -split '\r?\n' } finally { $process.WaitForExit(); $process.Dispose() }
}
