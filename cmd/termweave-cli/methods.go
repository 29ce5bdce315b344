package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/solver"
)

func methodsCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "methods [NAME]",
		Short: "List the methods of solving, or one's parameters",
		Example: `  termweave-cli methods
  termweave-cli methods memetic`,
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeMethod,
		RunE: c.action(func(arguments []string) error {
			if len(arguments) == 1 {
				return c.describeMethod(arguments[0])
			}
			var rows []string
			for _, method := range solver.Methods() {
				rows = append(rows, method.Name+"\t"+method.Title)
			}
			rows[0] += " (the default)"
			c.table(rows)
			return nil
		}),
	}
}

// methodNamed returns the default method for a name that it does not know.
func methodNamed(name string) solver.Method {
	methods := solver.Methods()
	return methods[max(0, slices.IndexFunc(methods, func(m solver.Method) bool { return strings.EqualFold(m.Name, name) }))]
}

func (c *console) describeMethod(name string) error {
	if err := (solver.Options{Method: name}).Check(); err != nil {
		return usageError{err}
	}
	method := methodNamed(name)
	c.say("%s: %s\n%s\n--iterations counts: %s", method.Name, method.Title, method.Help, method.Step)
	for _, p := range method.Parameters {
		values := strings.Join(p.Choices, ", ")
		if p.Min != p.Max {
			values = fmt.Sprintf("%.10g to %.10g", p.Min, p.Max)
		}
		if values != "" {
			values = "  (" + values + ")"
		}
		c.say("\n  --set %s=%s%s\n      %s", p.Key, p.Default, values, p.Help)
	}
	return nil
}

func completeMethod(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, method := range solver.Methods() {
		names = append(names, cobra.CompletionWithDesc(method.Name, method.Title))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

// completeSetting offers the keys of the method chosen so far, and then a key's choices.
func completeSetting(method *string) cobra.CompletionFunc {
	return func(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		var keys, settings []cobra.Completion
		for _, p := range methodNamed(*method).Parameters {
			keys = append(keys, cobra.CompletionWithDesc(p.Key+"=", p.Help))
			for _, choice := range p.Choices {
				if strings.HasPrefix(typed, p.Key+"=") {
					settings = append(settings, p.Key+"="+choice)
				}
			}
		}
		if strings.Contains(typed, "=") {
			return settings, cobra.ShellCompDirectiveNoFileComp
		}
		return keys, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
	}
}
