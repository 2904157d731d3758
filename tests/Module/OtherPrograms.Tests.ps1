BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function New-OneSheet([string] $Cell, [string] $Format = 'General', [string] $Settings) {
        $links = ('worksheet', 'styles').ForEach({ "<Relationship Id='$_' Type='relationships/$_' Target='$_.xml'/>" })
        $parts = @{
            'workbook.xml'            = "<workbook><sheets><sheet name='Data' r:id='worksheet'/></sheets>$Settings</workbook>"
            '_rels/workbook.xml.rels' = "<Relationships>$links</Relationships>"
            'styles.xml'              = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='$Format'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"
            'worksheet.xml'           = "<worksheet><sheetData><row><c t='str'><v>id</v></c><c t='str'><v>v</v></c></row><row><c><v>1</v></c><c s='1'>$Cell</c></row></sheetData></worksheet>"
        }
        $null = New-Item xl/_rels -ItemType Directory
        New-Zip t.xlsx $parts.Keys.ForEach({ New-Table $parts[$_] "xl/$_" })
        't.xlsx'
    }
}

Describe 'Files from other programs' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'reads the second code of a Shift-JIS character, and a rewrite keeps it' {
        $name = "`u{EE}`u{E0}`u{8B}`u{B4}"
        Assert-Output {
            $file = New-Table "id,name`n1, $name`n" -Encoding latin1
            $null = Remove-PadWhitespace $file -Encoding 932 -Destination u.csv
            (Import-Table u.csv -Encoding 932).name
            Read-Text u.csv latin1
        } '髙橋', "id,name`n1,$name`n"
    }

    It '-Encoding default reads <Encoding> after <Plain> plain records, with no warning' -ForEach @(
        @{ Encoding = 'utf-8'; Plain = 0 }
        @{ Encoding = 'utf-8'; Plain = 1500 }
        @{ Encoding = 'windows-1252'; Plain = 0 }
        @{ Encoding = 'windows-1252'; Plain = 1500 }
    ) {
        Assert-Output {
            $file = New-Table ("id,name`n" + "1,$('a' * 1000)`n" * $Plain + "2,Zürich`n") -Encoding $Encoding
            @(Import-Table $file -Encoding default -WarningVariable warned)[-1].name
            $warned.Count
        } 'Zürich', 0
    }

    It '-Encoding default writes as Set-Content does' {
        [pscustomobject]@{ name = 'Zürich' } | Export-Table ours.csv -Encoding default -LineEnding LF
        Set-Content theirs.csv "name`nZürich`n" -Encoding default -NoNewline
        Read-Text ours.csv latin1 | Should -BeExactly (Read-Text theirs.csv latin1)
    }

    It '-Encoding default appends in the encoding that the file has' {
        $file = New-Table "id,name`n1,Köln`n" -Encoding windows-1252
        [pscustomobject]@{ id = 2; name = 'Zürich' } | Export-Table $file -Encoding default -Append
        Read-Text $file windows-1252 | Should -BeExactly "id,name`n1,Köln`n2,Zürich`n"
    }

    It 'the audit passes -Encoding default on to the commands that it suggests' {
        $found = Invoke-TableAudit (New-Table "id,name`n1, Köln`n2,Bonn`n" -Encoding windows-1252) -Encoding default
        ($found | Where-Object Check -EQ PadWhitespace).Command | Should -Match '-Encoding ''?default'
    }

    It 'reads <Stored> in the format <Format> as <Expected>' -ForEach @(
        @{ Format = '00000'; Stored = '1002'; Expected = '01002' }
        @{ Format = 'yyyy-mm-dd hh:mm:00'; Stored = '45317.625'; Expected = '2024-01-26T15:00:00' }
    ) {
        (Import-Table (New-OneSheet "<v>$Stored</v>" $Format)).v | Should -BeExactly $Expected
    }

    It 'warns of formulas that were never calculated' {
        $file = New-OneSheet '<f>A2*2</f><v>0</v>' -Settings "<calcPr fullCalcOnLoad='1'/>"
        (Import-Table $file -WarningVariable warned).v | Should -BeExactly ''
        "$warned" | Should -Match 'read as empty. To calculate them'
    }

    It 'Repair-Mojibake undoes every layer' {
        Assert-Output { (Repair-Mojibake (New-Table "id,v`n1,Children‚Äö√Ñ√¥s`n")).v } "Children`u{2019}s"
    }
}
