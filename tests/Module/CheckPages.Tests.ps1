BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$Repository/src/Build/CheckPages.ps1"
}

# ./build.ps1 Docs writes the output of each example, and the index's table.
Describe 'The page of the check <_>' -ForEach (Get-TableCheck).Name {
    BeforeAll { $name = $_; $path = "$Repository/docs/checks/$name.md" }
    BeforeEach { $page = [IO.File]::ReadAllText($path); Enter-Scratch; Copy-Item "$Repository/docs/samples/*.xlsx" }
    AfterEach { Pop-Location }

    It 'has the usual sections' {
        Assert-Output { [regex]::Matches($page, '(?m)^##? .+').Value } "# $name", '## Why it matters', '## Example', '## What it leaves alone', '## How to fix or silence it'
    }

    It 'has an example that the check finds, and then commands that run' {
        $example, $fixes = Get-PageCode $page
        . ([scriptblock]::Create($example -replace '\| Format-(Table|List).*')) | ForEach-Object { $_.Check ?? $_.Kind } | Should -Contain $name
        foreach ($fix in $fixes) { $null = & ([scriptblock]::Create($fix)) }
    }

    It 'shows the output of its example' { Add-ExampleOutput $page | Should -BeExactly $page }
}

Describe 'The index of checks' {
    It 'lists every check as Get-TableCheck does' {
        $index = [IO.File]::ReadAllText("$Repository/docs/checks/README.md")
        Add-CheckTable $index | Should -BeExactly $index
    }

    It 'misses no check' {
        Assert-Output { (Get-TableCheck).Name | Sort-Object } ((Get-Command Invoke-TableAudit).Parameters.Check.ParameterType.GetElementType().GetEnumNames() | Sort-Object)
    }
}
