param([string] $Folder)

. "$PSScriptRoot/Common.ps1"

if (-not $Folder) { throw 'Give the folder of sources with -Path. docs/reference-data.md says what it must hold.' }
Build-Project src/DataCleaner.ReferenceData
[string] $compiler = Join-Path $Root src/DataCleaner.ReferenceData/bin/Release/net10.0/DataCleaner.ReferenceData.dll
Invoke-Dotnet $compiler $Folder (Join-Path $Root src/DataCleaner.Core/Knowledge/Data)
