BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'On Windows' -Skip:(-not $IsWindows) {
    BeforeEach { Enter-Scratch; $null = New-Table "a,b`r`n1, x`r`n" Sites.csv }
    AfterEach { Pop-Location }

    It 'a name in another case, or with the other slash, is the same file' {
        Assert-Output {
            foreach ($name in 'SITES.CSV', '.\sites.csv', "$PWD/Sites.csv".ToLower()) { Get-ErrorId { Repair-Table Sites.csv -Destination $name -Force } }
        } (@('DestinationIsSource') * 3)
    }

    It 'a file keeps the case of its name, and is changed once' {
        Assert-Output { (Repair-Table SITES.CSV, sites.csv -InPlace).ValuesChanged -ne 0; Get-FileName } 1, 'Sites.csv Sites.csv.bak'
    }

    It 'a file that Excel has open can be read, and is not replaced' {
        $excel = [IO.File]::Open("$PWD/Sites.csv", 'Open', 'ReadWrite', 'Read')
        try {
            (Find-PadWhitespace Sites.csv).Value | Should -BeExactly ' x'
            Get-ErrorId { Repair-Table Sites.csv -InPlace } | Should -Be WriteFailed
            Get-ErrorId { @{ a = 1 } | Export-Table Sites.csv -Force } | Should -Be WriteFailed
        }
        finally { $excel.Dispose() }
        Assert-Output { Read-Text Sites.csv; Get-FileName } "a,b`r`n1, x`r`n", 'Sites.csv'
    }

    It 'a file that is locked against readers is an error' {
        $lock = [IO.File]::Open("$PWD/Sites.csv", 'Open', 'ReadWrite', 'None')
        try { Get-ErrorId { Get-Field Sites.csv } | Should -Be ReadFailed } finally { $lock.Dispose() }
    }

    It 'only a file that was hidden is hidden afterwards' {
        $null = Repair-Table Sites.csv -Destination copy.csv
        [IO.File]::SetAttributes("$PWD/Sites.csv", 'Hidden')
        $null = Repair-Table Sites.csv -InPlace -NoBackup
        Assert-Output { Get-ChildItem -Name; Get-FileName } 'copy.csv', 'copy.csv Sites.csv'
    }

    It 'a name that Windows refuses is an error, and leaves nothing' {
        Assert-Output { Get-ErrorId { Repair-Table Sites.csv -Destination 'a|b.csv' }; Get-FileName } 'WriteFailed', 'Sites.csv'
    }
}
