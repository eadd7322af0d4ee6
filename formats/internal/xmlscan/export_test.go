package xmlscan

// NewEnvelope is set by the external tests, since package envelope imports this one.
var NewEnvelope func() Envelope

const (
	oaiSpace   = "http://www.openarchives.org/OAI/2.0/"
	repoxSpace = "http://repox.ist.utl.pt"
	metsSpace  = "http://www.loc.gov/METS/"
	foxmlSpace = "info:fedora/fedora-system:def/foxml#"
)
