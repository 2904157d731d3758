BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Get-TableCheck' {
    It 'takes names and wildcards in any case, and lists a check once' {
        Assert-Output { Get-TableCheck gremlin, Duplicate*, Gremlin, Conflict, z* | Join-Property Name, Severity } @(
            'Gremlin|Warning', 'DuplicateRecord|Warning', 'DuplicateField|Info', 'OneToMany|Info'
        )
    }

    It 'takes findings, and leads to their pages' {
        $page = (@{ a = ' x' } | Invoke-TableAudit | Get-TableCheck).Page
        Get-Content -LiteralPath $page -TotalCount 1 | Should -Be '# PadWhitespace'
    }

    It 'refuses an unknown name, and goes on' {
        Assert-Output { (Get-TableCheck Gremlim, Typo -ErrorAction SilentlyContinue -ErrorVariable failed).Name; $failed } @(
            'Typo', "There is no check named 'Gremlim'. Did you mean Gremlin?"
        )
        Assert-Output { Get-ErrorId { Get-TableCheck x }; Get-ErrorId { Get-TableCheck '[*' } } 'CheckNotFound', 'InvalidOption'
    }

    It 'completes names' {
        Assert-Output { (TabExpansion2 'Get-TableCheck dupl').CompletionMatches.CompletionText } 'DuplicateField', 'DuplicateRecord'
    }

    It 'has a view that cuts nothing' {
        $view, $roomy = $WindowWidth, 300 | ForEach-Object { (Get-TableCheck | Out-String -Width $_) -replace '\e\[[\d;]*m|[\s-]' }
        $view | Should -BeExactly $roomy
        $view | Should -Match 'docs.checksNameSeverityDescriptionBrokenRecordError'
    }
}
