BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    $first = 'Ada Bram Cleo Dev Esme Farid Gwen Hugo Ines Jonas Kira Luis Mona Nils Orla Piet Rosa'.Split()
    $last = 'Abbott Berger Costa Dunne Eriksen Fontaine Garcia Haddad Ivanov Jansen Kowalski Larsen Moreau'.Split()
    $thrice = @{ 20 = '20,Tamsin Okonkwo,t.okonkwo@example.org,1984-03-09,'; 150 = '150,"Okonkwo, Tamsen",,1984-03-09,555-0142'; 151 = '151,Tamsin Okonkwo,T.Okonkwo@example.org,,' }

    function New-PeopleTable([hashtable] $Odd = @{}) {
        New-LongTable 'id,name,email,born,phone' {
            $f, $l = $first[$_ % 17], $last[$_ % 13]
            "$_,$f $l,$f.$l@example.org,$([datetime]::new(1950, 1, 1).AddDays($_ * 97).ToString('yyyy-MM-dd')),555-$(1000 + $_ * 37)"
        } $Odd
    }
}

Describe 'Find-SimilarRecord' {
    BeforeEach { Enter-Scratch -WithSamples }
    AfterEach { Pop-Location }

    It 'finds one person who was entered three times, and says why' {
        $found = Find-SimilarRecord (New-PeopleTable $thrice)
        Assert-Output { $found | Join-Property Group, Count, Line, Record, Key, KeyField } '1|3|21|20|20|id', '1|3|151|150|150|id', '1|3|152|151|151|id'
        $found[2].Reason | Should -BeExactly 'same name and email'
    }

    It 'finds nothing in a list without duplicates' { Find-SimilarRecord (New-PeopleTable) | Should -BeNullOrEmpty }

    It 'allows for nicknames and notations in a short list, and keeps a household apart' {
        Assert-Output { Find-SimilarRecord customers.csv | Join-Property Group, Record } '1|1', '1|8', '2|5', '2|11'
    }

    It 'gives the same groups for piped records' {
        Assert-Output { Import-Csv customers.csv | Find-SimilarRecord | Join-Property Group, Record, Fingerprint } (Find-SimilarRecord customers.csv | Join-Property Group, Record, Fingerprint)
    }

    It 'keeps twins apart' {
        $file = New-PeopleTable @{ 7 = '7,Tamsin Okonkwo,tamsin@example.org,1984-03-09,555-0142'; 8 = '8,Chidi Okonkwo,chidi@example.org,1984-03-09,555-0142' }
        Find-SimilarRecord $file | Should -BeNullOrEmpty
    }

    It 'is not sure that <One> is <Other>' -ForEach @(
        @{ One = 'Daniel'; Other = 'Daniela' }, @{ One = 'Jayden'; Other = 'Kayden' }, @{ One = 'Mr John'; Other = 'Mrs John' }
    ) {
        $file = New-PeopleTable @{ 7 = "7,$One Okonkwo,home@example.org,1984-03-09,555-0142"; 80 = "80,$Other Okonkwo,home@example.org,1984-03-09,555-0142" }
        Find-SimilarRecord $file -MinConfidence 0.9 | Should -BeNullOrEmpty
    }

    It 'finds a person who gave another e-mail address' {
        $file = New-LongTable 'name,email,phone,address' { "$($first[$_ % 17]) $($last[$_ % 13]),p$_@example.org,555-$(1000 + $_ * 37),$_ $($last[$_ % 11]) Road" } @{
            7 = 'Tamsin Okonkwo,tamsin@example.org,555-0142,14 Harbour Street'; 90 = 'Tamsin Okonkwo,accounts@example.net,555-0142,14 Harbour Street'
        }
        Assert-Output { (Find-SimilarRecord $file).Record } 7, 90
        Set-Content short.csv (Get-Content $file)[0, 1, 2, 7, 90]
        Assert-Output { (Find-SimilarRecord short.csv).Record } 3, 4
    }

    It 'keeps the branches of a chain apart, although they share a phone number and a website' {
        $file = New-LongTable 'company,address,city,zip,phone,website' {
            $name, $phone = if ($_ % 4) { "$($first[$_ % 17]) $($last[$_ % 13]) Services", "555-$(1000 + $_ * 37)" } else { "$($last[$_ % 3]) Pharmacy", "800-555-010$($_ % 3)" }
            "$name,$($_ * 7) $($last[$_ % 11]) Road,$($first[$_ % 16 + $_ % 7 % 2])ton,$(10000 + $_ * 397),$phone,www.$($name -replace ' ').example"
        } @{ 9 = 'Quist Bakery Ltd,3 Mill Lane,Whitby,99001,555-0142,'; 99 = 'Quist Bakery,3 Mill Ln,Whitby,99001,555-0142,' }
        Assert-Output { (Find-SimilarRecord $file).Record } 9, 99
    }

    It 'keeps apart two events of one firm' {
        $file = New-LongTable 'company,industry,laid_off,date,country,funds' {
            $n = $_ % 170
            "$($first[$n % 17]) $($last[$n % 13]),Industry $($n % 9),$(10 + $_ * 3),$([datetime]::new(2020, 1, 1).AddDays($_ * 5).ToString('yyyy-MM-dd')),Spain,$(100 + $n * 13)"
        }
        Find-SimilarRecord $file -WarningAction Ignore | Should -BeNullOrEmpty
    }

    It 'finds a citation with shortened authors, and keeps the parts of a series apart' {
        $topics = 'Sorting Hashing Caching Parsing Routing Indexing Sampling'.Split()
        $file = New-LongTable 'title,authors,venue,year' { "$($topics[$_ % 7]) for $($last[$_ % 13]) $($first[$_ % 17]) Systems,$($first[$_ % 16]) $($last[$_ % 11]),Journal $($_ % 5),$(1980 + $_ % 29)" } @{
            5 = 'Tidal Erosion of Chalk Cliffs,"Tamsin Okonkwo, Zeno Quist",Coastal Research,1999'; 50 = 'Tidal erosion of chalk cliffs.,"Quist, Z. and Okonkwo, T.",Coast. Res.,'
            6 = 'Lichens of Upland Moors Part I,Chidi Vance,Field Botany,2001'; 60 = 'Lichens of Upland Moors Part II,Chidi Vance,Field Botany,2001'
        }
        Assert-Output { (Find-SimilarRecord $file).Record | Where-Object { $_ -in 5, 50, 6, 60 } } 5, 50
    }

    It 'does not let one record chain two people together' {
        $file = New-PeopleTable @{
            1 = '1,Tamsin Okonkwo,tamsin@example.org,1984-03-09,555-0142'; 2 = '2,Tamsin Okonkwo,tamsin@example.org,1984-03-09,'
            3 = '3,Tobias Okonkwo,tobias@example.org,1951-11-30,555-0142'; 4 = '4,Tobias Okonkwo,tobias@example.org,1951-11-30,'
            5 = '5,T. Okonkwo,,,555-0142'
        }
        Assert-Output { Find-SimilarRecord $file | Where-Object Record -le 4 | Join-Property Group, Record } '1|1', '1|2', '2|3', '2|4'
    }

    It 'takes orders for events, unless it is given the fields of the customer' {
        $file = New-LongTable 'order,customer,email,placed,qty' {
            "$_,$($first[$_ % 50 % 17]) $($last[$_ % 50 % 13]),$($first[$_ % 50 % 17]).$($last[$_ % 50 % 13])@example.org,$([datetime]::new(2024, 1, 1).AddDays($_).ToString('yyyy-MM-dd')),$(1 + $_ % 3)"
        }
        Find-SimilarRecord $file | Should -BeNullOrEmpty
        Test-Warning { Find-SimilarRecord $file } 'events' | Should -BeTrue
        Invoke-TableAudit $file -Check SimilarRecord | Should -BeNullOrEmpty
        Assert-Output { (Find-SimilarRecord $file customer, email).Group | Select-Object -Unique | Measure-Count } 50
    }

    It 'copes with <Text>' -ForEach @{ Text = '' }, @{ Text = 'name,email' }, @{ Text = "name,email`nAda,a@example.org" }, @{ Text = "name,email`n,`n,`n" }, @{ Text = "name,phone`n-,-`n?,?`n" } {
        Find-SimilarRecord (New-Table $Text) | Should -BeNullOrEmpty
    }

    It 'gives each field a column with -AsTable, which Merge-Record takes' {
        Set-Content t.csv ((Get-Content customers.csv) -replace '^id,(.*),town', 'Group,$1,Decision')
        $rows = Find-SimilarRecord t.csv -AsTable
        $rows[0].PSObject.Properties.Name -join ',' | Should -BeLike 'Group,Confidence,Reason,Group_2,name,*,Decision_2*,Path,Record,Fingerprint'
        Assert-Output { $rows[0, 1] | Join-Property Group, Group_2, name } '1|1|Tamsin Okonkwo', '1|8|Okonkwo, Tamsen'
        $rows | Export-Table groups.csv
        Assert-Output { Merge-Record t.csv groups.csv -WarningAction Ignore | Measure-Count } 10
    }

    It 'refuses to compare no field' { Get-ErrorId { Find-SimilarRecord customers.csv -ExcludeField * } | Should -Be InvalidOption }
}

Describe 'The check SimilarRecord' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'reports sure groups, and its command lists them' {
        $finding = Invoke-TableAudit (New-PeopleTable $thrice) -Check SimilarRecord
        Assert-Output { $finding | Join-Property Check, Severity, Count; (Invoke-Expression $finding.Command).Record } 'SimilarRecord|Info|3', 20, 150, 151
    }

    It 'leaves equal records to DuplicateRecord' {
        $copy = '9,Zeno Quist,zq@example.org,1971-02-03,555-0199'
        $findings = Invoke-TableAudit (New-PeopleTable ($thrice + @{ 9 = $copy; 10 = $copy })) -Check SimilarRecord, DuplicateRecord
        Assert-Output { $findings | Join-Property Check, Count; (Invoke-Expression $findings[1].Command).Record } 'DuplicateRecord|2', 'SimilarRecord|3', 20, 150, 151
    }

    It 'reports a reading that was entered again under a new id, once' {
        $reading = { param($n) (3, 7, 11, 17, 19, 23).ForEach({ $n * $n * $_ % 1009 }) -join ',' }
        $file = New-LongTable 'id,a,b,c,d,e,f' { "$_,$(& $reading $_)" } @{ 90 = "90,$(& $reading 12)" }
        Assert-Output { Invoke-TableAudit $file -Check SimilarRecord, RepeatedKey | Join-Property Check, Count } 'SimilarRecord|2'
        Assert-Output { Find-SimilarRecord $file | Join-Property Record, Reason } '12|equal except for id', '90|equal except for id'
    }

    It 'says which record each one resembles' {
        (Invoke-TableAudit (New-PeopleTable $thrice) -Check SimilarRecord -ListCase)[2].Reason |
            Should -BeExactly 'The record seems to be a duplicate of record 20: same name and email'
    }

    It 'leaves equal records of one batch alone, and reports a copy far from its original' {
        $contract = { param($n) $batch = [Math]::Floor($n / 4); ((3, 7, 11, 17, 19, 23).ForEach({ $batch * $batch * $_ % 1009 }) + $n * 13) -join ',' }
        $file = New-LongTable 'id,a,b,c,d,e,f,value' { "$_,$(& $contract $_)" } @{ 42 = "42,$(& $contract 41)"; 190 = "190,$(& $contract 21)" }
        Assert-Output { (Invoke-TableAudit $file -Check SimilarRecord -ListCase).Record } 21, 190
        Assert-Output { Find-SimilarRecord $file -WarningAction Ignore | Join-Property Record, Confidence } '21|0.95', '190|0.95', '41|0.5', '42|0.5'
    }

    It 'says that it skips a large table, if it is the only check' {
        Set-Content t.csv (@('id') + 1..100001)
        Test-Warning { Invoke-TableAudit t.csv -Check SimilarRecord } 'Use Find-SimilarRecord' | Should -BeTrue
        Test-Warning { Invoke-TableAudit t.csv -Check SimilarRecord, Header } 'SimilarRecord' | Should -BeFalse
    }

    It 'is accepted by a baseline, which still reports a new entry' {
        $null = New-TableBaseline (New-PeopleTable $thrice) -Destination accepted.json
        Invoke-TableAudit t.csv -Check SimilarRecord -Baseline accepted.json | Should -BeNullOrEmpty
        Add-Content t.csv '201,Tamsin Okonkwo,t.okonkwo@example.org,1984-03-09,555-0142'
        Assert-Output { (Invoke-TableAudit t.csv -Check SimilarRecord -Baseline accepted.json -ListCase).Record } 201
    }
}

Describe 'Merge-Record' {
    BeforeEach { Enter-Scratch -WithSamples }
    AfterEach { Pop-Location }

    It 'fills the gaps of the record that -Keep <Keep> picks' -ForEach @(
        @{ Keep = 'First'; Gives = '20|Tamsin Okonkwo|t.okonkwo@example.org|1984-03-09|555-0142' }
        @{ Keep = 'Last'; Gives = '151|Tamsin Okonkwo|T.Okonkwo@example.org|1984-03-09|555-0142' }
    ) {
        $merged = Merge-Record (New-PeopleTable $thrice) -Group (Find-SimilarRecord t.csv) -Keep $Keep
        Assert-Output { $merged.Count; $merged | Where-Object name -like *Okonkwo* | Join-Value } 198, $Gives
    }

    It 'keeps the fullest record, and lists every value that it discards' {
        $groups = Find-SimilarRecord customers.csv | Where-Object Group -eq 1
        Assert-Output { Merge-Record customers.csv $groups -ListChange | Where-Object Field | Join-Property Record, Field, Before, After, Reason } @(
            '1|id|1|8|Discarded', '1|name|Tamsin Okonkwo|Okonkwo, Tamsen|Discarded', '1|street|14 Harbour Street|14 Harbour St.|Discarded')
        Test-Warning { Merge-Record customers.csv $groups } '^3 values .* disagreed' | Should -BeTrue
    }

    It 'keeps every other byte, and a stray byte in a value that it copies' {
        $null = New-Table "k;a;b`r`n1;`"x`";`r`n2; y ;z`r`n1;x;caf$([char]0xE9)" -Encoding latin1
        $null = Find-DuplicateRecord t.csv -Field k | Merge-Record t.csv -Keep First -InPlace
        Read-Text t.csv latin1 | Should -BeExactly "k;a;b`r`n1;`"x`";caf$([char]0xE9)`r`n2; y ;z`r`n"
    }

    It 'obeys a reviewed list in <_>, after the table is sorted' -ForEach 'groups.csv', 'groups.xlsx' {
        Find-SimilarRecord (New-PeopleTable $thrice) | Where-Object Record -ne 150 | Export-Table $_
        Import-Csv t.csv | Sort-Object name | Export-Csv sorted.csv
        Assert-Output { (Merge-Record sorted.csv $_ | Where-Object name -like *Okonkwo*).id | Sort-Object } 150, 20
    }

    It 'refuses a list whose records have changed, or were merged already' {
        $groups = Find-SimilarRecord customers.csv
        $null = New-Table (Read-Text customers.csv).Replace('Bill', 'Jill')
        Get-ErrorId { Merge-Record t.csv $groups -Destination out.csv } | Should -Be StaleChange
        'out.csv' | Should -Not -Exist
        $null = Merge-Record customers.csv $groups -InPlace
        Get-ErrorId { Merge-Record customers.csv $groups } | Should -Be StaleChange
    }

    It 'reads a list that this version stored' {
        $null = New-Table "k,v`n1,a`n2,`n"
        $list = New-Table "Group,Record,Fingerprint`n1,1,rv41e96fed1fa6c315`n1,2,rv62dbf91829c5dbd3`n" groups.csv
        Assert-Output { Merge-Record t.csv $list -Keep Last | Join-Value } '2|a'
    }

    It 'refuses what is no list of groups, and a record in two groups' {
        Get-ErrorId { Merge-Record customers.csv states.tsv } | Should -Be BadGroup
        $groups = Find-SimilarRecord customers.csv | Select-Object Group, Record, Fingerprint
        Get-ErrorId { Merge-Record customers.csv ($groups + ($groups[0] | Select-Object @{ n = 'Group'; e = { 2 } }, Record, Fingerprint)) } | Should -Be BadGroup
    }

    It 'merges only the rows that a field Decision approves' {
        $groups = Find-SimilarRecord customers.csv
        $decide = { param($one, $two) $groups | Select-Object *, @{ n = 'Decision'; e = { if ($_.Group -eq 1) { $one } else { $two } } } }
        Assert-Output { (Merge-Record customers.csv (& $decide merge Keep) -ListChange | Where-Object Field -eq id).Before } 1
        Assert-Output { (Merge-Record customers.csv (& $decide '' Fix) -ListChange | Where-Object Field -eq id).Before } 11
        Test-Warning { Merge-Record customers.csv (& $decide '' '') } 'whose Decision is Merge' | Should -BeTrue
        Get-ErrorId { Merge-Record customers.csv (& $decide Merge no) } | Should -Be BadGroup
    }

    It 'refuses a row that was typed in without a fingerprint' {
        Get-ErrorId { Merge-Record customers.csv (New-Table "Group,Record,Fingerprint`n1,1,`n1,2,`n") } | Should -Be BadGroup
    }

    It 'prefers a real value to a placeholder with -Keep <Keep>' -ForEach @(
        @{ Keep = 'Fullest'; Gives = '1|a@example.org|555|nuts|?' }, @{ Keep = 'First'; Gives = '1|a@example.org|555|nuts|?' }
    ) {
        $null = New-Table "k,email,phone,allergy,fax`n1,N/A,unknown,none,?`n1,a@example.org,555,nuts,`n"
        $groups = Find-DuplicateRecord t.csv -Field k
        Assert-Output { Merge-Record t.csv $groups -Keep $Keep | Join-Value } $Gives
    }

    It 'prefers none to unknown, and takes Na for a name' {
        $null = New-Table "k,name,allergy`n1,Na,unknown`n1,Nah,None`n"
        Assert-Output { Merge-Record t.csv (Find-DuplicateRecord t.csv -Field k) -Keep First | Join-Value } '1|Na|None'
    }

    It 'refuses the mark <_> in Group' -ForEach 'x', '0', '-1', '1.5' {
        $groups = Find-SimilarRecord customers.csv | Select-Object Group, Record, Fingerprint
        $groups[0].Group = $groups[2].Group = $_
        Get-ErrorId { Merge-Record customers.csv $groups } | Should -Be BadGroup
    }

    It 'refuses decisions in a field named "<_>", as Update-Table does' -ForEach 'Decison', 'decisions', 'Desicion' {
        $decision = @{ n = $_; e = { 'Keep' } }
        Get-ErrorId { Merge-Record customers.csv (Find-SimilarRecord customers.csv | Select-Object *, $decision) } | Should -Be BadGroup
        $changes = Repair-Table (New-Table "k,v`n1, a`n") -ListChange | Select-Object *, $decision
        Get-ErrorId { Update-Table t.csv $changes } | Should -Be InvalidOption
    }

    It 'does not take a field of the table for a misspelt Decision' {
        $groups = Find-SimilarRecord customers.csv | Select-Object *, @{ n = 'Division'; e = { 'North' } }, @{ n = 'Decision_2'; e = { 'Keep' } }
        Assert-Output { Merge-Record customers.csv $groups | Measure-Count } 10
    }

    It 'does not let its change list replace the merged table' {
        $groups = Find-SimilarRecord customers.csv
        Get-ErrorId { Merge-Record customers.csv $groups -Destination same.csv -ListChange | Export-Table same.csv -Force } | Should -Be DestinationIsSource
        Assert-Output { Import-Csv same.csv | Where-Object name | Measure-Count } 10
        Get-ErrorId { Repair-Table (New-Table "k`n1`n") -Destination clean.csv -ListChange | Export-Table clean.csv -Force } | Should -Be DestinationIsSource
        Get-ErrorId { Repair-Table t.csv -Destination clean.csv -Force | Export-Table clean.csv -Force } | Should -Be DestinationIsSource
        Read-Text clean.csv | Should -BeExactly "k`n1`n"
    }

    It 'is not said to have changed nothing when only its log fails' {
        $groups = Find-SimilarRecord customers.csv
        { Merge-Record customers.csv $groups -InPlace -ListChange -WarningAction Ignore | Export-Table logs/log.csv -ErrorAction Stop } |
            Should -Throw '*log.csv*That file was not created or changed*'
    }

    It 'names the fields that lose a value' {
        Test-Warning { Merge-Record customers.csv (Find-SimilarRecord customers.csv) } 'the fields id, name, ' | Should -BeTrue
    }

    It 'does not merge if its change list cannot be saved' {
        $before, $groups = (Read-Text customers.csv), (Find-SimilarRecord customers.csv)
        Set-Content log.csv 'an older log'
        $ErrorActionPreference = 'Continue'
        $errors = & { Merge-Record customers.csv $groups -InPlace -ListChange | Export-Table log.csv } 2>&1
        "$($errors[-1])" | Should -BeLike '*was not merged, because Export-Table failed*'
        Read-Text customers.csv | Should -BeExactly $before
        Merge-Record customers.csv $groups -InPlace -ListChange -WarningAction Ignore | Export-Table log.csv -Force
        Assert-Output { Import-Csv customers.csv | Measure-Count } 10
    }

    It 'changes nothing if there are no groups' {
        Assert-Output { Merge-Record (New-PeopleTable) -Group (Find-SimilarRecord t.csv) | Measure-Count } 200
    }

    It 'leaves a group with a broken record alone' {
        $null = New-Table "k,a,b`n1,x,`n2,y,z`n3,p,q`n1,x,y,z`n"
        Assert-Output { Merge-Record t.csv (Find-DuplicateRecord t.csv -Field k) | Measure-Count } 4
    }

    It 'gives a change list whose discarded values Update-Table passes over' {
        $changes = Merge-Record customers.csv (Find-SimilarRecord customers.csv) -Keep First -ListChange
        Assert-Output { Update-Table customers.csv $changes -ListChange | Join-Property Record, Field } '1|phone'
    }
}

Describe 'Join-Table' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'takes a near match, but never one of two that are equally good' {
        $firms = New-Table "name,no`nNorthwind Traders Ltd,1`nContoso Pharmaceuticals,2`nFabrikam East,3`nFabrikam West,4`n" firms.csv
        $null = New-Table "name,n`nNorthwind Traders Limited,5`nContoso Pharmaceutical,6`nFabrikam,7`nTailspin,8`nFabrikam East,9`n"
        $joined = Join-Table t.csv -Lookup $firms -On name -Fuzzy
        Assert-Output { $joined | Join-Property n, no; $joined[0, 2, 4].MatchConfidence } '5|1', '6|2', '7|', '8|', '9|3', 0.99, '', 1
        Test-Warning { Join-Table t.csv -Lookup $firms -On name -Fuzzy } "^1 key .* 'Fabrikam'" | Should -BeTrue
        $null = Join-Table t.csv -Lookup $firms -On name -Fuzzy -Destination out.csv
        Assert-Output { Import-Csv out.csv | Join-Value } ($joined | Join-Value)
    }

    It 'takes <Key> for <Listed>: <IsMatch>' -ForEach @(
        @{ Key = 'Müller, Jörg'; Listed = 'Jorg Muller'; IsMatch = $true }, @{ Key = 'Intl. Paper Co'; Listed = 'International Paper Company'; IsMatch = $true }
        @{ Key = 'Route 12'; Listed = 'Route 13'; IsMatch = $false }, @{ Key = 'Henry VII'; Listed = 'Henry VIII'; IsMatch = $false }
        @{ Key = '100234'; Listed = '100235'; IsMatch = $false }, @{ Key = 'Austria'; Listed = 'Australia'; IsMatch = $false }
        @{ Key = 'Niger'; Listed = 'Nigeria'; IsMatch = $false }, @{ Key = 'North Dakota'; Listed = 'South Dakota'; IsMatch = $false }
        @{ Key = 'Jane Smith'; Listed = 'John Smith'; IsMatch = $false }, @{ Key = '-5'; Listed = '5'; IsMatch = $false }, @{ Key = '1.5'; Listed = '15'; IsMatch = $false }
    ) {
        $lookup = $Listed, 'Other Things', 'Something Else' | ForEach-Object { [pscustomobject]@{ k = $_ } }
        [bool]([pscustomobject]@{ k = $Key } | Join-Table -Lookup $lookup -On k -Fuzzy -Kind Inner) | Should -Be $IsMatch
    }

    It 'shows the key that a near match took, unless -Field says otherwise' {
        $null = (New-Table "town,n`nThirks,2`n"), (New-Table "town,miles`nThirsk,23`nSelby,14`n" u.csv)
        Assert-Output { Join-Table t.csv -Lookup u.csv -On town -Fuzzy | Join-Property town, town_2, miles } 'Thirks|Thirsk|23'
        Assert-Output { (Join-Table t.csv -Lookup u.csv -On town -Fuzzy -Field miles).PSObject.Properties.Name } 'town', 'n', 'miles', 'MatchConfidence'
    }

    It 'refuses -MinConfidence without -Fuzzy' {
        Get-ErrorId { Join-Table (New-Table "k`n1") -Lookup t.csv -On k -MinConfidence 0.9 } | Should -Be InvalidOption
    }

    It 'keeps the unmatched records of both sides, also those without a key' {
        $null = (New-Table "id;a`r`n1;x`r`n2;y"), (New-Table "key,b`n2,p`n3,q;r`n,s`n" u.csv)
        $join = @{ Lookup = 'u.csv'; On = 'id'; LookupOn = 'key'; Kind = 'Full' }
        $all = '1|x|', '2|y|p', '3||q;r', '||s'
        Assert-Output { Join-Table t.csv @join | Join-Value } $all
        Assert-Output { Import-Table t.csv | Join-Table @join | Join-Value } $all
        Assert-Output { $null = Import-Table t.csv | Join-Table @join -Destination piped.csv; Import-Table piped.csv | Join-Value } $all
        Assert-Output { $null = Join-Table t.csv @join -Destination out.xlsx; Import-Table out.xlsx | Join-Value } $all
        Assert-Output { $null = Join-Table t.csv @join -InPlace; Read-Text t.csv } "id;a;b`r`n1;x;`r`n2;y;p`r`n3;;`"q;r`"`r`n;;s`r`n"
        Assert-Output { @() | Join-Table @join | Join-Value } '2|p', '3|q;r', '|s'
    }
}

Describe 'Find-PseudoDuplicate -Reference' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'suggests only what is sure, and gives a map' {
        $null = New-Table "id,v`n1,Quercus robor`n2,Fagus sylvatica`n3,Pinus nigra`n4,fagus sylvatica`n5,Fagus sylvatica purpurea`n6,`n"
        $found = Find-PseudoDuplicate t.csv v -Reference 'Quercus robur', 'Fagus sylvatica'
        Assert-Output { $found | Join-Property Value, Suggested } 'Quercus robor|Quercus robur', 'Pinus nigra|', 'fagus sylvatica|Fagus sylvatica', 'Fagus sylvatica purpurea|'
        Assert-Output { (Update-FieldValue t.csv -Map $found -ListChange).Record } 1, 4
    }

    It 'does not take a real place for a typo of a listed one' {
        $found = Find-PseudoDuplicate (New-Table "id,v`n1,Moulton`n2,Maltonn`n3,Melton`n") v -Reference Malton, Whitby
        Assert-Output { $found | Join-Property Value, Suggested } 'Moulton|', 'Maltonn|Malton', 'Melton|'
    }

    It 'takes records of one field, and refuses those of several' {
        $null = (New-Table "id,v`n1,Whitby`n2,Thirks`n"), (New-Table "town,miles`nWhitby,47`nThirsk,23`n" u.csv)
        Assert-Output { Find-PseudoDuplicate t.csv v -Reference (Import-Table u.csv | Select-Object town) | Join-Property Value, Suggested } 'Thirks|Thirsk'
        Get-ErrorId { Find-PseudoDuplicate t.csv v -Reference (Import-Table u.csv) } | Should -Be InvalidOption
        Find-PseudoDuplicate t.csv id -Reference 1, 2, $null, '' | Should -BeNullOrEmpty
        Test-Warning { Find-PseudoDuplicate t.csv v -Reference 'Whitby,Thirsk' } 'only one value' | Should -BeTrue
    }

    It 'needs a field and some values' {
        Get-ErrorId { Find-PseudoDuplicate (New-Table "v`na") -Reference a } | Should -Be MissingParameter
        Get-ErrorId { Find-PseudoDuplicate t.csv v -Reference @() } | Should -Be InvalidOption
    }
}

Describe 'Compare-Table -Tolerance' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'finds <Count> differences between <Old> and <New> with <Tolerance>' -ForEach @(
        foreach ($case in @(
                '10.50|10.5|0|0', '1e3|1,000|0|0', '10,5|10.5|0|0', '0.3|0.4|0.1|0', '0.3|0.41|0.1|1', '-1|1|1|1', '5 kg|5 g|0|1', '007|7|0|1', '|0|1|1'
                '9007199254740993|9007199254740992|0|1', '2024-03-09|9 March 2024|0|0', '2024-03-09|2024-03-09 00:00:00|0|0', '2024-03-09|2024-03-10|5|1'
                '25/03/2024|2024-03-25|0|0', '03/04/2024|2024-04-03|0|1', '2024-03-09T12:00:00+01:00|2024-03-09T11:00:00Z|0|0', 'a|A|1|1', 'TRUE|True|0|0', 'TRUE|false|1|1')) {
            $old, $new, $tolerance, $count = $case.Split('|')
            @{ Old = $old; New = $new; Tolerance = $tolerance; Count = $count }
        }
    ) {
        Assert-Output { Compare-Table (New-Table "id`tv`n1`t$Old`n") (New-Table "id`tv`n1`t$New`n" u.csv) -Key id -Tolerance $Tolerance | Measure-Count } $Count
    }

    It 'finds the changes <Changed> between <Old> and <New>' -ForEach @(
        @{ Old = '1250|1.25|0.5'; New = '1.250|1.250|0,5'; Changed = '2' }
        @{ Old = '1.250|0.5|x'; New = '1.250|0,5|x'; Changed = '1' }
        @{ Old = '03/04/2024|25/12/2024|01/01/2024|31/31/2024'; New = '03/04/2024|12/25/2024|01/01/2024|31/31/2024'; Changed = '1' }
        @{ Old = '1234.5|-63|-8.25|0.3'; New = '$1,234.50|$(63.00)|8.25-|$0.31'; Changed = '4' }
        @{ Old = '0.12|12|-1e-3'; New = '12%|12%|-0.1%'; Changed = '2' }
        @{ Old = '5|5'; New = "`$5|$([char]0xA3)5"; Changed = '1,2' }
        @{ Old = '$5|5'; New = '5|$5'; Changed = '1,2' }
        @{ Old = '5|-1990'; New = '5 kg|1990-'; Changed = '1,2' }
    ) {
        $table = { param($values, $name) New-Table ("v`tw`n" + ($values.Split('|').ForEach({ "$_`tx`n" }) -join '')) $name }
        (Compare-Table (& $table $Old t.csv) (& $table $New u.csv) -Tolerance 0 -WarningAction Ignore).Record -join ',' | Should -Be $Changed
    }

    It 'lets the other fields show the notation' {
        $null = New-Table "n;m;d;e`n1.250;0,5;03.04.2024;25.04.2024`n" u.csv
        Compare-Table (New-Table "n,m,d,e`n1250,0.5,2024-04-03,2024-04-25`n") u.csv -Tolerance 0 | Should -BeNullOrEmpty
        Import-Csv t.csv | Compare-Table -DifferencePath u.csv -Tolerance 0 | Should -BeNullOrEmpty
    }

    It 'explains a change that may not look like one' {
        $null = (New-Table "id,v`n1,03/04/2024`n"), (New-Table "id,v`n1,2024-04-03`n" u.csv)
        Test-Warning { Compare-Table t.csv u.csv -Tolerance 0 } 't.csv. do not show whether the day' | Should -BeTrue
        $null = (New-Table "id;v`n1;1.250`n2;0,5`n"), (New-Table "id;v`n1;1.250`n2;0.5`n" u.csv)
        Test-Warning { Compare-Table t.csv u.csv -Tolerance 0 } 'both tables have that text' | Should -BeTrue
    }

    It 'learns the order of day and month from the field' {
        Compare-Table (New-Table "id,v`n1,03/04/2024`n2,25/04/2024`n") (New-Table "id,v`n1,2024-04-03`n2,2024-04-25`n" u.csv) -Tolerance 0 | Should -BeNullOrEmpty
    }
}

Describe 'The page on matching' {
    It 'has commands that run, and shows their output' {
        $page = [IO.File]::ReadAllText("$Repository/docs/matching.md")
        Enter-Scratch -WithSamples
        try {
            [regex]::Matches($page, '(?s)```powershell(.+?)```').ForEach({ $null = & ([scriptblock]::Create($_.Groups[1].Value)) })
            (Find-SimilarRecord customers.csv).Reason.ForEach({ $page | Should -Match ([regex]::Escape($_)) })
            Assert-Output { Import-Csv merged.csv | Measure-Count } 10
        }
        finally { Pop-Location }
    }
}

Describe 'A fuzzy join' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'warns of the matches that are not sure' {
        $null = (New-Table "name,n`nJon Okonkwo,1`nThirks,2`n"), (New-Table "name,m`nJohn Okonkwo,1`nThirsk,2`n" u.csv)
        Test-Warning { Join-Table t.csv -Lookup u.csv -On name -Fuzzy } "^1 key .* not sure, such as 'Jon Okonkwo'" | Should -BeTrue
        Test-Warning { Join-Table t.csv -Lookup u.csv -On name -Fuzzy -MinConfidence 0.9 } 'not sure' | Should -BeFalse
    }
}
