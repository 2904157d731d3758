BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"
}

Describe 'The package' -Tag Package {
    BeforeAll {
        Enter-Scratch -WithSamples
        $version = (Get-Module DataCleaner).Version
        $null = & "$Repository/src/Build/Package.ps1" -Folder "$PWD/local repository"
        Expand-Archive -LiteralPath (Copy-Item "local repository/DataCleaner.$version.nupkg" package.zip -PassThru) unpacked

        $null = New-Workbook book.xlsx (ConvertTo-Row 'id|name', '1|Ann', 'two|Bob')
        Set-Content book.json '{ "fields": [{ "name": "id", "type": "integer" }, { "name": "name" }] }'

        function Invoke-AuditFrom([string] $Modules) {
            Invoke-Pwsh -WithoutModule "
                `$env:PSModulePath = '$Modules' + [IO.Path]::PathSeparator + `$PSHOME + '/Modules'
                @(Invoke-TableAudit specimens.csv -ReportPath report.html).Count
                (Get-Module DataCleaner).ModuleBase.StartsWith([IO.Path]::GetFullPath('$Modules'))
                @((Get-Help Test-Table).examples.example).Count
                Invoke-TableAudit book.xlsx -Schema book.json | Where-Object Check -eq Schema | ForEach-Object Example
                `$null = Invoke-TableAudit specimens.csv -ReportPath review.xlsx -Force
                (Get-TableInfo review.xlsx -Sheet Cases).RecordCount -gt 0
                `$null = Convert-Table book.xlsx -Destination book.parquet -Force
                (Import-Table book.parquet).name"
        }
    }
    AfterAll { Pop-Location }

    It 'holds what the module needs, and nothing else' {
        Assert-Output {
            Get-ChildItem unpacked -Recurse -File -Name -Force | ForEach-Object { $_.Replace('\', '/') } |
                Where-Object { $_ -notmatch '^(_rels/|package/|\[Content_Types\]|DataCleaner\.nuspec)' } | Sort-Object { $_.ToLower() -replace '\W', ' ' }
        } @(
            'bin/DataCleaner.Format.ps1xml'
            $both = 'DataCleaner.Adapters', 'DataCleaner.Core', 'DataCleaner', 'ExcelDataReader'
            @('CommunityToolkit.HighPerformance') + $both + 'K4os.Compression.LZ4', 'Microsoft.IO.RecyclableMemoryStream', 'Parquet', 'Snappier', 'ZstdSharp' |
                ForEach-Object { "bin/net8.0/$_.dll" }
            $both + 'System.Buffers', 'System.Memory', 'System.Numerics.Vectors', 'System.Runtime.CompilerServices.Unsafe' |
                ForEach-Object { "bin/netstandard2.0/$_.dll" }
            'bin/win-x64/DataCleaner.Core.dll', 'bin/win-x64/DataCleaner.dll'

            'DataCleaner.psd1'
            (Get-TableCheck).Name + 'README' | ForEach-Object { "docs/checks/$_.md" } | Sort-Object { $_.ToLower() -replace '\W', ' ' }
            'en-US/about_DataCleaner.help.txt', 'en-US/DataCleaner.dll-Help.xml', 'THIRD-PARTY-NOTICES.txt'
        )
    }

    It 'has a notice for each library that it ships' {
        $notices = Get-Content unpacked/THIRD-PARTY-NOTICES.txt -Raw
        $libraries = (Get-ChildItem unpacked -Recurse -Filter *.dll).BaseName -notlike 'DataCleaner*'
        $libraries | Should -Not -BeNullOrEmpty
        $libraries | Where-Object { -not $notices.Contains($_) } | Should -BeNullOrEmpty
    }

    It 'has every assembly that .NET Framework will ask for, in exactly that version' {
        $held = @{}
        $wanted = foreach ($file in Get-ChildItem unpacked/bin/netstandard2.0) {
            $image = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new([IO.File]::ReadAllBytes($file)))
            $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
            $held[$file.BaseName] = $metadata.GetAssemblyDefinition().Version
            foreach ($handle in $metadata.AssemblyReferences) { $metadata.GetAssemblyReference($handle).GetAssemblyName() }
        }
        $wanted.Name | Should -Contain System.Memory
        $wanted | Where-Object { $_.Name -notin 'netstandard', 'System.Management.Automation' -and $held[$_.Name] -ne $_.Version } | Should -BeNullOrEmpty
    }

    It 'installs from a local repository and audits, writes a review and reads Parquet in a new pwsh' {
        # A name of its own, and unregistered again, so that the user's list of repositories stays as it was.
        $name = "DataCleanerTest$(New-Guid)"
        Register-PSResourceRepository $name "$PWD/local repository" -Trusted
        try { Save-PSResource DataCleaner -Repository $name -Path (New-Item saved -ItemType Directory) } finally { Unregister-PSResourceRepository $name }
        Assert-Output { Invoke-AuditFrom "$PWD/saved" } 17, 'True', 2, 'two', 'True', 'Ann', 'Bob'
    }

    It 'is also installed by the Install task' {
        $null = & "$Repository/src/Build/Install.ps1" -Folder "$PWD/my modules"
        Assert-Output { Invoke-AuditFrom "$PWD/my modules" } 17, 'True', 2, 'two', 'True', 'Ann', 'Bob'
    }

    It 'replaces an installed copy whole, and leaves nothing beside it' {
        $null = New-Item "again/DataCleaner/$version/stale.dll" -Force
        $null = & "$Repository/src/Build/Install.ps1" -Folder "$PWD/again"
        Assert-Output { Get-ChildItem again/DataCleaner -Name -Force; Test-Path "again/DataCleaner/$version/stale.dll" } "$version", 'False'
    }

    It 'is installed for both editions on Windows' {
        Assert-Output { . "$Repository/src/Build/Common.ps1"; (Get-ModuleFolder $true docs) -replace '\\', '/' } 'docs/PowerShell/Modules', 'docs/WindowsPowerShell/Modules'
    }
}
