Describe 'The public surface' {
    # Scripts depend on every line of PublicSurface.txt. A release may add lines, and never change or remove one.
    It 'is the one that was released' {
        $commands = Get-Command -Module DataCleaner | Sort-Object Name
        $common = [Management.Automation.Cmdlet]::CommonParameters
        function Format-Type([type] $Type) { ([Nullable]::GetUnderlyingType($Type) ?? $Type).Name }
        $parameters = $commands.ForEach({ $_.Parameters.Values }).Where({ $_.Name -notin $common })
        $results = $commands.OutputType.Type | Where-Object Namespace -like 'DataCleaner*' | Sort-Object Name -Unique
        $enums = @($parameters.ParameterType.ForEach({ $_.GetElementType() ?? $_ }).Where({ $_.IsEnum })) + [DataCleaner.ErrorId] | Sort-Object Name -Unique

        # Any other alias has a line of its own, so that adding one changes no released line.
        $inlineAliases = 'cf', 'wi', 'LiteralPath'

        $surface = @(
            foreach ($command in $commands) {
                foreach ($parameter in $command.ParameterSets.Parameters | Where-Object Name -notin $common | Sort-Object Name) {
                    $traits = @(
                        if ($parameter.Position -ge 0) { "position $($parameter.Position)" }
                        if ($parameter.IsMandatory) { 'mandatory' }
                        if ($parameter.ValueFromPipeline) { 'piped' }
                        $parameter.Aliases.Where({ $_ -in $inlineAliases }).ForEach({ "alias $_" })
                    )
                    "$command -$($parameter.Name) $(Format-Type $parameter.ParameterType) $traits".Trim()
                    $parameter.Aliases.Where({ $_ -notin $inlineAliases }).ForEach({ "$command -$($parameter.Name) alias $_" })
                }
                # Which parameters go together. One that belongs to every set needs no line.
                if ($command.ParameterSets.Count -gt 1) {
                    foreach ($set in $command.ParameterSets) {
                        if ($set.IsDefault) { "$command default set $($set.Name)" }
                        $set.Parameters.Name.Where({ -not $command.Parameters[$_].ParameterSets.ContainsKey('__AllParameterSets') }).ForEach({ "$command -$_ in set $($set.Name)" })
                    }
                }
                $command.OutputType.Type.Where({ $_ }).ForEach({ "$command emits $($_.FullName)" })
            }
            foreach ($type in $results) { $type.GetProperties().ForEach({ "$($type.Name).$($_.Name) $(Format-Type $_.PropertyType)" }) }
            foreach ($type in $enums) { $type.GetEnumNames().ForEach({ "$($type.Name) $_" }) }
        )
        $differences = Compare-Object ([IO.File]::ReadAllLines("$PSScriptRoot/PublicSurface.txt")) ($surface | Select-Object -Unique) -CaseSensitive
        $differences.ForEach({ "$($_.SideIndicator -eq '<=' ? 'Broken' : 'New'): $($_.InputObject)" }) -join "`n" | Should -BeNullOrEmpty
    }

    It 'exports every cmdlet that the assembly has' {
        $assembly = (Get-Command Get-Gremlin).ImplementingType.Assembly
        @(Get-Command -Module DataCleaner).Count | Should -Be $assembly.GetTypes().Where({ $_.Namespace -eq 'DataCleaner.Commands' -and $_.IsPublic }).Count
    }
}
