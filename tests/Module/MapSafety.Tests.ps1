BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Update-FieldValue -Map' {
    BeforeEach { Enter-Scratch; $null = New-Table "id,city,count`n1,Berlin,3`n2,BERLIN,4`n" }
    AfterEach { Pop-Location }

    It 'takes an empty Suggested for no change, in <Map>' -ForEach @(
        @{ Map = "Field,Value,Suggested`ncity,BERLIN,`ncity,Berlin,Bern`n" }
        @{ Map = "Value,Suggested`nBERLIN,`nBerlin,Bern`n" }
        @{ Map = "Suggested,Value`n,BERLIN`nBern,Berlin`n" }
    ) {
        $null = New-Table $Map map.csv
        Assert-Output {
            (Update-FieldValue t.csv city -Map map.csv).city
            Test-Warning { Update-FieldValue t.csv city -Map map.csv } 'means no change'
        } 'Bern', 'BERLIN', 'True'
    }

    It 'leaves a value whose letters Find-Mojibake cannot restore' {
        $null = New-Table "id,v`n1,Bj`u{FFFD}rn`n"
        (Update-FieldValue t.csv -Map (Find-Mojibake t.csv)).v | Should -BeExactly "Bj`u{FFFD}rn"
    }

    It 'still empties a value for a hashtable, and with a warning for a table of pairs' {
        Assert-Output {
            (Update-FieldValue t.csv city -Map @{ BERLIN = '' }).city
            (Update-FieldValue t.csv city -Map (New-Table "old,new`nBERLIN,`n" map.csv)).city
            Test-Warning { Update-FieldValue t.csv city -Map map.csv } 'are emptied'
        } 'Berlin', '', 'Berlin', '', 'True'
    }

    It 'refuses {<_>}, and writes nothing' -ForEach @(
        '$_.city -replace "e", "a"', '$PSItem.city', '"$($_.town)"', '$_.city.Trim()', 'param($row) "$($row.city)"', '"$($args[0].city)"'
        '$row = $_; $row.city + ""', '$name = "city"; "$($_.$name)"', '$_ | ForEach-Object { "$($_.city)" }', '$_.count'
        '$_["city"] -replace "e"', '$city -replace "e", "a"', '$record.city -replace "e", "a"'
    ) {
        $block = [scriptblock]::Create($_)
        Assert-Output { Get-ErrorId { Update-FieldValue t.csv city -Map $block -InPlace }; Get-FileName; (Import-Table t.csv).city } 'BadMap', 't.csv', 'Berlin', 'BERLIN'
    }

    It 'refuses such a block in a hashtable too' {
        Get-ErrorId { Update-FieldValue t.csv city -Map @{ Berlin = { "$($_.city)" } } } | Should -Be BadMap
    }

    It 'runs {<Code>}' -ForEach @(
        @{ Code = '$_.Length'; Gives = '6', '6' }
        @{ Code = '@{ Berlin = @{ city = "B" } }[$_].city'; Gives = 'B', 'B' }
        @{ Code = '@{ Rome = @{ city = "R" } }[$_].city'; Gives = 'Berlin', 'BERLIN' }
        @{ Code = '[pscustomobject]@{ city = $_.ToLower() } | ForEach-Object { $_.city }'; Gives = 'berlin', 'berlin' }
        @{ Code = 'if ($_ -cmatch "(?<city>er)") { $Matches.city } else { "" }'; Gives = 'er', '' }
        @{ Code = '$_.Split("e").Count'; Gives = '2', '1' }
    ) {
        Assert-Output { (Update-FieldValue t.csv city -Map ([scriptblock]::Create($Code))).city } $Gives
    }
}
