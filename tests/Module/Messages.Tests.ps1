BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"
    $Cmdlets = Get-Command -Module DataCleaner
    $Schema = @{ fields = , @{ name = 'id'; type = 'integer' } }
    $Parameters = @{}
    foreach ($command in $Cmdlets + (Get-Command Get-Content, Select-Object, Where-Object)) {
        $Parameters[$command.Name] = @($command.Parameters.Keys) + $command.Parameters.Values.Aliases
    }

    # Each parameter must belong to the cmdlet that speaks, or to a command that the same clause names.
    function Find-ForeignParameter([string] $Message, [string[]] $Speaker) {
        foreach ($clause in $Message -replace "(?<!\w)'.*?'(?!\w)" -split '[.;] ') {
            $owners = $Speaker + [regex]::Matches($clause, '\b[A-Z][a-z]+-[A-Z][a-z]\w+').Value
            foreach ($name in [regex]::Matches($clause, '(?<![\w-])-([A-Z][a-z]\w*)').ForEach({ $_.Groups[1].Value })) {
                if (-not $owners.Where({ $_ -and $name -in $Parameters[$_] }, 'First')) { "-$name in: $Message" }
            }
        }
    }

    function Get-Message([scriptblock] $Action) {
        $WarningPreference = $ErrorActionPreference = 'Continue'
        $said = [Collections.Generic.List[string]]::new()
        try { & $Action 2>&1 3>&1 | ForEach-Object { if ($_ -is [Management.Automation.WarningRecord] -or $_ -is [Management.Automation.ErrorRecord]) { $said.Add("$_") } } }
        catch { $said.Add("$_") }
        $said
    }

    # Calls a cmdlet on a file in each way that it has: reading, writing, appending, and with options that do not fit.
    function Invoke-EveryWay($Cmdlet, [string] $File) {
        if ($Cmdlet.Name -eq 'Export-Table') {
            Copy-Item $File "copy-$File"
            Get-Message { @{ id = 9 } | Export-Table "copy-$File" -Append }
            Get-Message { Import-Table $File -WarningAction Ignore -ErrorAction Ignore | Export-Table "copy-$File" -Force -Encoding ascii }
            return
        }
        $given = @{ Path = $File }
        $needs = @{ Lookup = $File; On = 1; DifferencePath = $File; Change = $File; Map = $File }
        if ($Cmdlet.Noun -like 'Invalid*') { $needs.Schema = $Schema }
        if ($Cmdlet.Noun -match '^Field(Date|Number|Value|Tally|Pattern)$|Pseudo') { $needs.Field = 2 }
        if ($Cmdlet.Noun -eq 'OneToMany') { $needs += @{ Key = 1; Value = 2 } }
        $needs.Keys.Where({ $_ -in $Parameters[$Cmdlet.Name] }).ForEach({ $given[$_] = $needs[$_] })
        Get-Message { & $Cmdlet @given }
        if ('InPlace' -in $Parameters[$Cmdlet.Name]) { Get-Message { & $Cmdlet @given -Destination out.tsv -Force } }
        if ($File -like 'accents*' -or $File -like '*.xlsx') { Get-Message { & $Cmdlet @given -Delimiter Pipe -Encoding 1252 } }
    }
}

Describe 'Every message' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'in the source names only commands and parameters that exist' {
        $literals = Get-ChildItem "$Repository/src" -Recurse -Filter *.cs | Where-Object FullName -NotMatch '[\\/](obj|bin)[\\/]' |
            Select-String '"(?:[^"\\]|\\.)*"' -AllMatches | ForEach-Object { $_.Matches.Value } | Where-Object { $_ -match '\w\w+ [a-z]+ ' }
        $literals.Count | Should -BeGreaterThan 300
        $nouns = $Cmdlets.Noun -join '|'
        [regex]::Matches("$literals", "\b[A-Z][a-z]+-($nouns)\w*").Value | Where-Object { $_ -notin $Cmdlets.Name -and $_ -ne 'Format-Table' } | Should -BeNullOrEmpty
        $literals -cmatch '(^"| )-[A-Z]' | ForEach-Object { Find-ForeignParameter $_ $Cmdlets } | Should -BeNullOrEmpty
    }

    It 'that troubled tables cause gives advice that works' {
        $files = @(
            New-Table "id,name,qty`n1,a,2`n2,b,3`nTotal,,5`n" total.csv
            New-Table "Sales in May`n`nid,name,qty`n1,a,2`n2,b,3`n" title.csv
            New-Table "id,name`n1,a, b`n2`nid,name`n3,c`n" broken.csv
            New-Table "id,name`n# a remark`n1,a`n2,b`n" remark.csv
            New-Table "id,name`n1,`"a`n2,b`n3,c`"`n4,d`n" quotes.csv
            New-Table "1,2.5`n2,3.5`n3,4.5`n" headless.csv
            New-Table "id;a,b`n1;2,3`n" tie.csv
            New-Table "id`tname`n1`t\N`n2`ta\tb`n" escapes.csv
            New-Table "id,name`n1,Köln`n2,a`u{1F}b`n3,Ã`u{A0} x`n" accents.csv
            New-Table "id,name`n1,Köln`n2,Zürich`n" legacy.csv latin1
            New-Table "id,at`n$(-join (10..28).ForEach({ "$_,2023-05-$_ 10:00:00`n" }))29,2023-05-29 10:00`n" stamps.csv
            New-Table "id,at`n$(-join (1..31).ForEach({ $_ -le 12 ? "$_,2023-$($_.ToString('00'))-03`n" : "$_,$_/03/2023`n" }))" swapped.csv
            New-Table '<html><body>Not found</body></html>' page.csv
            New-Table "id,name`n" header.csv
            New-Table "id,length,mass`n,cm,kg`n1,2,3`n2,3,4`n3,4,5`n" units.csv
            New-Zip two.zip total.csv, title.csv
            New-Workbook book.xlsx (ConvertTo-Row 'id|name', '1|a')
        )
        $heard = [Collections.Generic.HashSet[string]]::new()
        $faults = foreach ($file in $files) {
            $listers = [Collections.Generic.HashSet[string]]::new()
            foreach ($cmdlet in $Cmdlets) {
                foreach ($message in Invoke-EveryWay $cmdlet $file | Select-Object -Unique) {
                    $null = $heard.Add($message)
                    if ($message.Contains(' -')) { Find-ForeignParameter $message $cmdlet | ForEach-Object { "$cmdlet names $_" } }
                    [regex]::Matches($message, '(Find-\w+) lists').ForEach({ $null = $listers.Add($_.Groups[1].Value) })
                }
            }
            foreach ($lister in $listers) {
                $rules = $lister -like '*Invalid*' ? @{ Schema = $Schema } : @{}
                if (-not (& $lister $file @rules)) { "$lister lists nothing in $file" }
            }
        }
        $heard.Count | Should -BeGreaterThan 60
        $faults -join "`n" | Should -BeNullOrEmpty
    }
}
