BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Help for <_>' -ForEach (Get-Command -Module DataCleaner).Name {
    BeforeAll { $name = $_; $help = Get-Help $name -Full; $page = [IO.File]::ReadAllText("$Repository/docs/DataCleaner/$name.md") }

    It 'describes exactly the parameters that the cmdlet has' {
        $actual = (Get-Command $name).ParameterSets.Parameters | Where-Object Name -notin ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name -Unique
        Assert-Output {
            $help.parameters.parameter | Where-Object { $_.description.Text } | Sort-Object name | ForEach-Object { "$($_.name) $($_.position) $($_.required)".ToLower() }
        } $actual.ForEach({ "$($_.Name) $($_.Position -ge 0 ? $_.Position : 'named') $($_.IsMandatory)".ToLower() })
    }

    It 'says what its page says, and names the properties of its results' {
        foreach ($text in @($help.Synopsis) + $help.description.Text + $help.parameters.parameter.description.Text + $help.examples.example.code) {
            $text | Should -Not -BeNullOrEmpty
            ($page -replace '\s+', ' ').Contains(($text.Trim() -replace '\s+', ' ')) | Should -BeTrue -Because "the page should have '$text'; run build.ps1 Docs"
        }
        foreach ($type in (Get-Command $name).OutputType.Type | Where-Object Namespace -like 'DataCleaner*') {
            $page | Should -Match ([regex]::Escape($type.GetProperties().Name -join ', '))
        }
        $help | Out-String | Should -Not -Match '```|\u0080|\{\{'
    }

    It 'has at least two examples, and they run' {
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        foreach ($example in $help.examples.example) {
            Enter-Scratch -WithSamples
            try {
                $before = Get-FileName
                $output = & ([scriptblock]::Create($example.code))
                $null -ne $output -or (Get-FileName) -ne $before | Should -BeTrue -Because "'$($example.code)' should show or write something"
            }
            finally { Pop-Location }
        }
    }
}

Describe 'The manual' {
    It 'has the about topic' { Get-Help about_DataCleaner | Out-String | Should -Match 'CHANGING DATA' }

    It 'explains every error id' {
        $page = [IO.File]::ReadAllText("$Repository/docs/errors.md")
        [DataCleaner.ErrorId].GetEnumNames() | Where-Object { -not $page.Contains("``$_``") } | Should -BeNullOrEmpty
    }

    It 'runs <Code>' -ForEach @(
        foreach ($line in [IO.File]::ReadAllLines("$PSScriptRoot/../../docs/how-to/from-awk.md")) {
            $cells = $line -split '(?<!\\)\|'
            if ($cells.Count -eq 6 -and $cells[3] -match '^ `(.+)` $') { @{ Code = $Matches[1].Replace('\|', '|'); Gives = $cells[4].Trim(' ', '`') } }
            elseif ($cells.Count -eq 5 -and $cells[2] -match '^ `(.+)` $') { @{ Code = $Matches[1].Replace('\|', '|'); Gives = $null } }
        }
    ) {
        Enter-Scratch -WithSamples
        try { $output = & ([scriptblock]::Create($Code)) } finally { Pop-Location }
        $output | Should -Not -BeNullOrEmpty
        if ($Gives) { $output -join ', ' | Should -BeExactly $Gives }
    }

    It 'has commands about confidence that run' {
        $steps = [regex]::Matches([IO.File]::ReadAllText("$Repository/docs/values.md"), '(?s)```powershell(.+?)```').ForEach({ $_.Groups[1].Value })
        Enter-Scratch -WithSamples
        try { Assert-Output { (& ([scriptblock]::Create($steps -join "`n"))).ValuesChanged.ForEach({ $_ -gt 0 }) } True, True } finally { Pop-Location }
    }
}
