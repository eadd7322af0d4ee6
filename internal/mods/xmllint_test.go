package mods

import (
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// lint validates the content of records, one to a line, and returns xmllint's
// complaint about each, or "".
func lint(t *testing.T, records []string) []string {
	t.Helper()
	schema := corpus.Path(t, "standards/schemas/mods-3-8.xsd")
	var doc strings.Builder
	fmt.Fprintf(&doc, "<modsCollection xmlns=%q xmlns:xlink=%q>\n", Namespace, XLink)
	for _, r := range records {
		doc.WriteString("<mods>" + r + "</mods>\n")
	}
	doc.WriteString("</modsCollection>")

	cmd := exec.Command(corpus.Tool(t, "xmllint"), "--nonet", "--noout", "--schema", schema, "-")
	cmd.Dir, cmd.Env = filepath.Dir(schema), append(os.Environ(), "XML_CATALOG_FILES=catalog.xml")
	cmd.Stdin = strings.NewReader(doc.String())
	out, err := cmd.CombinedOutput()
	found := regexp.MustCompile(`(?m)^-:(\d+): .*Schemas validity error.*`).FindAllStringSubmatch(string(out), -1)
	if err != nil && found == nil {
		t.Fatalf("xmllint: %v\n%s", err, out)
	}
	complaints := make([]string, len(records))
	for _, match := range found {
		line, _ := strconv.Atoi(match[1])
		complaints[line-2] = match[0]
	}
	return complaints
}

func sample(t Type) string {
	if t.kind == enumeration {
		return t.values[len(t.values)-1]
	}
	return map[kind]string{anyText: "5% [sic]", anyURI: "urn:x", languageTag: "fr-CA", integer: "-1", positiveInteger: "1"}[t.kind]
}

// write returns an element around its content, with the child that it needs.
func write(name string, e *Element, attr, content string) string {
	if need := e.Needs(); need != "" && !strings.HasPrefix(content, "<"+need) {
		content = write(need, e.Child(need), "", least(e.Child(need))) + content
	}
	return "<" + name + attr + ">" + content + "</" + name + ">"
}

// least returns the least content that makes e valid.
func least(e *Element) string {
	if e.HoldsText() {
		return sample(e.Text())
	}
	if !e.NeedsChild() {
		return ""
	}
	name := e.childNames()[0]
	return write(name, e.Child(name), "", least(e.Child(name)))
}

// everyPath returns a sample of each path that Check allows at or below the
// last of steps. Below one relatedItem or open element, the rules repeat.
func everyPath(steps []xpath.Step, e *Element) []string {
	name := steps[len(steps)-1].Name.Local
	var samples []string
	if Check(xpath.Path{Steps: steps}) == nil {
		samples = append(samples, write(name, e, "", sample(e.Text())))
	}
	for _, a := range e.attrs {
		if Check(xpath.Path{Steps: steps, Attr: a.name}) == nil {
			samples = append(samples, write(name, e, fmt.Sprintf(" %s=%q", a.name, sample(a.value)), least(e)))
		}
	}
	children := e.childNames()
	switch {
	case name == "relatedItem" && len(steps) > 1:
		children = nil
	case e.Open() && len(steps) < 3:
		children = []string{"shelf", "language", "total"}
	}
	for _, c := range children {
		below := append(slices.Clip(steps), xpath.Step{Name: xpath.Name{Local: c}})
		for _, content := range everyPath(below, e.Child(c)) {
			samples = append(samples, write(name, e, "", content))
		}
	}
	return samples
}

func TestEveryAllowedPathValidates(t *testing.T) {
	var records []string
	for _, name := range Root().childNames() {
		records = append(records, everyPath(mustParse(t, name).Steps, Root().Child(name))...)
	}
	if len(records) < 2000 {
		t.Fatalf("only %d paths are allowed", len(records))
	}
	for i, complaint := range lint(t, records) {
		if complaint != "" {
			t.Errorf("%s\n%s", records[i], complaint)
		}
	}
	t.Logf("validated %d paths", len(records))
}

func TestFitAgreesWithXmllint(t *testing.T) {
	for _, c := range []struct {
		kind   kind
		record string
		starts []string
		pieces string // with spaces between them
		count  int
	}{
		{anyURI, "<location><url>%s</url></location>", []string{"", "http://", "//", "a:", "x://["},
			`a Z f 1 80 2147483647 2147483648 1.2.3.4 : : / / // ? # @ [ ] % %4 %41 . - + _ ~ ! $ & ' ( * , ; = < " { | \ ^ é ` + "\x7f", 6000},
		{languageTag, `<note xml:lang="%s"/>`, []string{"", "en"}, "en CA abcdefgh x 1 - - _ é", 1000},
		{integer, `<part order="%s"/>`, []string{""}, "0 1 000000000000 999999999999 + - . x", 1000},
		{positiveInteger, "<part><extent><total>%s</total></extent></part>", []string{""}, "0 1 000000000000 999999999999 + - . x", 1000},
		{ncName, `<note IDREF="%s"/>`, []string{"", "a"}, "a _ 1 - . : é · ª ȡ 中 ́ / >", 1000},
	} {
		of := Type{kind: c.kind}
		t.Run(of.String(), func(t *testing.T) {
			pieces := rapid.SliceOfN(rapid.SampledFrom(append(strings.Fields(c.pieces), " ", "\n")), 0, 8)
			var texts, records []string
			for seed := range c.count {
				text := c.starts[seed%len(c.starts)] + strings.Join(pieces.Example(seed), "")
				fitted, _ := of.Fit(text)
				texts = append(texts, text)
				records = append(records, fmt.Sprintf(c.record, escaped(t, text)), fmt.Sprintf(c.record, escaped(t, fitted)))
			}
			complaints := lint(t, records)
			for i, text := range texts {
				fitted, ok := of.Fit(text)
				switch before, after := complaints[2*i], complaints[2*i+1]; {
				case before == "" && (!ok || fitted != text):
					t.Errorf("%q is valid, but Fit gives %q, %t", text, fitted, ok)
				case ok && after != "":
					t.Errorf("%q fits as %q, but: %s", text, fitted, after)
				}
			}
		})
	}
}

func escaped(t *testing.T, text string) string {
	var b strings.Builder
	if err := xml.EscapeText(&b, []byte(text)); err != nil {
		t.Fatal(err)
	}
	return b.String()
}
