BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Enter-Scratch -WithSamples
    $towns = 'Berlin,Germany,EUR', 'Madrid,Spain,EUR', 'Boston,United States,USD', 'Denver,United States,USD'
    $places = New-LongTable 'id,city,country,currency' { "$_,$($towns[$_ % 4])" } @{
        8 = '8,Berlni,Germany,EUR'; 12 = '12,Oberlin,United States,USD'; 16 = '16,Osaka,Japan,USD'
    }
    Rename-Item $places places.csv
}
AfterAll { Pop-Location }

Describe 'Confidence' {
    It 'lets what is sure be applied unread' {
        Assert-Output { Find-OddValue places.csv -MinConfidence 0.9 | Update-Table places.csv | Where-Object id -In 8, 12, 16 | Join-Value } @(
            '8|Berlin|Germany|EUR', '12|Oberlin|United States|USD', '16|Osaka|Japan|USD'
        )
        Assert-Output { (Find-OddValue places.csv | Where-Object Suggested).Record } 8
    }

    It 'needs only a few keys, if each has many records' {
        $taxa = 'Quercus,Fagaceae', 'Fagus,Fagaceae', 'Betula,Betulaceae', 'Alnus,Betulaceae', 'Carex,Cyperaceae', 'Acer,Sapindaceae'
        Assert-Output { Find-OddValue (New-LongTable 'id,genus,family' { "$_,$($taxa[$_ % 6])" } @{ 50 = '50,Betula,Fagaceae' }) | Join-Property Record, Kind } '50|Conflict'
    }

    It 'filters odd values, from 0.5 by default' {
        $all = Find-OddValue specimens.csv -MinConfidence 0
        $all | Where-Object Confidence -LT 0.9 | Should -Not -BeNullOrEmpty
        Assert-Output { Find-OddValue specimens.csv | Join-Value } ($all | Where-Object Confidence -GE 0.5 | Join-Value)
        Assert-Output { Find-OddValue specimens.csv -MinConfidence 0.9 | Join-Value } ($all | Where-Object Confidence -GE 0.9 | Join-Value)
        Get-ErrorId { Find-OddValue specimens.csv -MinConfidence 90 } | Should -Be ParameterArgumentValidationError
    }

    It 'filters variant spellings only when asked' {
        $file = New-Table "a`n$("Leeds`nMB`n" * 5)LEEDS`nMb`n"
        Assert-Output { Find-PseudoDuplicate $file | Where-Object Count -EQ 1 | Join-Property Value, Suggested } 'LEEDS|Leeds', 'Mb|MB'
        Assert-Output { (Find-PseudoDuplicate $file -MinConfidence 0.9).Value } 'Leeds', 'LEEDS'
    }

    It 'comes with no suggestion under 0.7' {
        $file = New-Table "a,b`n$("1,MB`n2,MB`n" * 3)3,Mb`n"
        $doubtful = @(Find-OddValue specimens.csv, places.csv -MinConfidence 0) + (Invoke-TableAudit specimens.csv, $file -ListCase) | Where-Object Confidence -LT 0.7
        $doubtful | Should -Not -BeNullOrEmpty
        $doubtful | Where-Object Suggested | Should -BeNullOrEmpty
    }

    It 'is the same for a cell, whichever kinds or checks are chosen' {
        $all = Find-OddValue specimens.csv
        $kinds = $all.Kind | Select-Object -Unique
        $kinds.Count | Should -BeGreaterThan 3
        foreach ($kind in $kinds) {
            $expected = $all | Where-Object Kind -EQ $kind | Join-Property Record, Field, Reason, Suggested, Confidence
            Assert-Output { Find-OddValue specimens.csv -Kind $kind | Join-Property Record, Field, Reason, Suggested, Confidence } $expected
            Assert-Output { Invoke-TableAudit specimens.csv -ListCase -Check ($kind -replace 'Conflict', 'OneToMany') | Join-Property Record, Field, Reason, Suggested, Confidence } $expected
        }
    }

    It 'decides whether a change list empties a placeholder: <Value> at <Confidence>' -ForEach @(
        @{ Value = 'N/A'; Confidence = '0.7'; Becomes = '' }
        @{ Value = 'N/A'; Confidence = '0,95'; Becomes = '' }
        @{ Value = 'N/A'; Confidence = ''; Becomes = '' }
        @{ Value = 'N/A'; Confidence = '0.69'; Becomes = 'N/A' }
        @{ Value = 'ask the owner'; Confidence = ''; Becomes = 'ask the owner' }
    ) {
        $entry = [pscustomobject]@{ Record = 1; Field = 'b'; Check = 'Placeholder'; Value = $Value; Suggested = ''; Confidence = $Confidence }
        (Update-Table (New-Table "a,b`n1,$Value`n") -Change $entry).b | Should -BeExactly $Becomes
    }
}

Describe 'Two spellings that are equally common' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'do not get the one without capitals as a likely suggestion' {
        $null = New-Table "id,state`n1,delaware`n2,DELAWARE`n3,TEXAS`n4,OHIO`n"
        Assert-Output { Invoke-TableAudit t.csv -ListCase -Check PseudoDuplicate | Join-Property Value, Suggested } 'DELAWARE|'
    }
}
