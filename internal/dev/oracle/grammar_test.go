package oracle

import "strings"

// grammarText says what MODS 3.8 allows, as "element: attributes = content".
//
// Content is a sequence. An item of it is a kind of text (#text), or a choice of
// elements (a|b) that may end in ?, * or +. A name that is listed twice is chosen
// more often. What follows a dot tells apart elements or attributes of one name.
const grammarText = `
mods: %id version = %top+

abstract: %lang %link %format %id displayLabel type.abstract shareable altRepGroup = #text
accessCondition: %lang %link %format %id %authority displayLabel type.access altRepGroup = #rights
classification: %lang %authority %id edition displayLabel altRepGroup usage generator = #text
extension: %id displayLabel type = #mixed
genre: %lang %authority %id type displayLabel altRepGroup usage = #text
identifier: %identifier = #identifier
note: %note typeURI altRepGroup = #text
tableOfContents: %lang %link %format %id displayLabel type shareable altRepGroup = #text
targetAudience: %lang %authority %id displayLabel altRepGroup = #text
typeOfResource: %lang %authority %id collection manuscript usage displayLabel altRepGroup = #resource
relatedItem: %link %id %otherType type.related displayLabel = titleInfo? %top*

titleInfo: %title %format supplied altRepGroup nameTitleGroup usage = nonSort? title %titleParts*
titleInfo.parts: %title = %titleParts+
title subTitle partNumber partName: %lang = #text
nonSort: %lang xml:space = #article

name agent: %name altRepGroup nameTitleGroup usage supplied = namePart %nameParts|alternativeName*
name.parts: %name = %nameParts|alternativeName*
name.etal: %name = etal affiliation|role|description*
alternativeName: %lang %link displayLabel altType = %nameParts+
namePart: %lang type.namePart = #text
displayForm description etal: %lang = #text
affiliation: %lang %authority = #text
nameIdentifier: %identifier = #identifier
role: = roleTerm+
roleTerm: %lang authority.role authorityURI valueURI type.term = #role

language languageOfCataloging: %lang %id objectPart displayLabel altRepGroup usage = languageTerm+ scriptTerm*
languageTerm: %lang authority.language authorityURI valueURI type.term = #language
scriptTerm: %lang %authority type.term = #text

location: %lang %id displayLabel altRepGroup = physicalLocation* shelfLocator* url* holdingSimple? holdingExternal?
physicalLocation: %lang %authority %link displayLabel type = #text
shelfLocator subLocation electronicLocator: %lang = #text
url: dateLastAccessed displayLabel note access usage.url = #uri
holdingSimple: = copyInformation+
copyInformation: = form? subLocation* shelfLocator* electronicLocator* note.copy* enumerationAndChronology* itemIdentifier*
note.copy: %note = #text
enumerationAndChronology: %lang unitType = #text
itemIdentifier: %lang type = #text
holdingExternal cartographicExtension: %id displayLabel type = #mixed

originInfo: %lang %id displayLabel altRepGroup eventType eventTypeURI = %dates|place|place|publisher|publisher|edition|issuance|frequency|agent+
place: supplied = placeTerm|placeTerm|placeTerm|placeIdentifier|cartographics+
placeTerm: %lang authority.place authorityURI valueURI type.term = #place
placeIdentifier: = #uri
publisher: %lang %authority supplied = #text
dateIssued dateCreated dateCaptured dateValid dateModified copyrightDate date recordCreationDate recordChangeDate: %date = #date
dateOther: %date type.date = #date
displayDate: = #date
edition: %lang supplied = #text
issuance: = #issuance
frequency: %lang %authority = #text

part: %lang %id type order displayLabel altRepGroup = detail|detail|extent.part|date|text+
detail: type.detail level = number|caption|title+
extent.part: unit = start? end? total? list?
number caption start end list: %lang = #text
total: = #number
text: %lang %link displayLabel type = #text

physicalDescription: %lang %id displayLabel altRepGroup = form|form|extent|extent|reformattingQuality|internetMediaType|digitalOrigin|note.physical+
form: %lang %authority type = #text
extent: %lang supplied unit = #text
reformattingQuality: = #quality
internetMediaType: %lang = #text
digitalOrigin: = #origin
note.physical: %note typeURI = #text

recordInfo: %lang %id displayLabel altRepGroup usage = recordContentSource|recordCreationDate|recordChangeDate|recordIdentifier|languageOfCataloging|recordOrigin|descriptionStandard|recordInfoNote+
recordContentSource descriptionStandard: %lang %authority = #text
recordIdentifier: %lang source = #identifier
recordOrigin: %lang = #text
recordInfoNote: %note typeURI altRepGroup = #text

subject: %subject %authority = %subdivision|geographicCode|hierarchicalGeographic|hierarchicalGeographic|cartographics|cartographics+
subject.heading: %subject authority.heading authorityURI valueURI = %subdivision %subdivision+
topic geographic geographicCode occupation: %lang %authority = #text
temporal: %date %authority = #date
titleInfo.subject: %title = nonSort? title %titleParts*
name.subject: %name = namePart %nameParts*
hierarchicalGeographic: %authority = extraTerrestrialArea|continent|country|province|region|state|territory|county|city|citySection|island|area+
extraTerrestrialArea continent country territory county city island: %level = #text
province: %lang = #text
region: %level regionType = #text
state: %level stateType = #text
citySection: %level citySectionType = #text
area: %level areaType = #text
cartographics: %authority = scale? projection? coordinates* cartographicExtension?
scale projection coordinates: %lang = #text
`

// groups are written %name in the grammar. A group may use those after it.
var groups = [][2]string{
	{"top", "titleInfo|titleInfo|titleInfo.parts|name|name|name.parts|name.etal|subject|subject|subject.heading|subject.heading|" +
		"originInfo|originInfo|originInfo|location|location|note|note|identifier|identifier|relatedItem|relatedItem|abstract|" +
		"accessCondition|classification|extension|genre|language|part|physicalDescription|recordInfo|tableOfContents|" +
		"targetAudience|typeOfResource"},
	{"subdivision", "topic|topic|topic|geographic|geographic|temporal|genre|occupation|name.subject|titleInfo.subject"},
	{"titleParts", "subTitle|subTitle|partNumber|partName|title|nonSort"},
	{"nameParts", "namePart|namePart|role|role|displayForm|affiliation|description|nameIdentifier"},
	{"dates", "dateIssued|dateIssued|dateCreated|dateOther|dateOther|dateCaptured|dateValid|dateModified|copyrightDate|displayDate"},
	{"identifier", "%lang %id displayLabel type.identifier typeURI invalid altRepGroup"},
	{"title", "%lang %link %id %authority %otherType type.title displayLabel"},
	{"name", "%lang %link %id %authority type.name displayLabel"},
	{"note", "%lang %link %id type.note displayLabel.note"},
	{"subject", "%lang %link %id displayLabel altRepGroup usage"},
	{"date", "%lang encoding qualifier point keyDate calendar"},
	{"level", "%lang %authority level period"},
	{"lang", "lang xml:lang script transliteration"},
	{"link", "xlink:href xlink:type xlink:role xlink:arcrole xlink:title xlink:show xlink:actuate"},
	{"authority", "authority authorityURI valueURI"},
	{"otherType", "otherType otherTypeAuth otherTypeAuthURI otherTypeURI"},
	{"format", "altFormat contentType"},
	{"id", "ID IDREF"},
}

// choices lists the values of attributes and of kinds of text. "#text" stands
// for any text, and is also the value of an attribute that is not listed.
var choices = map[string]string{
	"access": "preview|raw object|object in context", "altRepGroup": "1|2", "nameTitleGroup": "1|2",
	"collection": "yes", "invalid": "yes", "keyDate": "yes", "manuscript": "yes", "supplied": "yes", "shareable": "no",
	"usage": "primary", "usage.url": "primary|primary display", "version": "3.4|3.7|3.8", "unitType": "1|2|3",
	"level": "#number", "order": "#number", "point": "start|end", "qualifier": "approximate|inferred|questionable",
	"lang": "eng|fre|rus", "xml:lang": "en|fr-CA|zh-Hant", "script": "Latn|Cyrl", "xml:space": "preserve|default",
	"xlink:type": "simple", "xlink:show": "new|embed", "xlink:actuate": "onLoad|onRequest",
	"xlink:href": "#uri", "altFormat": "#uri", "authorityURI": "#uri", "valueURI": "#uri", "typeURI": "#uri",
	"eventTypeURI": "#uri", "otherTypeURI": "#uri", "otherTypeAuthURI": "#uri",

	"authority":          "lcsh|naf|aat|mesh|marcform|gmd|local",
	"authority.heading":  "lcsh|lcsh|mesh|rvm",
	"authority.language": "iso639-2b|iso639-2b|iso639-3|rfc5646",
	"authority.place":    "marccountry|iso3166|naf",
	"authority.role":     "marcrelator|marcrelator|local",
	"calendar":           "gregorian|julian|hebrew",
	"displayLabel.note":  "Private Note|INTERNAL|Staff only|admin note|Private collection|Administrative history|Provenance|Title note|#text",
	"encoding":           "w3cdtf|iso8601|marc|temper|edtf",
	"eventType":          "publication|production|manufacture|distribution|digitization",
	"objectPart":         "summary|subtitles|translation",
	"unit":               "pages|leaves|minutes",
	"type.abstract":      "summary|review|content advice",
	"type.access":        "use and reproduction|useAndReproduction|restriction on access|credit|embargo",
	"type.date":          "embargo|accessioned|performance",
	"type.detail":        "volume|issue|chapter",
	"type.identifier":    "local|local|issn|isbn|doi|hdl|uri|lccn|callnumber|viaf|other",
	"type.name":          "personal|corporate|conference|family",
	"type.namePart":      "date|family|given|termsOfAddress",
	"type.note":          "admin|Private|internal note|staff only|funding|ownership|publications|statement of responsibility|date|#text",
	"type.related":       "host|host|series|constituent|preceding|succeeding|original|otherVersion|otherFormat|isReferencedBy|references|reviewOf",
	"type.term":          "code|text",
	"type.title":         "abbreviated|translated|alternative|uniform",

	"#article":  "The |L'|al-|Der ",
	"#issuance": "continuing|monographic|single unit|multipart monograph|serial|integrating resource",
	"#language": "eng|fre|deu|es|Italian|#text",
	"#origin":   "born digital|reformatted digital|digitized microfilm|digitized other analog",
	"#place":    "es|onc|Lisbon|#text|#text",
	"#quality":  "access|preservation|replacement",
	"#resource": "text|still image|cartographic|sound recording|#text",
	"#role":     "aut|Photographer|editor|#text",
}

// A rule says what one element may have.
type rule struct{ attrs, content []string }

var grammar = func() map[string]rule {
	text := grammarText
	for _, g := range groups {
		text = strings.ReplaceAll(text, "%"+g[0], g[1])
	}
	rules := map[string]rule{}
	for line := range strings.Lines(text) {
		names, rest, _ := strings.Cut(line, ":")
		attrs, content, _ := strings.Cut(rest, "=")
		for _, name := range strings.Fields(names) {
			rules[name] = rule{strings.Fields(attrs), strings.Fields(content)}
		}
	}
	return rules
}()
