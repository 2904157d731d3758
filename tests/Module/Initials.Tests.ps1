BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Short and long names' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'empties <Emptied> of <Values> in a field <Field>' -ForEach @(
        @{ Field = 'Name'; Values = 'Ann Lee|Bob Ray|Cy Young|B.D.|N.A.|N/A'; Emptied = 'N/A' }
        @{ Field = 'v'; Values = 'Ann Lee|Bob Ray|J.K.|S.D.|N.A.|n.a.'; Emptied = 'n.a.' }
        @{ Field = 'v'; Values = 'Ohio|Iowa|Utah|N.D.|N.C.|N.A.'; Emptied = 'N.A.' }
        @{ Field = 'v'; Values = 'GRU|GIG|NVT|NULL'; Emptied = 'NULL' }
        @{ Field = 'v'; Values = 'A/C|D/C|N/C|N/A'; Emptied = 'N/A' }
        @{ Field = 'v'; Values = 'S.D.|N.D.|NULL'; Emptied = 'NULL' }
        @{ Field = 'v'; Values = '1.5|2.5|3.5|B.D.'; Emptied = 'B.D.' }
    ) {
        $null = New-Table "$Field`n$($Values.Replace('|', "`n"))`n"
        Assert-Output { (Repair-Table t.csv -Fix Placeholder -ListChange).Before } $Emptied
        Find-OddValue t.csv -Kind Placeholder -MinConfidence 0.7 | Where-Object Value -cne $Emptied | Should -BeNullOrEmpty
    }

    It 'is not sure that an official name should be shortened' {
        $null = New-Table "country`nMICRONESIA`nMICRONESIA`nFIJI`nFIJI`nFEDERATED STATES OF MICRONESIA`n"
        Assert-Output { Find-OddValue t.csv -Kind Synonym | Join-Property Suggested, Confidence } 'MICRONESIA|0.85'
    }
}
