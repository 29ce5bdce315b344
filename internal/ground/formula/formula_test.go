package formula

import (
	"regexp"
	"testing"

	"pgregory.net/rapid"
)

func TestGuard(t *testing.T) {
	for text, want := range map[string]string{
		"=2+3": "'=2+3", "'=2+3": "''=2+3", "Intro;=2+3": "Intro;'=2+3", "Intro; @x": "Intro; '@x", `Intro;"=2"`: `Intro;"'=2"`,
		"a\t+b": "a\t'+b", "a\n-b": "a\n'-b", "a|=b,=c": "a|'=b,'=c", "a =b": "a '=b", "\tx": "'\tx", "a;-1": "a;'-1",
	} {
		if got := Guard(text); got != want {
			t.Errorf("%q became %q, not %q", text, got, want)
		}
	}
	for _, name := range []string{"C++", "Physics - lab", "E = mc2", "O'Neil; Pat", "-", "-1", "Hall, -1", "ada@example.org", "'t Hooft", "Lab; east", "2+1"} {
		if Guard(name) != name || Unguard(name) != name {
			t.Errorf("%q is written as %q and read as %q", name, Guard(name), Unguard(name))
		}
	}
}

func TestAnyTextIsInertAndReadsBack(t *testing.T) {
	live := regexp.MustCompile(`(^|[;,|\t\r\n])[ "]*([=@]|[+-]\d*\D)`)
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.SampledFrom([]rune("=+-@;,|\t\r\n '\"1aÖ"))).Draw(t, "text")
		if guarded := Guard(text); live.MatchString(guarded) || Unguard(guarded) != text {
			t.Fatalf("%q is written as %q and read as %q", text, guarded, Unguard(guarded))
		}
	})
}
