package envelope

import (
	"slices"
	"strings"
	"time"

	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

const (
	oaiSpace   = "http://www.openarchives.org/OAI/2.0/"
	repoxSpace = "http://repox.ist.utl.pt"
	metsSpace  = "http://www.loc.gov/METS/"
	mets2Space = "http://www.loc.gov/METS/v2"
	foxmlSpace = "info:fedora/fedora-system:def/foxml#"
)

// A role is the meaning of an envelope's element, where its content or its end
// matters.
type role uint8

const (
	oaiResponse role = iota + 1
	oaiRecord
	oaiHeader
	oaiIdentifier
	oaiList
	oaiToken
	repoxRecord
	foxmlProperties
	foxmlDatastream
	collection
)

func (e *Envelope) enterOAI(tag *xmlscan.Tag, parent role) *xmlscan.Error {
	switch f := e.top(); {
	case tag.Local == "OAI-PMH":
		f.role = oaiResponse
	case tag.Local == "ListRecords":
		f.role = oaiList
	case tag.Local == "request" && parent == oaiResponse:
		e.list.isResumed = tag.Attr("resumptionToken") != ""
	case tag.Local == "resumptionToken" && parent == oaiList:
		f.role, e.list.size = oaiToken, strings.Clone(tag.Attr("completeListSize"))
	case tag.Local == "record":
		f.role = oaiRecord
		if parent == oaiList {
			e.list.Records++
		}
	case tag.Local == "header" && parent == oaiRecord:
		f.role, f.dropped = oaiHeader, f.dropped || tag.Attr("status") == "deleted"
	case tag.Local == "identifier" && parent == oaiHeader:
		f.role = oaiIdentifier
	case tag.Local == "about" && parent == oaiRecord, tag.Local == "setDescription":
		f.aside = true
	case tag.Local == "error" && parent == oaiResponse:
		return oaiError(f.line, tag.Attr("code"))
	}
	return nil
}

// oaiError repeats only the codes of OAI-PMH 2.0, section 3.6.
func oaiError(line int, code string) *xmlscan.Error {
	codes := []string{
		"badArgument", "badResumptionToken", "badVerb", "cannotDisseminateFormat",
		"idDoesNotExist", "noRecordsMatch", "noMetadataFormats", "noSetHierarchy",
	}
	if !slices.Contains(codes, code) {
		code = "with an unknown code"
	}
	return xmlscan.Errorf(line, "this is an OAI-PMH error response (%s) in place of records; check the request and harvest again", code)
}

func (e *Envelope) enterREPOX(tag *xmlscan.Tag) {
	if tag.Local != "record" {
		return
	}
	f := e.top()
	f.role = repoxRecord
	f.identify(tag.Attr("id"))
	if tag.Attr("deleted") == "true" || tag.Attr("status") == "deleted" {
		e.Record(xmlscan.Chunk{Line: f.line, Deleted: true})
		f.dropped = true
	}
}

func (e *Envelope) enterMETS(tag *xmlscan.Tag) {
	switch tag.Local {
	case "mets":
		e.top().identify(tag.Attr("OBJID"))
	case "amdSec":
		e.top().aside = true
	case "dmdSec", "md", "mdGrp":
		// METS 2 tells a description from the rest by its use. The words for a status are each system's own.
		f, use, status := e.top(), strings.ToUpper(tag.Attr("USE")), strings.ToLower(tag.Attr("STATUS"))
		f.aside = f.aside || slices.Contains([]string{"ADMINISTRATIVE", "TECHNICAL", "RIGHTS", "SOURCE", "PROVENANCE"}, use)
		isOld := func(word string) bool { return strings.Contains(status, word) }
		if slices.ContainsFunc([]string{"superseded", "superceded", "obsolete", "deprecated", "replaced"}, isOld) {
			f.dropped = true
			e.superseded++
		}
		f.deleted = f.deleted || strings.Contains(status, "deleted")
	}
}

// setState takes the state of a Fedora object or datastream, which is a word or its first letter.
func (s *setting) setState(state string) {
	state = strings.ToUpper(state[strings.LastIndexByte(state, '#')+1:])
	s.deleted = s.deleted || strings.HasPrefix(state, "D")
	s.inactive = s.inactive || strings.HasPrefix(state, "I")
}

// versions is the newest version so far of the open FOXML datastream.
type versions struct {
	created time.Time
	records []xmlscan.Chunk
	size    int
}

func (e *Envelope) enterFOXML(tag *xmlscan.Tag, parent role) {
	switch f := e.top(); {
	case tag.Local == "digitalObject":
		f.identify(tag.Attr("PID"))
	case tag.Local == "objectProperties":
		f.role = foxmlProperties
	case tag.Local == "property" && parent == foxmlProperties && len(e.frames) > 2 && strings.HasSuffix(tag.Attr("NAME"), "model#state"):
		e.frames[len(e.frames)-3].setState(tag.Attr("VALUE"))
	case tag.Local == "datastream" && !f.versioned:
		f.role = foxmlDatastream
		f.setState(tag.Attr("STATE"))
		f.holdsMODS = strings.EqualFold(tag.Attr("ID"), "MODS")
	case (tag.Local == "binaryContent" || tag.Local == "contentLocation") && f.holdsMODS:
		e.Record(xmlscan.Chunk{Line: f.line, Fault: xmlscan.Errorf(f.line,
			"the MODS datastream is encoded or stored elsewhere (%s), and only inline XML is read; export the datastream by itself", tag.Local)})
	case tag.Local == "datastreamVersion" && parent == foxmlDatastream:
		// Of versions with the same date or none, the last one counts.
		f.versioned = true
		if created := parseCreated(tag.Attr("CREATED")); created.IsZero() {
			e.versions = versions{created: e.versions.created}
		} else if created.Before(e.versions.created) {
			f.dropped = true
		} else {
			e.versions = versions{created: created}
		}
	}
}

// parseCreated returns the zero time for what is no date.
func parseCreated(s string) time.Time {
	for _, layout := range [...]string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly} {
		if t, err := time.Parse(layout, s); err == nil {
			return t
		}
	}
	return time.Time{}
}

// hold keeps a version's record until the datastream ends. One failed chunk
// stands for all that would take more memory than the largest record.
func (v *versions) hold(chunk xmlscan.Chunk) {
	const overhead = 256 // about the size of a Chunk
	if v.size > xmlscan.MaxRecordSize {
		if v.records[len(v.records)-1].Data == "" {
			return
		}
		chunk.Data = ""
		chunk.Fault = xmlscan.Errorf(chunk.Line, "the FOXML datastream's records pass the limit of %d MiB, so the rest are not read; export the datastream by itself", xmlscan.MaxRecordSize>>20)
	}
	v.size += len(chunk.Data) + overhead
	v.records = append(v.records, chunk)
}
