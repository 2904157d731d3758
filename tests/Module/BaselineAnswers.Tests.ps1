BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function New-Habitats([hashtable] $Odd = @{}) {
        New-LongTable 'id,habitat,rain' { "$_,$(('woodland', 'grassland', 'heathland')[$_ % 3]),$($_ % 30)" } $Odd
    }
    function Save-Baseline { $null = New-TableBaseline t.csv @args -Destination base.json -Force }
    function Get-NewCase { Invoke-TableAudit t.csv @args -Baseline base.json -ExcludeCheck Drift -ListCase }
    function Get-Correction { (Read-Text base.json | ConvertFrom-Json).corrections | Join-Property value, suggested, confidence }

    # Makes a review workbook of t.csv, and makes the edits of $Edit to each of its cases.
    function Save-Review([scriptblock] $Edit = {}) {
        $null = Invoke-TableAudit t.csv -ReportPath r.xlsx -Force
        $rows = @(Import-Table r.xlsx -Sheet Cases)
        $null = $rows | ForEach-Object $Edit
        $rows | Export-Table r.xlsx -Sheet Cases -Force
    }
    function Save-Reversed {
        $rows = @(Import-Table t.csv)
        [array]::Reverse($rows)
        $rows | Export-Table t.csv -Force
    }
}

Describe 'A baseline that would replace another' {
    BeforeEach { Enter-Scratch; $null = New-Habitats @{ 3 = '3, woodland,3' }; Save-Baseline }
    AfterEach { Pop-Location }

    It 'is refused with the advice to give -Baseline' {
        { New-TableBaseline t.csv -Destination base.json } |
            Should -Throw '*already a baseline, with 1 accepted case.*-Baseline*' -ErrorId 'DestinationExists*'
    }

    It 'says what -Force drops, and keeps a backup' {
        Save-Baseline -Baseline base.json -Review @{ Decision = 'Fix'; Check = 'Typo'; Field = 'habitat'; Value = 'wod'; Suggested = 'wood' }
        $old = Read-Text base.json
        Test-Warning { Save-Baseline -Review @() } 'drops its 1 accepted case, 1 remembered correction and 2 deliveries' | Should -BeTrue
        Read-Text base.json.bak | Should -BeExactly $old
    }

    It 'needs neither if it carries on, or if nothing would be lost' {
        Test-Warning { Save-Baseline -Baseline base.json } | Should -BeFalse
        Remove-Item base.json
        $null = New-Habitats
        Test-Warning { Save-Baseline; Save-Baseline } | Should -BeFalse
        Get-FileName | Should -Be 'base.json t.csv'
    }
}

Describe 'A Fix that the audit filled in' {
    BeforeEach { Enter-Scratch; $null = New-Habitats @{ 9 = '9,woodlnad,9'; 12 = '12,woodland,lots' } }
    AfterEach { Pop-Location }

    It 'is no answer' {
        Save-Review
        Test-Warning { Save-Baseline -Review r.xlsx } 'Nobody seems to have answered' | Should -BeTrue
        Get-Correction | Should -BeNullOrEmpty
    }

    It 'keeps its confidence, month after month' {
        $guess = (Find-OddValue t.csv -Kind Typo).Confidence
        Save-Review { if ($_.Record -eq 12) { $_.Decision = 'Keep' } }
        Test-Warning { Save-Baseline -Review r.xlsx } | Should -BeFalse
        Save-Baseline -Review r.xlsx -Baseline base.json
        Assert-Output { Get-NewCase | Join-Property Suggested, Confidence, Reason } (
            "woodland|$guess|An earlier review suggested 'woodland', and nobody objected")
        Find-OddValue t.csv -Baseline base.json -MinConfidence 1 | Should -BeNullOrEmpty
    }

    It 'is a choice once another value is typed, and does not replace that choice later' {
        Save-Review { if ($_.Record -eq 9) { $_.Suggested = 'forest' } }
        Save-Baseline -Review r.xlsx
        Save-Review { if ($_.Record -eq 12) { $_.Decision = 'Keep' } }
        Save-Baseline -Review r.xlsx -Baseline base.json
        Assert-Output { Get-NewCase | Join-Property Suggested, Confidence } 'forest|1'
    }
}

Describe 'A cell with two rows in a review' {
    BeforeEach { Enter-Scratch; $null = New-Habitats @{ 9 = '9,woodland.,9' } }
    AfterEach { Pop-Location }

    It 'is kept, and accepted, by Keep in the row of <_>' -ForEach 'Typo', 'PseudoDuplicate' {
        $check = $_
        Save-Review
        Assert-Output { Import-Table r.xlsx -Sheet Cases | Join-Property Decision, Check } 'Fix|Typo', '|PseudoDuplicate'
        Save-Review { if ($_.Check -eq $check) { $_.Decision = 'Keep' } }
        Update-Table t.csv r.xlsx -ListChange | Should -BeNullOrEmpty
        Save-Baseline -Review r.xlsx
        Get-NewCase | Should -BeNullOrEmpty
    }

    It 'gets a value that was typed, in spite of Keep in the other row' {
        Save-Review { if ($_.Check -eq 'Typo') { $_.Suggested = 'forest' } else { $_.Decision = 'Keep' } }
        Assert-Output { (Update-Table t.csv r.xlsx -ListChange).After } 'forest'
    }
}

Describe 'An accepted tie' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'of spellings stays accepted in another order, but a new spelling does not' {
        $firm = { "$_,Firm$_" }
        $null = New-LongTable 'id,company' $firm @{ 1 = '1,AppGate'; 2 = '2,Appgate' }
        Save-Baseline
        Save-Reversed
        Assert-Output { (Invoke-TableAudit t.csv -ListCase -Check PseudoDuplicate).Value } 'AppGate'
        Get-NewCase | Should -BeNullOrEmpty

        $null = New-LongTable 'id,company' $firm @{ 1 = '1,Appgate'; 2 = '2,AppGate'; 3 = '3,APPGATE' }
        (Get-NewCase -Check PseudoDuplicate).Value -ccontains 'APPGATE' | Should -BeTrue
    }

    It 'of spellings is not corrected the other way round in another order' {
        $null = New-LongTable 'id,company' { "$_,Firm$_" } @{ 1 = '1,AppGate'; 2 = '2,Appgate' }
        Save-Review { if ($_.Check -eq 'PseudoDuplicate') { $_.Decision = 'Fix'; $_.Suggested = 'AppGate' } }
        Save-Baseline -Review r.xlsx
        Save-Reversed
        Assert-Output { Get-NewCase | Join-Property Value, Suggested } 'Appgate|AppGate'
    }

    It 'of names for one thing stays accepted in another order' {
        $null = New-LongTable 'id,address' { "$_,$_ Mill Road" } @{ 1 = '1,1100 West Lawrence Ave'; 2 = '2,1100 W Lawrence Avenue' }
        $before = (Find-OddValue t.csv -Kind Synonym).Value
        Save-Baseline
        Save-Reversed
        Assert-Output { $before, (Find-OddValue t.csv -Kind Synonym).Value | Sort-Object } '1100 W Lawrence Avenue', '1100 West Lawrence Ave'
        Get-NewCase | Should -BeNullOrEmpty
    }

    It 'of conflicting values stays accepted in another order, but a new tie does not' {
        $line = { "$_,D$(10 + $_ % 40),$(1000 + 37 * ($_ % 40))" }
        $tie = @{ 1 = '1,D8,5065'; 2 = '2,D8,5095' }
        $null = New-LongTable 'id,district_id,county_code' $line $tie
        $before = (Find-OddValue t.csv -Kind Conflict).Value
        Save-Baseline
        Save-Reversed
        Assert-Output { $before; (Find-OddValue t.csv -Kind Conflict).Value } 5095, 5065
        Get-NewCase | Should -BeNullOrEmpty
        Find-OddValue t.csv -Baseline base.json | Should -BeNullOrEmpty

        $null = New-LongTable 'id,district_id,county_code' $line ($tie + @{ 3 = '3,D9,6011'; 4 = '4,D9,6044' })
        Assert-Output { (Get-NewCase -Check OneToMany).Value } 6044
    }
}

Describe 'The key of a baseline' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'is <Key> among <Header>, and not an id that records share' -ForEach @(
        @{ Header = 'uid,school_id'; Line = { "$_,S$([math]::Min($_, 190))" }; Key = 'uid' }
        @{ Header = 'school_id,event_id'; Line = { "S$([math]::Min($_, 190)),$_" }; Key = 'event_id' }
        @{ Header = 'id,other_id'; Line = { "$([math]::Min($_, 199)),$_" }; Key = 'id' }
    ) {
        (New-TableBaseline (New-LongTable $Header $Line) | ConvertFrom-Json).key | Should -Be $Key
    }
}
