# What the tasks of build.ps1 share. Dot-source it.
Set-StrictMode -Version Latest

[string] $Root = [IO.Path]::GetFullPath("$PSScriptRoot/../..")
[string] $Manifest = Join-Path $Root DataCleaner.psd1

# Thrown by a step that has printed its own failure.
[string] $AlreadyReported = 'The task failed.'

# The command that starts this same PowerShell. As a .NET tool it runs inside dotnet, and there may be no pwsh on the PATH.
[string[]] $Pwsh = @([Environment]::ProcessPath)
if ([IO.Path]::GetFileNameWithoutExtension($Pwsh[0]) -eq 'dotnet') { $Pwsh += Join-Path $PSHOME pwsh.dll }

function Invoke-Dotnet {
    & dotnet @args
    if ($LASTEXITCODE -ne 0) { throw "dotnet $($args[0]) failed." }
}

# A module that is loaded cannot be rebuilt or unloaded, so tasks load it in a process of their own.
function Invoke-Pwsh([string] $Script) {
    & $Pwsh[0] @($Pwsh | Select-Object -Skip 1) -NoProfile -File $Script @args
    if ($LASTEXITCODE -ne 0) { throw $AlreadyReported }
}

# The analyzers take most of a build's time, so they run only with -Lint. The SDK compiles again if the last build skipped them.
function Build-Project([string] $Project, [switch] $Lint) {
    Write-Host "Building $Project"
    [string[]] $output = & dotnet build (Join-Path $Root $Project) --configuration Release --nologo --verbosity quiet --disable-build-servers `
        "-property:RunAnalyzers=$Lint" 2>&1
    if ($LASTEXITCODE -ne 0) { throw ($output -join [Environment]::NewLine) }
}

function Get-ModuleVersion {
    [regex]::Match([IO.File]::ReadAllText($Manifest), "ModuleVersion\s*=\s*'(.+?)'").Groups[1].Value
}

# Where each edition of PowerShell looks for the user's own modules.
function Get-ModuleFolder([bool] $OnWindows, [string] $Documents = [Environment]::GetFolderPath('MyDocuments')) {
    if ($OnWindows) { 'PowerShell', 'WindowsPowerShell' | ForEach-Object { Join-Path $Documents $_ Modules } }
    else { Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME .local share)) powershell Modules }
}

function New-TemporaryFolder {
    [IO.Directory]::CreateTempSubdirectory('DataCleaner').FullName
}

# Copies what the module needs at run time, and nothing else.
function Copy-ModuleFile([string] $Destination) {
    [string[]] $files = @($Manifest, (Join-Path $Root THIRD-PARTY-NOTICES.txt), (Join-Path $Root bin/DataCleaner.Format.ps1xml)) +
        [IO.Directory]::GetFiles((Join-Path $Root bin/net8.0), '*.dll') +
        [IO.Directory]::GetFiles((Join-Path $Root bin/netstandard2.0), '*.dll') +
        [IO.Directory]::GetFiles((Join-Path $Root docs/checks)) +
        [IO.Directory]::GetFiles((Join-Path $Root en-US))
    foreach ($file in $files) {
        [string] $target = Join-Path $Destination ([IO.Path]::GetRelativePath($Root, $file))
        $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($target))
        [IO.File]::Copy($file, $target, $true)
    }
}
