BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-Record([int] $Id) { [pscustomobject]@{ id = $Id; name = "n$Id" } }
    function Read-Sheet([string] $Sheet) { (Import-Table b.xlsx -Sheet $Sheet | Join-Value) -join ' ' }
}

Describe 'Writing a workbook' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'keeps codes as text' {
        $file = New-Table "zip,phone,id,f,n,d`n01067,+49 30 123,12345678901234567890,=1+1,1.50,2024-01-31`n80202,1E5,7, a ,2,2024-02-01`n"
        Assert-Output {
            $null = Convert-Table $file -Destination out.xlsx
            Import-Table out.xlsx | Join-Value
            (Read-Text out.xlsx latin1).StartsWith('PK')
        } '01067|+49 30 123|12345678901234567890|=1+1|1.5|2024-01-31', '80202|1E5|7| a |2|2024-02-01', 'True'
    }

    It 'refuses a value that is too long for Excel' {
        Assert-Output { Get-ErrorId { [pscustomobject]@{ v = 'x' * 40000 } | Export-Table out.xlsx }; Get-FileName } 'TooLargeForWorkbook', ''
    }

    It 'writes what <Call> makes' -ForEach @(
        @{ Call = 'Repair-Table t.csv -RemoveEmptyField'; Fields = 'id|name'; Rows = '1|a 2|b' }
        @{ Call = 'Import-Table t.csv | Remove-PadWhitespace'; Fields = 'id|name|none'; Rows = '1|a| 2|b|' }
        @{ Call = 'Convert-Table t.csv -Field name, id'; Fields = 'name|id'; Rows = ' a|1 b|2' }
        @{ Call = 'Join-Table t.csv -Lookup u.csv -On id -AllowDuplicate'; Fields = 'id|name|none|tag'; Rows = '1| a||x 1| a||y 2|b||' }
    ) {
        $null = (New-Table "id,name ,none`n1, a,`n2,b,`n"), (New-Table "id,tag`n1,x`n1,y`n" u.csv)
        $null = Invoke-Expression "$Call -Destination b.xlsx"
        Assert-Output { Import-Table b.xlsx | Join-Name; Read-Sheet Sheet1 } $Fields, $Rows
    }

    It 'gives piped dates and numbers their own cells, unless dates have a format' {
        $record = [pscustomobject]@{ day = [datetime]'2024-03-04'; at = [datetime]'2024-03-04T05:06:07.25'; small = 1e-7; text = '03/04/2024'; ok = $true }
        $record | Export-Table b.xlsx
        $record | Select-Object day | Export-Table b.xlsx -Sheet Formatted -DateFormat dd/MM/yyyy
        Assert-Output { Read-Sheet Sheet1; Read-Sheet Formatted } '2024-03-04|2024-03-04T05:06:07.250|1E-07|03/04/2024|True', '04/03/2024'
    }

    It 'converts a workbook to a plain one with the same sheet name, but not in place' {
        Get-Record 1 | Export-Table a.xlsx -Sheet One
        Get-Record 2 | Export-Table a.xlsx -Sheet Two
        $null = Convert-Table a.xlsx -Sheet Two -Destination b.xlsx
        Assert-Output {
            Read-Sheet Two
            Get-ErrorId { Read-Sheet One }
            Get-ErrorId { Convert-Table a.xlsx -InPlace }
        } '2|n2', 'EntryNotFound', 'InPlaceArchive'
    }

    It 'adds, appends to and replaces a sheet, and keeps the others' {
        Get-Record 1 | Export-Table b.xlsx
        Get-Record 2 | Export-Table b.xlsx -Sheet Two
        Get-Record 3 | Select-Object name, id | Export-Table b.xlsx -Sheet two -Append
        Get-Record 4 | Export-Table b.xlsx -Force
        Get-Record 5 | Export-Table b.xlsx -Sheet Three -Append
        Assert-Output { 'Sheet1', 'Two', 'Three' | ForEach-Object { Read-Sheet $_ }; Get-FileName } '4|n4', '2|n2 3|n3', '5|n5', 'b.xlsx'
    }

    It 'replaces nothing unasked, and guesses no sheet' {
        Get-Record 1 | Export-Table b.xlsx -Sheet One
        Get-Record 2 | Export-Table b.xlsx -Append
        Get-Record 3 | Export-Table b.xlsx -Sheet Two
        $hash = (Get-FileHash b.xlsx).Hash
        Assert-Output {
            Get-ErrorId { Get-Record 4 | Export-Table b.xlsx }
            Get-ErrorId { Get-Record 4 | Export-Table b.xlsx -Sheet ONE }
            Get-ErrorId { Get-Record 4 | Export-Table b.xlsx -Force }
            Get-ErrorId { & { Get-Record 4; throw 'failed' } | Export-Table b.xlsx -Sheet One -Force }
            Get-Record 4 | Export-Table b.xlsx -Sheet New -WhatIf
            @() | Export-Table b.xlsx -Sheet One -Append
            (Get-FileHash b.xlsx).Hash
            Read-Sheet One
        } 'DestinationExists', 'DestinationExists', 'MissingParameter', 'failed', $hash, '1|n1 2|n2'
    }

    It 'writes to the workbook that the records are read from' {
        1, 2 | ForEach-Object { Get-Record $_ } | Export-Table b.xlsx
        Import-Table b.xlsx | Where-Object id -EQ 2 | Export-Table b.xlsx -Sheet Some
        Assert-Output { Read-Sheet Sheet1; Read-Sheet Some } '1|n1 2|n2', '2|n2'
    }

    It 'replaces text under the name of a workbook only with -Force' {
        $null = New-Table "id,name`n1,a`n" b.xlsx
        Assert-Output {
            Get-ErrorId { Get-Record 2 | Export-Table b.xlsx -Sheet New }
            Get-ErrorId { Get-Record 2 | Export-Table b.xlsx -Append }
            Get-Record 2 | Export-Table b.xlsx -Force
            Read-Sheet Sheet1
        } 'DestinationExists', 'NotATable', '2|n2'
    }

    It 'refuses <_>' -ForEach 'b.xlsx -Sheet a/b', "b.xlsx -Sheet ('x' * 32)", 'b.xlsx -Sheet "''a"', 'b.csv -Sheet a', 'b.xlsx.gz' {
        $call = "Get-Record 1 | Export-Table $_"
        Assert-Output { Get-ErrorId { Invoke-Expression $call }; Get-FileName } 'InvalidOption', ''
    }

    It 'warns of <Says>' -ForEach @(
        @{ Call = 'Get-Record 1 | Export-Table b.xlsx -Delimiter Tab'; Says = 'no effect on a workbook' }
        @{ Call = 'Convert-Table (New-Table "a`n1`n") -Destination b.xlsx -ToEncoding utf8'; Says = 'no delimiter' }
        @{ Call = 'Convert-Table (New-Table "a`n0.30000000000000004`n") -Destination b.xlsx'; Says = '15 digits' }
        @{ Call = 'Convert-Table (New-Table "a,b`n1,2`n,`n3,4`n") -Destination b.xlsx'; Says = 'empty row' }
    ) {
        Test-Warning { Invoke-Expression $Call } $Says | Should -BeTrue
    }

    It 'leaves the old workbook whole when the disk is full' -Tag Console -Skip:$IsWindows {
        Get-Record 1 | Export-Table b.xlsx
        $script = 'try { 1..3000 | ForEach-Object { @{ v = -join (1..60).ForEach({ [guid]::NewGuid() }) } } | Export-Table b.xlsx -Sheet Big } catch { $_.FullyQualifiedErrorId }'
        Invoke-Pwsh $script -Prefix $WithLittleRoom -Environment @{ DOTNET_EnableWriteXorExecute = 0 } | Should -BeLike 'WriteFailed*'
        Assert-Output { Read-Sheet Sheet1; Get-FileName } '1|n1', 'b.xlsx'
    }
}
