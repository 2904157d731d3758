BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Third-party libraries' -Tag Package {
    BeforeAll {
        Enter-Scratch -WithSamples
        $samples = "$Repository/tests/DataCleaner.Core.Tests/Formats/Parquet/Samples"
        $libraries = (Get-ChildItem -LiteralPath (Split-Path (Get-Module DataCleaner).Path) -Filter *.dll).BaseName -notlike 'DataCleaner*'
        $listLoaded = "[Runtime.Loader.AssemblyLoadContext]::All | ForEach-Object { `$context = `$_.Name; `$_.Assemblies.GetName() |
            Where-Object Name -in '$($libraries -join "','")', 'DataCleaner.Adapters' | ForEach-Object { `$context + ' ' + `$_.Name + ' ' + `$_.Version.Major } } | Sort-Object"

        # Writes an empty assembly with a library's name, as another module might ship. Any call into it would fail.
        function New-OtherVersion([string] $Name, [int] $Major) {
            Add-Type -AssemblyName Microsoft.CodeAnalysis.CSharp
            $source = [Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree]::ParseText("[assembly: System.Reflection.AssemblyVersion(`"$Major.0.0.1`")]")
            $compilation = [Microsoft.CodeAnalysis.CSharp.CSharpCompilation]::Create(
                $Name, [Microsoft.CodeAnalysis.SyntaxTree[]]$source,
                [Microsoft.CodeAnalysis.MetadataReference[]][Microsoft.CodeAnalysis.MetadataReference]::CreateFromFile([object].Assembly.Location),
                [Microsoft.CodeAnalysis.CSharp.CSharpCompilationOptions]::new('DynamicallyLinkedLibrary'))
            $path = Join-Path (New-Item "other$Major" -ItemType Directory -Force) "$Name.dll"
            [Microsoft.CodeAnalysis.FileSystemExtensions]::Emit($compilation, $path).Success | Should -BeTrue
            $path
        }
    }
    AfterAll { Pop-Location }

    It 'are not loaded by importing the module or by auditing text' {
        $libraries | Should -Contain ExcelDataReader
        Assert-Output { Invoke-Pwsh "@(Invoke-TableAudit specimens.csv).Count; $listLoaded" } 17
    }

    It 'work beside version <_> of each, which another module has loaded' -ForEach 0, 99 {
        $major = $_
        $others = $libraries | ForEach-Object { New-OtherVersion $_ $major }
        $loaded = Invoke-Pwsh -WithoutModule "
            Import-Module '$($others -join "', '")', '$ModuleManifest'
            `$null = Convert-Table specimens.csv -Destination copy.parquet -Force -WarningAction Ignore
            (Get-TableInfo copy.parquet).RecordCount -eq (Get-TableInfo specimens.csv).RecordCount
            (Get-TableInfo '$samples/duckdb-numbers-zstd-v2.parquet', '$samples/duckdb-numbers-lz4.parquet').RecordCount -join ' '
            $listLoaded"
        $loaded[0, 1] | Should -Be 'True', '150 150'
        $loaded -like 'Default *' | Should -Be ($libraries | ForEach-Object { "Default $_ $major" } | Sort-Object)
        $loaded | Should -Contain 'DataCleaner Parquet 6'
    }

    It 'are found by the precompiled engine, which has a folder of its own' {
        Copy-Item -LiteralPath (Split-Path (Get-Module DataCleaner).Path) net8.0 -Recurse
        Copy-Item net8.0/DataCleaner.dll, net8.0/DataCleaner.Core.dll (New-Item win-x64 -ItemType Directory)
        Invoke-Pwsh -WithoutModule "Import-Module ./win-x64/DataCleaner.dll; (Get-TableInfo '$samples/duckdb-types.parquet').RecordCount" | Should -Be 3
    }
}
