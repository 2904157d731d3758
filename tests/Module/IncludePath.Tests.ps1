BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Import-Table -IncludePath' {
    BeforeEach {
        Enter-Scratch
        $null = (New-Table "id,n`n1,5`n" may.csv), (New-Table "n,id,path`n6,2,up`n" june.csv), (New-Table '' none.csv)
        $may, $june = (Convert-Path may.csv), (Convert-Path june.csv)
    }
    AfterEach { Pop-Location }

    It 'adds the full path after the chosen fields' {
        Assert-Output { Import-Table may.csv, june.csv -Field id -IncludePath | Join-Value } "1|$may", "2|$june"
        $file = New-Table "a,b`n1,2`n3,4,5`n"
        Assert-Output { Import-Table $file -IncludePath -IncludeLine | Join-Property Line, Field3, Path } "2||$(Convert-Path t.csv)", "3|5|$(Convert-Path t.csv)"
    }

    It 'leaves the name to a field that has it' {
        Assert-Output { Import-Table none.csv, june.csv, may.csv -IncludePath | Join-Property Path, Path_2 } "up|$june", "|$may"
        Test-Warning { Import-Table june.csv -IncludePath } "'Path_2'" | Should -BeTrue
    }

    It 'never mixes paths with the values of a later file' {
        Import-Table may.csv, june.csv -IncludePath | Export-Table all.csv
        Assert-Output { Import-Table all.csv | Join-Property id, Path, Path_2 } "1|$may|", "2|$june|up"
        Test-Warning { Import-Table may.csv, june.csv -IncludePath } "'path' of .*june.* is called 'path_2'" | Should -BeTrue
    }
}
