package main

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/termweave/termweave/timetable/message"
)

// fixedMark starts a comment that says why some words are not a message. It covers
// its line and the statement or declaration below it, or, above the package clause, the file.
const fixedMark = "//wording:fixed "

// reader reads one file.
type reader struct {
	*findings
	info  *types.Info
	set   *token.FileSet
	file  *ast.File
	fixed [][2]int
	// public is set in the packages whose released functions return English, and mayRender within such a function.
	public, mayRender bool
}

func newReader(found *findings, pkg *packages.Package, file *ast.File) *reader {
	r := &reader{findings: found, info: pkg.TypesInfo, set: pkg.Fset, file: file}
	r.public = !strings.Contains(pkg.PkgPath, "/internal/") && pkg.Name != "main" && pkg.Name != "gui"
	for node, groups := range ast.NewCommentMap(pkg.Fset, file, file.Comments) {
		for _, group := range groups {
			if !slices.ContainsFunc(group.List, func(c *ast.Comment) bool { return strings.HasPrefix(c.Text, fixedMark) }) {
				continue
			}
			r.fixed = append(r.fixed, [2]int{r.line(group.Pos()), r.line(group.End())})
			if group.End() < node.Pos() {
				r.fixed = append(r.fixed, [2]int{r.line(node.Pos()), r.line(node.End())})
			}
		}
	}
	return r
}

func (r *reader) line(at token.Pos) int { return r.set.Position(at).Line }

func (r *reader) isFixed(node ast.Node) bool {
	line := r.line(node.Pos())
	return slices.ContainsFunc(r.fixed, func(lines [2]int) bool { return lines[0] <= line && line <= lines[1] })
}

func (r *reader) path() string {
	path := r.set.Position(r.file.Pos()).Filename
	if folder, err := os.Getwd(); err == nil {
		if relative, err := filepath.Rel(folder, path); err == nil {
			return filepath.ToSlash(relative)
		}
	}
	return path
}

func (r *reader) fault(node ast.Node, format string, values ...any) {
	r.faults = append(r.faults, fmt.Sprintf("%s:%d: %s", r.path(), r.line(node.Pos()), fmt.Sprintf(format, values...)))
}

func (r *reader) read() { ast.Inspect(r.file, r.visit) }

func (r *reader) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.ImportSpec, *ast.Field:
		return false
	case *ast.FuncDecl:
		r.mayRender = r.public || node.Name.Name == "String" || node.Name.Name == "Error"
	case *ast.SelectorExpr:
		if name := node.Sel.Name; name == "String" || name == "Error" || name == "Message" {
			r.checkRendering(node.X)
		}
	case *ast.CallExpr:
		r.checkValues(node)
		r.checkCall(node)
		if callee := calleeOf(r.info, node); takesNoProse[callee] || isBuiltin(r.info, node, "panic") {
			return false
		}
	}
	expression, ok := node.(ast.Expr)
	if !ok {
		return true
	}
	typed := r.info.Types[expression]
	isPattern := typed.Type != nil && typed.IsValue() && isOurs(typed.Type, "Pattern")
	if isPattern && typed.Value != nil {
		r.notePattern(node, message.Pattern(constant.StringVal(typed.Value)))
		return false
	}
	switch expression := expression.(type) {
	case *ast.BinaryExpr:
		if isPattern && !r.isFixed(node) {
			r.fault(node, "a pattern is built from fragments")
		}
	case *ast.BasicLit:
		if expression.Kind == token.STRING && typed.Value != nil && isProse(constant.StringVal(typed.Value)) && !r.isFixed(node) {
			r.fault(node, "%.60s escapes the catalogue", strings.Join(strings.Fields(expression.Value), " "))
		}
	}
	return true
}

var takesNoProse = map[string]bool{"regexp.MustCompile": true, "os.Getenv": true, "os.LookupEnv": true}

func isBuiltin(info *types.Info, call *ast.CallExpr, name string) bool {
	identifier, ok := call.Fun.(*ast.Ident)
	return ok && identifier.Name == name && info.Types[identifier].IsBuiltin()
}

func (r *reader) notePattern(node ast.Node, pattern message.Pattern) {
	if _, err := pattern.Placeholders(); err != nil {
		r.fault(node, "the pattern is malformed: %v", err)
	} else if pattern != "" {
		r.files[pattern] = append(r.files[pattern], r.path())
	}
}

// inEnglish holds the released functions that return English, each of which has a twin that returns a message.
var inEnglish = regexp.MustCompile(`/timetable\.(Plural|List|Choice)$|` +
	`/timetable\.\w+\)\.(MeetingName|Where|When|Hours|Describe|DescribePatterns|PresetText)$`)

func (r *reader) checkCall(call *ast.CallExpr) {
	if r.isFixed(call) {
		return
	}
	converts := r.info.Types[call.Fun].IsType() && isOurs(r.info.TypeOf(call.Fun), "Pattern")
	if converts && r.info.Types[call].Value == nil {
		r.fault(call, "a pattern is not a constant, so the catalogue cannot list it")
	}
	if callee := calleeOf(r.info, call); strings.HasPrefix(callee, "fmt.") {
		for _, argument := range call.Args {
			r.checkRendering(argument)
		}
	} else if inEnglish.MatchString(callee) {
		r.fault(call, "%s gives English; use a message", callee[strings.LastIndex(callee, ".")+1:])
	}
}

// checkRendering refuses to turn into English what could have stayed a message.
func (r *reader) checkRendering(value ast.Expr) {
	typed := r.info.Types[value]
	if !typed.IsValue() || r.mayRender || r.isFixed(value) {
		return
	}
	say, _, _ := types.LookupFieldOrMethod(typed.Type, true, nil, "Say")
	if say != nil || isOurs(typed.Type, "Text") || types.Identical(typed.Type, types.Universe.Lookup("error").Type()) {
		r.fault(value, "%.60s becomes English; keep it a message", types.ExprString(value))
	}
}

var (
	verbs = regexp.MustCompile(`%[-+# 0-9.*\[\]]*[a-zA-Z]`)
	// Words with a space beside them, or one capitalised word. Keys and file endings have neither.
	prose = regexp.MustCompile(`\pL\pL[,.:;]? | \pL\pL|^\p{Lu}\p{Ll}+[.:…!?]?$`)
	code  = regexp.MustCompile(`^\s*(SELECT|INSERT|UPDATE|DELETE|CREATE|DROP|ALTER|PRAGMA|VACUUM|BEGIN|WITH|WHERE|ORDER|FROM|VALUES)\b|^\s*<[?!/\w]`)
)

func isProse(text string) bool {
	return prose.MatchString(verbs.ReplaceAllString(text, "0")) && !code.MatchString(text)
}
