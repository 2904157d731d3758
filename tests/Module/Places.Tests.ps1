BeforeAll {
    . $PSScriptRoot/Support.ps1

    # 200 records, of which those in $Odd are replaced.
    function New-Many([string] $Header, [scriptblock] $Line, [hashtable] $Odd = @{}) {
        New-Table ("$Header`n" + -join (1..200 | ForEach-Object { "$($Odd[$_] ?? (& $Line))`n" }))
    }
    function New-Shops([hashtable] $Odd) {
        $places = 'Madison,WI,53703', 'Austin,TX,78701', 'Boise,ID,83702', 'Salem,OR,97301'
        New-Many 'id,city,state,zip' { "$_,$($places[$_ % 4])" } $Odd
    }
    function New-Sites([hashtable] $Odd, [string] $Header = 'id,country,latitude,longitude') {
        New-Many $Header { $_ % 2 ? "$_,PE,-1$($_ % 3).$_,-75.$_" : "$_,KZ,4$(6 + $_ % 3).$_,7$($_ % 6).$_" } $Odd
    }
}

Describe 'Malformed' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'finds <Bad> in <Name>, and leaves <Right>' -ForEach @(
        @{ Name = 'email'; Usual = 'ann@example.org'; Bad = 'user4.example.org'; Right = 'Bo Li <bo@example.org>' }
        @{ Name = 'website'; Usual = 'https://example.org/a'; Bad = 'http//other.net'; Right = 'www.example.com' }
        @{ Name = 'phone'; Usual = '608-555-0123'; Bad = '77327770904244111'; Right = '+44 20 7946 0958' }
        @{ Name = 'zip'; Usual = '53703'; Bad = 'SOCOGO'; Right = 'K1A 0B1' }
        @{ Name = 'ip'; Usual = '192.0.2.1'; Bad = '198.51.100.256'; Right = '2001:db8::1' }
        @{ Name = 'uuid'; Usual = '123e4567-e89b-12d3-a456-426614174000'; Bad = '9f3e4567-aaaa-12d3-a456'; Right = '{00112233-4455-6677-8899-aabbccddeeff}' }
        @{ Name = 'doi'; Usual = '10.1000/182'; Bad = '10.5281zenodo'; Right = 'https://doi.org/10.1000/183' }
        @{ Name = 'isbn'; Usual = '9780306406157'; Bad = '9783161484101'; Right = '0-8044-2957-X' }
        @{ Name = 'issn'; Usual = '0378-5955'; Bad = '2049-3631'; Right = '2434-561X' }
        @{ Name = 'ean'; Usual = '4006381333931'; Bad = '5901234123450'; Right = '73513537' }
        @{ Name = 'iban'; Usual = 'GB82WEST12345698765432'; Bad = 'DE88370400440532013000'; Right = 'DE89 3704 0044 0532 0130 00' }
        @{ Name = 'orcid'; Usual = '0000-0002-1825-0097'; Bad = '0000-0001-5109-3701'; Right = 'https://orcid.org/0000-0002-1694-233X' }
        @{ Name = 'state'; Usual = 'WI'; Bad = 'QZ'; Right = 'ON' }
        @{ Name = 'currency'; Usual = 'USD'; Bad = 'Female'; Right = 'AUD/NZD' }
        @{ Name = 'country'; Usual = 'Peru'; Bad = 'Xqzzt'; Right = 'Yugoslavia' }
        @{ Name = 'language'; Usual = 'en'; Bad = 'qx'; Right = 'pt-BR' }
    ) {
        $file = New-Many "id,$Name" { "$_,$Usual" } @{ 4 = "4,$Bad"; 6 = "6,$Right" }
        Find-OddValue $file -Kind Malformed | Join-Property Record, Value | Should -Be "4|$Bad"
    }

    It 'suggests the country that is one slip away, and leaves regions' {
        $file = New-Many 'id,country' { "$_,$(('PERU', 'CHILE')[$_ % 2])" } @{ 4 = '4,COLUMBIA'; 6 = '6,LATIN AMERICA' }
        Find-OddValue $file -Kind Malformed, Typo, Misspelling | Join-Property Record, Suggested | Should -Be '4|COLOMBIA'
    }

    It 'leaves amounts in a field that is named like a phone' {
        Find-OddValue (New-Many 'id,mobile' { "$_,$([long][math]::Pow(1.07, 160 + $_))" }) -Kind Malformed | Should -BeNullOrEmpty
    }
}

Describe 'Misplaced' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'swaps coordinates back' {
        $file = New-Many 'id,latitude,longitude' { "K$_,47.$($_ % 7)$($_ % 10),11.$($_ % 9)$($_ % 8)" } @{ 30 = 'K30,11.36,47.21' }
        Find-OddValue $file | Join-Property Field, Kind, Suggested | Should -Be 'latitude|Misplaced|47.21', 'longitude|Misplaced|11.36'
    }

    It 'leaves a swapped latitude beyond 90 its kind' {
        $file = New-Many 'id,latitude,longitude' { "K$_,47.$_,-122.$_" } @{ 30 = 'K30,-122.36,47.21' }
        Find-OddValue $file | Join-Property Kind, Suggested | Should -Be 'OutOfRange|47.21', 'Misplaced|-122.36'
        Find-OddValue $file -Kind OutOfRange | Join-Property Field, Suggested | Should -Be 'latitude|'
    }

    It 'swaps a latitude beyond 90 back into its country, in a table that spans the world' {
        $towns = 'France,48.8,2.3', 'Australia,-33.8,151.2', 'Brazil,-22.9,-43.2', 'Canada,45.5,-73.5', 'Kenya,-1.2,36.8', 'Japan,35.6,139.6'
        $file = New-Many 'id,country,latitude,longitude' { "K$_,$($towns[$_ % 6])$_" } @{ 30 = 'K30,Australia,151.21,-33.81' }
        Find-OddValue $file | Join-Property Kind, Suggested | Should -Be 'OutOfRange|-33.81', 'Misplaced|151.21'
    }

    It 'mends <Wrong>, from either list' -ForEach @(
        @{ Wrong = '5,TX,Austin,78701'; Right = '5,Austin,TX,78701' }
        @{ Wrong = '5,Tulsa OK,,74103'; Right = '5,Tulsa,OK,74103' }
        @{ Wrong = '5,TX,78701,'; Right = '5,,TX,78701' }
    ) {
        $file = New-Shops @{ 5 = $Wrong }
        foreach ($list in @(Find-OddValue $file), @(Invoke-TableAudit $file -ListCase)) {
            $moves = $list | Where-Object Move
            @($moves.Confidence | Select-Object -Unique).Count | Should -Be 1
            $moves | Sort-Object FieldNumber -Descending | Export-Table list.csv -Force
            $null = Update-Table $file list.csv -Destination clean.csv -Force
            (Get-Content clean.csv)[5] | Should -Be $Right
        }
    }

    It 'suggests nothing for a run that has no empty cell to move into' {
        Find-OddValue (New-Shops @{ 5 = '5,Austin,Austin,TX' }) -Kind Misplaced | Join-Property Field, Suggested | Should -Be 'state|', 'zip|'
    }

    It 'leaves a place whose name ends with a state' {
        Find-OddValue (New-Shops @{ 5 = '5,Port Washington,,53074' }) -Kind Misplaced | Should -BeNullOrEmpty
    }

    It 'leaves two shares that changed places' {
        $file = New-Many 'id,yes,no' { "$_,$(80 + $_ % 9),$(20 - $_ % 9)" } @{ 5 = '5,15,85' }
        Find-OddValue $file -Kind Misplaced | Should -BeNullOrEmpty
    }

    It 'reports once a field that does not hold what its name says' {
        $file = New-Many 'id,Email Address' { '{0},{1:yyyy-MM-dd}' -f $_, [datetime]::new(2022, 1, 1).AddDays($_) }
        Find-OddValue $file -Kind Misplaced | Join-Property Record, Field | Should -Be '1|Email Address'
    }
}

Describe 'Part of a move' {
    BeforeEach {
        Enter-Scratch
        $file = New-Shops @{ 5 = '5,TX,Austin,78701' }
        $list = @(Find-OddValue $file -Kind Misplaced)
    }
    AfterEach { Pop-Location }

    It 'fails when <How>' -ForEach @(
        @{ How = 'the list was filtered'; Spoil = { $list[0] } }
        @{ How = 'the list has also lost Move'; Spoil = { $list[1] | Select-Object Record, Field, Value, Kind, Suggested } }
        @{ How = 'one suggestion was deleted'; Spoil = { $list[0], ($list[1] | Select-Object * -ExcludeProperty Suggested) } }
    ) {
        & $Spoil | Export-Csv list.csv
        Get-ErrorId { Update-Table $file list.csv -InPlace } | Should -BeLike 'StaleChange*'
        $null = Update-Table $file list.csv -InPlace -SkipStale
        (Get-Content $file)[5] | Should -Be '5,TX,Austin,78701'
    }

    It 'is skipped when the other part is stale' {
        $file = New-Shops @{ 5 = '5,Tulsa OK,,74103' }
        $list = Find-OddValue $file -Kind Misplaced
        $file = New-Shops @{ 5 = '5,Tulsa OK,KS,74103' }
        $null = Update-Table $file $list -InPlace -SkipStale
        (Get-Content $file)[5] | Should -Be '5,Tulsa OK,KS,74103'
    }

    It 'has no suggestion under -Field' {
        Find-OddValue $file -Field city | Join-Property Kind, Suggested, Move | Should -Be 'Misplaced||'
    }
}

Describe 'WrongPlace' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'restores a lost minus sign' {
        Find-OddValue (New-Sites @{ 9 = '9,PE,-11.5,75.5' }) | Join-Property Record, Kind, Suggested | Should -Be '9|WrongPlace|-75.5'
    }

    It 'suggests a swap as one move' {
        Find-OddValue (New-Sites @{ 9 = '9,PE,-75.5,-11.5' }) | Where-Object Move | Join-Property Suggested | Should -Be '-11.5', '-75.5'
    }

    It 'leaves the sea, and the far side of a border' {
        Find-OddValue (New-Sites @{ 9 = '9,PE,-12.5,-78.5'; 11 = '11,PE,-18.45,-70.3' }) -Kind WrongPlace | Should -BeNullOrEmpty
    }

    It 'finds a point in another state, but not one on Lake Michigan' {
        $file = New-Many 'id,state,lat,lon' { $_ % 2 ? "$_,WI,44.$_,-89.$_" : "$_,TX,31.$_,-99.$_" } @{ 5 = '5,TX,31.5,-89.5'; 7 = '7,WI,43.3,-87.1' }
        Find-OddValue $file -Kind WrongPlace | Join-Property Record, Field, Suggested | Should -Be '5|lon|'
    }

    It 'finds a state in the wrong country' {
        $places = 'Ohio,United States', 'Texas,USA', 'Ontario,Canada'
        $file = New-Many 'id,state,country' { "$_,$($places[$_ % 3])" } @{ 5 = '5,Tennessee,Germany'; 6 = '6,Puerto Rico,Puerto Rico' }
        Find-OddValue $file -Kind WrongPlace | Join-Property Record, Field | Should -Be '5|state'
    }

    It 'leaves a point far from its city to Outlier' {
        $file = New-Many 'id,city,lat,lon' { $_ % 2 ? "$_,Lyon,45.7$_,4.8$_" : "$_,Brest,48.3$_,-4.4$_" } @{ 5 = '5,Lyon,45.75,-0.5' }
        Find-OddValue $file | Join-Property Record, Field, Kind | Should -Be '5|lon|Outlier'
    }
}

Describe 'Coordinates against countryCode' {
    BeforeEach {
        Enter-Scratch
        $file = New-Sites @{ 9 = '9,PE,-11.5,75.5' } 'occurrenceID,countryCode,decimalLatitude,decimalLongitude'
        $rule = 'VALIDATION_COORDINATESCOUNTRYCODE_CONSISTENT'
    }
    AfterEach { Pop-Location }

    It 'runs only where it is named' {
        Find-InvalidValue $file -Standard DarwinCore | Should -BeNullOrEmpty
        Find-InvalidValue $file -Standard DarwinCore -Rule VALIDATION_* | Should -BeNullOrEmpty
        Test-Table $file -Standard DarwinCore | Should -BeTrue
        Find-InvalidValue $file -Standard DarwinCore -Rule $rule | Join-Property Record, Field | Should -Be '9|countryCode'
    }

    It 'is one Info case in the audit' {
        Invoke-TableAudit $file -Standard DarwinCore -ListCase | Where-Object Record -EQ 9 | Join-Property Check, Severity | Should -Be 'WrongPlace|Info'
        Invoke-TableAudit $file -Standard DarwinCore -Check DarwinCore -ListCase | Join-Property Record, Severity | Should -Be '9|Info'
    }
}
