BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'Legacy encodings' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'code pages: <Encoding>' -ForEach @(
        @{ Encoding = 'windows-1251'; Cities = 'Москва', 'Самара', 'Нижний Новгород' }
        @{ Encoding = 'windows-1250'; Cities = 'Łódź', 'Wrocław', 'Częstochowa' }
        @{ Encoding = 'shift_jis'; Cities = '東京都', 'さいたま市', '名古屋市' }
        @{ Encoding = 'macintosh'; Cities = 'Besançon', 'Orléans', 'Nîmes' }
        @{ Encoding = 'windows-1252'; Cities = 'Besançon', 'Orléans', 'Nîmes' }
    ) {
        Assert-Output {
            (Import-Table (New-Table "id;city`n1;$($Cities[0])`n2;$($Cities[1])`n3;$($Cities[2])`n" -Encoding $Encoding)).city
        } $Cities
    }

    It 'a wrong guess: the warning gives the option that mends it' {
        Assert-Output {
            $file = New-Table "id;city`n1;Wrocław`n" -Encoding windows-1250
            (Import-Table $file -WarningVariable warned).city
            $runnerUp = [regex]::Match("$warned", '\(-Encoding (\S+)\)').Groups[1].Value
            (Import-Table $file -Encoding $runnerUp -WarningVariable warned).city
            $warned.Count
        } 'Wroc³aw', 'Wrocław', 0
    }
}
