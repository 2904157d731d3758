BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Combining files' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    Context 'whose fields have other names' {
        BeforeEach { $null = (New-Table "id,amount`n1,5`n" a.csv), (New-Table "Amount USD,id`n7,2`n" b.csv) }

        It 'advises -Rename, which puts the values in one field' {
            Test-Warning { Import-Table *.csv } 'give -Rename' | Should -BeTrue
            Test-Warning { Import-Table *.csv -Rename @{ 'amount usd' = 'amount' } } | Should -BeFalse
            Assert-Output { (Import-Table *.csv -Rename @{ 'amount usd' = 'amount' } -IncludePath).amount } 5, 7
        }

        It 'swaps two names' {
            Assert-Output { Import-Table a.csv -Rename @{ id = 'amount'; amount = 'id' } | Join-Property id, amount } '5|1'
        }

        It 'warns of a name that no file has' {
            Test-Warning { Import-Table a.csv -Rename @{ amuont = 'sum' } } "'amuont'" | Should -BeTrue
        }

        It 'refuses the new name "<_>"' -ForEach 'ID', '', ' x', 'PSObject' {
            $name = $_
            Get-ErrorId { Import-Table a.csv -Rename @{ amount = $name } } | Should -Be InvalidOption
        }
    }

    It 'warns if they write <What> differently: <Warns>' -ForEach @(
        @{ What = 'numbers'; One = "k,v`na,150.50`nb,1075.00`n"; Other = "k;v`na;1.250`nb;2.500`nc;125`n"; Warns = $true }
        @{ What = 'thousands'; One = "k;v`na;1,250`nb;3.5`n"; Other = "k;v`na;12,5`n"; Warns = $true }
        @{ What = 'dates'; One = "k,v`na,31/01/2024`nb,03/01/2024`n"; Other = "k,v`na,02/28/2024`n"; Warns = $true }
        @{ What = 'numbers that leave no doubt'; One = "k,v`na,1.5`n"; Other = "k;v`na;2,5`n"; Warns = $false }
        @{ What = 'nothing'; One = "k,v`na,1.5`nb,1.125`n"; Other = "k,v`na,2.375`n"; Warns = $false }
    ) {
        $null = (New-Table $One a.csv), (New-Table $Other b.csv)
        Test-Warning { Import-Table *.csv } "field 'v' seems to have .* on each file" | Should -Be $Warns
        Test-Warning { Get-ChildItem | Import-Table } "field 'v' seems" | Should -Be $Warns
        Test-Warning { Import-Table *.csv -Field k } | Should -BeFalse
    }

    It 'doubts 1<Mark>250 beside 150<Mark>50, in a sum and in a conversion' -ForEach @{ Mark = '.' }, @{ Mark = ',' } {
        $null = New-Table "k`tv`na`t150${Mark}50`nb`t1075${Mark}00`nc`t1${Mark}250`nd`t2${Mark}021`n" t.tsv
        Test-Warning { Get-FieldTally t.tsv -Measure v } 'decimals or thousands' | Should -BeTrue
        Assert-Output { (Convert-FieldNumber t.tsv v -Decimals 2).v } '150.50', '1075.00', "1${Mark}250", "2${Mark}021"
    }

    It 'does not doubt decimals that are <_>' -ForEach '150.5 1075.25 1.125', '0.25 3.5 1.250', '150.500 1075.000 1.250' {
        $null = New-Table "k,v`n$(-join ($_ -split ' ').ForEach({ "a,$_`n" }))"
        Test-Warning { Get-FieldTally t.csv -Measure v; Convert-FieldNumber t.csv v } | Should -BeFalse
    }

    It 'warns of a sum that includes its own total: <Values>' -ForEach @(
        @{ Values = '150.50 10 20 30 40 50.5'; Warns = $true }, @{ Values = '10 20 150 30 40 50'; Warns = $true }
        @{ Values = '151 10 20 30 40 50'; Warns = $false }, @{ Values = '100 200 300'; Warns = $false }
        @{ Values = '1 1 1 1 1 5'; Warns = $false }
    ) {
        $null = New-Table "k,v`n$(-join ($Values -split ' ').ForEach({ "k$_,$_`n" }))"
        Test-Warning { Get-FieldTally t.csv k -Measure v -Top 1 } 'value 150(\.50)? equals the sum of all the others' | Should -Be $Warns
        Test-Warning { Get-FieldTally t.csv -Measure v } | Should -Be $Warns
    }

    Context 'of which one ends with a total' {
        BeforeEach { $null = (New-Table "k,v`na,1`nb,2`nTotal,3`n" a.csv), (New-Table "k,v`nc,1`nd,2`n" b.csv) }

        It 'says that -SkipLast applies to every file' {
            Test-Warning { Import-Table *.csv } 'every file' | Should -BeTrue
            Test-Warning { Import-Table a.csv } 'every file' | Should -BeFalse
        }

        It 'warns where -SkipLast leaves out an ordinary record' {
            Test-Warning { Import-Table *.csv -SkipLast 1 } "record 2 of '.*b.csv'" | Should -BeTrue
            Test-Warning { Import-Table *.csv -SkipLast 1 } 'a\.csv' | Should -BeFalse
            Test-Warning { Import-Table b.csv -SkipLast 1 } | Should -BeFalse
        }

        It 'warns when the total is removed a second time' {
            Assert-Output { 1..2 | ForEach-Object { Test-Warning { Convert-Table a.csv -SkipLast 1 -InPlace } 'ordinary record' } } 'False', 'True'
        }
    }
}
