BeforeAll { . "$PSScriptRoot/Support.ps1" }

# The lists and schemas in Released were written by release 5ae4bdc, from the tables beside them; only the folder in
# Path was shortened. Users have such files too, so never make these anew.
Describe 'Files that the first release saved' {
    BeforeEach { Enter-Scratch; Get-ChildItem -LiteralPath "$PSScriptRoot/Released" | Copy-Item }
    AfterEach { Pop-Location }

    It 'applies <List>, twice, and undoes it' -ForEach @(
        @{ List = 'odd-values.csv'; Table = 'towns.csv'; Gives = '4|town|Brugge', '10|count|', '16|note|R & D' }
        @{ List = 'mojibake.csv'; Table = 'towns.csv'; Gives = , '2|note|café' }
        @{ List = 'repair.csv'; Table = 'towns.csv'; Gives = '2|note|café', '8|note|=1+1', '13|province|OV' }
        @{ List = 'repair-for-excel.csv'; Table = 'towns.csv'; Gives = '2|note|café', '8|note|=1+1', '13|province|OV' }
        @{ List = 'compare.csv'; Table = 'old.csv'; Gives = '1|count|7', '3|count|9', '4|site|Park' }
        @{ List = 'compare-by-key.csv'; Table = 'old.csv'; Gives = '1|count|7', '3|count|9' }
    ) {
        $original = Read-Text $Table
        Assert-Output { Update-Table $Table $List -InPlace -ListChange | Join-Property Record, Field, After } $Gives
        (Update-Table $Table $List -InPlace).ValuesChanged | Should -Be 0
        $null = Update-Table $Table $List -Reverse -InPlace
        Read-Text $Table | Should -BeExactly $original
    }

    It 'undoes a repair that removed a record' {
        $null = Repair-Table towns.csv -InPlace
        Assert-Output { Update-Table towns.csv repair.csv -Reverse -ListChange | Join-Property Record, After } '2|cafÃ©', '7| =1+1', '12| OV'
    }

    It 'goes by record number, and so refuses a sorted copy for <List>' -ForEach @(
        @{ List = 'odd-values.csv'; Table = 'towns.csv' }, @{ List = 'compare-by-key.csv'; Table = 'old.csv' }
    ) {
        $records = @(Import-Table $Table)
        $records[-1..-$records.Count] | Export-Table sorted.csv
        Get-ErrorId { Update-Table sorted.csv $List } | Should -Be StaleChange
    }

    It 'checks a table against <Schema>' -ForEach @(
        @{ Schema = 'towns.schema.json'; Table = 'towns.csv'; Bad = '1,Gent,OV,many,'; Gives = 'id', 'count' }
        @{ Schema = 'typed.schema.json'; Table = 'typed.csv'; Bad = '41,03/13/2023,noon,1.5.0,maybe,'; Gives = 'day', 'at', 'price', 'paid', 'zip' }
    ) {
        Find-InvalidValue $Table $Schema | Should -BeNullOrEmpty
        Assert-Output { (Find-InvalidValue (New-Table "$(Read-Text $Table)$Bad`n") $Schema).Field } $Gives
    }
}
