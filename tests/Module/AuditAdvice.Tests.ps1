BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'What the audit says' {
    BeforeEach { Enter-Scratch -WithSamples }
    AfterEach { Pop-Location }

    It 'of a header with no records is a note, and Test-Table warns' {
        $file = New-Table "id,qty`n"
        Assert-Output {
            Invoke-TableAudit $file -Check Header | Join-Property Severity, Count, Message
            Test-Table $file -All
            Test-Warning { Test-Table $file -All } 'no records'
            Test-Table $file -Check Header -Severity Info
            Test-Warning { Test-Table states.tsv -All }
        } 'Info|1|The table has a header but no records.', 'True', 'True', 'False', 'False'
    }

    It 'adds a fix to the default ones' {
        $file = New-LongTable 'id,v' { "$_,oak tree" } @{ 1 = '1, oak  tree'; 2 = '2,oak tree ' }
        (Invoke-TableAudit $file -Check Spacing).Message | Should -BeLike '*Fix: Repair-Table -Fix Default, Spacing.'
        Assert-Output { (Repair-Table $file -Fix Default, Spacing)[0, 1].v } 'oak tree', 'oak tree'
        Assert-Output { Repair-Table specimens.csv -Fix Default | Join-Value } (Repair-Table specimens.csv | Join-Value)
    }

    It 'starts with the Count, wherever that is more than one' {
        $null = New-LongTable 'id,site,state,a,b,c' { "$_,site $($_ % 20),state $('pqrst'[$_ % 5])$('pqrst'[$_ % 5]),$($_ * 3),$($_ * 3),$($_ * 3)" } @{
            7 = '7,site 7,state pp,1,1,1'; 50 = '50,site 10'; 60 = '60,site 0,state pp,1,1,1,9'; 70 = '70,site 10'
        }
        $null = New-Table "id,name,qty`n1,a,2`n2,b,3`n3,c,4`nTotal,,9`nSource: the shop`n" footer.csv
        $findings = Invoke-TableAudit *.csv | Where-Object Count -GT 1
        'OneToMany', 'PseudoDuplicate', 'DuplicateField', 'BrokenRecord' | Should -BeIn $findings.Check
        foreach ($finding in $findings) { $finding.Message | Should -BeLike "$($finding.Count) *" }
    }
}
