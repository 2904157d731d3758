BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # What is found in a field of 200 values that starts with some planted ones. $Usual makes the rest from their number.
    function Find-Among([string] $Name, [scriptblock] $Usual, [string[]] $Planted) {
        $rest = (1 + $Planted.Count)..200 | ForEach-Object $Usual
        ($Planted + $rest).ForEach({ [pscustomobject]@{ $Name = "$_" } }) | Find-OddValue
    }

    $Names = 'Adams Baker Clark Davis Evans Foster Green Harris Irwin Jones King Lewis Moore Nolan Owens Price Quinn'.Split(' ')
    function Get-Name([int] $Number) { "$($Names[$Number % 17]) $($Names[[Math]::Floor($Number / 17) % 5])" }
}

Describe 'Faults that are typed into forms' {
    It '<Planted> in <Name> is <Expected>' -ForEach @(
        @{ Name = 'name'; Usual = { Get-Name $_ }; Planted = 'xxx'; Expected = 'Placeholder|' }
        @{ Name = 'name'; Usual = { Get-Name $_ }; Planted = 'No Name'; Expected = 'Placeholder|' }
        @{ Name = 'name'; Usual = { Get-Name $_ }; Planted = "--`n"; Expected = 'Placeholder|' }
        @{ Name = 'phone'; Usual = { "617-555-$(1000 + 37 * $_)" }; Planted = '999-999-9999'; Expected = 'Placeholder|' }
        @{ Name = 'phone'; Usual = { "617-555-$(1000 + 37 * $_)" }; Planted = '123-456-7890'; Expected = 'Placeholder|' }
        @{ Name = 'email'; Usual = { "ann$_@example.org" }; Planted = 'none@none.com'; Expected = 'Placeholder|' }
        @{ Name = 'email'; Usual = { "ann$_@example.org" }; Planted = 'bo@gmial.com'; Expected = 'Malformed|bo@gmail.com' }
        @{ Name = 'pct'; Usual = { $_ * 7 % 101 }; Planted = '150'; Expected = 'OutOfRange|' }
        @{ Name = 'age'; Usual = { 18 + $_ % 60 }; Planted = '-3'; Expected = 'Outlier|' }
        @{ Name = 'born'; Usual = { "$(1930 + $_ % 70)-03-1$($_ % 10)" }; Planted = '1900-01-01'; Expected = 'Outlier|' }
        @{ Name = 'sex'; Usual = { ('male', 'female')[$_ % 2] }; Planted = 'woman'; Expected = 'Synonym|female' }
        @{ Name = 'team'; Usual = { ('Marketing', 'Finance')[$_ % 2] }; Planted = 'Mktg'; Expected = 'Synonym|Marketing' }
        @{ Name = 'team'; Usual = { ('Human Resources', 'Finance')[$_ % 2] }; Planted = 'Human Resource'; Expected = 'Synonym|' }
    ) {
        Assert-Output { Find-Among $Name $Usual $Planted | Join-Property Kind, Suggested } $Expected
    }

    It 'leaves <Planted> in <Name> alone' -ForEach @(
        @{ Name = 'pets'; Usual = { ('Cat', 'Dog')[$_ % 2] }; Planted = 'None' }
        @{ Name = 'email'; Usual = { "ann$_@gmail.com" }; Planted = 'bo@ymail.com' }
        @{ Name = 'pct_change'; Usual = { $_ * 7 % 101 }; Planted = '150' }
        @{ Name = 'channel'; Usual = { ('phone', 'web')[$_ % 2] }; Planted = 'mail' }
        @{ Name = 'district'; Usual = { 1 + $_ % 30 }; Planted = @('At-Large') * 6 }
        @{ Name = 'place'; Usual = { ("St John's", "Hawkes' Bay", 'Leeds')[$_ % 3] }; Planted = "Ladies$([char]0x2019) Bridge" }
    ) {
        Find-Among $Name $Usual $Planted | Should -BeNullOrEmpty
    }

    It 'never empties a filler' {
        (Find-Among name { Get-Name $_ } 'xxx').Confidence | Should -BeLessThan 0.7
    }
}

Describe 'A typo in one word of a value' {
    It 'is found where the common short words are one edit apart' {
        $found = Find-Among note { "$(('in', 'on', 'at', 'an', 'as')[$_ % 5]) crystal $_" } 'in crysal 900'
        Assert-Output { $found | Join-Property Kind, Suggested } 'Typo|in crystal 900'
    }

    It 'is found in an everyday word among names' {
        $made = { -join ('BDGKLMZ'[$_ % 7], 'aeiou'[$_ % 5], 'rvxz'[$_ % 4], 'aou'[$_ % 3], 'q') }
        $found = Find-Among area { "$(& $made) Province" } 'Wyzzet Prvince'
        Assert-Output { $found | Join-Property Kind, Value } 'Typo|Wyzzet Prvince'
    }
}

Describe 'Relations between fields' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'allows for rounding in whole percentages' {
        $file = New-LongTable 'very,somewhat,total' {
            $very, $somewhat = (5 + $_ * 7 % 37), (5 + $_ * 11 % 41)
            "$very,$somewhat,$($very + $somewhat + ($_ % 18 -eq 0 ? 1 : 0) + ($_ -eq 50 ? 20 : 0))"
        }
        Assert-Output { (Find-OddValue $file -Kind Arithmetic).Record } 50
    }

    It 'finds an age that disagrees with the date of birth, taken <When>' -ForEach @(
        @{ When = 'on one day'; Spread = 1 }
        @{ When = 'on the date of each record'; Spread = 20 }
    ) {
        $file = New-LongTable 'birth_date,seen,age' {
            $born, $seen = (1940 + $_ * 7 % 45), (2000 + $_ % $Spread)
            "$born-0$(1 + $_ % 9)-12,$seen-06-1$($_ % 7),$($seen - $born - $_ % 2 + ($_ -eq 9 ? 10 : 0))"
        }
        Assert-Output { Find-OddValue $file | Join-Property Record, Field, Kind } '9|age|DatePart'
    }

    It 'compares two fields of dates that have the same name' {
        $file = New-LongTable 'day,day 2' { ([datetime]'2020-01-01').AddDays($_).ToString('yyyy-MM-dd') | ForEach-Object { "$_,$_" } } @{ 9 = '2020-01-10,2020-02-10' }
        Assert-Output { Find-OddValue $file -Kind Conflict | Join-Property Record, Field } '9|day 2'
    }
}

Describe 'Findings of no use' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'does not report row numbers that have no name, but does report other such fields' {
        Invoke-TableAudit (New-LongTable ',size' { "$_,5" }) -Check Header | Should -BeNullOrEmpty
        (Invoke-TableAudit (New-LongTable ',size' { "$($_ % 5),5" }) -Check Header).Severity | Should -Be Info
    }

    It 'leaves a placeholder among sentences to Find-OddValue' {
        $file = New-LongTable 'id,remark' { "$_,we went to the shop on day $_ and came back before it rained" } @{ 5 = '5,N/A' }
        Invoke-TableAudit $file -Check Placeholder | Should -BeNullOrEmpty
        (Find-OddValue $file -Kind Placeholder).Record | Should -Be 5
    }

    It 'does not take two sentences for spellings of one value' {
        $file = New-LongTable 'id,choice' { "$_,`"It is important for a person to be honest, kind$($_ % 2 ? ',' : '') and loyal.`"" }
        Invoke-TableAudit $file -Check PseudoDuplicate | Should -BeNullOrEmpty
    }
}
