param([string] $Folder)

. "$PSScriptRoot/Precompile.ps1"

function Install-Into([string] $Modules) {
    [string] $target = Join-Path $Modules DataCleaner (Get-ModuleVersion)
    [string] $fresh = "$target.new-$(New-Guid)"
    [string] $old = "$target.old-$(New-Guid)"
    try {
                # On Windows, the 32-bit PowerShell reads the same folder, and OneDrive may copy it to an Arm machine.
        if ($ThisPlatform -eq 'win-x64') { Copy-PortableModule $fresh } else { Copy-ModuleFile $fresh }

        # Whole folders are renamed: a running session may have the old assemblies mapped, or on Windows locked.

        if ([IO.Directory]::Exists($target)) { [IO.Directory]::Move($target, $old) }
        try { [IO.Directory]::Move($fresh, $target) }
        catch { if ([IO.Directory]::Exists($old)) { [IO.Directory]::Move($old, $target) }; throw }
    }
    catch {
        throw "Nothing was installed in $target. $($_.Exception.GetBaseException().Message) Close any session that has DataCleaner loaded, and try again."
    }
    finally {
        Remove-Item -LiteralPath $fresh -Recurse -Force -ErrorAction Ignore
    }
    Remove-Item -LiteralPath $old -Recurse -Force -ErrorAction Ignore
    "Installed in $target. In a new session: Import-Module DataCleaner"
}

if ($Folder) { Install-Into $Folder }
else { Get-ModuleFolder -OnWindows $IsWindows | ForEach-Object { Install-Into $_ } }
