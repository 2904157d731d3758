BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"

    function Get-Part([string] $Pattern) {
        foreach ($match in [regex]::Matches((Read-Text r.html), $Pattern)) { [Net.WebUtility]::HtmlDecode($match.Groups[1].Value -replace '<.+?>') }
    }

    function Invoke-ReportCommand { foreach ($command in Get-Part '<code>(.+?)</code>') { $null = Invoke-Expression $command } }

    # The name of the second field is padded, so the first fix renames it.
    $messy = @('id,habitat ,spare,firm,rain') + (1..200).ForEach({
            @{
                3 = '3, Woodland,,Hart and Lee,3'; 8 = '8,Woodlnad ,,Hart and Lee,8'; 9 = '9,woodland,,Hart  and Lee,N/A'
                11 = '10,Woodland,,Hart and Lee,10'; 12 = '12,Woodland,,Hart &#97;nd Lee,12'
            }[$_] ?? "$_,Woodland,,Hart and Lee,$($_ % 30)"
        })

    function Assert-Clean([object[]] $Record) {
        Assert-Output { $Record | Join-Name; $Record.Count; $Record.habitat + $Record.firm | Select-Object -Unique; $Record[7, 8].rain } @(
            'id|habitat|firm|rain', 199, 'Woodland', 'Hart and Lee', 8, ''
        )
    }
}

Describe 'The report' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'has commands that clean <Name> when they are run from top to bottom' -ForEach @(
        @{ Name = 'a text file'; Copy = 't-cleaned.csv'; Make = { New-Table ($messy -join "`n") } }
        @{ Name = 'a gzip'; Copy = 't-cleaned.csv.gz'; Make = { New-Gzip t.csv.gz ([Text.Encoding]::UTF8.GetBytes($messy -join "`n")) } }
        @{ Name = 'a member of a zip'; Copy = 'z-cleaned.tsv'; Read = @{ Entry = 't.tsv' }
            Make = { New-Zip z.zip (New-Table ($messy -join "`n").Replace(',', "`t") t.tsv), (New-Table "a,b`n1,2`n" u.csv); 'z.zip' }
        }
        @{ Name = 'a workbook'; Copy = 'b-cleaned.xlsx'; Read = @{ Sheet = 'Data'; HeaderLine = 2 }; Again = $true
            Make = { New-Workbook b.xlsx (ConvertTo-Row (, 'Title' + $messy.Replace(',', '|').Replace('&', '&amp;'))) }
        }
        @{ Name = 'a file with a title and a footer'; Copy = 't-cleaned.csv'; Read = @{ HeaderLine = 3; SkipLast = 1 }; Again = $true
            Make = { New-Table "Title`n`n$($messy -join "`n")`nThe end`n" }
        }
    ) {
        $file, $options = (& $Make), ($Read ?? @{})
        $before = (Get-FileHash $file).Hash
        $null = Invoke-TableAudit $file @options -ReportPath r.html
        Invoke-ReportCommand
        $options = $Again ? $options : @{}
        Assert-Clean (Import-Table $Copy @options)
        (Get-FileHash $file).Hash | Should -Be $before
    }

    It 'has commands that clean piped records' {
        $records = Import-Table (New-Table ($messy -join "`n"))
        $null = $records | Invoke-TableAudit -ReportPath r.html
        Invoke-ReportCommand
        Assert-Clean (Import-Table cleaned.csv)
    }

    It 'makes the copy with its first fix, where no safe fix is needed' {
        $null = Invoke-TableAudit (New-Table "a,b,c`n1,x,`n1,x,`n2,y,`n") -ReportPath r.html
        Invoke-ReportCommand
        Read-Text t-cleaned.csv | Should -BeExactly "a,b`n1,x`n2,y`n"
    }

    It 'gives each table a copy that is no other file' {
        $null = New-Table "keep, me`n" t-cleaned.csv
        $null = Invoke-TableAudit (New-Table "a,b`n1, x`n"), (New-Table "a,b`n2, y`n" t.data) -ReportPath r.html
        Invoke-ReportCommand
        Assert-Output { 't-cleaned.csv', 't-cleaned-2.csv', 't-cleaned-3.csv' | ForEach-Object { Read-Text $_ } } "keep, me`n", "a,b`n1,x`n", "a,b`n2,y`n"
    }

    It 'opens with ten cases, the most harmful first and of several kinds' {
        $odd = @{ 150 = '150,p150,woodland,99999999999'; 160 = '160,p160,woodlnad,41000' }
        1..20 | ForEach-Object { $odd[$_] = "$_, p$_,woodland,$(40000 + $_)" }
        $null = Invoke-TableAudit (New-LongTable 'id,name,habitat,salary' { "$_,p$_,woodland,$(30000 + $_ * 7919 % 20000)" } $odd) -ReportPath r.html
        $marked = Get-Part '<td class="odd">(.+?)</td>'
        Assert-Output { $marked.Count; $marked[0..2] } 10, '99999999999', 'woodlnad', '·p1'
    }

    It 'shows the key, the neighbours and the field that the reason names, of a wide record' {
        $filler = , 'x' * 10 -join ','
        $header = "id,start,$((1..10).ForEach({ "f$_" }) -join ','),end,g1,g2,g3"
        $file = New-LongTable $header { "$_,2024-03-0$($_ % 9 + 1),$filler,2024-03-1$($_ % 9),x,x,x" } @{ 7 = "7,2024-03-09,$filler,2024-03-02,x,x,x" }
        $null = Invoke-TableAudit $file -Check OutOfOrder -ReportPath r.html
        Assert-Output { Get-Part '<th><bdi>(.+?)</bdi>' } 'id', 'start', 'f9', 'f10', 'end', 'g1'
    }

    It 'says that nothing was found only where there was something to judge' {
        function Get-Passed([string] $Text) {
            $null = Invoke-TableAudit (New-Table $Text) -ReportPath r.html
            (Get-Part 'Nothing found:</b> (.+?)\.</p>') -split ', '
        }
        Assert-Output { Get-Passed "a,b`n" } 'encoding', 'invisible characters', 'garbled text', 'padded values'
        $passed = Get-Passed "name,town`nAnn,Leeds`nBo,York`n"
        $passed | Should -Contain 'duplicate records'
        $passed | Where-Object { $_ -in 'outliers', 'half-filled coordinates', 'values out of range', 'values that break the schema' } | Should -BeNullOrEmpty
    }

    It 'leads from the heading of each check to its page' {
        $null = Invoke-TableAudit (New-Table ($messy -join "`n")) -ReportPath r.html
        Get-Part '<h2><a href="#(.+?)"' | Should -Contain 'about-Typo'
        Get-Part 'href="#(.+?)"' | Where-Object { $_ -notin (Get-Part ' id="(.+?)"') } | Should -BeNullOrEmpty
        Get-Part '<div id="about-PadWhitespace">(.+?)</div>' | Should -Match 'What it leaves alone.*Doubled spaces inside a value, which Spacing finds'
    }
}
