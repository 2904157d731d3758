BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $Kinds = 'woodland', 'grassland', 'heathland'

    function New-Habitats([hashtable] $Odd = @{}, [int] $From = 0) { New-LongTable 'id,habitat' { "$($From + $_),$($Kinds[$_ % 3])" } $Odd }

    function Save-Baseline { $null = New-TableBaseline @args -Destination base.json -Force }

    function Get-NewCase { Invoke-TableAudit @args -Baseline base.json -ExcludeCheck Drift -ListCase }

    # Gives each case the decision, and perhaps the value, that the block returns for it.
    function Add-Decision([scriptblock] $Decide) {
        process {
            $decision, $value = & $Decide
            $_ | Select-Object * -ExcludeProperty Suggested |
                Add-Member -NotePropertyMembers @{ Decision = $decision; Suggested = $value ?? $_.Suggested } -PassThru
        }
    }
}

Describe 'Accepted cases' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'pass the gate wherever they move, and a new fault does not' {
        Save-Baseline (New-Habitats @{ 3 = '3, woodland' })
        Test-Table (New-Habitats @{ 1 = '3, woodland'; 3 = '1,grassland' }) -Baseline base.json -All | Should -BeTrue
        Test-Table (New-Habitats @{ 3 = '3, woodland'; 4 = '4,grassland ' }) -Baseline base.json -All | Should -BeFalse
    }

    It 'of <Check> are left out of the findings, their counts and their commands' -ForEach @(
        @{ Check = 'PadWhitespace'; Old = '5, old,1,1'; New = '6, new,1,1' }
        @{ Check = 'Gremlin'; Old = "5,o`u{200B}ld,1,1"; New = "6,n`u{AD}ew,1,1" }
        @{ Check = 'Mojibake'; Old = '5,MÃ¼ller,1,1'; New = '6,CafÃ©,1,1' }
        @{ Check = 'BrokenRecord'; Old = '5,old,1,1,9'; New = '6,new' }
        @{ Check = 'BlankRecord'; Old = ''; New = ',,,' }
        @{ Check = 'FieldPair'; Old = '5,heath,1,'; New = '6,heath,1,' }
        @{ Check = 'Placeholder'; Old = '5,NULL,1,1'; New = '6,heath,N/A,1' }
        @{ Check = 'OutOfRange'; Old = '5,heath,95,1'; New = '6,heath,96,1' }
        @{ Check = 'PseudoDuplicate'; Old = '5,WOOD,1,1'; New = '6,Heath,1,1' }
        @{ Check = 'RepeatedKey'; Old = '2,marsh,2,3'; New = '2,dune,3,2' }
    ) {
        $line = { "$_,$(('wood', 'heath')[$_ % 2]),$(1 + $_ % 7),$(1 + $_ % 5)" }
        $file = New-LongTable 'id,v,lat,lon' $line @{ 5 = $Old }
        Invoke-TableAudit $file -Check $Check | Should -Not -BeNullOrEmpty
        Save-Baseline $file
        Invoke-TableAudit $file -Baseline base.json | Should -BeNullOrEmpty

        $file = New-LongTable 'id,v,lat,lon' $line @{ 5 = $Old; 6 = $New }
        Assert-Output { (Get-NewCase $file -Check $Check).Line } 7
        $finding = Invoke-TableAudit $file -Baseline base.json -Check $Check
        $finding.FirstLine | Should -BeIn 3, 2, 7
        $finding.Message | Should -Not -MatchExactly '\bold|NULL|ZWSP|more than 4|WOOD|95'
        if ($Check -ne 'PseudoDuplicate') { Assert-Output { $finding.Count; (Invoke-Expression $finding.Command).Line } 1, 7 }
    }

    It 'about the header and whole fields are left out' {
        $row = { "$_,$($Kinds[$_ % 3]),$($Kinds[$_ % 3]),," }
        Save-Baseline (New-LongTable 'id,a,a,e,' $row)
        Invoke-TableAudit t.csv -Baseline base.json | Should -BeNullOrEmpty
        Assert-Output { Get-NewCase (New-LongTable 'id,a,a,e,,a' { "$(& $row)," }) | Join-Property Check, Field | Sort-Object } 'EmptyField|a_3', 'Header|a_3'
    }

    It 'of duplicates go by the whole record and the number of copies, in any order of fields' {
        $long = 'x' * 200
        Save-Baseline (New-Table "a,b,c`n$long,1,$long`n$long,1,$long`n")
        Get-NewCase (New-Table "b,a,c`n1,$long,$long`n7,y,z`n1,$long,$long`n") -Check DuplicateRecord | Should -BeNullOrEmpty
        Assert-Output { (Get-NewCase (New-Table "a,b,c`n$long,2,$long`n$long,2,$long`n") -Check DuplicateRecord).Record } 1, 2
        Assert-Output { (Invoke-TableAudit (New-Table "a,b,c`n$("$long,1,$long`n" * 3)") -Baseline base.json -Check DuplicateRecord).Message } (
            '1 record is equal to another in every field, in 1 group.')
    }

    It 'of a schema keep to their record where the record matters' {
        $schema = @{ primaryKey = 'id'; fields = @{ name = 'id' }, @{ name = 'n'; type = 'integer'; constraints = @{ required = $true; minimum = 0 } } }
        Save-Baseline (New-Table "id,n`n1,-3`n2,`n3,4`n3,5`n") -Schema $schema -Key id
        Test-Table (New-Table "id,n`n3,5`n2,`n9,-3`n3,4`n") -Schema $schema -Baseline base.json -All | Should -BeTrue

        $file = New-Table "id,n`n1,-3`n2,`n3,4`n3,5`n4,`n5,-4`n3,6`n"
        Assert-Output { (Get-NewCase $file -Schema $schema -Check Schema).Record } 5, 6, 7
        Assert-Output {
            Invoke-TableAudit $file -Schema $schema -Check Schema -Baseline base.json | ForEach-Object { "$($_.Count) $((Invoke-Expression $_.Command).Record)" } | Sort-Object
        } '1 5', '1 6', '1 7'
    }

    It 'in a table with no key go by the values of their record' {
        Save-Baseline (New-Table "place,lat,lon`nElm,1,`nOak,2,3`n")
        Assert-Output { (Get-NewCase (New-Table "lon,place,lat`n3,Oak,2`n,Ash,1`n,Elm ,1`n") -Check FieldPair).Record } 2
    }

    It 'keep their odd characters, and work for piped records' {
        $records = " a`"b\", " `u{1F600}", " line`nbreak", "`u{A0}é`0 ", " </script>" | ForEach-Object { [pscustomobject]@{ 'a "b"' = $_ } }
        $null = $records | New-TableBaseline -Destination base.json
        $records | Test-Table -All | Should -BeFalse
        $records | Test-Table -Baseline base.json -Severity Info -All | Should -BeTrue
    }

    It 'are counted in the report, whose fixes spare them' {
        Save-Baseline (New-Habitats @{ 3 = '3, woodland'; 6 = '6,Woodland'; 10 = '10,grasland' })
        $accepted = @(Invoke-TableAudit t.csv -ListCase).Count
        $null = Invoke-TableAudit (New-Habitats @{ 3 = '3, woodland'; 6 = '6,Woodland'; 10 = '10,grasland'; 11 = '11,heathlnad' }) -Baseline base.json -ReportPath r.html
        $report = [Net.WebUtility]::HtmlDecode((Read-Text r.html))
        $report | Should -Match "The baseline accepts $accepted cases"
        Invoke-Expression ([regex]::Match($report, '<code>(Update-Table -LiteralPath ''t.csv''.*?)</code>').Groups[1].Value) | Out-Null
        Assert-Output { Compare-Table t.csv (Get-Item t-*.csv).Name | Join-Property Before, After } 'heathlnad|heathland'
    }
}

Describe 'A review' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'is remembered next month, even where the guess would find nothing' {
        $may = New-Habitats @{ 9 = '9,woodlnad'; 10 = '10,grasland'; 11 = '11,heathland ' }
        Invoke-TableAudit $may -ListCase | Add-Decision { @{ grasland = 'Keep'; woodlnad = 'Fix' }[$_.Value] } | Export-Table review.csv
        $null = Update-Table $may review.csv -InPlace
        Save-Baseline $may -Review review.csv

        $june = New-Habitats @{ 40 = '240,grasland'; 51 = '251,woodlnad'; 62 = '262,heathlnad'; 65 = '265,heathland ' } -From 200
        Assert-Output { Find-OddValue $june -Baseline base.json | ForEach-Object { "$($_.Value) $($_.Confidence -eq 1)" } } 'woodlnad True', 'heathlnad False'
        (Get-NewCase $june -Check PadWhitespace).Record | Should -Be 65

        $july = New-LongTable 'id,habitat' { "$_,$(('woodlnad', 'grassland')[$_ % 2])" }
        Find-OddValue $july | Should -BeNullOrEmpty
        Assert-Output { Get-NewCase $july | Join-Property Check, Suggested, Confidence | Group-Object | Join-Property Name, Count } 'Typo|woodland|1|100'
        Find-OddValue $july -Baseline base.json -ExcludeKind Typo | Should -BeNullOrEmpty
        (Find-OddValue $july -Baseline base.json -MinConfidence 1 | Update-Table $july -InPlace).ValuesChanged | Should -Be 100
    }

    It 'remembers a typed value, a variant spelling and a padded value' {
        $may = New-Habitats @{ 3 = '3, woodland'; 6 = '6,WOODLAND'; 9 = '9,woodlnad' }
        Save-Baseline $may -Review (Invoke-TableAudit $may -ListCase | Add-Decision { 'Fix'; if ($_.Record -eq 9) { 'forest' } })
        Assert-Output { Get-NewCase (New-Table "id,habitat`n1, woodland`n2,WOODLAND`n3,woodlnad`n") | Where-Object Suggested | Join-Property Record, Suggested, Confidence } (
            '1|woodland|1', '2|woodland|1', '3|forest|1')
    }

    It 'remembers no correction that depends on the record' {
        $rows = foreach ($row in 'Outlier 5000 50', 'OneToMany Fagaceae Betulaceae', 'Placeholder N/A 4', 'Typo cot cat', 'Typo cot cut', 'Typo dgo dog') {
            $check, $value, $suggested = $row.Split(' ')
            [pscustomobject]@{ Decision = 'Fix'; Check = $check; Field = 'v'; Value = $value; Suggested = $suggested }
        }
        Save-Baseline (New-Table "v`nx`n") -Review $rows
        Assert-Output { (Read-Text base.json | ConvertFrom-Json).corrections.value } 'dgo'
    }

    It 'remembers no suggestion that another field of the record gave' {
        $file = New-LongTable 'team,size' { "team$($_ % 10),$(10 + $_ % 10)" } @{ 33 = 'team3,see the notes' }
        $review = Invoke-TableAudit $file -ListCase -Check WrongType | Add-Decision { 'Fix' }
        $review.Suggested | Should -Be '13'
        Save-Baseline $file -Review $review
        (Read-Text base.json | ConvertFrom-Json).corrections | Should -BeNullOrEmpty
    }

    It 'keeps a case whose record it also mends, in a table with no key' {
        $file = New-LongTable 'habitat,lat,lon' { "$($Kinds[$_ % 3]),$(1 + $_ / 10),$(1 + $_ % 7)" } @{ 9 = 'woodlnad,1.9,' }
        Invoke-TableAudit $file -ListCase | Add-Decision { $_.Check -eq 'Typo' ? 'Fix' : 'Keep' } | Export-Table review.csv
        $null = Update-Table $file review.csv -InPlace
        Test-Table $file -All | Should -BeFalse
        Save-Baseline $file -Review review.csv
        Test-Table $file -Baseline base.json -All | Should -BeTrue
    }

    It 'keeps duplicates, and all the cases that one row stands for' {
        $file = New-Habitats @{ 3 = '3, woodland'; 4 = '4,grassland '; 8 = '7,grassland' }
        $review = @(Invoke-TableAudit $file -ListCase -Key id -Check DuplicateRecord | Add-Decision { 'Keep' } | Select-Object Decision, Check, Field, Value, Record, Key, KeyField)
        Save-Baseline $file -Review ($review + [pscustomobject]@{ Decision = 'Keep'; Check = 'PadWhitespace'; Field = 'habitat'; Value = ' woodland'; Record = 'all' })
        Test-Table $file -Baseline base.json -All | Should -BeTrue
    }

    It 'accepts nothing if it is empty, and is refused if it has no decisions' {
        $file = New-Habitats @{ 3 = '3, woodland' }
        foreach ($empty in $null, @()) {
            Save-Baseline $file -Review $empty
            Test-Table $file -Baseline base.json -All | Should -BeFalse
        }
        Get-ErrorId { Save-Baseline $file -Review (Invoke-TableAudit $file -ListCase) } | Should -Be InvalidOption
        Get-ErrorId { Save-Baseline $file -Review @{ Decision = 'Keep'; Check = 'Nope'; Field = 'a'; Value = 'b' } } | Should -Be InvalidOption
    }
}

Describe 'A baseline that is carried on' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'keeps what it had, until a review takes that back' {
        $may = New-Habitats @{ 9 = '9,woodlnad'; 10 = '10,grasland' }
        Save-Baseline $may -Review (Invoke-TableAudit $may -ListCase | Add-Decision { $_.Value -eq 'grasland' ? 'Keep' : 'Fix' })
        Save-Baseline (New-Habitats @{ 3 = '3, woodland'; 9 = '9,woodlnad' }) -Baseline base.json
        $july = New-Habitats @{ 3 = '3, woodland'; 9 = '9,woodlnad'; 10 = '10,grasland' }
        Assert-Output { Get-NewCase $july | Join-Property Value, Confidence } 'woodlnad|1'

        Save-Baseline $july -Baseline base.json -Review (Invoke-TableAudit $july -ListCase -Check Typo | Add-Decision { $_.Value -eq 'grasland' ? 'Fix' : 'Keep' })
        Assert-Output { Get-NewCase $july | Join-Property Value, Confidence } 'grasland|1'
    }

    It 'warns when another key loses the cases of single records' {
        Save-Baseline (New-Table "id,place,lat,lon`n1,Elm,1,`n2,Oak,2,3`n")
        Test-Warning { New-TableBaseline t.csv -Baseline base.json -Key place -Review @() } 'not copied to the new baseline' | Should -BeTrue
    }
}

Describe 'The file of a baseline' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'is the same in any order of the records and in any culture' {
        $lines = 1..200 | ForEach-Object { "$_,$($_ % 9 ? '' : ' ')$($Kinds[$_ % 3])$($_ % 45 ? '' : ' '),$(1 + $_ / 8),$($_ % 50 ? 5 : '')" }
        $first = New-TableBaseline (New-Table "id,v,lat,lon`n$($lines -join "`n")`n")
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'tr-TR'
            $second = New-TableBaseline (New-Table "id,v,lat,lon`n$(($lines | Get-Random -Count 200 -SetSeed 1) -join "`n")`n" other.csv)
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        $second | Should -BeExactly $first
        $first | Should -Match '"FieldPair"'
    }

    It 'of version 1 still works' {
        $stored = "$PSScriptRoot/Released/baseline-1"
        Assert-Output { Invoke-TableAudit "$stored.csv" -Baseline "$stored.json" -ListCase | Join-Property Check, Value, Suggested, Confidence } 'Typo|woodlnad|woodland|1'
        @((Invoke-TableAudit "$stored.csv" -ListCase).Check | Select-Object -Unique).Count | Should -BeGreaterThan 4
        Assert-Output { (Import-Table "$stored.csv" | Select-Object -First 5 -ExcludeProperty habitat | Invoke-TableAudit -Baseline "$stored.json" -Check Drift).Message } (
            'The table has 5 records, far fewer than the 60 in the baseline.', "The field 'habitat' is gone. The baseline has it.")
        (New-TableBaseline "$stored.csv" -Baseline "$stored.json" -Review @() | ConvertFrom-Json).accepted | ConvertTo-Json -Depth 9 |
            Should -BeExactly ((Get-Content "$stored.json" -Raw | ConvertFrom-Json).accepted | ConvertTo-Json -Depth 9)
    }

    It 'can be saved by another program' {
        Save-Baseline (New-Habitats @{ 3 = '3, woodland'; 4 = "4,grassländ`u{A0}"; 8 = '7,grassland' })
        $text = Read-Text base.json
        $reordered = $text | ConvertFrom-Json | Select-Object accepted, corrections, profile, key, version | ConvertTo-Json -Depth 9 -Compress
        foreach ($form in @{ Text = $text.Replace("`n", "`r`n") }, @{ Text = "`u{FEFF}$text" }, @{ Text = "`u{FEFF}$text"; Encoding = 'utf-16' }, @{ Text = $reordered }) {
            Test-Table t.csv -Baseline (New-Table @form -As other.json) -Severity Info -All | Should -BeTrue
        }
    }

    It 'is refused if it is damaged: <Says>' -ForEach @(
        @{ Damage = { $_.Replace('"version": 1', '"version": 2') }; Says = 'version 2' }
        @{ Damage = { $_.Substring(0, $_.Length - 12) }; Says = 'ends too early' }
        @{ Damage = { '' }; Says = 'ends too early' }
        @{ Damage = { '{ "fields": [] }' }; Says = 'has no "version"' }
        @{ Damage = { $_.Replace('  "corrections"', "<<<<<<< HEAD`n") }; Says = 'on line \d\d, a string was expected' }
        @{ Damage = { $_.Replace('"records": [200]', '"records": "many"') }; Says = 'profile.records must be an array' }
        @{ Damage = { $_.Replace('"filled": 1', '"filled": 1 1') }; Says = 'on line \d\d, a comma' }
        @{ Damage = { $_.Replace('" woodland"', '7') }; Says = 'a string was expected' }
        @{ Damage = { "$_ x" }; Says = 'text after the end' }
    ) {
        Save-Baseline (New-Habitats @{ 3 = '3, woodland' })
        $null = New-Table (Read-Text base.json | ForEach-Object $Damage) base.json
        Assert-Output { Get-ErrorId { Invoke-TableAudit t.csv -Baseline base.json }; Get-ErrorId { Find-OddValue t.csv -Baseline base.json } } BadBaseline, BadBaseline
        Test-Table t.csv -Baseline base.json -All -ErrorAction SilentlyContinue -ErrorVariable failed | Should -BeFalse
        "$failed" | Should -Match $Says

        $damaged = Read-Text base.json
        Get-ErrorId { Save-Baseline t.csv -Baseline base.json } | Should -Be BadBaseline
        Read-Text base.json | Should -BeExactly $damaged
    }

    It 'replaces nothing unasked' {
        Save-Baseline (New-Habitats)
        $null = New-Table "a`n1`n" other.csv
        Assert-Output {
            Get-ErrorId { New-TableBaseline t.csv -Destination base.json }
            Get-ErrorId { New-TableBaseline t.csv -Destination t.csv -Force }
            Get-ErrorId { New-TableBaseline t.csv -Review other.csv -Destination other.csv -Force }
            Get-ErrorId { New-TableBaseline *.csv -Destination new.json }
            Get-ErrorId { New-TableBaseline t.csv -Baseline gone.json -Destination new.json }
            Get-ErrorId { Invoke-TableAudit t.csv -Baseline base.json -ReportPath base.json -Force }
            Get-ErrorId { Invoke-TableAudit t.csv -Check Drift }
            Get-FileName
        } DestinationExists, DestinationIsSource, DestinationIsSource, DestinationForSeveral, PathNotFound, DestinationIsSource, MissingParameter, 'base.json other.csv t.csv'
    }
}

Describe 'The page <_>' -ForEach 'baselines.md', 'settings.md' {
    It 'has commands that run' {
        $steps = [regex]::Matches([IO.File]::ReadAllText("$Repository/docs/$_"), '(?s)```powershell(.+?)```').ForEach({ $_.Groups[1].Value })
        Enter-Scratch -WithSamples
        try { & ([scriptblock]::Create($steps -join "`n")) | Where-Object { $_ -is [bool] } | Should -Be ($_ -eq 'baselines.md') } finally { Pop-Location }
    }
}
