BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Settings' {
    BeforeEach { Enter-Scratch; $file = New-Table "id,a,b,tax[1]`n1, x, y, z`n" }
    AfterEach { Pop-Location }

    It 'change a severity and ignore a field' {
        $null = New-Table "@{ CheckSeverity = @{ PadWhitespace = 'Error' }; Ignore = @{ PadWhitespace = 'A', 'tax[1]' } }" s.psd1
        foreach ($settings in 's.psd1', (Get-Item s.psd1), (Import-PowerShellDataFile s.psd1)) {
            Assert-Output { Invoke-TableAudit $file -Settings $settings -Check PadWhitespace | Join-Property Severity, Field } 'Error|b'
            Assert-Output { Invoke-TableAudit $file -Settings $settings -ListCase | Join-Property Severity, Field } 'Error|b'
        }
    }

    It 'decide what fails the gate' {
        Test-Table $file -Settings @{ CheckSeverity = @{ PadWhitespace = 'Info' } } -All | Should -BeTrue
        Test-Table $file -Settings @{ Ignore = @{ PadWhitespace = '?', 'tax*' } } -All | Should -BeTrue
        Test-Table (New-Table "a,b`n1,2`n1,2`n") -Settings @{ Ignore = @{ DuplicateRecord = '*' } } -All | Should -BeTrue

        $file = New-LongTable 'id,n' { "$_,$($_ % 7)" } @{ 5 = '5,five' }
        Test-Table $file -All | Should -BeTrue
        Test-Table $file -Settings @{ CheckSeverity = @{ WrongType = 'Error' }; Severity = 'Error' } -All | Should -BeFalse
    }

    It 'keep the commands of a finding away from ignored fields' {
        $file = New-LongTable 'id,a,b,c' { "$_,$($_ % 7),$($_ % 5),$($_ % 3)" } @{ 5 = '5,NULL,1,1'; 6 = '6,1,NULL,1'; 7 = '7,1,1,NULL' }
        $finding = Invoke-TableAudit $file -Check Placeholder -Settings @{ Ignore = @{ Placeholder = 'a' } }
        Assert-Output { $finding.Count; (Invoke-Expression $finding.Command).Field } 2, 'b', 'c'
        $finding.Message | Should -Not -Match 'Repair-Table'
    }

    It 'give values to parameters, and lose to those that are given' {
        $file = New-Table "# note`n1|NA| x`n"
        $settings = @{ Comment = '#'; Delimiter = 'Pipe'; Header = 'id', 'v', 'w'; NoHeader = $true; NullValue = 'NA'; Encoding = 'utf8'; ExcludeCheck = 'PadWhitespace', 'Header' }
        Assert-Output { Invoke-TableAudit $file -Settings $settings | Join-Property Check, Field } 'EmptyField|v'
        Invoke-TableAudit $file -Settings $settings -NullValue none | Should -BeNullOrEmpty
        Assert-Output { Invoke-TableAudit $file -Settings $settings -Check PadWhitespace | Join-Property Check, Field } 'PadWhitespace|w'
    }

    It 'serve all three cmdlets from one file, whose paths start at its folder' {
        $null = New-Item 'job [1]' -ItemType Directory
        $null = New-Table '{ "fields": [{ "name": "id", "type": "date" }], "fieldsMatch": "subset" }' 'job [1]/s.json'
        $null = New-Table "# Using these`n@{ Path = '../t.csv'; Key = 'id'; Schema = 's.json'; Baseline = 'base.json'; ReportPath = 'r.html'; Force = `$true; Severity = 'Info' }" 'job [1]/s.psd1'
        $null = New-TableBaseline -Settings 'job [1]/s.psd1' -Destination 'job [1]/base.json'
        Read-Text 'job [1]/base.json' | Should -Match '"Schema"'
        Get-ErrorId { New-TableBaseline -Settings 'job [1]/s.psd1' -Destination 'job [1]/base.json' } | Should -Be DestinationExists
        Test-Table -Settings 'job [1]/s.psd1' -All | Should -BeTrue
        Test-Warning { Get-Item t.csv | Invoke-TableAudit -Settings 'job [1]/s.psd1' } | Should -BeFalse
        Test-Path -LiteralPath 'job [1]/r.html' | Should -BeTrue
    }

    It 'refuse <Says>' -ForEach @(
        @{ Settings = @{ Ignor = @{} }; Says = "no key 'Ignor'. The nearest is Ignore" }
        @{ Settings = @{ NulValue = $null }; Says = 'The nearest is NullValue' }
        @{ Settings = @{ ErrorAction = 'Stop' }; Says = "no key 'ErrorAction'" }
        @{ Settings = @{ Ignore = @{ Outliers = 'a' } }; Says = "no check 'Outliers'. The nearest is Outlier" }
        @{ Settings = @{ Check = 'Typo', 'Gremlim' }; Says = 'The nearest is Gremlin' }
        @{ Settings = @{ CheckSeverity = @{ Typo = 'Eror' } }; Says = "no severity 'Eror'. The nearest is Error" }
        @{ Settings = @{ Ignore = 'Typo' }; Says = 'Ignore must be a hashtable' }
        @{ Settings = @{ Ignore = @{ Typo = $true } }; Says = 'names of fields' }
        @{ Settings = @{ Strict = 'no' }; Says = 'Strict must be' }
        @{ Settings = @{ HeaderLine = 0 }; Says = 'HeaderLine has a value that cannot be used' }
        @{ Settings = @{ SkipLast = 'two' }; Says = 'SkipLast has a value that cannot be used' }
        @{ Settings = @{ Encoding = 'utf9' }; Says = 'is not an encoding' }
        @{ Settings = @{ Comment = '#', ';' }; Says = 'one value' }
        @{ Settings = @{ NullValue = { 'NA' } }; Says = 'cannot be a script block' }
        @{ Settings = 5; Says = 'must be a hashtable, or the path' }
    ) {
        Get-ErrorId { Invoke-TableAudit $file -Settings $Settings } | Should -Be BadSettings
        Test-Table (New-Table "a`n1`n") -Settings $Settings -All -ErrorAction SilentlyContinue -ErrorVariable failed | Should -BeFalse
        "$failed" | Should -Match $Says
    }

    It 'run nothing in the file <_>' -ForEach @(
        'New-Item ran; @{}'
        '@{}; New-Item ran'
        '@{ Key = New-Item ran }'
        '@{ Key = "$(New-Item ran)" }'
        '@{ (New-Item ran) = 1 }'
        '@{ Key = [IO.File]::Create("$PWD/ran") }'
        '@{ Key = & { New-Item ran } }'
        '@{ Key = { New-Item ran } }'
        '@{ Key = $env:PATH }'
        '@{ Key = "a" > ran }'
        '@{ Key = "a" & }'
        'param($a = (New-Item ran)) @{}'
        'using module ./m.psm1; @{}'
        '@{ Key = { configuration c { Import-DscResource -ModuleName ./m.psm1 } } }'
        '@{ Key = '
        ''
    ) {
        $null = New-Table 'New-Item ran' m.psm1
        Get-ErrorId { Invoke-TableAudit $file -Settings (New-Table $_ s.psd1) } | Should -Be BadSettings
        Get-FileName | Should -Be 'm.psm1 s.psd1 t.csv'
    }

    It 'read every form of data' {
        $text = "`u{FEFF}[ordered]@{`r`n  'NullValue' = @('using'`r`n `"é`", -1.5) <# configuration #>`r`n  Key = , 1; SkipLast = (0); Strict = `$False; Schema = `$null }"
        $finding = Invoke-TableAudit (New-Table "a,b`n1,é`n2,-1.5`n3,using`n") -Settings (New-Table $text s.psd1 utf-16) -Check EmptyField
        $finding.Field | Should -Be b
    }

    It 'hand script blocks on as syntax trees, whichever way they come' {
        $type = (Get-Command Test-Table).ImplementingType.Assembly.GetType('DataCleaner.Pipeline.Settings.AuditSettings')
        $null = New-Table '@{ Rules = @{ a = { New-Item ran } } }' s.psd1
        foreach ($settings in "$PWD/s.psd1", (Import-PowerShellDataFile s.psd1), @{ Rules = @{ a = { New-Item ran } } }) {
            $block = [Activator]::CreateInstance($type, $settings, $ExecutionContext.SessionState).Parameters[0].Item2['a']
            Assert-Output { $block.GetType().Name; $block.EndBlock.Statements[0].Extent.Text } 'ScriptBlockAst', 'New-Item ran'
        }
        Test-Path ran | Should -BeFalse
    }
}
