BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $spellings = "id`tv`n1`tSão Paulo`n2`tSão Paulo`n3`tsao  paulo`n4`tPaulo, São`n5`t-1.5`n6`t15`n7`t1.5`n8`tLima`n"
    $messy = "id,name,spare,decimalLatitude,decimalLongitude`n1, Ash,,4,5`n2,Elm`u{A0}tree,,6,`n3,MÃ¼ller,,7,8`n3,MÃ¼ller,,7,8`n,,,,`n9,Oak`n"
}

Describe 'Duplicates, mojibake and the whole audit' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'duplicates: quoting is no difference' {
        Assert-Output {
            $file = New-Table "id,a,b`n1,x,y`n2,xy,`n1,`"x`",y`n3,x,y`n"
            Find-DuplicateRecord $file | Join-Property Group, Count, Line
            (Find-DuplicateRecord $file -ExcludeField id).Line -join ','
        } '1|2|2', '1|2|4', '2,4,5'
    }

    It 'pseudo-duplicates, and their repair' {
        Assert-Output {
            $found = Find-PseudoDuplicate (New-Table $spellings) v
            $found | Sort-Object { $_.Value.Length }, Value | Join-Property Value, Count, Suggested
            Update-FieldValue t.csv v -Map $found | Where-Object v -ceq 'São Paulo' | Measure-Count
        } 'São Paulo|2|São Paulo', 'Paulo, São|1|São Paulo', 'sao  paulo|1|São Paulo', 4
    }

    It 'pseudo-duplicates: signs matter' {
        Assert-Output { Find-PseudoDuplicate (New-Table "id,v`n1,A+`n2,A-`n3,<5`n4,>5`n") v | Measure-Count } 0
    }

    It 'repair: a guessed encoding costs no letter' {
        Assert-Output {
            $null = Repair-Table (New-Table "id,name`n1, Françoise`n" -Encoding macintosh) -Destination out.csv
            Read-Text out.csv macintosh
        } "id,name`n1,Françoise`n"
    }

    It 'mojibake: once, twice, lost; good text stays' {
        Assert-Output {
            $file = New-Table "id,v`n1,MÃ¼ller`n2,caf`u{C3}`u{192}`u{C2}`u{A9}`n3,Bj`u{FFFD}rn`n4,SÃO JOÃO`n5,Zoë’s`n"
            Find-Mojibake $file | Join-Property Line, Kind, Suggested
            (Repair-Mojibake $file).v -join '|'
        } '2|Misdecoded|Müller', '3|Misdecoded|café', '4|ReplacementCharacter|', "Müller|café|Bj`u{FFFD}rn|SÃO JOÃO|Zoë’s"
    }

    It 'dependencies: found unaided, and no others' {
        Assert-Output {
            $random = [Random]::new(1)
            $rows = 1..2000 | ForEach-Object {
                $town = $random.Next(100)
                "$_,town$town,$($_ % 400 ? "state$($town % 7)" : 'wrong'),$($random.Next(20)),$($_ % 500 ? 'same' : 'odd')`n"
            }
            Find-FieldDependency (New-Table "id,town,state,noise,constant`n$(-join $rows)") | Join-Property KeyField, ValueField
        } 'town|state'
    }

    It 'audit: one call finds each kind' {
        Assert-Output {
            $found = (Invoke-TableAudit (New-Table $messy)).Check
            'BlankRecord', 'BrokenRecord', 'DuplicateRecord', 'EmptyField', 'FieldPair', 'Gremlin', 'Mojibake', 'PadWhitespace' |
                Where-Object { $_ -notin $found } | Measure-Count
        } 0
    }

    It 'audit: a finding''s command runs, whatever the names' {
        Assert-Output {
            $file = New-Table "id,it’s `$(throw) 'x'`n1, a`n2,b`n" "o'brien `$x.csv"
            $finding = Invoke-TableAudit -LiteralPath $file -Check PadWhitespace
            & ([scriptblock]::Create($finding.Command)) | Join-Property Value
        } ' a'
    }

    It 'audit: text stays text in the report' {
        Assert-Output {
            $null = Invoke-TableAudit (New-Table "id,<b id=h>`n1, <img src=x id=v>`n2,y`n") -ReportPath report.html
            $html = Read-Text report.html
            $html.Contains('<img src=x'), $html.Contains('<b id=h'), $html.Contains('src=x id=v')
        } 'False', 'False', 'True'
    }

    It 'test: clean and not' {
        Assert-Output {
            Test-Table (New-Table "id,name`r`n1,Ash`r`n2,Elm`r`n")
            Test-Table (New-Table $messy)
        } 'True', 'False'
    }

    It 'repair: mojibake before gremlins, and a second run changes nothing' {
        Assert-Output {
            $null = Repair-Table (New-Table "id,v`n1, voil`u{C3}`u{A0}`n,`n2,a`u{200B}b `n") -Destination out.csv
            Read-Text out.csv
            Repair-Table out.csv -ListChange | Measure-Count
        } "id,v`n1,voilà`n2,ab`n", 0
    }
}
