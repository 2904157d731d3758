BeforeAll {
    # First, since both have an Invoke-Pwsh.
    . "$PSScriptRoot/../../src/Build/Precompile.ps1"
    . "$PSScriptRoot/Support.ps1"
}

Describe 'Precompiling' -Tag Package {
    BeforeAll {
        Enter-Scratch -WithSamples
        $tiers = $env:DOTNET_TieredCompilation
        Copy-PortableModule "$PWD/portable"

        function Get-CodeKind([string] $Folder) {
            Get-ChildItem $Folder -Filter *.dll | ForEach-Object {
                $headers = [Reflection.PortableExecutable.PEHeaders]::new([IO.MemoryStream]::new([IO.File]::ReadAllBytes($_)))
                $headers.CorHeader.ManagedNativeHeaderDirectory.Size ? "$($headers.CoffHeader.Machine)" : 'IL'
            }
        }
    }
    AfterAll {
        $env:DOTNET_TieredCompilation = $tiers
        Pop-Location
    }

    It 'gives the package plain IL for every platform, and machine code for Windows x64' {
        Assert-Output { Get-CodeKind portable/bin/net8.0 | Get-Unique; Get-CodeKind portable/bin/win-x64 } IL, Amd64, Amd64
    }

    It 'chooses <Folder> for <Edition> in <Place> on <Architecture>, <Processor>' -ForEach @(
        @{ Edition = 'Core'; Place = 'C:\m'; Architecture = 'AMD64'; Processor = 'Intel64 Family 6'; Folder = 'win-x64' }
        @{ Edition = 'Core'; Place = 'C:\m'; Architecture = 'x86'; Processor = 'Intel64 Family 6'; Folder = 'net8.0' }
        @{ Edition = 'Core'; Place = 'C:\m'; Architecture = 'AMD64'; Processor = 'ARMv8 (64-bit)'; Folder = 'net8.0' }
        @{ Edition = 'Core'; Place = '/m'; Architecture = 'AMD64'; Processor = 'Intel64 Family 6'; Folder = 'net8.0' }
        @{ Edition = 'Desktop'; Place = 'C:\m'; Architecture = 'AMD64'; Processor = 'Intel64 Family 6'; Folder = 'netstandard2.0' }
    ) {
        $text = (Get-Content portable/DataCleaner.psd1 -Raw).Replace('$PSEdition', "'$Edition'").Replace('$PSScriptRoot', "'$Place'").
            Replace('$env:PROCESSOR_ARCHITECTURE', "'$Architecture'").Replace('$env:PROCESSOR_IDENTIFIER', "'$Processor'")
        (& ([scriptblock]::Create($text))).RootModule | Should -Be "bin/$Folder/DataCleaner.dll"
    }

    It 'leaves a first audit less than half as many methods to compile, and the same findings' {
        $count = @{}
        $findings = @{}
        $builds = @{ plain = $PlainAssemblies; precompiled = Get-PrecompiledAssembly $ThisPlatform }
        foreach ($name in $builds.Keys) {
            Copy-ModuleFile "$PWD/$name"
            Copy-Assembly $builds[$name] "$PWD/$name/bin/net8.0"

            # Without tiers no method is compiled twice, so the count does not depend on how long the audit takes.
            $env:DOTNET_TieredCompilation = 0
            $count[$name], $findings[$name] = Invoke-Pwsh -WithoutModule "
                Import-Module '$PWD/$name/DataCleaner.psd1'
                `$before = [Runtime.JitInfo]::GetCompiledMethodCount(`$false)
                `$found = Invoke-TableAudit specimens.csv
                [Runtime.JitInfo]::GetCompiledMethodCount(`$false) - `$before
                `$found.Message"
        }
        $findings.precompiled | Should -Not -BeNullOrEmpty
        $findings.precompiled | Should -Be $findings.plain
        [int]$count.precompiled | Should -BeLessThan ([int]$count.plain / 2)
    }

    It 'warns and gives a plain module if the compiler cannot be restored' {
        $module = Join-Path $PWD offline
        $output = & {
            $Root = (New-Item checkout -ItemType Directory).FullName
            $WarningPreference = 'Continue'
            function dotnet { $global:LASTEXITCODE = 1 }
            function Copy-ModuleFile { }
            Copy-PortableModule $module 3>&1 6>$null
        }
        "$output" | Should -BeLike 'The module is not precompiled for win-x64.*Crossgen2*could not be restored.'
        Assert-Output { Get-ChildItem offline/bin -Name; Get-CodeKind offline/bin/net8.0 } net8.0, IL, IL
    }
}
