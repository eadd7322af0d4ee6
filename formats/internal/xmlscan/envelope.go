package xmlscan

import (
	"slices"
	"strings"
	"time"
)

const (
	oaiSpace   = "http://www.openarchives.org/OAI/2.0/"
	repoxSpace = "http://repox.ist.utl.pt"
	metsSpace  = "http://www.loc.gov/METS/"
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
	repoxRecord
	foxmlDatastream
	collection
)

// A frame is an open element of the envelope.
type frame struct {
	qname    string
	line     int
	outer    int // how many bindings were in force before it
	held     int // the size of its start tag and those around it
	role     role
	doubtful bool // it may be a record's misspelt start tag, and need not end
	before   tally
	setting
}

// A setting is what an envelope's element says of all the records within it.
type setting struct {
	id        string
	aside     bool // they are about the record, the set or the files, and are no records
	dropped   bool // they are deleted or superseded
	versioned bool // they wait to see whether a newer version follows
}

func (c *Cutter) top() *frame { return &c.frames[len(c.frames)-1] }

// push opens the element of the tag that the scanner has just read.
func (c *Cutter) push(t *tag, name Name) {
	if !c.Seen(name.Space) && len(c.spaces) < MaxNamespaces {
		c.spaces = append(c.spaces, strings.Clone(name.Space))
	}
	f := frame{qname: t.qname, line: c.in.line, outer: t.outer, held: len(c.scanner.src), before: c.tally}
	var parent role
	if len(c.frames) > 0 {
		f.setting, parent = c.top().setting, c.top().role
		f.held += c.top().held
	}
	c.frames = append(c.frames, f)
	c.text.reset()
	switch name.Space {
	case oaiSpace, "": // harvesters often strip the namespace
		c.enterOAI(name.Local, parent)
	case repoxSpace:
		c.enterREPOX(name.Local)
	case metsSpace:
		c.enterMETS(name.Local)
	case foxmlSpace:
		c.enterFOXML(name.Local, parent)
	}
	if name.Local == "modsCollection" || name.Local == "collection" && len(c.frames) == 1 {
		c.top().role = collection
	}
	if t.closed {
		c.popTo(len(c.frames) - 1)
	}
}

// attr returns an attribute of the tag that the scanner has just read.
func (c *Cutter) attr(local string) string {
	for _, a := range c.scanner.attrs {
		if a.Local == local && a.Space == "" {
			return a.Value
		}
	}
	return ""
}

func (s *setting) identify(id string) {
	if id != "" {
		s.id = id
	}
}

func (c *Cutter) enterOAI(local string, parent role) {
	switch f := c.top(); {
	case local == "OAI-PMH":
		f.role = oaiResponse
	case local == "record":
		f.role = oaiRecord
	case local == "header" && parent == oaiRecord:
		f.role, f.dropped = oaiHeader, f.dropped || c.attr("status") == "deleted"
	case local == "identifier" && parent == oaiHeader:
		f.role = oaiIdentifier
	case local == "about" && parent == oaiRecord, local == "setDescription":
		f.aside = true
	case local == "error" && parent == oaiResponse:
		c.postpone(oaiError(f.line, c.attr("code")))
	}
}

// oaiError repeats only the codes of OAI-PMH 2.0, section 3.6.
func oaiError(line int, code string) *Error {
	codes := []string{
		"badArgument", "badResumptionToken", "badVerb", "cannotDisseminateFormat",
		"idDoesNotExist", "noRecordsMatch", "noMetadataFormats", "noSetHierarchy",
	}
	if !slices.Contains(codes, code) {
		code = "with an unknown code"
	}
	return errorAt(line, "this is an OAI-PMH error response (%s) in place of records; check the request and harvest again", code)
}

func (c *Cutter) enterREPOX(local string) {
	if local != "record" {
		return
	}
	f := c.top()
	f.role = repoxRecord
	f.identify(c.attr("id"))
	if c.attr("deleted") == "true" || c.attr("status") == "deleted" {
		c.emit(Chunk{Line: f.line, Deleted: true})
		f.dropped = true
	}
}

func (c *Cutter) enterMETS(local string) {
	switch local {
	case "mets":
		c.top().identify(c.attr("OBJID"))
	case "amdSec":
		c.top().aside = true
	}
}

// versions is the newest version so far of the open FOXML datastream.
type versions struct {
	created time.Time
	records []Chunk
	size    int
}

func (c *Cutter) enterFOXML(local string, parent role) {
	switch f := c.top(); {
	case local == "digitalObject":
		f.identify(c.attr("PID"))
	case local == "datastream" && !f.versioned:
		f.role = foxmlDatastream
	case local == "datastreamVersion" && parent == foxmlDatastream:
		// Of versions with the same date or none, the last one counts.
		f.versioned = true
		if created := parseCreated(c.attr("CREATED")); created.IsZero() {
			c.versions = versions{created: c.versions.created}
		} else if created.Before(c.versions.created) {
			f.dropped = true
		} else {
			c.versions = versions{created: created}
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

// popTo closes elements until depth are left open.
func (c *Cutter) popTo(depth int) {
	for len(c.frames) > depth {
		f := *c.top()
		c.frames = c.frames[:len(c.frames)-1]
		c.scanner.bindings = c.scanner.bindings[:f.outer]
		c.checkHeld(&f)
		switch f.role {
		case oaiIdentifier:
			c.top().identify(c.text.String())
		case oaiHeader:
			c.top().id = f.id
			if f.dropped {
				c.emit(Chunk{Line: f.line, Deleted: true})
				c.top().dropped = true
			}
		case foxmlDatastream:
			for _, chunk := range c.versions.records {
				c.release(chunk)
			}
			c.versions = versions{}
		}
	}
	if depth < c.previous.depth {
		c.previous.chunk = Chunk{}
	}
}

// emit passes on a chunk as the envelope around it directs.
func (c *Cutter) emit(chunk Chunk) {
	c.tally.records++
	var around setting
	if len(c.frames) > 0 {
		around = c.top().setting
	}
	chunk.EnvelopeID = around.id
	switch {
	case around.dropped:
	case around.versioned:
		c.versions.hold(chunk)
	default:
		c.release(chunk)
	}
}

// hold keeps a version's record until the datastream ends. One failed chunk
// stands for all that would take more memory than the largest record.
func (v *versions) hold(chunk Chunk) {
	const overhead = 256 // about the size of a Chunk
	if v.size > MaxRecordSize {
		if v.records[len(v.records)-1].Data == "" {
			return
		}
		chunk.Data = ""
		chunk.fault = errorAt(chunk.Line, "the FOXML datastream's records pass the limit of %d MiB, so the rest are not read; export the datastream by itself", MaxRecordSize>>20)
	}
	v.size += len(chunk.Data) + overhead
	v.records = append(v.records, chunk)
}

func (c *Cutter) release(chunk Chunk) {
	chunk.Tolerated = c.scanner.tolerated.notices()
	if c.notice != "" {
		chunk.Tolerated = append(chunk.Tolerated, c.notice)
	}
	c.scanner.tolerated, c.notice = 0, ""
	c.ready = append(c.ready, chunk)
}
