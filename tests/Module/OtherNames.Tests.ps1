BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # What is found in a field of 200 values that starts with some planted ones, and then repeats the usual ones.
    function Find-Among([string] $Name, $Usual, [string[]] $Planted) {
        $rest = (1 + $Planted.Count)..200 | ForEach-Object ($Usual -is [scriptblock] ? $Usual : { $Usual[$_ % $Usual.Count] })
        ($Planted + $rest).ForEach({ [pscustomobject]@{ $Name = "$_" } }) | Find-OddValue
    }
}

Describe 'One odd value among many' {
    It '<Planted> in <Name> is <Expected>' -ForEach @(
        @{ Name = 'country'; Usual = 'New Zealand', 'Canada'; Planted = 'NZ'; Expected = 'Synonym|New Zealand' }
        @{ Name = 'country'; Usual = 'Myanmar', 'Canada'; Planted = 'Burma'; Expected = 'Synonym|' }
        @{ Name = 'state'; Usual = 'CA', 'GA', 'TX'; Planted = 'Georgia'; Expected = 'Synonym|GA' }
        @{ Name = 'terms'; Usual = 'Firm Fixed Price', 'Cost Plus Fee'; Planted = 'FFP'; Expected = 'Synonym|Firm Fixed Price' }
        @{ Name = 'terms'; Usual = 'Labor Hour', 'Cost Plus Fee'; Planted = 'Labor Hour (LH)'; Expected = 'Synonym|Labor Hour' }
        @{ Name = 'paid'; Usual = 'Yes', 'No'; Planted = 'Y'; Expected = 'Synonym|Yes' }
        @{ Name = 'sex'; Usual = 'male', 'female'; Planted = 'M'; Expected = 'Synonym|male' }
        @{ Name = 'firm'; Usual = 'Acme Inc.', 'Bolt Ltd'; Planted = 'Acme Incorporated'; Expected = 'Synonym|Acme Inc.' }
        @{ Name = 'firm'; Usual = 'Acme Inc.', 'Bolt Ltd'; Planted = 'Acme'; Expected = 'Synonym|Acme Inc.' }
        @{ Name = 'address'; Usual = '4 Oak Street', '9 Elm Road'; Planted = '4 Oak St'; Expected = 'Synonym|4 Oak Street' }
        @{ Name = 'payment'; Usual = 'PayPal', 'Cash'; Planted = 'Pay Pal'; Expected = 'Synonym|PayPal' }
        @{ Name = 'status'; Usual = 'Approved', 'Rejected'; Planted = 'Appr'; Expected = 'Synonym|Approved' }
        @{ Name = 'habitat'; Usual = 'woodland', 'heath'; Planted = 'woodlan'; Expected = 'Typo|woodland' }
        @{ Name = 'sex'; Usual = 'M', 'F'; Planted = 'lli'; Expected = 'StrayCode|' }
        @{ Name = 'sex'; Usual = 'M', 'F'; Planted = 'N'; Expected = 'StrayCode|' }
        @{ Name = 'contract'; Usual = 'Permanent', 'Temporary'; Planted = '0'; Expected = 'StrayCode|' }
        @{ Name = 'datum'; Usual = @('WGS84'); Planted = 'q7'; Expected = 'StrayCode|' }
        @{ Name = 'slope'; Usual = { "slope $($_ % 40)° north" }; Planted = 'slope 12º north'; Expected = 'CharacterVariant|slope 12° north' }
        @{ Name = 'owner'; Usual = "O'Brien", 'Smith'; Planted = "O`u{2019}Neill"; Expected = "CharacterVariant|O'Neill" }
        @{ Name = 'owner'; Usual = "O`u{2019}Brien", 'Smith'; Planted = "O'Neill"; Expected = "CharacterVariant|O`u{2019}Neill" }
        @{ Name = 'room'; Usual = 'office', 'hall'; Planted = "of`u{FB01}ce"; Expected = 'CharacterVariant|office' }
        @{ Name = 'room'; Usual = 'Office', 'Hall'; Planted = "`u{FF28}all"; Expected = 'CharacterVariant|Hall' }
        @{ Name = 'zip'; Usual = { 10001 + $_ * 401 }; Planted = '2134', '1002', '7030'; Expected = 'MixedFormat|02134', 'MixedFormat|01002', 'MixedFormat|07030' }
        @{ Name = 'zip'; Usual = { 10001 + $_ * 401 }; Planted = '2134', '02139'; Expected = 'MixedFormat|02134' }
        @{ Name = 'zip'; Usual = { 60601 + $_ % 50 }; Planted = '6100'; Expected = 'Malformed|' }
        @{ Name = 'order_id'; Usual = { 40000000 + $_ * 7919 }; Planted = '4012345'; Expected = 'MixedFormat|' }
        @{ Name = 'age'; Usual = { 18 + $_ % 50 }; Planted = '19.0'; Expected = 'MixedFormat|19' }
        @{ Name = 'weight'; Usual = { "$(2 + $_ % 9) kg" }; Planted = '5 kgs'; Expected = 'MixedFormat|5 kg' }
        @{ Name = 'time'; Usual = { $_ % 4 ? "$(10 + $_ % 9)h$(10 + $_ % 45)" : 'Morning' }; Planted = '15j45'; Expected = 'MixedFormat|15h45' }
        @{ Name = 'case_id'; Usual = { "C-$($_ * $_ * 7)-AB" }; Planted = 'C-848-ABFR'; Expected = 'MixedFormat|' }
        @{ Name = 'name'; Usual = 'José Ruiz', 'Ann Lee'; Planted = 'Jos? Vega'; Expected = 'LostCharacter|José Vega' }
        @{ Name = 'town'; Usual = 'New York', 'Boston'; Planted = "New`tYork"; Expected = 'Spacing|New York' }
    ) { Assert-Output { Find-Among $Name $Usual $Planted | Join-Property Kind, Suggested } $Expected }

    It '<Planted> among <Usual> is left alone' -ForEach @(
        @{ Name = 'country'; Usual = 'United Kingdom', 'Canada'; Planted = 'Scotland' }
        @{ Name = 'terms'; Usual = 'Firm Fixed Price', 'Fee For Product'; Planted = 'FFP' }
        @{ Name = 'grade'; Usual = 'A', 'B', 'C'; Planted = 'Absent' }
        @{ Name = 'tool'; Usual = 'JavaScript', 'Python'; Planted = 'Java' }
        @{ Name = 'firm'; Usual = 'Acme Inc.', 'Acme LLC'; Planted = 'Acme' }
        @{ Name = 'state'; Usual = 'AL', 'GA'; Planted = 'AK' }
        @{ Name = 'sex'; Usual = 'M', 'F'; Planted = 'X', 'Other' }
        @{ Name = 'size'; Usual = 'S', 'M', 'L'; Planted = 'XL' }
        @{ Name = 'party'; Usual = 'D', 'R'; Planted = 'I' }
        @{ Name = 'state'; Usual = -split 'AL AZ CA CO FL GA IL MA ME NE NY OH TX WA'; Planted = 'M1', 'M1', 'M2', 'M2' }
        @{ Name = 'sponsor'; Usual = 'national media', 'university'; Planted = 'national media, corporation' }
        @{ Name = 'age'; Usual = { $_ % 3 ? 12 + $_ % 9 : "$(20 + $_ % 5 * 10)-$(29 + $_ % 5 * 10)" }; Planted = '18' }
        @{ Name = 'stamp'; Usual = { 'run at noon {0,2} Feb' -f (1 + $_ % 50 % 28) }; Planted = 'run at noon 12 Feb' }
        @{ Name = 'plan'; Usual = 'take the small castles', 'spread the troops evenly'; Planted = 'the same strat again', 'fictitious registratn papers', "keep on assessin' them" }
        @{ Name = 'event'; Usual = 'dinner with the county party', 'speech at the annual fair'; Planted = 'dinner with Bruce Braley' }
        @{ Name = 'user_name'; Usual = 'cause_for_alarm', 'just_cause'; Planted = 'cuase_fan' }
        @{ Name = 'route'; Usual = 'Stoke-on-Trent', 'Leeds'; Planted = 'Leeds – York' }
        @{ Name = 'stay'; Usual = '1 day', '2 days', '1 day'; Planted = '3 days' }
        @{ Name = 'length'; Usual = { "$($_ % 9).5" }; Planted = '4.0', '3' }
        @{ Name = 'row_id'; Usual = { $_ - 1 }; Planted = '0' }
        @{ Name = 'name'; Usual = 'José Ruiz', 'Ann Lee'; Planted = 'Ann Marsh?' }
    ) { Find-Among $Name $Usual $Planted | Join-Property Value, Kind | Should -BeNullOrEmpty }
}

Describe 'Whole tables' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'finds one thing under two names, in each field' {
        $countries, $terms = ('New Zealand', 'Australia', 'Canada'), ('Cost Plus Fee', 'Time and Materials', 'Firm Fixed Price')
        $file = New-LongTable 'id,country,terms' { "$_,$($countries[$_ % 3]),$($terms[[math]::Floor($_ / 3) % 3])" } @{ 3 = '3,NZ,Cost Plus Fee'; 7 = '7,Canada,FFP' }
        Assert-Output { Find-OddValue $file | Join-Property Value, Kind, Suggested } 'NZ|Synonym|New Zealand', 'FFP|Synonym|Firm Fixed Price'
    }

    It 'reports <_> as a placeholder, which only -NullValue empties' -ForEach 'not listed', 'None given', '***withheld***', '000000000000', '0' {
        $blank = $_
        $file = New-LongTable 'n,parcel_id' { "$_,$(400000000000 + $_ * 7919)" } @{ 5 = "5,$blank" }
        $found = Find-OddValue $file
        Assert-Output { $found | Join-Property Record, Kind, Suggested, Confidence } '5|Placeholder||0.6'
        ($found | Update-Table $file -WarningAction Ignore)[4].parcel_id | Should -BeExactly $blank
        (Repair-Table $file -Fix Placeholder)[4].parcel_id | Should -BeExactly $blank
        (Repair-Table $file -Fix Placeholder -NullValue $blank)[4].parcel_id | Should -BeExactly ''
    }

    It 'suggests nothing for a value that its key has several times' {
        $file = New-LongTable 'member_id,party' { "M$($_ % 8),$(('Labour', 'Green', 'Liberal', 'Reform')[$_ % 4])" } @{ 8 = 'M0,Green'; 96 = 'M0,Green' }
        $found = @(Find-OddValue $file -Kind Conflict -MinConfidence 0.1)
        Assert-Output { $found | Join-Property Record, Suggested } '8|', '96|'
    }

    It 'reports <Planted>, but suggests <Suggested>' -ForEach @(
        @{ Usual = 'read and concurred', 'read and accepted'; Planted = 'sent down and noncurred'; Suggested = '' }
        @{ Usual = 'petition of the town', 'report of the committee'; Planted = 'vote of the commitee [sic]'; Suggested = '' }
        @{ Usual = 'Bergen', 'Lyon'; Planted = 'Gr&Atilde;&frac14;nberg'; Suggested = 'Grünberg' }
    ) { Assert-Output { Find-Among text $Usual $Planted | Join-Property Value, Suggested } "$Planted|$Suggested" }

    It 'leaves namesakes alone, but not a second id of one firm' {
        $line, $odd = { "Lee $(-join [char[]]((65 + $_ % 20), 111, 110)),$(700 + $_ % 20 * 37)" }, @{ 40 = 'Lee Aon,15' }
        Assert-Output { (Find-OddValue (New-LongTable 'firm,member_id' $line $odd) -Kind Conflict).Record } 40
        Find-OddValue (New-LongTable 'name,member_id' $line $odd) -Kind Conflict | Should -BeNullOrEmpty
    }

    It 'does not take two first names for one' {
        Find-Among first ('Anne-Marie', 'Robert', 'Susan') (@('Annemarie') * 20) | Should -BeNullOrEmpty
    }

    It 'does not take a series of years for a part and its whole' {
        $line = { $whole = 100 + $_ * 37 % 900; "$([int]($whole * (100 - $_ * 13 % 31) / 100)),$whole" }
        Assert-Output { (Find-OddValue (New-LongTable 'voted,eligible' $line @{ 9 = '500,450' })).Count } 1
        Find-OddValue (New-LongTable 'votes 2017,votes 2021' $line @{ 9 = '500,450' }) -Kind Arithmetic | Should -BeNullOrEmpty
    }

    It 'leaves the cells of a second header to the warning about it' {
        $file = New-LongTable 'site,depth,mass' { "s$_,$($_ % 30),$($_ % 17)" } @{ 1 = ',metres,grams'; 7 = 's7,deep,7' }
        Test-Warning { Find-OddValue $file } 'second header' | Should -BeTrue
        Assert-Output { Find-OddValue $file | Join-Property Record, Value } '7|deep'
    }

    It 'leaves postcodes of four digits alone where there are several countries' {
        $file = New-LongTable 'country,postcode' { $_ % 4 ? "Germany,$(10115 + $_ * 301)" : "Austria,$(1010 + $_ * 30)" }
        Find-OddValue $file -Kind MixedFormat | Should -BeNullOrEmpty
    }

    It 'finds a cut at 30 characters although other values are longer' {
        $words = 'Northern', 'Industrial', 'Maintenance', 'Engineering', 'Consulting', 'Logistics', 'Agricultural', 'Marine', 'Oil'
        $names = 0..242 | ForEach-Object { "$($words[$_ % 9]) $($words[[math]::Floor($_ / 9) % 9]) $($words[[math]::Floor($_ / 27)]) Corporation" }
        $lines = 0..242 | ForEach-Object { $_ % 4 -or $names[$_].Length -le 30 ? $names[$_] : $names[$_].Substring(0, 30) }
        $found = @(Find-OddValue (New-Table "firm`n$($lines -join "`n")`n") -Kind Truncated)
        $found.Count | Should -BeGreaterThan 30
        Assert-Output { $found.Value.Length; $found | Where-Object { $_.Value.Length -ne 30 } } $found.Count
    }

    It 'finds <Kind> in a field name, and renames the field' -ForEach @(
        @{ Kind = 'MixedScript'; Name = "`u{421}ity"; Right = 'City' }
        @{ Kind = 'Combining'; Name = "Anne`u{301}e"; Right = 'Année' }
        @{ Kind = 'Markup'; Name = 'R&amp;D'; Right = 'R&D' }
        @{ Kind = 'LostCharacter'; Name = 'Z?rich'; Right = 'Zürich' }
        @{ Kind = 'Spacing'; Name = 'home  town'; Right = 'home town' }
        @{ Kind = 'CharacterVariant'; Name = "o`u{FB03}ce"; Right = 'office' }
    ) {
        $file = New-Table "id,$Name`n1,Zürich`n2,Basel`n"
        Assert-Output { Find-OddValue $file | Join-Property Line, Record, Kind, Suggested } "1|0|$Kind|$Right"
        Assert-Output { Invoke-TableAudit $file -ListCase | Join-Property Line, Record, Check, Suggested } "1|0|$Kind|$Right"
        Assert-Output { Find-OddValue $file | Update-Table $file | Join-Name } "id|$Right"
    }

    It 'says that tables are stacked, and does not advise removing their equal records' {
        $file = New-Table "item,count`npen,1`nink,2`nitem,count`npen,1`nink,3`n"
        (Invoke-TableAudit $file -Check DuplicateRecord 3>$null).Message | Should -Match '2 tables seem to be stacked.*line 4'
        $file = New-Table "item,count`npen,1`npen,1`nitem,count`nink,3`n"
        (Invoke-TableAudit $file -Check DuplicateRecord 3>$null).Message | Should -Not -Match 'stacked'
    }

    It 'leaves a square bracket alone that another field closes' {
        $file = New-LongTable 'place,year' { "London,c. 18$($_ % 90 + 10)" } @{ 5 = '[Paris,c. 1850]'; 9 = '[Rome,c. 1850' }
        Assert-Output { Find-OddValue $file -Kind Bracket | Join-Property Record } 9
    }
}
