using namespace System.Data.SqlTypes

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"

    function New-Record([object[]] $Values) { foreach ($value in $Values) { [pscustomobject]@{ v = $value } } }

    function New-DataTable([string[]] $Names, [object[]] $Rows) {
        $data = [Data.DataTable]::new('t')
        foreach ($name in $Names) { $null = $data.Columns.Add($name) }
        foreach ($row in $Rows) { $null = $data.Rows.Add([object[]] $row) }
        , $data
    }
}

Describe 'Cells of a workbook' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'pass their type in any notation, unless they are text' {
        $rows = (ConvertTo-Row 'note|day|mass|ok') +
        "<row><c t='str'><v>a</v></c><c t='d'><v>2020-01-31</v></c><c><v>1.5</v></c><c t='b'><v>1</v></c></row><row/>" +
        "<row><c r='B4' t='d'><v>2020-02-01</v></c><c r='D4' t='b'><v>0</v></c></row>" +
        (ConvertTo-Row 'b|2020-01-31|1.5|TRUE', 'c|31/01/2020|1,5|ja') +
        "<row><c r='B7' t='d'><v>2019-12-31</v></c></row><row><c r='B8' t='d'><v>2020-01-31T10:00:00</v></c></row>"
        $schema = @{ fields = @{ name = 'note' },
            @{ name = 'day'; type = 'date'; format = '%d/%m/%Y'; constraints = @{ minimum = '01/01/2020' } },
            @{ name = 'mass'; type = 'number'; decimalChar = ',' },
            @{ name = 'ok'; type = 'boolean'; trueValues = @('ja') }
        }
        Assert-Output { Find-InvalidValue (New-Workbook t.xlsx $rows) $schema | Join-Property Line, Field, Rule } `
            '5|day|type', '5|mass|type', '5|ok|type', '7|day|minimum', '8|day|type'
    }
}

Describe 'Values from a database' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'are duplicates only if they are equal' {
        $noon = [datetime]'2020-01-02T12:00'
        Assert-Output {
            New-Record ((1, 2), (3, 4), (1, 2)).ForEach({ [SqlBinary]::new([byte[]] $_) }) | Remove-DuplicateRecord | Measure-Count
            New-Record (0, 500, 0).ForEach({ [SqlDateTime]::new($noon.AddMilliseconds($_)) }) | Remove-DuplicateRecord | Measure-Count
        } 2, 2
    }

    It 'are written whole, in any culture and with any $OFS' {
        $long = '12345678901234567890123456789012345.60'
        $values = [SqlInt32]::Null, [SqlString]::Null, [SqlBytes]::Null, [SqlMoney]::new(1.5d), [SqlMoney]::new(1.2345d), [SqlDouble]::new(0.1),
        [SqlDecimal]::Parse($long), [SqlDecimal]::Parse('1.500'), [SqlChars]::new([char[]] 'ab'), [SqlBytes]::new([byte[]] (1, 23)), [byte[]] (12, 3), ('a', 'b')
        $culture, $OFS = [cultureinfo]::CurrentCulture, ''
        try { [cultureinfo]::CurrentCulture = 'de-DE'; New-Record $values | Export-Table out.csv }
        finally { [cultureinfo]::CurrentCulture = $culture }
        Assert-Output { (Import-Table out.csv).v } '', '', '', '1.50', '1.2345', '0.1', $long, '1.500', 'ab', '1 23', '12 3', 'a b'
    }

    It 'are searched as text if they are text, and converted as dates if they are dates' {
        Assert-Output {
            New-Record ([SqlString]::new('a ')), ([SqlString]::Null) | Find-PadWhitespace | Join-Property Record
            (New-Record ([SqlDateTime]::new(2020, 1, 2)), ([DateOnly]::new(2020, 1, 2)) | Convert-FieldDate -Field v -Culture en-GB -To yyyy-MM-dd).v
        } 1, '2020-01-02', '2020-01-02'
    }

    It 'pass the type <Field.type> in any notation' -ForEach @(
        @{ Field = @{ type = 'date'; format = '%d/%m/%Y' }; Good = [datetime]'2020-01-02', [datetime]::Today, [DateOnly]::new(2020, 1, 2), [SqlDateTime]::new(2020, 1, 2); Bad = [datetime]'2020-01-02T00:00:00.5', '2020-01-02' }
        @{ Field = @{ type = 'datetime'; format = '%d/%m/%Y %H:%M' }; Good = [datetime]::Now, [DateTimeOffset]::Now; Bad = 5, '2020-01-02T10:00:00' }
        @{ Field = @{ type = 'time' }; Good = [timespan]'1:02:03.5', [TimeOnly]::new(1, 2); Bad = [timespan]'1.01:00', '01:02:03.5' }
        @{ Field = @{ type = 'duration'; constraints = @{ maximum = 'P2D' } }; Good = [timespan]'1.02:03:04.5', [timespan]'-3.00:00'; Bad = [timespan]'2.00:00:01', '01:00:00' }
        @{ Field = @{ type = 'number'; decimalChar = ','; groupChar = '.'; constraints = @{ maximum = 2 } }; Good = 1.5, 1.25d, [double]::NegativeInfinity; Bad = 2.5, '1.5' }
        @{ Field = @{ type = 'integer' }; Good = 3.00d, 1.5e20, [SqlInt64]::new(4), [SqlInt32]::Null; Bad = 3.5, 1e-20, '3.00' }
        @{ Field = @{ type = 'boolean'; trueValues = @('Y'); falseValues = @('N') }; Good = $true, [SqlBoolean]::False; Bad = 1, 'True' }
        @{ Field = @{ type = 'string'; format = 'binary' }; Good = [byte[]] (1, 255), [SqlBinary]::new([byte[]] (0, 2)); Bad = 1.5, '1 2' }
    ) {
        $schema = @{ fields = @($Field + @{ name = 'v' }) }
        Assert-Output {
            New-Record $Good | Find-InvalidValue -Schema $schema | Join-Property Value
            New-Record $Good | Remove-InvalidRecord -Schema $schema | Measure-Count
            New-Record $Bad | Find-InvalidValue -Schema $schema | Measure-Count
        } $Good.Count, $Bad.Count
    }

    It 'have fields even with no rows' {
        $data = New-DataTable id, name
        Assert-Output {
            , $data.CreateDataReader() | Get-Field | Measure-Count
            , $data | Get-Field | Measure-Count
            , $data.CreateDataReader() | Export-Table out.csv -LineEnding LF
            Read-Text out.csv
            , $data.CreateDataReader() | Find-InvalidValue -Schema '{"fields":[{"name":"id"}]}' | Join-Property Record, Field
            , $data.CreateDataReader() | Remove-PadWhitespace | Measure-Count
            , $data.CreateDataReader() | Invoke-TableAudit | Where-Object Severity -NE Info | Measure-Count
            , $data.CreateDataReader() | New-TableSchema | ConvertFrom-Json | ForEach-Object { $_.fields.name }
        } 2, 2, "id,name`n", '0|name', 0, 0, 'id', 'name'
    }

    It 'can be a change list that is piped as a whole reader' {
        $changes = New-DataTable Record, Field, Value, Suggested (1, 'v', 'a', 'x'), (2, 'v', 'b', 'y')
        Assert-Output { (, $changes.CreateDataReader() | Update-Table (New-Table "id,v`n1,a`n2,b`n")).v } 'x', 'y'
    }
}
