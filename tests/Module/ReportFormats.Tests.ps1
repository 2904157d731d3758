BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function New-Hostile { New-Table "id,<b>|]]>`n1, <script>[a](http://b)|*c*&amp;`n2,`" =1+1`n# d`u{1}`u{FFFF}`"`n" }
}

Describe 'Reports for programs' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'gives a build server a test for each check' {
        $null = Invoke-TableAudit (New-Table "id,v`n1, <a>`n") -ReportPath r.xml
        $report = [xml](Read-Text r.xml)
        Assert-Output {
            $report.SelectNodes('//testcase[failure]').name
            $report.testsuites.failures
            $report.SelectNodes('//testcase').Count
            $report.SelectNodes('//testcase[@name="Schema"]/skipped').Count
        } 'PadWhitespace', 1, @(Get-TableCheck).Count, 1
    }

    It 'fails no test for a note' {
        $null = Invoke-TableAudit (New-LongTable 'id,v' { "$_,woodland" } @{ 9 = '9,woodlnad' }) -ReportPath r.xml
        $report = [xml](Read-Text r.xml)
        $report.testsuites.failures | Should -Be 0
        $report.SelectSingleNode('//testcase[@name="Typo"]/system-out').InnerText | Should -BeLike '*woodlnad*'
    }

    It 'keeps markup as text in XML' {
        $null = Invoke-TableAudit (New-Hostile) -ReportPath r.xml
        $report = [xml](Read-Text r.xml)
        $report.SelectSingleNode('//testcase[@name="PadWhitespace"]/failure').message | Should -BeLike '<b>|]]>: *<script>*'
        $report.SelectNodes('//script | //b').Count | Should -Be 0
    }

    It 'has the findings of each table in JSON' {
        $findings = Invoke-TableAudit (New-Hostile), (New-Table "a,b`n1,x`n" u.csv) -ReportPath r.json
        $report = Read-Text r.json | ConvertFrom-Json
        $names = 'Check', 'Severity', 'Field', 'Count', 'FirstLine', 'Example', 'Message', 'Command'
        Assert-Output { $report.tables[0].findings | Join-Property $names } ($findings | Join-Property $names)
        Assert-Output { $report.version; $report.tables | Join-Property recordCount, verdict | Select-Object -Last 1 } 1, '1|No faults were found.'
    }

    It 'keeps markup as text in Markdown' {
        $null = Invoke-TableAudit (New-Hostile) -ReportPath r.md
        $text = Read-Text r.md
        $text | Should -Match ([regex]::Escape('&lt;script&gt;\[a\](http\://b)\|\*c\*&amp;amp;'))
        $text | Should -Not -Match '<|(?m)^# d'
        $text.Split("`n").Where({ $_ -like '|*' }).ForEach({ [regex]::Matches($_, '(?<!\\)\|').Count }) | Sort-Object -Unique | Should -Be 6
    }

    It 'counts the cases that a baseline accepts' {
        $null = New-TableBaseline (New-Table "id,v`n1, a`n2,b `n") -Destination base.json
        foreach ($kind in 'json', 'xml', 'md', 'xlsx') { $null = Invoke-TableAudit t.csv -Baseline base.json -ReportPath "r.$kind" }
        Assert-Output {
            (Read-Text r.json | ConvertFrom-Json).tables.acceptedCount
            ([xml](Read-Text r.xml)).SelectSingleNode('//property[@name="acceptedCount"]').value
            (Read-Text r.md) -match 'accepts 2 cases'
            "$(Import-Table r.xlsx -Sheet Summary -NoHeader | Join-Value)" -match 'No new faults.*accepts 2 cases'
        } 2, 2, 'True', 'True'
    }

    It 'replaces a good <Name> when the next table cannot be audited, with -ErrorAction <Action>' -ForEach @(
        'r.xml', 'r.json', 'r.md', 'r.html' | ForEach-Object { @{ Name = $_; Action = 'Stop' }, @{ Name = $_; Action = 'SilentlyContinue' } }
    ) {
        $options = @{ Condition = { $_.price -gt 0 }; ReportPath = $Name; ErrorAction = $Action }
        $null = Invoke-TableAudit (New-Table "id,price`n1,2`n" good.csv) @options
        $null = Get-ErrorId { Invoke-TableAudit (New-Table "id,<cost>`n1,2`n" renamed.csv) @options }
        Read-Text $Name | Should -Match 'There is no field \S*price'
        Read-Text $Name | Should -Not -Match ($Name -eq 'r.json' ? 'good\.csv' : 'good\.csv|<cost>')
        $null = Get-ErrorId { Invoke-TableAudit gone.csv @options }
        Read-Text $Name | Should -Match 'gone\.csv\S* does not exist'
    }

    It 'counts a table that cannot be audited beside those that can' {
        $file = New-Table "id,v`n1,a`n"
        'r.xml', 'r.json' | ForEach-Object { $null = Invoke-TableAudit $file, gone.csv -ReportPath $_ -ErrorAction SilentlyContinue }
        $suites, $tables = ([xml](Read-Text r.xml)).testsuites, (Read-Text r.json | ConvertFrom-Json).tables
        Assert-Output {
            $suites.errors; $suites.testsuite.name; $suites.testsuite[0].testcase.error.type
            $tables.Count; $tables[0].severity; $tables[0].errorId
        } 1, gone.csv, t.csv, PathNotFound, 2, Error, PathNotFound
    }

    It 'replaces no other file with a report of failure, and obeys -WhatIf' {
        $null = New-Table '{"precious":[1]}' t.json
        Assert-Output {
            Get-ErrorId { Invoke-TableAudit t.json -ReportPath t.json -Force }
            Get-ErrorId { Invoke-TableAudit gone.csv, t.json -ReportPath t.json -Force }
            Get-ErrorId { Invoke-TableAudit gone.csv -ReportPath r.xml -WhatIf }
            Read-Text t.json; Get-FileName
        } NotATable, PathNotFound, PathNotFound, '{"precious":[1]}', t.json
    }

    It 'replaces its own <_>, but no other file' -ForEach 'r.json', 'r.md', 'r.xml' {
        $name, $file = $_, (New-Hostile)
        Assert-Output {
            1, 2 | ForEach-Object { Get-ErrorId { Invoke-TableAudit $file -ReportPath $name } }
            $null = New-Table '[{"precious":1}]' $name
            Get-ErrorId { Invoke-TableAudit $file -ReportPath $name }
        } 'no error', 'no error', 'DestinationExists'
    }
}
