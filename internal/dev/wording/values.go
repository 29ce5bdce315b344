package main

import (
	"go/ast"
	"go/constant"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/termweave/termweave/timetable/message"
)

const messagePackage = "github.com/termweave/termweave/timetable/message"

func isOurs(t types.Type, name string) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == name && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == messagePackage
}

func calleeOf(info *types.Info, call *ast.CallExpr) string {
	if function, ok := typeutil.Callee(info, call).(*types.Func); ok {
		return function.Origin().FullName()
	}
	return ""
}

// valueName returns the name that a call of With or Cause gives.
func valueName(info *types.Info, call *ast.CallExpr) (string, bool) {
	if callee := calleeOf(info, call); callee == messagePackage+".With" || callee == messagePackage+".Cause" {
		if name := info.Types[call.Args[0]].Value; name != nil {
			return constant.StringVal(name), true
		}
	}
	return "", false
}

// noteSuppliers remembers the values added by each function that takes a pattern or returns a value.
func (f *findings) noteSuppliers(pkg *packages.Package) {
	for _, file := range pkg.Syntax {
		for _, declaration := range file.Decls {
			function, ok := declaration.(*ast.FuncDecl)
			if !ok {
				continue
			}
			object := pkg.TypesInfo.Defs[function.Name].(*types.Func)
			if pkg.PkgPath == messagePackage || !mentions(object.Signature().Params(), "Pattern") && !mentions(object.Signature().Results(), "Value") {
				continue
			}
			ast.Inspect(function, func(node ast.Node) bool {
				if call, ok := node.(*ast.CallExpr); ok {
					if name, ok := valueName(pkg.TypesInfo, call); ok {
						f.supplied[object.FullName()] = append(f.supplied[object.FullName()], name)
					} else {
						f.called[object.FullName()] = append(f.called[object.FullName()], calleeOf(pkg.TypesInfo, call))
					}
				}
				return true
			})
		}
	}
}

func mentions(tuple *types.Tuple, name string) bool {
	return slices.ContainsFunc(slices.Collect(tuple.Variables()), func(v *types.Var) bool { return isOurs(v.Type(), name) })
}

func (f *findings) suppliedBy(function string, depth int) []string {
	names := slices.Clone(f.supplied[function])
	for _, callee := range f.called[function] {
		if depth > 0 {
			names = append(names, f.suppliedBy(callee, depth-1)...)
		}
	}
	return names
}

const deepestWrapper = 3

// checkValues compares the placeholders of a call's constant pattern with the values that follow it.
func (r *reader) checkValues(call *ast.CallExpr) {
	signature, ok := r.info.TypeOf(call.Fun).(*types.Signature)
	if !ok || !signature.Variadic() || signature.Params().Len() < 2 || call.Ellipsis.IsValid() {
		return
	}
	at := signature.Params().Len() - 2
	if !isOurs(signature.Params().At(at).Type(), "Pattern") || len(call.Args) <= at || r.info.Types[call.Args[at]].Value == nil {
		return
	}
	needed, err := message.Pattern(constant.StringVal(r.info.Types[call.Args[at]].Value)).Placeholders()
	if err != nil {
		return
	}
	callee := calleeOf(r.info, call)
	given, certain := r.suppliedBy(callee, deepestWrapper), callee != ""
	for _, argument := range call.Args[at+1:] {
		inner, isCall := argument.(*ast.CallExpr)
		if !isCall {
			certain = false
		} else if name, ok := valueName(r.info, inner); !ok {
			names := r.suppliedBy(calleeOf(r.info, inner), deepestWrapper)
			given, certain = append(given, names...), certain && len(names) > 0
		} else if given = append(given, name); !slices.Contains(needed, name) {
			r.fault(inner, "the message has no placeholder {%s}", name)
		}
	}
	for _, name := range needed {
		if certain && !slices.Contains(given, name) {
			r.fault(call, "the placeholder {%s} has no value", name)
		}
	}
}
