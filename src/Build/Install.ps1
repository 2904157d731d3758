param([string] $Folder)

. "$PSScriptRoot/Common.ps1"

if (-not $Folder) {
    $Folder = $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules) :
        (Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME .local share)) powershell Modules)
}
[string] $target = Join-Path $Folder DataCleaner (Get-ModuleVersion)

# New files, not overwritten ones: a running session may have the old assemblies mapped.
if ([IO.Directory]::Exists($target)) { [IO.Directory]::Delete($target, $true) }
Copy-ModuleFile $target
"Installed in $target. In a new session: Import-Module DataCleaner"
