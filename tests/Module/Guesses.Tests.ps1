BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # The kind and the suggestion for each planted value, in a field of 200 values.
    function Find-Planted([string] $Name, [scriptblock] $Value, [string[]] $Planted) {
        $values = $Planted + ((1 + $Planted.Count)..200 | ForEach-Object $Value)
        $values.ForEach({ [pscustomobject]@{ $Name = $_ } }) | Find-OddValue | Where-Object Record -LE $Planted.Count | Join-Property Kind, Suggested
    }

    # What is left of day-first dates once a spreadsheet that expects the month first has opened them.
    function New-SwappedTable([datetime[]] $Dates, [string] $Cell = '{0:yyyy-dd-MM}', [string] $Text = '{0:dd/MM/yyyy}') {
        $id = 0
        $lines = foreach ($date in $Dates) {
            $serial = $date.Day -le 12 ? [datetime]::new($date.Year, $date.Day, $date.Month).ToOADate() : 0
            "$((++$id)),$([string]::Format([cultureinfo]::InvariantCulture, ($date.Day -le 12 ? $Cell : $Text), $date, $serial))`n"
        }
        New-Table "id,seen`n$(-join $lines)"
    }

    function Get-March([int] $Days = 31) { 1..$Days | ForEach-Object { [datetime]::new(2023, 3, $_) } }
}

Describe 'A suggestion never changes a magnitude or a date' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It '<Planted> in <Name> gives <Expected>' -ForEach @(
        @{ Name = 'enrolment'; Value = { $_ * 15 }; Planted = '5,264'; Expected = 'MixedFormat|' }
        @{ Name = 'area'; Value = { "$($_ * 15).5" }; Planted = '5,264'; Expected = 'MixedFormat|' }
        @{ Name = 'mass'; Value = { "$($_ % 9).125" }; Planted = '5,264'; Expected = 'MixedFormat|5.264' }
        @{ Name = 'altitude'; Value = { 5000 + $_ * 3 }; Planted = '5,264'; Expected = 'MixedFormat|5264' }
        @{ Name = 'Years in Germany'; Value = { $_ % 12 }; Planted = '3 months'; Expected = 'MixedFormat|' }
        @{ Name = 'experience'; Value = { $_ % 12 }; Planted = '3 months'; Expected = 'MixedFormat|' }
        @{ Name = 'age_months'; Value = { $_ % 12 }; Planted = '3 months'; Expected = 'MixedFormat|3' }
        @{ Name = 'height in cm'; Value = { 50 + $_ }; Planted = '70 in'; Expected = 'MixedFormat|' }
        @{ Name = 'priceUsd'; Value = { $_ % 30 }; Planted = '€12'; Expected = 'MixedFormat|' }
        @{ Name = 'share'; Value = { "0.$_" }; Planted = '0.5%'; Expected = 'MixedFormat|' }
        @{ Name = 'size'; Value = { "$_ MB" }; Planted = '12 Mb'; Expected = 'MixedFormat|' }
        @{ Name = 'code'; Value = { '{0:000}' -f $_ }; Planted = '31.5'; Expected = 'MixedFormat|' }
        @{ Name = 'time'; Value = { "$(1 + $_ % 12):30 $($_ % 2 ? 'AM' : 'PM')" }; Planted = '4:00', '16:00'; Expected = 'MixedFormat|', 'MixedFormat|4:00 PM' }
        @{ Name = 'both'; Value = { "2023-05-$(10 + $_ % 19)" }; Planted = '03/04/2023', '25/12/2023', '13/01/2023', '04/25/2023'
            Expected = 'MixedFormat|', 'MixedFormat|2023-12-25', 'MixedFormat|2023-01-13', 'MixedFormat|2023-04-25' }
        @{ Name = 'short'; Value = { "2023-05-$(10 + $_ % 19)" }; Planted = '23-05-14'; Expected = 'MixedFormat|' }
        @{ Name = 'century'; Value = { "$(10 + $_ % 19)/05/98" }; Planted = '1925-03-04', '1998-03-04'; Expected = 'MixedFormat|', 'MixedFormat|04/03/98' }
        @{ Name = 'period'; Value = { "20$(10 + $_ % 14)-0$(1 + $_ % 9)" }; Planted = '14 May 2020'; Expected = 'MixedFormat|' }
        @{ Name = 'utc'; Value = { "2023-05-$(10 + $_ % 19)T10:00:00Z" }; Planted = '25/05/2023 10:00'; Expected = 'MixedFormat|' }
        @{ Name = 'stamp'; Value = { "2023-05-$(10 + $_ % 19) 10:00:00" }; Planted = '25/05/2023 10:00:00.5'; Expected = 'MixedFormat|' }
    ) {
        Assert-Output { Find-Planted $Name $Value $Planted } $Expected
    }

    It 'takes no unit for a typo of another' {
        Assert-Output { Find-Planted speed { "$_ Mbps" } '10 Gbps'; Find-Planted dose { "$_ mg daily" } '5 g daily' } @()
    }

    It 'undoes the swap of day and month in <Name>' -ForEach @(
        @{ Name = 'a month'; Days = 31; Formats = @{}; First = '01/03/2023' }
        @{ Name = 'a field that is mostly date cells'; Days = 16; Formats = @{}; First = '01/03/2023' }
        @{ Name = 'serial numbers'; Days = 31; Formats = @{ Cell = '{1}' }; First = '01/03/2023' }
        @{ Name = 'a month-first file'; Days = 31; Formats = @{ Text = '{0:MM/dd/yyyy}' }; First = '03/01/2023' }
    ) {
        $found = Find-OddValue (New-SwappedTable (Get-March $Days) @Formats)
        Assert-Output { $found[0] | Join-Property Record, Kind, Suggested } "1|SpreadsheetDamage|$First"
        $null = Update-Table t.csv $found -InPlace
        $again = Find-OddValue t.csv
        $again | Where-Object Reason -Match swapped | Should -BeNullOrEmpty
        $dates = (Convert-FieldDate t.csv seen -From ($Formats.Text ? 'MM/dd/yyyy' : 'dd/MM/yyyy'), Excel).seen
        Assert-Output { $dates } (Get-March $Days).ForEach({ $_.ToString('yyyy-MM-dd') })
    }

    It 'suggests nothing where a swap is possible but not shown' {
        Find-OddValue (New-SwappedTable '2023-03-01', '2023-03-13', '2023-03-14') | Join-Property Kind, Suggested | Should -Be 'MixedFormat|'
    }

    It 'sees no swap in the firsts of months' {
        Assert-Output { Find-Planted month { '{0}-{1:00}-01' -f (2000 + $_ % 23), (1 + $_ % 12) } '25/03/2013', '14/07/2013', '15/08/2013', '16/09/2013' | Select-Object -First 1 } 'MixedFormat|2013-03-25'
    }

    It 'calls a date among <Name> <Expected>' -ForEach @(
        @{ Name = 'gene'; Value = { "BRC$_" }; Expected = 'SpreadsheetDamage|' }
        @{ Name = 'range'; Value = { "$(13 + $_ % 20)-$(40 + $_ % 9)" }; Expected = 'SpreadsheetDamage|' }
        @{ Name = 'part_id'; Value = { 5000 + $_ }; Expected = 'SpreadsheetDamage|' }
        @{ Name = 'built'; Value = { "$(1700 + $_)s" }; Expected = @() }
        @{ Name = 'remark'; Value = { "seen by group $($_ % 7)" }; Expected = @() }
    ) {
        Assert-Output { Find-Planted $Name $Value '2023-09-02' | Where-Object { $_ -like 'Spreadsheet*' } } $Expected
    }
}

Describe 'A conversion never changes a magnitude or a date in silence' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'makes <Gives> of <Values>' -ForEach @(
        @{ Values = '2.375|4|12,5'; Gives = '2.375|4|12.5'; Warns = 'unchanged.*-Culture' }
        @{ Values = '2.375|400|12,5'; Gives = '2375|400|12.5'; Warns = "^1 value .* read as a thousands separator.* '2.375'.*-Culture" }
        @{ Values = '2.375|1.000,5'; Gives = '2375|1000.5' }
        @{ Values = '2.375|1.000.000'; Gives = '2375|1000000' }
        @{ Values = '2.375|4|12,5'; Options = @{ Culture = 'de-DE' }; Gives = '2375|4|12.5' }
        @{ Values = '2.375|4|12,5'; Options = @{ Culture = 'fr-FR' }; Gives = '2.375|4|12.5'; Warns = 'unchanged' }
        @{ Values = '$2,375|$4'; Gives = '2375|4'; Warns = 'read as a thousands separator' }
        @{ Values = '8.25-|$(63.00)|($5.00)|$ (1,200.50)|$7.10-|3-'; Gives = '-8.25|-63.00|-5.00|-1200.50|-7.10|-3' }
        @{ Values = '1.200,50- €|(3,00) €'; Gives = '-1200.50|-3.00' }
        @{ Values = '5-|7'; Gives = '-5|7'; Warns = 'read as a minus' }
        @{ Values = '1990-|5-day|-(3)|12,-|3-4'; Gives = '1990-|5-day|-(3)|12,-|3-4'; Warns = '^5 values' }
        @{ Values = '5 MB|6 MB|8 Mb'; Gives = '5|6|8 Mb'; Warns = 'different unit' }
        @{ Values = '5 mg|6 MG|8 Mg'; Gives = '5|6|8 Mg'; Warns = 'different unit' }
        @{ Values = '3 months|4 months|5'; Name = 'years'; Gives = '3 months|4 months|5'; Warns = 'different unit' }
        @{ Values = '3 months|4 months|5'; Gives = '3|4|5'; Warns = 'lost a unit' }
        @{ Values = '3 months|4|5'; Name = 'age in months'; Gives = '3|4|5' }
    ) {
        $case = @{ Name = 'v'; Options = @{} }
        foreach ($key in $_.Keys) { $case[$key] = $_[$key] }
        $options = $case.Options
        $records = $Values.Split('|').ForEach({ [pscustomobject]@{ $case.Name = $_ } })
        ($records | Convert-FieldNumber -Field 1 @options -WarningVariable warnings | Join-Value) -join '|' | Should -BeExactly $Gives
        if ($case.Warns) { "$warnings" | Should -Match $case.Warns } else { $warnings | Should -BeNullOrEmpty }
    }

    It 'warns of dates that a spreadsheet swapped' {
        $file = New-SwappedTable (Get-March)
        $typed = Import-Table $file | ForEach-Object { @{ seen = $_.seen -like '2023-*' ? [datetime] $_.seen : $_.seen } }
        Assert-Output {
            Test-Warning { Convert-FieldDate $file seen -From dd/MM/yyyy } 'swapped'
            Test-Warning { Import-Table $file | Convert-FieldDate -Field seen -From dd/MM/yyyy } 'swapped'
            Test-Warning { $typed | Convert-FieldDate -Field seen -From dd/MM/yyyy } 'swapped'
            Test-Warning { Convert-FieldDate (New-SwappedTable (Get-March) '{0:dd/MM/yyyy}') seen -From dd/MM/yyyy }
        } 'True', 'True', 'True', 'False'
    }

    It 'warns where the field contradicts -From' {
        $file = New-Table "id,d`n1,03/04/2023`n2,25/12/2023`n"
        Assert-Output {
            Test-Warning { Convert-FieldDate $file d -From MM/dd/yyyy } 'other dates in that field have the day first'
            Test-Warning { Convert-FieldDate $file d -From dd/MM/yyyy }
        } 'True', 'False'
    }
}
