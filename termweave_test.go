package termweave

import (
	"regexp"
	"strings"
	"testing"
)

func TestManifestGivesVersionAndID(t *testing.T) {
	if !regexp.MustCompile(`^\d+\.\d+\.\d+$`).MatchString(Version()) {
		t.Errorf("the version is %q", Version())
	}
	if !strings.Contains(manifest, `ID = "`+AppID+`"`) {
		t.Errorf("FyneApp.toml does not have the ID %s", AppID)
	}
}
