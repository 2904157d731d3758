param([Parameter(Mandatory)] [string] $Folder)

. "$PSScriptRoot/Precompile.ps1"

if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
    throw 'Packing needs PSResourceGet 1.1 or later: Install-PSResource Microsoft.PowerShell.PSResourceGet'
}
[string] $stage = New-TemporaryFolder
try {
    Copy-PortableModule "$stage/DataCleaner"
    Compress-PSResource -Path "$stage/DataCleaner" -DestinationPath $stage
    [string] $name = "DataCleaner.$(Get-ModuleVersion).nupkg"
    $null = [IO.Directory]::CreateDirectory($Folder)
    [IO.File]::Copy("$stage/$name", (Join-Path $Folder $name), $true)
    "Wrote $(Join-Path $Folder $name)"
}
finally {
    [IO.Directory]::Delete($stage, $true)
}
