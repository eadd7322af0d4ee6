package pathxml

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlfile"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
)

// An assumption is that MODS which shows no other profile is one institution's.
type assumption struct {
	reader *Reader
	// isBorneOut says that a record has shown one of the institution's signs.
	isBorneOut bool
	// doubt is about the first record that holds what the institution does not publish.
	doubt  *format.Remark
	trials int
}

// maxTrials bounds the records that are parsed twice in search of a doubt.
const maxTrials = 200

// weigh looks at one more record.
func (a *assumption) weigh(doc *xmlfile.Document, d *detector) {
	p := a.reader.Profile
	if a.isBorneOut || d.reader != nil && d.reader != a.reader {
		return
	}
	a.isBorneOut = slices.ContainsFunc(p.XML.Signs, func(sign string) bool { return strings.Contains(doc.Data, sign) })
	if a.isBorneOut || a.doubt != nil || a.trials == maxTrials {
		return
	}
	a.trials++
	var rec crosswalk.Record
	doc.Read(&rec, func(tree *xmlscan.Tree) {
		if d.reader != nil || d.choose(tree) == a.reader {
			a.reader.Read(tree, &rec)
		}
	})
	for piece := range rec.Pieces {
		if part := piece.Part; piece.Fate != crosswalk.Dropped && (!part.IsDeclared() || part.Extra || part.Field.Extra) {
			a.doubt = &format.Remark{Level: crosswalk.Warning, Code: codes.ProfileAssumed, File: doc.File, Line: piece.Line, Message: fmt.Sprintf(
				"the MODS is read as %s, but shows no sign of it, and holds %s, which %[1]s does not publish; add --from mods if it is another library's", p.Name, part)}
			return
		}
	}
}

func (a *assumption) warning() crosswalk.Raw {
	if a.isBorneOut || a.doubt == nil {
		return nil
	}
	return a.doubt
}
