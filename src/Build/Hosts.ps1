param([string] $Filter)

. "$PSScriptRoot/Suites.ps1"
. "$PSScriptRoot/Precompile.ps1"




# A hosted PowerShell has no window, and none of the modules that make a package.
[string] $Unhosted = 'Console,Package'

function Publish-Host([string] $Version, [string] $Runtime) {
    [string] $folder = Join-Path $Root bin hosts "$Version-$Runtime"
    Write-Host "Building a host of PowerShell $Version for $Runtime"
    Invoke-Dotnet publish (Join-Path $Root tests/DataCleaner.Host) --nologo --verbosity quiet --disable-build-servers `
        --runtime $Runtime "-property:PowerShellVersion=$Version" --artifacts-path "$folder/work" --output "$folder/host" | Out-Host
    Join-Path $folder host ($Runtime -like 'win*' ? 'DataCleaner.Host.exe' : 'DataCleaner.Host')
}

function Test-UnderWine {
    # Debian's wine is a script that asks for the 32-bit half as well.
    [string] $wine = Get-Command /usr/lib/wine/wine64, wine64, wine -ErrorAction Ignore | Select-Object -First 1 | ForEach-Object Source
    if (-not $wine) { throw 'The Windows build of PowerShell needs Wine here. Install it, or give -Filter 7.4.' }
    [string] $program = Publish-Host 7.6.10 win-x64
    [string[]] $shell = 'env', "WINEPREFIX=$(Join-Path $Root bin hosts wine)", 'WINEDEBUG=-all', 'LC_ALL=C.UTF-8', 'DOTNET_EnableWriteXorExecute=0', $wine
    & $shell[0] @($shell | Select-Object -Skip 1) winecfg /v win10


    
    # Windows cannot load what was precompiled for this system, so it gets the files of the package.
    [string] $module = Join-Path $Root bin hosts module DataCleaner
    Copy-PortableModule $module
    Invoke-ModuleTest (Join-Path $module DataCleaner.psd1) $Unhosted ($shell + $program) Z:
}

[Collections.Specialized.OrderedDictionary] $hosts = [ordered]@{
    '7.4' = { Invoke-ModuleTest $Manifest $Unhosted (Publish-Host 7.4.22 ([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)) }
    Windows = { if ($IsWindows) { Invoke-ModuleTest $Manifest } else { Test-UnderWine } }
}
[string[]] $chosen = @($hosts.Keys) -match $Filter
if (-not $chosen) { throw "-Filter matches none of $($hosts.Keys -join ', ')." }

# This fetches Pester.
Invoke-Dotnet restore (Join-Path $Root tests/DataCleaner.Core.Tests) --verbosity quiet --disable-build-servers
Build-Project tests/DataCleaner.Accuracy
foreach ($name in $chosen) { & $hosts[$name] }
Complete-Tally
