package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/output"
)

func projectEndings() []string { return []string{workflow.Extension} }
func outputEndings() []string  { return texts(output.Formats()) }

func texts[S ~string](values []S) []string {
	plain := make([]string, len(values))
	for i, value := range values {
		plain[i] = string(value)
	}
	return plain
}

// files completes each argument with the files that have its endings. The last list serves any further arguments.
func files(endings ...[]string) cobra.CompletionFunc {
	return func(_ *cobra.Command, arguments []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
		var bare []cobra.Completion
		for _, ending := range endings[min(len(arguments), len(endings)-1)] {
			bare = append(bare, strings.TrimPrefix(ending, "."))
		}
		return bare, cobra.ShellCompDirectiveFilterFileExt
	}
}

func choices[S ~string](values ...S) cobra.CompletionFunc {
	return cobra.FixedCompletions(texts(values), cobra.ShellCompDirectiveNoFileComp)
}

func complete(command *cobra.Command, flag string, with cobra.CompletionFunc) {
	// This fails only for a flag that the command does not have.
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, with))
}
