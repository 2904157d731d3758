BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$Repository/tests/DataCleaner.Accuracy/Measure.ps1"
    $Scores = [DataCleaner.Accuracy.Scoring.Scores]
    $Snapshots = [DataCleaner.Accuracy.Scoring.Snapshots]
}

Describe 'The seeded tables' {
    BeforeAll { $outcomes = Measure-SeededTable "$TestDrive/seeded" }

    It 'give the findings in the snapshots' {
        $differences = $Snapshots::Differences($outcomes, $SnapshotFolder)
        if ($differences) { throw "The findings changed. If that is meant, run ./build.ps1 Accuracy -UpdateSnapshot.`n$($differences -join "`n")" }
    }

    It 'have planted faults of every kind of odd value' {
        $planted = $outcomes.Pair.Faults.Check
        [Enum]::GetNames((Get-Command Find-OddValue).Parameters.Kind.ParameterType.GetElementType()) |
            Where-Object { $_ -notin $planted } | Should -BeNullOrEmpty -Because 'each kind needs lines in Plants.cs'
    }

    It 'are the same in any culture' {
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'sv-SE'
            $again = [DataCleaner.Accuracy.SeededTables]::Generate()
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        (-join $again.Dirty.ToCsv()).Equals(-join $outcomes.Pair.Dirty.ToCsv()) | Should -BeTrue
    }

    It 'differ from the clean tables only in the cells of their faults' {
        foreach ($pair in $outcomes.Pair) {
            $read = [DataCleaner.Accuracy.Scoring.Pair]::Compare($pair.Clean, $pair.Dirty)
            $differing = [Collections.Generic.HashSet[object]]::new([object[]] $read.Faults.Cells)
            $differing.IsSubsetOf([object[]] $pair.Faults.Cells) | Should -BeTrue
            $differing.IsSupersetOf([object[]] @($pair.Faults | ForEach-Object { $_.Cells[0] })) | Should -BeTrue
        }
    }
}

Describe 'Scoring' {
    BeforeAll {
        function New-Report([string] $Check, [int] $Record, [string] $Suggested, [Nullable[double]] $Confidence) {
            [DataCleaner.Accuracy.Scoring.Report]::new($Check, $Record, 2, 'Why', $Suggested, $Confidence)
        }
    }
    BeforeEach {
        Enter-Scratch
        $null = New-Table "id,town`n1,Leeds`n2,Leeds`n3,York`n4,Bath`n5,Hull`n6,Ely`n" clean.csv
        $null = New-Table "id,town`n1,Leds`n2,Leds`n3,Yrok`n4,Bath `n5,Hull`n6,Ely`n" dirty.csv
        $pair = [DataCleaner.Accuracy.Scoring.Pair]::Compare((Read-Table "$PWD/clean.csv" t), (Read-Table "$PWD/dirty.csv" t))
        $reports = (New-Report Typo 1 Leeds 0.9), (New-Report Typo 2 Leeds 0.9), (New-Report Typo 3 Cork 0.7), (New-Report Typo 5 '' 0.5), (New-Report Placeholder 6 '' 0.8)
        $outcome = [DataCleaner.Accuracy.Scoring.Outcome]::new($pair, $reports, @(New-Report Typo 5 '' 0.5))
    }
    AfterEach { Pop-Location }

    It 'counts reports by cell, and equal suggestions once' {
        Assert-Output { $Scores::ByCheck($outcome) | Join-Property Name, Precision, Recall, F1, Suggestions, SuggestionsRight, OnClean } @(
            'Placeholder|0|0|0|1|0|0', 'Typo|0.75|0.75|0.75|2|0.5|1')
    }

    It 'sorts reports into bands of confidence' {
        Assert-Output { $Scores::ByConfidence($outcome) | Join-Property Name, Reports, Real, Suggestions, RightSuggestions } @(
            '0.9 or more|2|2|1|1', '0.7 to 0.9|2|1|2|0', 'Under 0.7|1|0|0|0')
    }

    It 'shows the lines of a snapshot that change, and accepts them' {
        $Snapshots::Save($outcome, "$PWD")
        $Snapshots::Differences($outcome, "$PWD") | Should -BeNullOrEmpty
        $later = [DataCleaner.Accuracy.Scoring.Outcome]::new($pair, ($reports[0, 1, 3] + (New-Report Typo 3 York 0.7)), @(New-Report Typo 5 '' 0.5))
        Assert-Output { $Snapshots::Differences($later, "$PWD") } @(
            'Placeholder.txt', "- dirty  t 6: town 'Ely' -> '' (0.80): Why"
            'Typo.txt', "- wrong  t 3: town 'Yrok' -> 'Cork' (0.70), should be 'York': Why", "+ found  t 3: town 'Yrok' -> 'York' (0.70)")
        $Snapshots::Save($later, "$PWD")
        $Snapshots::Differences($later, "$PWD") | Should -BeNullOrEmpty
    }

    It 'runs the checks on a folder, with blank lines and records in their places' {
        $null = New-Table "id,town`n1,Leeds`n`n,`n3,York`n4,Bath`n" clean.csv
        $null = New-Table "id,town`n1,Leeds`n`n,`n3,York `n4,Bth`n" dirty.csv
        Assert-Output { $Scores::Total((Measure-Folder "$PWD" Pad)) | Join-Property Faults, Precision, Recall, SuggestionsRight } '2|1|0.5|1'
    }

    It 'refuses a pair whose records do not line up' {
        $null = New-Table "id,town`n1,Leeds`n" clean.csv
        { Measure-Folder "$PWD" } | Should -Throw '*cannot be compared*'
    }
}
