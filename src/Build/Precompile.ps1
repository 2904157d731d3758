# Compiles the net8.0 assemblies to machine code (ReadyToRun), so that a first call spends less time in the JIT compiler.
# Dot-source it.
#
# The code is for the .NET that runs this script. Another major version of .NET ignores it and uses the IL, which stays
# in the file. Another system or processor cannot load the file at all.
. "$PSScriptRoot/Common.ps1"

[string] $ThisPlatform = '{0}-{1}' -f ($IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux'),
    "$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()

# The C# compiler's own output. The copies in bin may have been precompiled already.
[string[]] $PlainAssemblies = 'DataCleaner.Core', 'DataCleaner' | ForEach-Object { Join-Path $Root src $_ obj Release net8.0 "$_.dll" }

# Restores a package of the running version of .NET, and returns its folder.
function Restore-RuntimePackage([string] $Name) {
    [string] $project = Join-Path $Root src/Build/Download
    [string] $version = [Environment]::Version
    [string[]] $output = & dotnet restore $project --verbosity quiet --disable-build-servers "-property:WantedPackage=$Name" "-property:WantedVersion=$version" 2>&1
    if ($LASTEXITCODE -ne 0) { Write-Verbose "$output"; throw "$Name $version could not be restored." }
    [hashtable] $assets = [IO.File]::ReadAllText("$project/obj/project.assets.json") | ConvertFrom-Json -AsHashtable
    $assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $Name.ToLowerInvariant() $version } |
        Where-Object { [IO.Directory]::Exists($_) } | Select-Object -First 1
}

function Invoke-Crossgen([string] $Platform, [string] $Folder) {
    if ([Environment]::Version.Major -lt 10) { throw 'Precompiling needs PowerShell 7.6 or later.' }
    [string] $crossgen = Join-Path (Restore-RuntimePackage "Microsoft.NETCore.App.Crossgen2.$ThisPlatform") tools ($IsWindows ? 'crossgen2.exe' : 'crossgen2')
    [string] $framework = $Platform -eq $ThisPlatform ?
        [Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory() :
        (Join-Path (Restore-RuntimePackage "Microsoft.NETCore.App.Runtime.$Platform") runtimes $Platform)
    [string[]] $references = $PlainAssemblies + [psobject].Assembly.Location +
        @(Get-ChildItem -LiteralPath $framework -Recurse -Filter System.Private.CoreLib.dll | ForEach-Object { Join-Path $_.DirectoryName *.dll }) +
        @(Get-ChildItem -LiteralPath $framework -Recurse -Filter System.Runtime.dll | ForEach-Object { Join-Path $_.DirectoryName *.dll })
    [string] $system, [string] $processor = $Platform -replace '^win', 'windows' -split '-'

    # Most of what a first audit compiles is the framework's generic code over value types, such as List<int> and LINQ.
    # These options put it in our file. .NET checks each such method against its own IL, and compiles it anew if that differs.
    [string[]] $generics = '--non-local-generics-module:DataCleaner.Core', '--opt-cross-module:System.Private.CoreLib',
        '--opt-cross-module:System.Linq', '--opt-cross-module:System.Collections'

    $null = [IO.Directory]::CreateDirectory($Folder)
    foreach ($assembly in $PlainAssemblies) {
        [string] $name = [IO.Path]::GetFileName($assembly)
        [string[]] $arguments = @($assembly, '--out', (Join-Path $Folder $name), '--optimize', "--targetos:$system", "--targetarch:$processor") +
            @($references | Select-Object -Unique | ForEach-Object { "--reference:$_" }) + ($name -eq 'DataCleaner.Core.dll' ? $generics : @())
        [string[]] $output = & $crossgen @arguments 2>&1
        if ($LASTEXITCODE -ne 0) { throw "Crossgen2 failed on ${name}: $($output | Select-Object -First 3)" }
    }
}

# Returns the precompiled assemblies for a platform such as win-x64. If they cannot be made, it warns and returns nothing.
function Get-PrecompiledAssembly([string] $Platform) {
    [string] $folder = Join-Path $Root src/DataCleaner/obj/precompiled $Platform
    [string] $stamp = Join-Path $folder inputs.txt
    [string] $inputs = @([Environment]::Version) + (Get-FileHash -LiteralPath ($PlainAssemblies + $PSCommandPath)).Hash
    if (-not [IO.File]::Exists($stamp) -or [IO.File]::ReadAllText($stamp) -ne $inputs) {
        Write-Host "Precompiling for $Platform"
        try {
            if ([IO.Directory]::Exists($folder)) { [IO.Directory]::Delete($folder, $true) }
            Invoke-Crossgen $Platform $folder
            [IO.File]::WriteAllText($stamp, $inputs)
        }
        catch {
            Write-Warning "The module is not precompiled for $Platform. It works the same, but its first call in a session is slower. $_"
            return
        }
    }
    [IO.Directory]::GetFiles($folder, '*.dll')
}

# Each file is replaced by a rename, since a running session may have the old one mapped.
function Copy-Assembly([string[]] $Assembly, [string] $Folder) {
    foreach ($file in $Assembly) {
        [string] $target = Join-Path ([IO.Directory]::CreateDirectory($Folder).FullName) ([IO.Path]::GetFileName($file))
        [IO.File]::Copy($file, "$target.new", $true)
        [IO.File]::Move("$target.new", $target, $true)
    }
}

# The precompiled files take the place of the plain ones. Any later dotnet build overwrites them, so none can be stale.
function Build-Module([string] $Project = 'src/DataCleaner', [switch] $Lint) {
    Build-Project $Project -Lint:$Lint
    Copy-Assembly (Get-PrecompiledAssembly $ThisPlatform) (Join-Path $Root bin/net8.0)
}

# Copies a module that loads on every platform: plain IL, and beside it a precompiled copy for Windows x64.
function Copy-PortableModule([string] $Destination) {
    Copy-ModuleFile $Destination
    Copy-Assembly $PlainAssemblies (Join-Path $Destination bin/net8.0)
    [string[]] $precompiled = Get-PrecompiledAssembly win-x64
    if (-not $precompiled) { return }
    Copy-Assembly $precompiled (Join-Path $Destination bin/win-x64)

    # A manifest cannot call .NET, so it goes by its own path and the environment. An Arm process can inherit AMD64 from an emulated one.
    [string] $isWindowsX64 = '$PSScriptRoot -notlike ''/*'' -and $env:PROCESSOR_ARCHITECTURE -eq ''AMD64'' -and $env:PROCESSOR_IDENTIFIER -notlike ''ARM*'''
    [string] $plain = "'bin/net8.0/DataCleaner.dll'"
    [IO.File]::WriteAllText(
        (Join-Path $Destination DataCleaner.psd1),
        [IO.File]::ReadAllText($Manifest).Replace($plain, "if ($isWindowsX64) { 'bin/win-x64/DataCleaner.dll' } else { $plain }"))
}
