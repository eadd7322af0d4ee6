package oracle

import (
	"crypto/sha256"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

const schemaFile = "standards/schemas/mods-3-8.xsd"

func hasCorpus() bool { return os.Getenv(corpus.Variable) != "" }

// validated holds the complaints by the hash of a file, since many trips write the same bytes.
var validated sync.Map

func validateOnce(t *testing.T, path string, data []byte) []fault {
	t.Helper()
	hash := sha256.Sum256(data)
	if found, ok := validated.Load(hash); ok {
		return found.([]fault)
	}
	found := validate(t, path)
	validated.Store(hash, found)
	return found
}

var complaintLine = regexp.MustCompile(`(?m)^(.*?):(\d+): .*?error ?: (Element '[^']*')?(.{0,160})`)

// validate returns xmllint's complaints about files of MODS.
func validate(t *testing.T, paths ...string) []fault {
	t.Helper()
	schema := corpus.Path(t, schemaFile)
	cmd := exec.Command(corpus.Tool(t, "xmllint"), append([]string{"--nonet", "--noout", "--schema", schema}, paths...)...)
	cmd.Env = append(os.Environ(), "XML_CATALOG_FILES="+filepath.Join(filepath.Dir(schema), "catalog.xml"))
	out, err := cmd.CombinedOutput()
	var found []fault
	for _, m := range complaintLine.FindAllStringSubmatch(strings.ReplaceAll(string(out), "{"+modsSpace+"}", ""), -1) {
		line, _ := strconv.Atoi(m[2])
		found = append(found, fault{m[3], line, filepath.Base(m[1]) + ":" + m[2] + ": " + m[3] + m[4]})
	}
	if err != nil && found == nil {
		t.Fatalf("xmllint: %v\n%.2000s", err, out)
	}
	return found
}
