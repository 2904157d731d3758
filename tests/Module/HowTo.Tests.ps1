BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$Repository/src/Build/CheckPages.ps1"
}

# ./build.ps1 Docs writes the output of each step. Help.Tests.ps1 runs the commands in the tables of from-awk.md.
Describe 'The how-to page <_>' -ForEach (Get-ChildItem "$PSScriptRoot/../../docs/how-to" -Exclude from-awk.md).Name {
    BeforeEach { $page = [IO.File]::ReadAllText("$Repository/docs/how-to/$_"); Enter-Scratch -WithSamples }
    AfterEach { Pop-Location }

    It 'has steps that run, and shows their output' {
        $page | Should -Match '```text\n[^`]'
        Add-StepOutput $page | Should -BeExactly $page
    }

    It 'is listed in the README' { [IO.File]::ReadAllText("$Repository/README.md") | Should -Match "docs/how-to/$_" }
}

Describe 'The other pages with examples' {
    BeforeEach { Enter-Scratch -WithSamples }
    AfterEach { Pop-Location }

    It '<_> has examples that run, and shows their output' -ForEach @(
        'README.md', 'docs/reading.md', 'docs/cleaning.md', 'docs/mending.md'
    ) {
        $page = [IO.File]::ReadAllText("$Repository/$_")
        $page | Should -Match '```text\n[^`]'
        Add-StepOutput $page | Should -BeExactly $page
    }

    It 'the tutorial shows the output of its steps, and ends with a clean table' {
        $page = [IO.File]::ReadAllText("$Repository/docs/auditing.md")
        Add-StepOutput $page | Should -BeExactly $page
        Assert-Output { (Invoke-TableAudit clean.csv).Check } FieldPair
    }
}
