BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'A failed pipeline' {
    BeforeEach {
        Enter-Scratch
        $ErrorActionPreference = 'SilentlyContinue'
        $old = "id,v`n1, old`n"
        $null = (New-Table $old k.csv), (New-Table "id,v`n1, a`n2,b`n"), (New-Gzip cut.csv.gz ([byte[]][char[]]"id,v`n1,a`n") 50000)
        [IO.File]::WriteAllBytes("$PWD/cut.csv.gz", [IO.File]::ReadAllBytes("$PWD/cut.csv.gz")[0..999])
    }
    AfterEach { Pop-Location }

    It 'leaves an existing target as it was, wherever it fails' {
        $sources = 'Import-Table t.csv', 'Repair-Table t.csv', 'Import-Csv t.csv'
        $badSources = 'Import-Table missing.csv', 'Import-Table t.csv, missing.csv', 'Import-Table cut.csv.gz', 'Get-Content t.csv | Import-Table',
            "'t.csv', '*.none' | ForEach-Object { Import-Table `$_ }", "'utf8', 'nosuch' | ForEach-Object { Import-Table t.csv -Encoding `$_ }"
        $stages = 'Remove-Gremlin', 'Where-Object id', 'Sort-Object id', 'Remove-EmptyField', 'Select-Object id, v'
        $badStages = 'Remove-PadWhitespace -Field typo', 'Convert-FieldDate -Field v -To YYYY', 'Join-Table -Lookup missing.csv -On id',
            'Update-FieldValue -Field v -Map { throw }', 'Get-FieldTally -Field typo'
        $sinks = 'Export-Table k.csv -Force', 'Repair-Table -Destination k.csv -Force', 'Invoke-TableAudit -ReportPath k.csv -Force',
            '& { $input | Export-Table k.csv -Force }'
        $random = [Random]::new(10)
        function Select-One([string[]] $Choices) { $Choices[$random.Next($Choices.Count)] }

        foreach ($case in 1..150) {
            $length = $random.Next(1, 4)
            $failsAt, $closesAt = $random.Next($length), $random.Next(2 * $length)
            $pipeline = ''
            foreach ($stage in 0..($length - 1)) {
                $pipeline += $stage -eq 0 ? (Select-One ($failsAt -eq 0 ? $badSources : $sources)) : " | $(Select-One ($failsAt -eq $stage ? $badStages : $stages))"
                if ($stage -eq $closesAt) { $pipeline = "($pipeline)" }
            }
            $pipeline += " | $(Select-One $sinks)"
            $null = [powershell]::Create('CurrentRunspace').AddScript($pipeline).Invoke()
            Read-Text k.csv | Should -BeExactly $old -Because $pipeline
        }
    }

    It 'still writes a new file' {
        Import-Table t.csv, missing.csv | Export-Table new.csv
        Import-Table new.csv | Measure-Count | Should -Be 2
    }

    It 'does not stop a later one, nor the next turn of a loop' {
        Import-Table missing.csv
        Import-Table t.csv | Export-Table k.csv -Force
        Import-Table k.csv | Measure-Count | Should -Be 2
        foreach ($source in 'missing.csv', (New-Table "id`n7`n" one.csv)) { (Import-Table $source) | Export-Table k.csv -Force }
        (Import-Table k.csv).id | Should -Be 7
    }

    It 'reaches a writer inside a function, in that turn of a loop only' {
        function Save { process { $_ | Export-Table k.csv -Force } }
        Import-Table missing.csv, t.csv | Select-Object -First 1 | Save
        Read-Text k.csv | Should -BeExactly $old
        foreach ($source in 'missing.csv', (New-Table "id`n7`n" one.csv)) { Import-Table $source | Save }
        (Import-Table k.csv).id | Should -Be 7
    }

    It 'is not an earlier statement of the same script block' {
        1 | & { Import-Table missing.csv; Import-Table t.csv | Export-Table k.csv -Force }
        Import-Table k.csv | Measure-Count | Should -Be 2
    }

    It 'is also <_>' -ForEach @(
        'Repair-Table k.csv -Destination c.csv -WhatIf | Import-Table | Export-Table k.csv -Force'
        'Export-Table k.csv -Force'
        'Import-Table k.csv | Format-Table | Export-Table k.csv -Force'
        'Get-Item k.csv | Export-Table k.csv -Force'
    ) {
        $ErrorActionPreference = 'Stop'
        Get-ErrorId ([scriptblock]::Create($_)) | Should -Not -Be 'no error'
        Read-Text k.csv | Should -BeExactly $old
    }

    It 'is not one bad file among those that a fix changes in place' {
        Assert-Output { ('missing.csv', 'k.csv' | Remove-PadWhitespace -InPlace).ValuesChanged } 1
    }
}

Describe 'A pipeline that ends early' {
    BeforeEach { Enter-Scratch; $null = New-Table "a`n x`n y`n" }
    AfterEach { Pop-Location }

    It 'warns of what that loses, and only then' {
        $records = '1..200 | ForEach-Object { if ($_ -eq 100) { break }; [pscustomobject]@{ a = $_ } }'
        $shown = Invoke-Pwsh "
            '1'; do { $records | Remove-PadWhitespace | Out-Null } while (`$false)
            '2'; `$null = Remove-PadWhitespace t.csv -Destination o.csv -ListChange | Select-Object -First 1
            '3'; `$null = $records | Remove-PadWhitespace | Select-Object -First 5
            `$null = $records | Select-Object -First 5 | Remove-PadWhitespace
            do { $records | Remove-PadWhitespace -WarningAction Ignore | Out-Null } while (`$false)
            `$null = Remove-PadWhitespace t.csv -Destination o.csv | Select-Object -First 1"
        "$shown" -replace '\e\[[\d;]*m' | Should -Match '^1 WARNING: [^:]+ not passed on\. 2 WARNING: .+o\.csv. was not written\. 3$'
    }
}
