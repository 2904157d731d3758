BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Enter-Scratch

    $field = "n`e[2J" + 'a long name ' * 3 + 'ends here'
    $value = " x`e[2J`u{9B}MÃ¼ller " + 'long text ' * 20
    $lines = 1..40 | ForEach-Object { "$($_ % 4)$value,$($_ -eq 1 ? $value : "v$($_ % 4)"),`n" }
    $file = New-Table "$field,b`e,spare`n$(-join $lines)0$($value.ToUpper()),,`n?`e,`n" ($IsWindows ? 't.csv' : "t`e[2J.csv")
    $shortNames = New-Table (Read-Text $file).Replace($field, 'name') short.csv
}
AfterAll { Pop-Location }

Describe 'Default views' {
    It '<_> fits the window and prints no control character' -ForEach @(
        'Get-Gremlin', 'Find-Gremlin', 'Find-PadWhitespace', 'Find-Mojibake', 'Find-EmptyField', 'Find-BlankRecord', 'Get-BlankTally'
        'Find-BrokenRecord', 'Find-OneToMany -Key 1 -Value 2', 'Get-FieldPair -Field 1, 2', 'Find-UnpairedRecord -Field 1, 2', 'Get-FieldTally -Field 1', 'Get-FieldTally -Field 1 -Measure 2'
        'Find-DuplicateRecord', 'Find-SimilarRecord -Field 1, 2 -MinConfidence 0', 'Find-PseudoDuplicate', 'Find-FieldDependency', 'Get-TableInfo', 'Get-Field', 'Get-FieldMatrix', 'Invoke-TableAudit'
        'Get-FieldProfile', 'Get-FieldPattern', 'Find-OddValue', 'Convert-FieldNumber -Field 1 -ListSkipped', 'Find-InvalidValue -Schema @{ fields = , @{ name = ''a'' } }'
        'Invoke-TableAudit -ListCase', 'Repair-Table -ListChange', 'Repair-Table -Destination out.csv -Force'
    ) {
        $results = Invoke-Expression "$_ -LiteralPath `$file -WarningVariable warnings"
        $results | Should -Not -BeNullOrEmpty
        $rendering, $PSStyle.OutputRendering = $PSStyle.OutputRendering, 'Ansi'
        try { $view = ($results | Out-String -Width $WindowWidth) -replace '\e\[[\d;]*m' } finally { $PSStyle.OutputRendering = $rendering }

        Get-FormatData $results[0].PSObject.TypeNames[0] -PowerShellVersion 7.0 | Should -Not -BeNullOrEmpty
        "$view $warnings" | Should -Not -Match '[\p{Cc}-[\r\n]]'
        $view | Should -Not -Match '#ERR'

        # With more room, PowerShell would show whatever it had cut or left out. It may cut a long name.
        $results = Invoke-Expression "$_ -LiteralPath `$shortNames"
        $view, $roomy = $WindowWidth, 300 | ForEach-Object { ($results | Out-String -Width $_) -replace '\e\[[\d;]*m|[\s-]' }
        $view | Should -BeExactly $roomy
    }

    It 'the findings fill a window of <_> columns, and no word is cut' -ForEach 80, 120 -Tag Console -Skip:(-not $IsLinux -or -not (Get-Command script -ErrorAction Ignore)) {
        $width, $sample = $_, "$Repository/docs/samples/specimens.csv"
        $inTerminal = 'sh', '-c', 'exec script -qec "stty cols $0 rows 50; $(printf "''%s'' " "$@")" /dev/null </dev/null', "$width"
        $null = Invoke-Pwsh "Invoke-TableAudit '$sample' | Out-File view.txt" -Prefix $inTerminal
        $lines = Get-Content view.txt
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeIn (($width - 4)..$width)
        $shown = -split "$lines"
        -split "$(Invoke-TableAudit $sample | ForEach-Object Message)" | Where-Object { $_ -cnotin $shown } | Should -BeNullOrEmpty
    }

    It 'says where piped records stand for a path' {
        @{ a = ' x' } | Find-PadWhitespace | Out-String | Should -Match '\(piped records\)'
    }

    It 'keeps the padding of a long value in sight' {
        Find-PadWhitespace -LiteralPath $file | Select-Object -First 1 | Out-String -Width $WindowWidth | Should -Match '….*text \]'
    }

    It 'never cuts a field name short' {
        Get-Field -LiteralPath $file | Out-String -Width $WindowWidth | Should -Match 'n<ESC>\[2J(a long name ){3}ends here'
    }

    It 'shows the labels and numbers of a measured tally in full at 80 columns' {
        $table = New-Table "state,amount`nAustralian Capital Territory,1234567.25`nAustralian Antarctic Territory,2`n" sums.csv
        $view = Get-FieldTally $table state -Measure amount | Out-String -Width 80
        $view | Should -Match '( +1234567.25){4} Australian Capital Territory'
        $view | Should -Match '2 Australian Antarctic Territory'
    }

    It 'numbers the columns of a wide matrix' {
        $view = Get-FieldMatrix (New-Table ((1..200).ForEach({ 'field{0:000}' -f $_ }) -join ',') a.csv), (New-Table 'field062,field200' b.csv) | Out-String -Width $WindowWidth
        $view | Should -Match '200 field200'
        $view | Should -Match '(?m)^b\.csv\s+1 [.\s\d]*\.x\.{8}[.\s\d]*x\s*\z'
    }
}
