BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"

    # Record 3 is padded, 9 has a sure typo, and 12 has no number.
    function New-Messy([hashtable] $More = @{}) {
        $odd = $More + @{ 3 = '3, woodland,3'; 9 = '9,woodlnad,9'; 12 = '12,woodland,lots' }
        New-LongTable 'id,habitat,rain' { "$_,$(('woodland', 'grassland', 'heathland')[$_ % 3]),$($_ % 30)" } $odd
    }
    function New-Review { $null = Invoke-TableAudit (New-Messy @args) -ReportPath r.xlsx }

    # Saves a sheet anew, in reverse order and with the edits that $Edit makes to each row.
    function Edit-Sheet([string] $Sheet, [scriptblock] $Edit) {
        $rows = @(Import-Table r.xlsx -Sheet $Sheet)
        $null = $rows | ForEach-Object $Edit
        [array]::Reverse($rows)
        $rows | Where-Object { -not $_.PSObject.Properties['Deleted'] } | Select-Object * | Export-Table r.xlsx -Sheet $Sheet -Force
    }
    function Get-Change([string] $List = 'r.xlsx') { Update-Table t.csv $List -ListChange | Join-Property Record, After }
    function Get-Warning { $null = Update-Table t.csv r.xlsx -ListChange -WarningVariable warnings; $warnings.ForEach({ $_.Message }) }
    function Get-Failure([scriptblock] $Action) { try { $null = & $Action } catch { "$(($_.FullyQualifiedErrorId -split ',')[0]): $_" } }
}

Describe 'The review workbook' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'puts what needs thought first, and applies what is sure' {
        New-Review
        Assert-Output {
            Import-Table r.xlsx -Sheet Cases | Join-Property Decision, Record, Suggested
            Get-Warning
            (Update-Table t.csv r.xlsx -InPlace).ValuesChanged
        } '|12|', 'Fix|9|woodland', 'Fix|3|woodland', 2
    }

    It 'has the decision, then the properties of -ListCase, and the table' {
        $cases = Invoke-TableAudit (New-Messy) -ListCase -Key id -ReportPath r.xlsx
        Import-Table r.xlsx -Sheet Cases | Join-Name | Should -BeLike "Decision|$($cases | Join-Name)|Link|Context|*"
        Assert-Output { Import-Table r.xlsx -Sheet Data -Field id, habitat, rain | Join-Value } (Import-Table t.csv | Join-Value)
    }

    It 'obeys Fix, Keep and Clear after sorting' {
        New-Review
        Edit-Sheet Cases {
            $_.Decision = @{ '3' = 'keep'; '9' = ' CLEAR'; '12' = 'Fix' }[$_.Record]
            if ($_.Record -eq 12) { $_.Suggested = '007' }
        }
        Assert-Output { Get-Change; Get-Warning } '9|', '12|007'
    }

    It 'takes edits of marked cells from the data, and warns of the others' {
        New-Review
        Edit-Sheet Data {
            if ($_.id -eq 12) { $_.rain = '21' }
            if ($_.id -eq 9) { $_.habitat = ''; $_.rain = '1' }
            if ($_.id -eq 50) { $_.rain = '2' }
            if ($_.id -eq 60) { $_ | Add-Member Deleted 1 }
        }
        Assert-Output { Get-Change } '3|woodland', '9|', '12|21'
        "$(Get-Warning)" | Should -BeLike 'Edits in 2 rows*not applied*1 row*deleted*'
    }

    It 'takes no edit from data whose column was sorted alone' {
        New-Review
        Edit-Sheet Data { $_.rain = "$(100 + $_.id)" }
        Assert-Output { Get-Change } '3|woodland', '9|woodland'
        Get-Warning | Should -BeLike 'Most rows*'
    }

    It 'warns of <Says>' -ForEach @(
        @{ Cases = { if ($_.Record -eq 12) { $_.Suggested = '5' } }; Data = {}; Says = 'no decision was chosen' }
        @{ Cases = { if ($_.Record -eq 9) { $_.Value = 'woodland' } }; Data = {}; Says = 'Value was edited' }
        @{ Cases = { $_.Decision = 'Keep' }; Data = { if ($_.id -eq 12) { $_.rain = '5' } }; Says = 'edited value was used' }
        @{ Cases = { $_.Decision = '' }; Data = {}; Says = 'No row' }
        @{ Cases = {}; Data = { $_.PSObject.Properties.Remove('(record)') }; Says = 'No edits were read' }
    ) {
        New-Review
        Edit-Sheet Cases $Cases
        Edit-Sheet Data $Data
        Get-Warning | Should -BeLike "*$Says*"
    }

    It 'names the row of a decision that it cannot obey: <Says>' -ForEach @(
        @{ Check = 'WrongType'; Decision = 'Fix'; Says = 'Suggested is empty' }
        @{ Check = 'WrongType'; Decision = 'yes'; Says = 'Choose Fix, Keep or Clear' }
        @{ Check = 'DuplicateRecord'; Decision = 'Clear'; Says = 'not about one cell' }
    ) {
        New-Review @{ 21 = '20,heathland,20' }
        Edit-Sheet Cases { if ($_.Check -eq $Check) { $_.Decision = $Decision } }
        $row = 2 + @(Import-Table r.xlsx -Sheet Cases).Check.IndexOf($Check)
        Get-Failure { Update-Table t.csv r.xlsx -InPlace } | Should -BeLike "InvalidOption: Row $row of *r.xlsx*$Says*"
        Get-FileName | Should -Be 'r.xlsx t.csv'
    }

    It 'keeps the line breaks of a value that a spreadsheet has saved otherwise' {
        $null = Invoke-TableAudit (New-Table "id,v`r`n1,`" a`r`nb`"`r`n2,c`r`n") -Check PadWhitespace -ReportPath r.xlsx
        foreach ($sheet in 'Cases', 'Data') { Edit-Sheet $sheet { $_.PSObject.Properties.ForEach({ $_.Value = $_.Value.Replace("`r", '') }) } }
        Assert-Output { Get-Change; Get-Warning } (Invoke-TableAudit t.csv -Check PadWhitespace -ListCase | Join-Property Record, Suggested)
    }

    It 'gathers a safe fix that is too common to list, and still applies it' {
        $lines = foreach ($id in 1..101000) { "$id,$(('woodland', 'heathland')[$id % 2]) ,$($id -eq 7 ? 'lots' : $id % 30)" }
        $null = Invoke-TableAudit (New-Table "id,habitat,rain`n$($lines -join "`n")`n") -ReportPath r.xlsx
        Assert-Output {
            Import-Table r.xlsx -Sheet Cases | Join-Property Decision, Record, Check
            (Import-Table r.xlsx -Sheet Data).id
            @(Import-Table r.xlsx -Sheet Summary -NoHeader | Where-Object Field1 -Match 'too large to show|101,000 cases with a safe fix').Count
            (Update-Table t.csv r.xlsx -Destination u.csv).ValuesChanged
            Get-ErrorId { Update-Table u.csv r.xlsx -Reverse }
            Edit-Sheet Cases { $_.Decision = 'Keep' }
            (Update-Table t.csv r.xlsx -InPlace).ValuesChanged
        } '|7|WrongType', 'Fix|all|PadWhitespace', 7, 2, 101000, 'InvalidOption', 0
    }

    It 'says how many cases it leaves out' {
        $lines = foreach ($id in 1..50000) { "$id,$($id % 2 ? 'N/A' : $id % 30)" }
        $file = New-Table "id,rain`n$($lines -join "`n")`n"
        $null = Invoke-TableAudit $file -Check Placeholder -ReportPath r.xlsx -WarningVariable warnings
        $leftOut = (25000 - (Get-TableInfo r.xlsx -Sheet Cases).RecordCount).ToString('N0', [cultureinfo]::InvariantCulture)
        "$warnings" | Should -BeLike "*leaves out $leftOut of the 25,000 cases*"
    }

    It 'serves several tables, and piped records' {
        $null = New-Table "id,v`n1, x`n" u.csv
        $null = Invoke-TableAudit (New-Messy), u.csv -ReportPath r.xlsx
        Edit-Sheet 'Data 2' { $_.v = 'y' }
        $null = Import-Table t.csv | Invoke-TableAudit -ReportPath p.xlsx
        Assert-Output {
            Update-Table t.csv, u.csv r.xlsx -ListChange | Join-Property Record, After
            Import-Table t.csv | Update-Table -Change p.xlsx -ListChange | Join-Property Record, After
        } '3|woodland', '9|woodland', '1|y', '3|woodland', '9|woodland'
    }

    It 'mends a workbook in place, and keeps its other sheets' {
        Import-Table (New-Messy) | Export-Table t.xlsx -Sheet Plots
        [pscustomobject]@{ note = ' as it is' } | Export-Table t.xlsx -Sheet Notes
        $null = Invoke-TableAudit t.xlsx -Sheet Plots -ReportPath r.xlsx
        Edit-Sheet Data { if ($_.id -eq 12) { $_.rain = '21' } }
        Assert-Output {
            (Update-Table t.xlsx r.xlsx -Sheet Plots -InPlace).ValuesChanged
            @(Import-Table t.xlsx -Sheet Plots)[2, 8, 11] | Join-Value
            (Import-Table t.xlsx -Sheet Notes).note
        } 3, '3|woodland|3', '9|woodland|9', '12|woodland|21', ' as it is'
    }

    It 'names the sheet that it was wrongly applied to, and advises -SkipStale before a new list' {
        Import-Table (New-Messy) | Export-Table t.xlsx -Sheet Plots
        [pscustomobject]@{ total = 'x' } | Export-Table t.xlsx -Sheet Totals -Force
        $null = Invoke-TableAudit t.xlsx -Sheet Plots -ReportPath r.xlsx
        Get-Failure { Update-Table t.xlsx r.xlsx -Sheet Totals } |
            Should -BeLike "StaleChange: The sheet 'Totals' of*has no field*another sheet*as -Sheet."
        Get-Failure { Update-Table (New-Table (Read-Text t.csv).Replace('woodlnad', 'moor')) r.xlsx } |
            Should -BeLike 'StaleChange: *Nothing was changed. Use -SkipStale*make the list again*'
    }

    It 'has a summary that denies no fault, and names each field once' {
        $file = New-LongTable 'id,zip,city' { "$_,Z$($_ % 4),$(('Gent', 'Brugge', 'Genk', 'Mons')[$_ % 4])" } @{ 8 = '8,Z0,Paris' }
        $null = Invoke-TableAudit $file -Check OneToMany -ReportPath r.xlsx
        $rows = Import-Table r.xlsx -Sheet Summary -NoHeader
        $rows[1].Field1 | Should -BeLike 'This table may have faults.*'
        ($rows | Where-Object Field2 -EQ 'Conflicting values').Field3 | Should -BeExactly 'city'
    }

    It 'explains why it cannot be applied twice to records with formulas: <Says>' -ForEach @(
        @{ Id = { 'a' }; Says = 'The list seems to have been applied already: record 9 *formulas' }
        @{ Id = { "P$_" }; Says = "The list may have been applied already. 'label' in record 9 *is a formula with no stored result" }
    ) {
        $rows = foreach ($record in 1..200) {
            $habitat = $record -eq 9 ? 'woodlnad' : ('woodland', 'grassland', 'heathland')[$record % 3]
            $cells = "$($record | ForEach-Object $Id)", $habitat | ForEach-Object { "<c t='str'><v>$_</v></c>" }
            "<row>$cells<c t='str'><f>B$($record + 1)</f><v>$habitat</v></c></row>"
        }
        $null = Invoke-TableAudit (New-Workbook t.xlsx ((ConvertTo-Row 'id|habitat|label') + -join $rows)) -ReportPath r.xlsx
        (Update-Table t.xlsx r.xlsx -InPlace).ValuesChanged | Should -Be 1
        Get-Failure { Update-Table t.xlsx r.xlsx -InPlace } | Should -BeLike "StaleChange: $Says*applied this list before*-SkipStale*"
        (Update-Table t.xlsx r.xlsx -InPlace -SkipStale).ValuesChanged | Should -Be 0
    }

    It 'warns of a formula with no result only outside the links, as openpyxl saves them' {
        function Remove-Result([string] $Pattern, [string] $Replacement) {
            $zip = [IO.Compression.ZipFile]::Open((Join-Path $PWD r.xlsx), 'Update')
            try {
                $changed = foreach ($entry in @($zip.Entries | Where-Object FullName -Like '*worksheets/*.xml')) {
                    $stream = $entry.Open()
                    $xml = [IO.StreamReader]::new($stream).ReadToEnd()
                    if ($xml -match 'HYPERLINK' -and $xml -match $Pattern) {
                        $stream.SetLength(0)
                        $stream.Write([Text.Encoding]::UTF8.GetBytes(($xml -replace $Pattern, $Replacement)))
                        $entry.Name
                    }
                    $stream.Dispose()
                }
            }
            finally { $zip.Dispose() }
            $changed | Should -HaveCount 1
        }
        New-Review
        Remove-Result ' t="str"([^>]*><f>.*?</f>)<v>.*?</v>' '$1<v/>'
        Assert-Output { Get-Change; Get-Warning } '3|woodland', '9|woodland'
        Remove-Result '<c r="A2"[^>]*?(/>|>.*?</c>)' '<c r="A2"><f>A3</f><v/></c>'
        Get-Warning | Should -BeLike '*has 1 formula with no stored result, the first in A2*'
    }

    It 'lists a table that could not be audited beside those that could' {
        $null = Invoke-TableAudit (New-Messy), gone.csv -ReportPath r.xlsx -ErrorAction SilentlyContinue
        "$(Import-Table r.xlsx -Sheet Summary -NoHeader | Join-Value)" |
            Should -BeLike '*Review of 2 tables*gone.csv*could not be audited*does not exist*t.csv, on the sheet Data*'
        Assert-Output { Get-Change } '3|woodland', '9|woodland'
    }

    It 'is replaced only with -Force, and not written by a dry run or a pipeline that is cut short' {
        New-Review
        Assert-Output {
            Get-ErrorId { Invoke-TableAudit t.csv -ReportPath r.xlsx }
            $null = Invoke-TableAudit t.csv -ReportPath s.xlsx -WhatIf
            $null = Invoke-TableAudit t.csv -ReportPath s.xlsx -ListCase | Select-Object -First 1
            Get-FileName
        } 'DestinationExists', 'r.xlsx t.csv'
    }

    # LibreOffice edited a cell of its data, sorted both sheets, filtered the cases and saved it.
    It 'applies a review of the first format' {
        Copy-Item "$PSScriptRoot/Released/review-1.xlsx" r.xlsx
        $null = New-Messy
        Assert-Output { Get-Change; Get-Warning } '3|woodland', '12|21'
    }
}

Describe 'A change list with decisions' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'changes only the rows that are marked' {
        Invoke-TableAudit (New-Messy) -ListCase | Select-Object *, @{ n = 'Decision'; e = { @{ 3L = 'Keep'; 9L = 'Fix' }[$_.Record] } } | Export-Table r.csv
        Assert-Output { Get-Change r.csv } '9|woodland'
    }

    It 'takes Before and After too' {
        $null = New-Table "a,b`n1,x`n2,y`n3,z`n"
        $list = New-Table "Record,Field,Before,After,Decision`n1,b,x,X,Keep`n2,b,y,,Fix`n3,b,z,Z,Clear`n" r.csv
        Assert-Output { Get-Change $list } '2|', '3|'
    }

    It 'applies no half of a move' {
        $null = New-Table "a,b`nx,y`n"
        $list = New-Table "Record,Field,Value,Suggested,Move,Decision`n1,a,x,y,`"fields 1, 2`",Fix`n1,b,y,x,`"fields 1, 2`",Keep`n" r.csv
        Get-ErrorId { Get-Change $list } | Should -Be StaleChange
    }

    It 'needs the value in one row of a cell, and warns if another says Keep' {
        $null = New-Table "a,b`nx,y`n"
        $list = New-Table "Record,Field,Value,Suggested,Decision`n1,a,x,,Fix`n1,a,x,z,Fix`n1,a,x,,Keep`n" r.csv
        Assert-Output { Get-Change $list; Test-Warning { Get-Change $list } 'Row 4 .* is marked Keep' } '1|z', 'True'
    }
}
