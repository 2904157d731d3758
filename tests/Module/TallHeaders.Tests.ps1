BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"
    $Tall = "site,length,,mass`nn,min,max,g`n"
}

Describe '-HeaderRowCount' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'joins <Case>, in text and in a workbook' -ForEach @(
        @{ Case = 'two rows'; Lines = 'site,length,,mass', 'n,min,max,g'; Names = 'site n|length min|length max|mass g' }
        @{ Case = 'a blank lower name'; Lines = 'site, length ,,mass', ',min,max,'; Names = 'site|length min|length max|mass' }
        @{ Case = 'one upper name'; Lines = ',length,,', 'site,min,max,mean'; Names = 'site|length min|length max|length mean' }
        @{ Case = 'one upper name, in the first field'; Lines = 'a,,,', 'b,c,d,e'; Names = 'a b|a c|a d|a e' }
        @{ Case = 'years over names'; Lines = 'site,2020,,', 'n,x,y,z'; Names = 'site n|2020 x|2020 y|2020 z' }
        @{ Case = 'names over years'; Lines = 'Report,,,', 'site,sales,costs,tax', ',2020,2020,2020'; Names = 'site|sales 2020|costs 2020|tax 2020' }
        @{ Case = 'rows under a title'; Lines = 'Report,,,', 'site,length,,mass', 'n,min,max,g'; Names = 'site n|length min|length max|mass g' }
        @{ Case = 'rows under a title in the middle'; Lines = ',Report,,', 'site,a,b,c', 'n,cm,cm,g'; Names = 'site n|a cm|b cm|c g' }
        @{ Case = 'a short upper row'; Lines = 'site,n,length', ',,min,max'; Names = 'site|n|length min|length max' }
        @{ Case = 'a field with no name'; Lines = 'site,length,,', 'n,min,max,'; Names = 'site n|length min|length max|Field4' }
        @{ Case = 'three rows'; Count = 3; Lines = 'site,wing,,tail', ',left,,', ',min,max,mm'; Names = 'site|wing left min|wing left max|tail mm' }
    ) {
        $all = $Lines + 'A,1,2,30' + 'B,3,4,50'
        foreach ($file in (New-Table ($all -join "`n")), (New-Workbook b.xlsx (ConvertTo-Row $all.Replace(',', '|')))) {
            $records = Import-Table $file -HeaderRowCount ($_['Count'] ?? 2) -IncludeLine
            Assert-Output { $records | Join-Name; $records | Join-Value } "$Names|Line", "A|1|2|30|$($all.Count - 1)", "B|3|4|50|$($all.Count)"
        }
    }

    It 'ends a merged name where its cells end' {
        $book = New-Workbook b.xlsx (ConvertTo-Row 'site|length||', '|min|max|note', 'A|1|2|x') -After (ConvertTo-Merge A1:A2, B1:C1)
        Assert-Output { Import-Table $book -HeaderRowCount 2 | Join-Name } 'site|length min|length max|note'
    }

    It 'works with the other reading options' {
        $file = New-Table "x;y`nsite;`"len`ngth`";`n# a remark`n;min;max`nA;1;2`n"
        $given = @{ HeaderLine = 2; HeaderRowCount = 2; Comment = '#' }
        Assert-Output {
            Import-Table $file @given | Join-Name
            Import-Table $file @given -Header a, b, c -IncludeLine | Join-Property a, c, Line
            Import-Table (New-Table "${Tall}A,1,2,3`n") -HeaderRowCount 2 -Header a, b, c, d | Join-Value
            Import-Table (New-Table "a b`nx y`n1 2`n") -HeaderRowCount 2 -Delimiter Whitespace | Join-Name
            Import-Table (New-Table "| a | b |`n|---|---|`n| x | y |`n| 1 | 2 |`n") -HeaderRowCount 2 | Join-Name
        } "site|len`ngth min|len`ngth max", 'A|2|6', 'A|1|2|3', 'a x|b y', 'a x|b y'
    }

    It 'refuses a header that cannot be' {
        Assert-Output {
            Get-ErrorId { Import-Table (New-Table $Tall) -HeaderRowCount 3 }
            Get-ErrorId { Import-Table (New-Workbook b.xlsx (ConvertTo-Row 'a|b')) -HeaderRowCount 2 }
            Get-ErrorId { Import-Table t.csv -HeaderRowCount 2 -NoHeader }
            Get-ErrorId { Import-Table (New-Table '') -HeaderRowCount 2 }
        } 'HeaderNotFound', 'HeaderNotFound', 'InvalidOption', 'no error'
    }

    It 'keeps the bytes of the header in a fix, and in its list of changes' {
        $header = "site ,`"length`",,mass`u{A0}`r`nn, min,max,g`r`n"
        $file = New-Table "$header A,1,2,30`r`n"
        $null = Repair-Table $file -HeaderRowCount 2 -Destination out.csv
        $null = Update-Table $file -HeaderRowCount 2 -Change (Repair-Table $file -HeaderRowCount 2 -ListChange) -InPlace
        Assert-Output { Read-Text out.csv; Read-Text $file } "${header}A,1,2,30`r`n", "${header}A,1,2,30`r`n"
    }

    It 'refuses to rename a field' {
        $change = [pscustomobject]@{ Record = 0; FieldNumber = 1; Before = 'site n'; After = 'place' }
        Get-ErrorId { Update-Table (New-Table "${Tall}A,1,2,3`n") -HeaderRowCount 2 -Change $change -InPlace } | Should -Be StaleChange
    }

    It 'keeps every name when a field goes or comes' {
        $file = New-Table "${Tall}A,,2,`"1,5`"`nB,,3,`"2,5`"`n"
        $null = Remove-EmptyField $file -HeaderRowCount 2 -Destination less.csv
        $null = Convert-FieldNumber $file 'mass g' -HeaderRowCount 2 -NewField grams -Destination more.csv
        Assert-Output { Read-Text less.csv; Import-Table more.csv -HeaderRowCount 2 | Join-Name } @(
            "site,length,mass`nn,max,g`nA,2,`"1,5`"`nB,3,`"2,5`"`n", 'site n|length min|length max|mass g|grams'
        )
    }

    It 'gives a new table one row of names' {
        $null = Convert-Table (New-Table "${Tall}A,1,2,3`n") -HeaderRowCount 2 -Destination out.tsv
        Assert-Output { Get-Content out.tsv } "site n`tlength min`tlength max`tmass g", "A`t1`t2`t3"
    }

    It 'finds every row of a header that is repeated' {
        Assert-Output { Find-BrokenRecord (New-Table "${Tall}A,1,2,3`n${Tall}B,1,2,3`n") -HeaderRowCount 2 | Join-Property Line, Kind } '4|RepeatedHeader', '5|RepeatedHeader'
    }

    It 'is repeated in the commands of findings' {
        $finding = Invoke-TableAudit (New-Table "${Tall} A,1,2,3`n") -HeaderRowCount 2 -Check PadWhitespace, Header
        Assert-Output { Invoke-Expression $finding.Command | Join-Property Line, Record, Field } '3|1|site n'
    }

    It 'is advised for <_>, and then silences the warning' -ForEach 'site,length,,mass,|n,min,max,g,kg', 'site,a,b,c,d|,cm,kg,m,s', ',length,,,|site,a,b,c,d' {
        $file = New-Table "$($_.Replace('|', "`n"))`nA,1,2,3,4`nB,5,6,7,8`nC,9,8,7,6`n"
        Assert-Output { Test-Warning { Import-Table $file } '-HeaderRowCount 2'; Test-Warning { Import-Table $file -HeaderRowCount 2 } } 'True', 'False'
    }
}
