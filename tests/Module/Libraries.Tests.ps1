BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Third-party libraries' -Tag Package {
    BeforeAll {
        Enter-Scratch -WithSamples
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

    It 'are loaded apart from version <_> of another module' -ForEach 0, 99 {
        $other = New-OtherVersion ExcelDataReader $_
        Assert-Output {
            Invoke-Pwsh "
                Import-Module '$other'
                `$null = [DataCleaner.Auditing.Finding].Assembly.GetType('DataCleaner.Formats.Common.Libraries').GetMethod('Load').Invoke(`$null, @('ExcelDataReader'))
                $listLoaded"
        } 'DataCleaner ExcelDataReader 3', "Default ExcelDataReader $_"
    }
}
