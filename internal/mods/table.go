package mods

// A row gives the rules of one or more elements. Without children, they hold
// text.
type row struct {
	// names has spaces between names. A name is parent/name where its rules
	// hold in that parent only.
	names string
	// children has commas where the order is fixed and spaces where it is free.
	// A child may be absent or repeat, but "?" marks at most one and "+" at least
	// one. Messages suggest the first.
	children string
	filled   bool // some child must be present
	open     bool
	text     Type
	attrs    []attribute
}

const (
	topLevel = "titleInfo name typeOfResource genre originInfo language physicalDescription abstract tableOfContents " +
		"targetAudience note subject classification relatedItem identifier location accessCondition part extension recordInfo"
	titleParts = "title subTitle partNumber partName nonSort"
	nameParts  = "namePart displayForm affiliation role description nameIdentifier"
)

// table holds the facts of the Library of Congress schema for MODS 3.8.
func table() []row {
	var (
		lang      = all(free("lang script transliteration"), xmlLang())
		authority = all(free("authority"), uris("authorityURI valueURI"))
		term      = all(lang, authority)
		link      = all(linkAttributes(), choice("xlink:type", "simple"))
		id        = typed("ID IDREF", Type{kind: ncName})
		labelled  = all(free("displayLabel"), id)
		top       = all(labelled, free("altRepGroup"))
		kind      = free("type")
		typeURI   = uris("typeURI")
		primary   = choice("usage", "primary")
		supplied  = choice("supplied", "yes")
		altFormat = all(uris("altFormat"), free("contentType"))
		area      = all(term, free("level period"))
		name      = all(choice("type", "personal", "corporate", "conference", "family"), term, link, labelled)
		title     = all(choice("type", "abbreviated", "translated", "alternative", "uniform"), term, link, labelled,
			free("otherType otherTypeAuth"), uris("otherTypeAuthURI otherTypeURI"))
		date = all(lang, free("calendar"), choice("keyDate", "yes"), choice("point", "start", "end"),
			choice("encoding", "w3cdtf", "iso8601", "marc", "temper", "edtf"),
			choice("qualifier", "approximate", "inferred", "questionable"))
	)
	return []row{
		{names: "modsCollection", children: "mods+"},
		{names: "mods", children: topLevel, filled: true,
			attrs: all(id, choice("version", "3.8", "3.7", "3.6", "3.5", "3.4", "3.3", "3.2", "3.1", "3.0"))},
		{names: "relatedItem", children: topLevel,
			attrs: all(labelled, link, free("otherType otherTypeAuth otherTypeAuthURI otherTypeURI"),
				choice("type", "preceding", "succeeding", "original", "host", "constituent", "series",
					"otherVersion", "otherFormat", "isReferencedBy", "references", "reviewOf"))},

		// Titles and names.
		{names: "titleInfo", children: titleParts,
			attrs: all(title, supplied, primary, altFormat, free("altRepGroup nameTitleGroup"))},
		{names: "title subTitle partNumber partName", attrs: lang},
		{names: "nonSort", attrs: all(lang, xmlSpace())},
		// Beside etal the schema allows only affiliation, role and description.
		{names: "name agent", children: "etal?, " + nameParts + " alternativeName",
			attrs: all(name, supplied, primary, free("altRepGroup nameTitleGroup"))},
		{names: "alternativeName", children: nameParts, attrs: all(lang, link, free("displayLabel altType"))},
		{names: "namePart", attrs: all(lang, choice("type", "date", "family", "given", "termsOfAddress"))},
		{names: "displayForm description etal", attrs: lang},
		{names: "affiliation", attrs: term},
		{names: "role", children: "roleTerm+"},
		{names: "roleTerm placeTerm languageTerm scriptTerm", attrs: all(term, choice("type", "code", "text"))},

		// Content.
		{names: "typeOfResource", attrs: all(term, top, primary, choice("collection manuscript", "yes"))},
		{names: "genre", attrs: all(term, top, primary, kind)},
		{names: "language languageOfCataloging", children: "languageTerm+, scriptTerm",
			attrs: all(lang, top, primary, free("objectPart"))},
		{names: "abstract tableOfContents", attrs: all(lang, top, kind, link, altFormat, choice("shareable", "no"))},
		{names: "targetAudience", attrs: all(term, top)},
		{names: "note recordInfoNote", attrs: all(lang, top, kind, typeURI, link)},
		{names: "classification", attrs: all(term, top, primary, free("edition generator"))},
		{names: "identifier nameIdentifier", attrs: all(lang, top, kind, typeURI, choice("invalid", "yes"))},

		// Origin.
		{names: "originInfo", filled: true, attrs: all(lang, top, free("eventType"), uris("eventTypeURI")),
			children: "dateIssued dateCreated dateCaptured dateValid dateModified copyrightDate dateOther displayDate " +
				"place publisher agent edition issuance frequency"},
		{names: "dateIssued dateCreated dateCaptured dateValid dateModified copyrightDate", attrs: date},
		{names: "dateOther", attrs: all(date, kind)},
		{names: "displayDate"},
		{names: "place", children: "placeTerm placeIdentifier cartographics", filled: true, attrs: supplied},
		{names: "placeIdentifier", text: Type{kind: anyURI}},
		{names: "publisher", attrs: all(term, supplied)},
		{names: "edition", attrs: all(lang, supplied)},
		{names: "issuance", text: oneOf("continuing", "monographic", "single unit", "multipart monograph", "serial", "integrating resource")},
		{names: "frequency", attrs: term},

		// Physical description.
		{names: "physicalDescription", filled: true, attrs: all(lang, top),
			children: "extent form internetMediaType digitalOrigin reformattingQuality note"},
		{names: "extent", attrs: all(lang, supplied, free("unit"))},
		{names: "form", attrs: all(term, kind)},
		{names: "internetMediaType", attrs: lang},
		{names: "digitalOrigin", text: oneOf("born digital", "reformatted digital", "digitized microfilm", "digitized other analog")},
		{names: "reformattingQuality", text: oneOf("access", "preservation", "replacement")},
		{names: "physicalDescription/note", attrs: all(lang, labelled, kind, typeURI, link)},

		// Subjects.
		{names: "subject", attrs: all(term, top, link, primary),
			children: "topic geographic temporal titleInfo name genre occupation geographicCode hierarchicalGeographic cartographics"},
		{names: "topic geographic geographicCode occupation", attrs: term},
		{names: "temporal", attrs: all(date, authority)},
		{names: "subject/titleInfo", children: titleParts, attrs: title},
		{names: "subject/name", children: nameParts, attrs: name},
		{names: "hierarchicalGeographic", filled: true, attrs: authority,
			children: "country continent province region state territory county city citySection island area extraTerrestrialArea"},
		{names: "continent country territory county city island extraTerrestrialArea", attrs: area},
		{names: "province", attrs: lang},
		{names: "region", attrs: all(area, free("regionType"))},
		{names: "state", attrs: all(area, free("stateType"))},
		{names: "citySection", attrs: all(area, free("citySectionType"))},
		{names: "area", attrs: all(area, free("areaType"))},
		{names: "cartographics", children: "scale?, projection?, coordinates, cartographicExtension", attrs: authority},
		{names: "scale projection coordinates", attrs: lang},

		// Location and holdings.
		{names: "location", children: "physicalLocation, shelfLocator, url, holdingSimple?, holdingExternal?", attrs: all(lang, top)},
		{names: "physicalLocation", attrs: all(term, link, kind, free("displayLabel"))},
		{names: "url", text: Type{kind: anyURI}, attrs: all(free("dateLastAccessed displayLabel note"),
			choice("access", "preview", "raw object", "object in context"), choice("usage", "primary display", "primary"))},
		{names: "holdingSimple", children: "copyInformation+"},
		{names: "copyInformation", children: "form?, subLocation, shelfLocator, electronicLocator, note, enumerationAndChronology, itemIdentifier"},
		{names: "subLocation shelfLocator electronicLocator", attrs: lang},
		{names: "copyInformation/note", attrs: all(lang, labelled, kind, link)},
		{names: "enumerationAndChronology", attrs: all(lang, choice("unitType", "1", "2", "3"))},
		{names: "itemIdentifier", attrs: all(lang, kind)},

		// Parts.
		{names: "part", children: "text detail extent date", attrs: all(lang, top, kind, typed("order", Type{kind: integer}))},
		{names: "text", attrs: all(lang, link, kind, free("displayLabel"))},
		{names: "detail", children: "number caption title", filled: true, attrs: all(kind, typed("level", Type{kind: positiveInteger}))},
		{names: "part/extent", children: "start?, end?, total?, list?", attrs: free("unit")},
		{names: "number caption start end list", attrs: lang},
		{names: "total", text: Type{kind: positiveInteger}},
		{names: "date", attrs: date},

		// The record itself.
		{names: "recordInfo", filled: true, attrs: all(lang, top, primary),
			children: "recordIdentifier recordContentSource recordCreationDate recordChangeDate recordOrigin " +
				"languageOfCataloging descriptionStandard recordInfoNote"},
		{names: "recordIdentifier", attrs: all(lang, free("source"))},
		{names: "recordContentSource descriptionStandard", attrs: term},
		{names: "recordCreationDate recordChangeDate", attrs: date},
		{names: "recordOrigin", attrs: lang},

		// Elements that may hold anything.
		{names: "extension holdingExternal cartographicExtension", open: true, attrs: all(labelled, kind)},
		{names: "accessCondition", open: true, attrs: all(term, top, kind, link, altFormat)},
	}
}

// globalAttributes returns the attributes that keep their rules on any element.
func globalAttributes() []attribute {
	return all(linkAttributes(), xmlLang(), xmlSpace(), uris("xml:base"), typed("xml:id", Type{kind: ncName}))
}

func linkAttributes() []attribute {
	return all(uris("xlink:href"), free("xlink:role xlink:arcrole xlink:title"),
		choice("xlink:show", "new", "replace", "embed", "other", "none"),
		choice("xlink:actuate", "onLoad", "onRequest", "other", "none"))
}

func xmlLang() []attribute { return typed("xml:lang", Type{kind: languageTag}) }

func xmlSpace() []attribute { return choice("xml:space", "default", "preserve") }
