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

    It 'replaces its own <_>, but no other file' -ForEach 'r.json', 'r.md', 'r.xml' {
        $name, $file = $_, (New-Hostile)
        Assert-Output {
            1, 2 | ForEach-Object { Get-ErrorId { Invoke-TableAudit $file -ReportPath $name } }
            $null = New-Table '[{"precious":1}]' $name
            Get-ErrorId { Invoke-TableAudit $file -ReportPath $name }
        } 'no error', 'no error', 'DestinationExists'
    }
}
