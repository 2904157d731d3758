BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Profiles and odd values' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'takes no difference in case for a conflict' {
        $table = New-LongTable 'genus,family' { "g$($_ % 20)x,$(('Beeidae', 'Antidae', 'beeidae', 'Flyidae', 'Bugidae')[$_ % 5])" } @{ 20 = 'g0x,beeidae'; 22 = 'g2x,Beeidae'; 21 = 'g1x,Flyidae' }
        Assert-Output { Find-OddValue $table -Kind Conflict | Join-Property Record, Suggested } '21|Antidae'
    }

    It 'leaves one NA among codes of one to three letters, but not many' {
        $code = { 'ABC'.Substring(0, $_ % 3) + [char](68 + $_ % 20) }
        Assert-Output {
            Find-OddValue (New-LongTable code $code @{ 7 = 'NA' }) -Kind Placeholder | Measure-Count
            Find-OddValue (New-LongTable code { $_ % 10 ? (& $code) : 'NA' }) -Kind Placeholder | Measure-Count
        } 0, 20
    }

    It 'profile: types, despite misfits and placeholders' {
        Assert-Output {
            $file = New-Table "n,price,day,zip,ok,spare`n9,`"1,5`",25/12/2020,01051,yes,`n10,`"2,5`",03/01/2021,20500,no,`n2,`"11,0`",NA,07870,yes,`n"
            Get-FieldProfile $file | Join-Property Field, Type
            Get-FieldProfile $file n | Join-Property Minimum, Maximum, Mean, Median, DistinctCount, IsExact
            Get-FieldProfile $file day | Join-Property Format, Minimum, Maximum
        } 'n|Integer', 'price|Number', 'day|Date', 'zip|Text', 'ok|Boolean', 'spare|Empty', '2|10|7|9|3|True', 'dd/MM/yyyy|25/12/2020|03/01/2021'
    }

    It 'patterns' {
        Assert-Output {
            Get-FieldPattern (New-Table "id,v`n1,Hobart 7000`n2,Perth 6000`n3,TAS-7`n4,`n") v | Join-Property Pattern, Count, Example
        } 'Aa 9999|2|Hobart 7000', 'A-9|1|TAS-7'
    }

    It 'odd: among numbers' {
        Assert-Output {
            $file = New-LongTable 'id;mass' { "$_;$(20 + $_ * 7 % 13).5" } @{ 10 = '10;#DIV/0!'; 20 = '20;heavy'; 30 = '30;21,5'; 40 = '40;N/A'; 50 = '50;2150.5' }
            Find-OddValue $file | Join-Property Record, Kind
            Find-OddValue $file -Kind MixedFormat | Join-Property Suggested
        } '10|SpreadsheetDamage', '20|WrongType', '30|MixedFormat', '40|Placeholder', '50|Outlier', '21.5'
    }

    It 'odd: among dates' {
        Assert-Output {
            $file = New-LongTable 'id,day' { "$_,$([datetime]::new(2020, 1, 1).AddDays($_).ToString('yyyy-MM-dd'))" } @{ 5 = '5,7 April 2020'; 6 = '6,2020-02-30'; 7 = '7,43900'; 8 = '8,2020-03' }
            Find-OddValue $file | Join-Property Record, Kind, Suggested
        } '5|MixedFormat|2020-04-07', '6|WrongType|', '7|SpreadsheetDamage|2020-03-10'
    }

    It 'odd: ids' {
        Assert-Output {
            $file = New-LongTable 'barcode,zip' { "$(204512340000 + $_),$('{0:d5}' -f ($_ * 397))" } @{ 3 = '2.04512E+11,01191'; 4 = '204512340004,1588'; 9 = '204512340008,03573' }
            Find-OddValue $file | Join-Property Record, Kind, Suggested
        } '3|SpreadsheetDamage|', '4|MixedFormat|01588', '9|RepeatedKey|'
    }

    It 'odd: typos, but not rare words or other numbers' {
        Assert-Output {
            $habitats = 'woodland', 'grassland', 'zone 1', 'wetland'
            Find-OddValue (New-LongTable 'id,habitat' { "$_,$($habitats[$_ % 4])" } @{ 8 = '8,woodlnad'; 9 = '9,dune'; 10 = '10,zone 2' }) | Join-Property Record, Kind, Suggested
        } '8|Typo|woodland'
    }

    It 'odd: what a key decides' {
        Assert-Output {
            $states = 'Tasmania', 'Victoria', 'Queensland', 'Ohio'
            $file = New-LongTable 'id,town,state' { "$_,town $($_ % 20),$($states[$_ % 4])" } @{ 21 = '21,town 1,Ohio'; 22 = '22,town 2,' }
            Find-OddValue $file | Join-Property Record, Field, Kind, Suggested
        } '21|state|Conflict|Victoria', '22|state|Missing|Queensland'
    }

    It 'odd: one unit in many spellings' {
        Assert-Output {
            $units = 'kg', 'KG', 'kg.', 'kilos'
            $found = Find-OddValue (New-LongTable 'id,mass' { "$_,$(10 + $_ % 7) $($units[$_ % 4])" })
            $found | Measure-Count
            $found[0] | Join-Property Kind, Suggested
        } 200, 'MixedFormat|11'
    }

    It 'odd: between fields' {
        Assert-Output {
            $file = New-LongTable 'minDepth,maxDepth,latitude,longitude' { "$($_ % 50),$($_ % 50 + 1 + $_ % 7),$($_ % 170 - 85).25,$($_ - 100).5" } @{ 1 = '30,20,4.25,5.5'; 2 = '2,9,95.25,5.5' }
            Find-OddValue $file | Join-Property Record, Field, Kind
        } '1|maxDepth|OutOfOrder', '2|latitude|OutOfRange'
    }

    It 'odd: in text' {
        Assert-Output {
            $file = New-Table "id,name`n1,Salt &amp; Pepper`n2,Bj?rnstad`n3,M`u{43E}scow`n4,Cafe`u{301}`n5,Entrée`n6,Acer (L.`n7,Red  Gum`n8,AT&T`n9,Why not?`n10,5 µg`n"
            Find-OddValue $file | Join-Property Record, Kind, Suggested
        } '1|Markup|Salt & Pepper', '2|LostCharacter|', '3|MixedScript|Moscow', '4|Combining|Café', '6|Bracket|', '7|Spacing|Red Gum'
    }

    It 'odd: nothing in a sound table' {
        Assert-Output {
            $codes = 'NA', 'ZA', 'BW', 'AO', 'ZM'
            $file = New-LongTable 'id,country,population,p' { "$_,$($codes[$_ % 5]),$([long](1e7 / $_ / $_) + $_),$(1 + $_ % 9).$($_ % 10)e-$(1 + $_ % 8)" }
            Find-OddValue $file | Measure-Count
        } 0
    }

    It 'audit: odd values are notes, whose commands list them' {
        Assert-Output {
            $file = New-LongTable 'id,mass' { "$_,$(20 + $_ * 7 % 13)" } @{ 10 = '10,heavy' }
            $finding = Invoke-TableAudit $file
            $finding | Join-Property Check, Severity, Field, Count
            Invoke-Expression $finding.Command | Join-Property Value
            Test-Table $file
            Test-Table $file -Severity Info
        } 'WrongType|Info|mass|1', 'heavy', 'True', 'False'
    }

    It 'tells one habit of an export once' {
        $file = New-LongTable 'id,mass,depth' { "$_,$($_ % 9 ? $_ % 13 : 'NA'),$($_ % 7 ? $_ % 11 : 'NA')" }
        $finding = Invoke-TableAudit $file
        Assert-Output { $finding | Join-Property Check, Count; $finding.Message -match '-NullValue NA'; Invoke-TableAudit $file -NullValue NA | Measure-Count } 'Placeholder|50', 'True', 0
    }

    It 'names the fields that are copies' {
        Assert-Output { Invoke-TableAudit (New-LongTable 'id,a,b,c,d' { "$_,$($_ * 7 % 13),$($_ * 7 % 13),x,x" }) | Join-Property Check, Field } 'DuplicateField|b'
    }

    It 'tells blank records once, and not where records are sparse in any case' {
        Assert-Output {
            (Invoke-TableAudit (New-Table "a,b`n1,x`n,`n2,`n,`n")).Check
            $finding = Invoke-TableAudit (New-Table "a,b`n1,x`n,`n1,x`n,`n") -Check BlankRecord, DuplicateRecord | Select-Object -Last 1
            $finding.Count, (Invoke-Expression $finding.Command | Measure-Count)
        } 'BlankRecord', 2, 2
    }

    It 'limits what is reported by -Field and -ExcludeKind, and not the evidence' {
        $states = 'Tasmania', 'Victoria', 'Queensland', 'Ohio'
        $file = New-LongTable 'id,town,state' { "$_,town $($_ % 20),$($states[$_ % 4])" } @{ 21 = '21,town 1,Ohio'; 22 = '22,town 2,'; 23 = 'x,town 3,Ohio' }
        Assert-Output { (Find-OddValue $file state -ExcludeKind Missing).Kind } 'Conflict'
    }

    It 'ends with no line for the console in a script' {
        $null = New-Table "a,b`n1,x`n"
        Invoke-Pwsh 'Invoke-TableAudit t.csv; "done"' | Should -Be done
    }

    It 'says of <Odd> among <Usual>: <Gives>' -ForEach @(
        @{ Usual = '"$(10 + $_ % 7) kg"'; Odd = '12kg'; Gives = 'MixedFormat|12 kg' }
        @{ Usual = '40 + $_ % 20'; Odd = '5l'; Gives = 'WrongType|' }
        @{ Usual = '"2.$(101 + $_)"'; Odd = '2,250'; Gives = 'MixedFormat|2.250' }
    ) {
        $null = New-LongTable 'k;v' ([scriptblock]::Create("""r`$_;"" + ($Usual)")) @{ 9 = "r9;$Odd" }
        Assert-Output { Find-OddValue t.csv -Field v | Join-Property Kind, Suggested } $Gives
    }
}
