BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $orders = "id;placed;shipped;qty;price;total;region`n1;30/01/2024;02/02/2024;3;0,10;0,30;north`n2;15/02/2024;13/02/2024;100;2,00;200,00;South`n3;20/02/2024;;9;1,50;15,00;north`n"
    $rules = [ordered]@{ order = { $_.shipped -ge $_.placed }; total = { $_.total -eq $_.qty * $_.price } }

    # The values that a condition keeps, and then each warning's words.
    function Select-Value([string[]] $Values, [string] $Test, [string] $Delimiter = "`t") {
        $file = New-Table ("n${Delimiter}v`n" + -join $Values.ForEach({ "1$Delimiter$_`n" }))
        (Import-Table $file -Delimiter $Delimiter -Where ([scriptblock]::Create($Test)) -WarningVariable warnings).v -join '|'
        "$warnings"
    }
}

Describe 'Conditions' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'compare numbers, dates and text by their meaning' {
        $file = New-Table $orders
        Assert-Output {
            (Import-Table $file -Where { $_.qty -gt 10 }).id
            (Import-Table $file -Where { $_.placed -lt '2024-02-01' -or $_.region -eq 'south' }).id -join ' '
            (Import-Table $file -Where { $null -eq $_.shipped }).id
            Import-Table $file -Field region -Where { $_.QTY -eq 9 } | Join-Value
        } 2, '1 2', 3, north
    }

    It 'keep <Kept> of <Values> for <Test>' -ForEach @(
        @{ Values = '9', '100', '101', ' 200 ', '1e3'; Test = '$_.v -gt 100'; Kept = '101| 200 |1e3' }
        @{ Values = '9', '100', '101'; Test = '$_.v -gt "100"'; Kept = '101' }
        @{ Values = '9', '100', '101'; Test = '100 -le $_.v'; Kept = '100|101' }
        @{ Values = '1.234,5', '1.234', '12,5'; Test = '$_.v -gt 1000'; Kept = '1.234,5|1.234' }
        @{ Values = '1,234.5', '1,234', '12.5'; Test = '$_.v -gt 1000'; Kept = '1,234.5|1,234' }
        @{ Values = '1,5', '2,25'; Test = '$_.v -eq "1,50"'; Kept = '1,5' }
        @{ Values = '$1,200', '$5', '($7)'; Test = '$_.v -gt 0'; Kept = '$1,200|$5' }
        @{ Values = '0.1', '0.2'; Test = '$_.v + 0.2 -eq 0.3'; Kept = '0.1' }
        @{ Values = '1', '2'; Test = '$_.v / 3 * 3 -eq 1'; Kept = '1' }
        @{ Values = '9007199254740993', '9007199254740992'; Test = '$_.v -eq 9007199254740993'; Kept = '9007199254740993' }
        @{ Values = '79228162514264337593543950335', '1'; Test = '$_.v * $_.v * 10 + 1 -gt $_.v * $_.v * 10'; Kept = '79228162514264337593543950335|1' }
        @{ Values = '1e-300', '0', '1e300'; Test = '$_.v -gt 0'; Kept = '1e-300|1e300' }
        @{ Values = '2.5', '3.5', '-2.5'; Test = '[math]::Abs([math]::Round($_.v)) -eq 2'; Kept = '2.5|-2.5' }
        @{ Values = '2.345', '0.5'; Test = '[math]::Round($_.v, 2, "AwayFromZero") -eq 2.35'; Kept = '2.345' }
        @{ Values = '01234', '1234', '02000'; Test = '$_.v -eq "1234"'; Kept = '1234' }
        @{ Values = '01234', '1234', '1234.0'; Test = '$_.v -eq "01234"'; Kept = '01234' }
        @{ Values = '01', '05', '10'; Test = '$_.v + 0 -gt 3'; Kept = '05|10' }
        @{ Values = '1E3', 'AB', 'CD', 'EF'; Test = '$_.v -eq "1000"'; Kept = '' }
        @{ Values = '5', 'NA', '7'; Test = '$_.v -ne "NA" -and $_.v -gt 5'; Kept = '7' }
        @{ Values = '5', '', '0'; Test = '$_.v -ne 5'; Kept = '|0' }
        @{ Values = '5', '', '0'; Test = '-not ($_.v -gt 1)'; Kept = '0' }
        @{ Values = '5', '', '0'; Test = '10 / $_.v -ne 1'; Kept = '5' }
        @{ Values = '5', '', '0'; Test = '$_.v -gt 1 -or $_.n -eq 1'; Kept = '5||0' }
        @{ Values = '5', '', '0'; Test = '($_.v ?? 0) -lt 1'; Kept = '|0' }
        @{ Values = '5', '', '0'; Test = '$_.v -gt 1 ? $false : $true'; Kept = '0' }
        @{ Values = 'a', ' ', ''; Test = '$_.v -eq ""'; Kept = ' |' }
        @{ Values = '5', '', '0'; Test = '$_.v'; Kept = '5' }
        @{ Values = 'yes', 'no', ''; Test = '$_.v'; Kept = 'yes' }
        @{ Values = 'SE', 'NO', 'DK'; Test = '$_.v'; Kept = 'SE|NO|DK' }
        @{ Values = 'NO', 'NO', ''; Test = '$_.v'; Kept = 'NO|NO' }
        @{ Values = 'a', 'b'; Test = '"" + $_.v -eq "a"'; Kept = 'a' }
        @{ Values = 'TRUE', 'false', '1'; Test = '$_.v -eq $true'; Kept = 'TRUE|1' }
        @{ Values = 'Éa', 'éA', 'ea'; Test = '$_.v -eq "éa"'; Kept = 'Éa|éA' }
        @{ Values = 'Éa', 'éa'; Test = '$_.v -ceq "éa"'; Kept = 'éa' }
        @{ Values = '"a ""b"""', 'a b'; Test = '$_.v -eq ''a "b"'' -and $_.v + $_.v -like ''*"a*'''; Kept = 'a "b"' }
        @{ Values = 'a', 'b'; Test = '"$($_.n)-$($_.v)`t" -eq "1-a`t"'; Kept = 'a' }
        @{ Values = '01/02/2024', '13/01/2024'; Test = '$_.v.Month -eq 2'; Kept = '01/02/2024' }
        @{ Values = '01/02/2024', '01/13/2024'; Test = '$_.v.Month -eq 2'; Kept = '' }
        @{ Values = '01/02/2024', '13/01/2024'; Test = '$_.v -ge "01/02/2024"'; Kept = '01/02/2024' }
        @{ Values = '01.02.2024', '02.01.2024'; Test = '$_.v -eq [datetime]"2024-02-01"'; Kept = '01.02.2024' }
        @{ Values = '20240131', '20240201'; Test = '$_.v -lt "2024-02-01"'; Kept = '20240131' }
        @{ Values = '3 Mar 2024', '1 Dec 2023'; Test = '$_.v -gt "2024-01-01"'; Kept = '3 Mar 2024' }
        @{ Values = '2023', '2024-03', '2024-05-01'; Test = '$_.v -ge "2024-03-01"'; Kept = '2024-03|2024-05-01' }
        @{ Values = '2024-01-01T12:00+02:00', '2024-01-01T12:00Z'; Test = '$_.v -lt "2024-01-01T11:00Z"'; Kept = '2024-01-01T12:00+02:00' }
        @{ Values = '9:30', '10:15', '1:00 PM'; Test = '$_.v -gt "10:00"'; Kept = '10:15|1:00 PM' }
        @{ Values = '2024-01-31', '2024-02-01', ''; Test = '$_.v - "2024-01-01" -gt 30'; Kept = '2024-02-01' }
        @{ Values = '2001-01-01', '2999-01-01'; Test = '$_.v -lt [datetime]::Today - 30'; Kept = '2001-01-01' }
        @{ Values = '2.0', '9', '11'; Test = '$_.v -in 1..10'; Kept = '2.0|9' }
    ) {
        Assert-Output { Select-Value $Values $Test } $Kept, ''
    }

    It 'warn that <Warning> for <Test>' -ForEach @(
        @{ Values = '5', 'NA', 'x', '7', '8'; Test = '$_.v -gt 5 -or $_.v -lt 0'; Kept = '7|8'; Warning = "2 values are not numbers. The first is 'NA', on line 3" }
        @{ Values = '5', 'x', '700'; Test = '$_.v -gt "100"'; Kept = '700'; Warning = '1 value is not a number' }
        @{ Values = 'NA', 'NA'; Test = '$_.v -ne 5'; Kept = ''; Warning = '2 values are not numbers' }
        @{ Values = '5 kg', '500 g', '7 kg'; Test = '$_.v -gt 6'; Kept = '7 kg'; Warning = "It is '500 g'" }
        @{ Values = '2024-01-05', '2024-02-30'; Test = '$_.v -gt "2024-01-01"'; Kept = '2024-01-05'; Warning = '1 value is not a date' }
        @{ Values = '2024-01-05', '2024-02-03'; Test = '$_.v -gt 2023'; Kept = ''; Warning = '2 values are not numbers' }
        @{ Values = '2024', '2024-07-01'; Test = '$_.v -gt "2024-06-01"'; Kept = '2024-07-01'; Warning = 'is not a complete date' }
        @{ Values = '01', '05', '10'; Test = '$_.v -gt 3'; Kept = '10'; Warning = 'leading zeros' }
        @{ Values = 'a', 'b', '2'; Test = '$_.v -gt 3'; Kept = 'a|b'; Warning = 'alphabetical order' }
        @{ Values = '1,234', '2,500'; Test = '$_.v -gt 2000'; Kept = '2,500'; Warning = 'have a decimal point' }
        @{ Values = '950', '1.200', '12.000'; Test = '$_.v -gt 1000'; Kept = '1.200|12.000'; Warning = 'have a decimal comma' }
        @{ Values = @('2.375') * 6 + '12,5'; Test = '$_.v -gt 10'; Kept = '12,5'; Warning = 'have a decimal point' }
        @{ Values = '03/04/2024', '05/06/2024'; Test = '$_.v.Month -eq 3'; Kept = '03/04/2024'; Warning = 'with the month first' }
        @{ Values = '13/01/2024', '14/01/2024', '01/15/2024', '03/04/2024'; Test = '$_.v.Month -eq 4'; Kept = '03/04/2024'; Warning = 'with the day first' }
        @{ Values = '2024-01-15', '2024-03-01'; Test = '$_.v -lt "01/02/2024"'; Kept = ''; Warning = 'write the date with its year first' }
        @{ Values = 'a', 'b'; Test = '$_.v -eq "a" -or $_.v -eq "b" -and $_.n -eq 2'; Kept = ''; Warning = 'from left to right' }
        @{ Values = 'ab', 'b'; Test = '$_.v -like "a%"'; Kept = ''; Warning = 'has no wildcard' }
        @{ Values = 'ab', 'b'; Test = '$_.v -match "^[[:digit:]]{3}"'; Kept = ''; Warning = 'POSIX class' }
        @{ Values = 'ab', 'b'; Test = '$_.v -match "/^a/"'; Kept = ''; Warning = 'slashes around it' }
        @{ Values = 'ab', 'b'; Test = '$_.v -match ''/b$/'''; Kept = ''; Warning = 'slashes around it' }
        @{ Values = 'ab', 'b'; Test = '$_.v -contains "b"'; Kept = 'b'; Warning = 'use -like' }
        @{ Values = 'a', 'b'; Test = '"v" -eq "a"'; Kept = ''; Warning = 'names no field' }
        @{ Values = '(', '1'; Test = '$_.n -match $_.v'; Kept = '1'; Warning = 'not a valid pattern' }
    ) {
        $found, $warnings = Select-Value $Values $Test
        $found | Should -BeExactly $Kept
        $warnings | Should -BeLike "*$Warning*"
    }

    It 'find the notation however late a value shows it' {
        $file = New-Table ("d;v`n" + "03/04/2024;1,250`n" * 90000 + "25/04/2024;0,5`n")
        $tally = Get-FieldTally $file -Measure v -Where { $_.d.Month -eq 4 } -WarningVariable warnings
        Assert-Output { $tally.Count; $tally.Sum; $warnings.Count } 90001, '112500.500', 0
    }

    It 'take the order of day and month from other fields where a field does not show it' {
        $file = New-Table "placed,shipped`n30/01/2024,01/02/2024`n"
        Import-Table $file -Where { $_.shipped -eq '2024-02-01' } -WarningVariable warnings | Measure-Count | Should -Be 1
        $warnings | Should -BeNullOrEmpty
    }

    It 'give the same answers for <_>' -ForEach 'piped text', 't.xlsx', 't.parquet', 't.json', 'gzip', 'free text' {
        if ($_ -eq 't.parquet' -and (Get-Command Import-Table).DLL -like '*netstandard*') { Set-ItResult -Skipped -Because 'that build has no Parquet' }
        $file = New-Table "id;day;v`n1;01/02/2024;1,250`n2;02/01/2024;2,500`n3;13/01/2024;0,5`n"
        $where = { $_.day -lt '2024-02-01' -and $_.v -lt 3 }
        $records, $source = switch ($_) {
            'piped text' { (Import-Table $file), @{} }
            { $_ -like 't.*' } { $null = Convert-Table $file -Destination $_; $null, @{ Path = $_ } }
            'gzip' { $null, @{ Path = New-Gzip t.csv.gz ([IO.File]::ReadAllBytes("$PWD/$file")) } }
            'free text' { $null, @{ Path = $file; DelimiterPattern = ';' } }
        }
        $kept = $records ? ($records | Import-Table -Where $where) : (Import-Table @source -Field id -Where $where)
        $kept.id -join ' ' | Should -Be '2 3'
        if (-not $source.DelimiterPattern) {
            ($records ? ($records | Get-FieldTally -Measure v) : (Get-FieldTally @source -Measure v)).Sum | Should -Be 4.25d
        }
        if ($source.Count -eq 1) {
            $null = Convert-Table @source -Field id -Where $where -Destination out.csv
            Assert-Output { (Get-FieldTally @source id -Where $where).Value; (Import-Table out.csv).id } 2, 3, 2, 3
        }
    }

    It 'keep the types of piped values, and never doubt them' {
        $records = [pscustomobject]@{ d = [datetime]'2024-03-04'; v = 1.125 }, [pscustomobject]@{ d = [datetime]'2024-04-03'; v = 2.5 }
        $kept = $records | Import-Table -Where { $_.d.Month -eq 3 -and $_.v -lt 2 } -WarningVariable warnings
        Assert-Output { $kept.d.GetType().Name; $kept.v.GetType().Name; $warnings.Count } DateTime, Double, 0
    }

    It 'see the defaults of a Darwin Core Archive, as the import does' {
        $null = New-Table "1`tAU`n2`t`n" occurrence.txt
        $term = 'http://rs.tdwg.org/dwc/terms'
        $null = New-Table ("<archive xmlns='http://rs.tdwg.org/dwc/text/'><core fieldsTerminatedBy='\t' rowType='$term/Occurrence'><files><location>occurrence.txt</location></files>" +
            "<id index='0'/><field index='1' default='NZ' term='$term/countryCode'/><field default='Event' term='$term/type'/></core></archive>") meta.xml
        New-Zip a.zip meta.xml, occurrence.txt
        (Import-Table a.zip -Where { $_.countryCode -eq 'NZ' -and $_.type -eq 'Event' }).id | Should -Be 2
    }

    It 'read the variables of the caller and of a closure, once' {
        $file = New-Table $orders
        $least, $field, $start = 5, 'qty', 'so'
        $closure = & { $least = 50; { $_.qty -gt $least }.GetNewClosure() }
        Assert-Output {
            (Import-Table $file, $file -Where { $_.$field -gt $least } | ForEach-Object { $least = 1000; $_.id }) -join ' '
            (Import-Table $file -Where $closure).id
            (Import-Table $file -Where { $_.region -like "$start*" }).id
        } '2 3 2 3', 2, 2
    }

    It 'write only the kept records' {
        $summary = Convert-Table (New-Table $orders) -Where { $_.region -ne 'south' } -Field id, total -Destination out.csv -ToDelimiter Semicolon -LineEnding LF
        Assert-Output { $summary.RecordsRemoved; Read-Text out.csv } 1, "id;total`n1;0,30`n3;15,00`n"
        Test-Warning { Convert-Table (New-Table "v`n1`nx`n2`n") -Where { $_.v -gt 1 } -Destination o.csv } '1 value is not a number' | Should -BeTrue
    }

    It 'stop a pattern that runs away' {
        $file = New-Table "v`n$('a' * 60)!`n"
        Get-ErrorId { Import-Table $file -Where { $_.v -match '^(a+)+\1$' } } | Should -Be PatternTimeout
    }

    It 'refuse <Test> with its place, before anything is read or written' -ForEach @(
        @{ Test = 'New-Item made'; Says = "column 1 of -Where, 'New-Item made' is a command" }
        @{ Test = "`$_.qty -gt 1 -and`n  (New-Item made)"; Says = '2, column 4' }
        @{ Test = '"a$(New-Item made)" -eq $_.id'; Says = 'is a command' }
        @{ Test = '$_.$(New-Item made)'; Says = 'is a command' }
        @{ Test = '$_.id -in @(New-Item made)'; Says = 'is a command' }
        @{ Test = '$true ? $_.id : (New-Item made)'; Says = 'is a command' }
        @{ Test = '[IO.File]::Create("made")'; Says = 'is a method' }
        @{ Test = '[IO.StreamWriter]"made"'; Says = 'is a cast' }
        @{ Test = '$_.qty > made'; Says = 'write -gt' }
        @{ Test = '$_.qty >=5'; Says = 'write -ge' }
        @{ Test = '$_.qty = 3'; Says = "column 8 of -Where, '=' sets a value*write -eq" }
        @{ Test = '$_.qty == 3'; Says = 'write -eq' }
        @{ Test = 'if ($_.qty = 3) { $true }'; Says = 'write -eq' }
        @{ Test = '$_.qty -gt 1 && $_.qty -lt 5'; Says = 'write -and' }
        @{ Test = '$_.qty -gt 1 &'; Says = 'a job' }
        @{ Test = 'qty -gt 1'; Says = 'write $_.qty' }
        @{ Test = '$quantity -gt 1'; Says = 'write $_.quantity' }
        @{ Test = '$3 -gt 1'; Says = '$_.Field3' }
        @{ Test = '$_.placed -gt 2024-01-31'; Says = 'Put a date in quotes' }
        @{ Test = '$_.placed -gt 31/01/2024'; Says = 'Put a date in quotes' }
        @{ Test = '$_.placed -gt "2024-02-30"'; Says = 'not a date that exists' }
        @{ Test = '$_.placed -gt [datetime]"01/02/2024"'; Says = 'two ways' }
        @{ Test = '$_.price -gt 1,5'; Says = 'with a point' }
        @{ Test = '$_.region -eq "a" -or "b"'; Says = 'use -in' }
        @{ Test = '1 -lt $_.qty -lt 5'; Says = 'Join two tests' }
        @{ Test = '-not $_.qty -eq 3'; Says = 'parentheses' }
        @{ Test = '[int]$_.qty -gt 1'; Says = 'Leave it out' }
        @{ Test = '$_.region.StartsWith("n")'; Says = 'Use -like' }
        @{ Test = '$_.region -replace "a"'; Says = "'-replace' is an operator" }
        @{ Test = '$_.region -match "("'; Says = 'not a regular expression' }
        @{ Test = '$_.region -like "[a"'; Says = 'not a valid wildcard' }
        @{ Test = '$_ -match "a"'; Says = 'whole record' }
        @{ Test = '$_.id -eq $env:PATH'; Says = 'not an ordinary variable' }
        @{ Test = '$_.id -eq $Host'; Says = 'an object of the type' }
        @{ Test = '$_.id -in $records'; Says = 'whole records' }
        @{ Test = '$_.id -eq $records'; Says = 'is a list' }
        @{ Test = '$_.qty++'; Says = 'an operator' }
        @{ Test = '$_.qty -gt 1; $_.qty -lt 5'; Says = 'second statement' }
        @{ Test = 'trap { New-Item made } $_.id'; Says = 'a trap' }
        @{ Test = 'param($a = (New-Item made)) $_.id'; Says = 'has param' }
        @{ Test = 'begin { New-Item made } end { $_.id }'; Says = 'named block' }
        @{ Test = 'foreach ($a in 1) { $true }'; Says = 'cannot be used' }
        @{ Test = ''; Says = 'is empty' }
        @{ Test = '$_.qty' + ' + 1' * 150; Says = 'nested' }
    ) {
        $records = @([pscustomobject]@{ id = 1 })
        $failure = try { Convert-Table missing.csv -Where ([scriptblock]::Create($Test)) -Destination out.csv } catch { $_ }
        $failure.FullyQualifiedErrorId | Should -BeLike 'BadCondition,*'
        "$failure" | Should -BeLike "At line *$Says*Where-Object*"
        Get-FileName | Should -BeNullOrEmpty
    }

    It 'refuse a field that the table lacks, and write nothing' {
        $file = New-Table $orders
        Assert-Output {
            Get-ErrorId { Import-Table $file -Where { $false -and $_.qyt -gt 1 } }
            Get-ErrorId { Import-Table $file | Import-Table -Where { $_.'q*' -gt 1 } }
            Get-ErrorId { Convert-Table $file -Where { $_.4 -gt 1 } -Destination out.csv }
            Get-ErrorId { Remove-InvalidRecord $file -Condition { $_.qyt } -Destination out.csv }
            Get-FileName
        } FieldNotFound, FieldNotFound, FieldNotFound, FieldNotFound, t.csv
    }

    It 'have a manual page whose commands run' {
        $steps = [regex]::Matches([IO.File]::ReadAllText("$Repository/docs/conditions.md"), '(?s)```powershell(.+?)```').ForEach({ $_.Groups[1].Value })
        Enter-Scratch -WithSamples
        try { foreach ($step in $steps) { & ([scriptblock]::Create($step)) | Should -Not -BeNullOrEmpty } } finally { Pop-Location }
        $steps.Count | Should -Be 3
    }

    Context 'as rules' {
        It 'name the rule and the first field, and show the values' {
            Assert-Output {
                Find-InvalidValue (New-Table $orders) -Condition $rules | Join-Property Record, Rule, Field, Value, Message
                Test-Table t.csv -Condition $rules -Severity Error -All
            } "2|order|shipped|13/02/2024|The condition is false: shipped is '13/02/2024', placed is '15/02/2024'.",
            "3|total|total|15,00|The condition is false: total is '15,00', qty is '9', price is '1,50'.", False
        }

        It 'look values up in a list of the caller' {
            $known = '1', '3'
            $many = [Collections.Generic.HashSet[string]][string[]](3..5000)
            $file = New-Table "id`n1`n2`n3`nx`n"
            Assert-Output {
                (Find-InvalidValue $file -Condition { $_.id -in $known }).Value -join ' '
                (Find-InvalidValue $file -Condition { $many -contains $_.id }).Value -join ' '
            } '2 x', '1 2 x'
        }

        It 'let a record pass that is unknown, or that an if leaves out' {
            $file = New-Table "status,paid`npaid,5`npaid,0`nopen,0`npaid,`npaid,NA`npaid,7`n"
            Assert-Output {
                (Find-InvalidValue $file -Condition { if ($_.status -eq 'paid') { $_.paid -gt 0 } }).Record
                (Find-InvalidValue $file -Condition { $null -ne $_.paid } -NullValue NA).Record -join ' '
                Test-Warning { Test-Table $file -Condition { $_.paid -ge 0 } -Check Condition } 'A record passes'
            } 2, '4 5', True
        }

        It 'are chosen by -Rule and -ExcludeRule' {
            $file = New-Table $orders
            Assert-Output {
                (Find-InvalidValue $file -Condition $rules -Rule total).Record
                (Find-InvalidValue $file -Condition $rules -ExcludeRule tot* -OnePerCell).Record
            } 3, 2
        }

        It 'set records aside with the name of the rule' {
            $null = Remove-InvalidRecord (New-Table $orders) -Condition $rules -Destination good.csv -RejectPath bad.csv
            Assert-Output { (Import-Table good.csv).id; (Import-Table bad.csv).RejectReason } 1, 'shipped: order', 'total: total'
        }

        It 'give findings whose commands list the same records' {
            $odd = @{ "it's big" = { $_.qty -gt 50 <# why #> -and
                    $_.id -gt 0 }; total = $rules.total
            }
            $findings = Invoke-TableAudit (New-Table $orders) -Condition $odd -Check Condition
            Assert-Output { $findings | ForEach-Object { "$($_.Severity) $($_.Count) $(Invoke-Expression $_.Command | Measure-Count)" } } 'Error 2 2', 'Error 1 1'
        }

        It 'refuse <_>' -ForEach '"$_.a -gt 1"', '@{}', '@{ a = 1 }', '{ $_.a }, { $_.b }' {
            $argument = & ([scriptblock]::Create($_))
            Get-ErrorId { Find-InvalidValue (New-Table $orders) -Condition $argument } | Should -Be BadCondition
        }

        It 'fail the gate if one is not valid' {
            Test-Table (New-Table $orders) -Condition { Get-Date } -All -ErrorAction SilentlyContinue | Should -BeExactly $false
        }

        It 'come from a settings file, which can run nothing' {
            $file = New-Table $orders
            $null = New-Table '@{ Check = "Condition"; Condition = @{ order = { $_.shipped -ge $_.placed } } }' good.psd1
            $null = New-Table "@{`nCondition = @{ a = { New-Item made } } }" bad.psd1
            Assert-Output {
                (Invoke-TableAudit $file -Settings good.psd1 -ListCase).Record
                (Invoke-TableAudit $file -Settings (Import-PowerShellDataFile good.psd1) -ListCase).Record
                (Find-InvalidValue $file -Condition (Import-PowerShellDataFile good.psd1).Condition).Record
                try { Invoke-TableAudit $file -Settings bad.psd1 } catch { "$_" -like "At line 2, column 22 of '*bad.psd1'*" }
                Test-Path made
            } 2, 2, 2, True, False
        }

        It 'are accepted by a baseline one rule and one record at a time' {
            $file = New-Table "id,qty`n1,5`n2,-1`n"
            $positive = @{ positive = { $_.qty -gt 0 } }
            $null = New-TableBaseline $file -Condition $positive -Destination known.json
            $both = $positive + @{ large = { $_.qty -gt 1 } }
            Test-Table $file -Condition $positive -Baseline known.json -Check Condition | Should -BeTrue
            $file = New-Table "id,qty`n1,5`n2,-1`n3,-1`n"
            $findings = Invoke-TableAudit $file -Condition $both -Baseline known.json -Check Condition
            Assert-Output { $findings | ForEach-Object { (Invoke-Expression $_.Command).Record -join ' ' } } '2 3', 3
        }
    }

    Context '-Measure' {
        It 'adds exact totals for each key' {
            Assert-Output {
                Get-FieldTally (New-Table $orders) region -Measure total | Join-Property Value, Count, Sum, Mean, Minimum, Maximum
                (Get-FieldTally t.csv region -Measure total)[0].Sum.GetType().Name
                Get-FieldTally t.csv -Measure qty -Where { $_.id -gt 1 } | Join-Property Count, Percent, Sum
                Get-FieldTally t.csv region -Where { $_.id -gt 1 } | Join-Property Value, Percent
                Get-FieldTally t.csv region | Join-Name
            } 'north|2|15.30|7.65|0.30|15.00', 'South|1|200.00|200.00|200.00|200.00', Decimal, '2|100|109', 'South|50', 'north|50', 'Path|Field|Value|Count|Percent|FirstLine'
        }

        It 'leaves out what is empty or no number, and counts the latter' {
            $file = New-Table "k,v`na,1`nA,`na,x`nb,NA`na,-4`n,9`n"
            $tallies = Get-FieldTally $file k -Measure v -IgnoreCase -SkipEmpty -WarningVariable warnings
            Assert-Output { $tallies | Join-Property Value, Count, Sum, Mean } 'a|4|-3|-1.5', 'b|1||'
            "$warnings" | Should -BeLike "*2 values are not numbers. The first is 'x', on line 4*"
        }

        It 'neither overflows nor rounds in silence' {
            $largest = [decimal]::MaxValue
            $file = New-Table "k,v`na,$largest`na,$largest`na,-$largest`na,-1`nb,1e40`nb,1e40`n"
            $tallies = Get-FieldTally $file k -Measure v -WarningVariable warnings
            Assert-Output { $tallies.Sum; "$warnings" -like '*were rounded*' } ($largest - 1), 2e40, True
        }

        It 'takes one field' {
            Get-ErrorId { Get-FieldTally (New-Table $orders) region -Measure qty, total } | Should -Be InvalidOption
        }
    }
}
