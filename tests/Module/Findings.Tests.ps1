BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Findings' {
    BeforeEach { Enter-Scratch -WithSamples }
    AfterEach { Pop-Location }

    It 'agree with their commands: <Name>' -ForEach @(
        @{ Name = 'the sample'; Options = @{ Path = 'specimens.csv' }; Least = 13 }
        @{ Name = 'a file from Excel'; Options = @{ Path = 'sales.csv' }; Least = 3 }
        @{ Name = 'odd names and places'; Options = @{ Path = 'odd.csv' }; Least = 10 }
        @{ Name = 'options'; Options = @{ Path = 'specimens.csv'; NullValue = '?', '-', 'H1099'; Strict = $true; NoHeader = $true; Quoting = 'None'; Delimiter = ',' }; Least = 8 }
    ) {
        $utf8 = [Text.Encoding]::Latin1.GetString([Text.Encoding]::UTF8.GetBytes("Title`u{A0}`n`nid,,2,a`e[]`$x`"``,a*,A*`n x,1,3 , é,y ,Ã¼,`u{200B} `r`n`nz,1,3,"))
        $null = New-Table "$utf8`u{E9},p,q`n" odd.csv latin1
        $findings = Invoke-TableAudit @Options
        $findings.Count | Should -BeGreaterOrEqual $Least
        foreach ($finding in $findings) {
            Invoke-Expression $finding.Command | Measure-Count | Should -Be $finding.Count -Because $finding.Command
        }
    }

    It 'leave only what needs a person after Repair-Table' {
        $null = Repair-Table specimens.csv -Destination clean.csv
        Assert-Output { (Invoke-TableAudit clean.csv | Where-Object Severity -ge Warning).Check } 'BrokenRecord', 'DuplicateRecord', 'FieldPair'
    }

    It 'are the same for piped records' {
        $records = Import-Table specimens.csv
        Assert-Output { $records | Invoke-TableAudit | Join-Property Check, Field, Count } (Invoke-TableAudit specimens.csv -ExcludeCheck BrokenRecord | Join-Property Check, Field, Count)
    }

    It 'decide Test-Table by severity' {
        Assert-Output { Test-Table sales.csv, states.tsv; Test-Table sales.csv -Severity Error; Test-Table sales.csv -Check Encoding -Severity Info } 'False', 'True', 'True', 'False'
    }

    It 'of several tables go into one report' {
        $null = Invoke-TableAudit sales.csv, states.tsv -ReportPath report.html | Select-Object -First 1
        Assert-Output { [regex]::Matches((Read-Text report.html), '<h1>(.+?)</h1>').ForEach({ $_.Groups[1].Value }) } 'sales.csv', 'states.tsv'
    }
}
