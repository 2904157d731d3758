# Brings the pages under docs/DataCleaner in step with the cmdlets, and writes the MAML that Get-Help reads.
# Then it runs the examples of each page under docs/checks and docs/how-to, and writes its output into the page.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Write-Host 'Updating the help needs PlatyPS 1.x. Install it with: Install-PSResource Microsoft.PowerShell.PlatyPS' -ForegroundColor Red
    exit 1
}

# With the old help in reach, PlatyPS would add its text to every description that has been edited. The next build puts it back.
Remove-Item -LiteralPath (Join-Path $Root en-US) -Recurse -ErrorAction Ignore
Import-Module Microsoft.PowerShell.PlatyPS, $Manifest

# PlatyPS leaves each example as Markdown in its introduction, with fences and U+0080 spacers, and Get-Help would print them.
function Repair-Example([xml] $Maml) {
    foreach ($example in $Maml.GetElementsByTagName('command:example')) {
        [Xml.XmlElement] $introduction = $example['maml:introduction']
        [string] $markdown = ($introduction.ChildNodes.InnerText -join "`n`n").Replace("`u{80}", '')
        if ($markdown -notmatch '(?s)```powershell\s*(?<code>.*?)\s*```(?<remarks>.*)') { throw "An example has no code block: $markdown" }
        $example['dev:code'].InnerText = $Matches.code -replace '\r?\n\s*\n', "`n"
        $example['dev:remarks'].RemoveAll()
        [Xml.XmlElement] $paragraph = $Maml.CreateElement('maml', 'para', $introduction.NamespaceURI)
        $paragraph.InnerText = $Matches.remarks.Trim() -replace '\s+', ' '
        $paragraph.InnerText += "`n"
        $null = $example['dev:remarks'].AppendChild($paragraph), $example.RemoveChild($introduction)
    }
}

# PlatyPS runs script of its own in the caller's scope, and that script fails in strict mode.
function Invoke-Unstrict([scriptblock] $Call) {
    Set-StrictMode -Off
    & $Call
}

[string] $pages = Join-Path $Root docs/DataCleaner
foreach ($command in Get-Command -Module DataCleaner) {
    [string] $page = Join-Path $pages "$($command.Name).md"
    if (-not [IO.File]::Exists($page)) {
        $null = Invoke-Unstrict { New-MarkdownCommandHelp -CommandInfo $command -OutputFolder (Join-Path $Root docs) }
        Write-Host "Fill in the new page $page"
        continue
    }

    # A page whose only change would be its date is left as it was.
    [string] $before = [IO.File]::ReadAllText($page)
    $null = Invoke-Unstrict { Update-MarkdownCommandHelp -LiteralPath $page -NoBackup }
    [string] $after = [IO.File]::ReadAllText($page).Replace("`r`n", "`n")
    [IO.File]::WriteAllText($page, ($after -replace 'ms\.date:.*') -ceq ($before -replace 'ms\.date:.*') ? $before : $after)
}

[string] $scratch = New-TemporaryFolder
try {
    $null = Import-MarkdownCommandHelp -LiteralPath ([IO.Directory]::GetFiles($pages, '*-*.md') | Sort-Object) |
        Export-MamlCommandHelp -OutputFolder $scratch
    [xml] $maml = [IO.File]::ReadAllText("$scratch/DataCleaner/DataCleaner.dll-Help.xml")
    Repair-Example $maml
    # Get-Help -Online would try to open a link to a neighbouring page.
    $maml.GetElementsByTagName('maml:uri').Where({ $_.InnerText -notmatch '^https://' }).ForEach({ $_.InnerText = '' })
    $maml.Save((Join-Path $Root src/DataCleaner/en-US/DataCleaner.dll-Help.xml))
}
finally {
    [IO.Directory]::Delete($scratch, $true)
}
. "$PSScriptRoot/CheckPages.ps1"
Invoke-Unstrict { Update-CheckPage (Join-Path $Root docs/checks) }
[string[]] $stepPages = 'README.md', 'docs/auditing.md', 'docs/reading.md', 'docs/cleaning.md', 'docs/mending.md', 'docs/how-to/*.md'
Invoke-Unstrict { Update-StepPage $stepPages.ForEach({ Join-Path $Root $_ }) (Join-Path $Root docs/samples) }
'The help is up to date.'
