# MODS as any library writes it, by named fields. It reads and writes the records
# of the profile mods wherever a built-in crosswalk does the work, and the profile
# of an institution that uses MODS can extend it.
profile: mods
description: General MODS, by named fields
strict: true
id: [identifier_local, record_identifier]
notes: note
privateNotes: [admin, administrative, private, internal, staff, staff only]
xml: {schema: mods}
sheet: {paths: true}

fields:
  # Titles
  title: {label: Title, repeatable: true, path: 'titleInfo[not(@type)]/title'}
  subtitle: {label: Subtitle, repeatable: true, path: 'titleInfo[not(@type)]/subTitle'}
  title_part_number: {label: Part number, repeatable: true, path: 'titleInfo[not(@type)]/partNumber'}
  title_part_name: {label: Part name, repeatable: true, path: 'titleInfo[not(@type)]/partName'}
  title_alternative:
    label: Alternative title
    repeatable: true
    path: titleInfo[@type="alternative"]
    wider: ['titleInfo[@type="abbreviated"]']
    parts:
      text: {path: title}
      subtitle: {path: subTitle}
      lang: {path: '@xml:lang', also: ['@lang']}
      label: {path: '@displayLabel', qualifies: true}
  title_translated:
    label: Translated title
    repeatable: true
    path: titleInfo[@type="translated"]
    parts:
      text: {path: title}
      subtitle: {path: subTitle}
      lang: {path: '@xml:lang', also: ['@lang']}
  title_uniform:
    label: Uniform title
    repeatable: true
    path: titleInfo[@type="uniform"]
    parts:
      text: {path: title}
      subtitle: {path: subTitle}
      lang: {path: '@xml:lang', also: ['@lang']}

  # Names
  name:
    label: Name
    repeatable: true
    terms: name
    path: name
    parts:
      text: {required: true, path: 'namePart[not(@type)]', also: [namePart]}
      address: {path: 'namePart[@type="termsOfAddress"]'}
      dates: {path: 'namePart[@type="date"]'}
      affiliation: {path: affiliation}
      role:
        path: role/roleTerm[@authority="marcrelator" and @type="text"]
        also: [role/roleTerm, roleTerm, role]
        repeatable: true
        vocabulary: relators
      type: {path: '@type', values: [personal, corporate, conference, family]}
      authority: {path: '@authority'}
      authorityURI: {path: '@authorityURI', syntax: url}
      valueURI: {path: '@valueURI', syntax: url}
      description: {repeatable: true, path: description}
      viaf: {path: 'nameIdentifier[@type="viaf"]'}
      orcid: {path: 'nameIdentifier[@type="orcid"]'}
      isni: {path: 'nameIdentifier[@type="isni"]'}
      roleURI: {repeatable: true, also: [role/roleTerm/@valueURI, role/roleTerm/@authorityURI]}

  # Kind
  typeOfResource:
    label: Type of resource
    repeatable: true
    path: typeOfResource
    parts:
      text: {}
      collection: {path: '@collection'}
  genre:
    label: Genre
    repeatable: true
    terms: genre
    path: genre
    parts:
      text: {required: true}
      authority: {path: '@authority'}
      authorityURI: {path: '@authorityURI', syntax: url}
      valueURI: {path: '@valueURI', syntax: url}
      type: {path: '@type', qualifies: true}

  # Dates and origin
  date: {label: Date, repeatable: true, path: originInfo/dateOther}
  date_iso:
    label: Date issued
    repeatable: true
    path: originInfo/dateIssued
    parts:
      text: {}
      qualifier: {path: '@qualifier'}
  date_coded:
    label: Coded date
    repeatable: true
    path: originInfo/dateIssued[@encoding="marc" and not(@point)]
    parts:
      text: {}
      qualifier: {path: '@qualifier'}
  date_span:
    label: Dates issued
    repeatable: true
    path: originInfo
    parts:
      start: {path: 'dateIssued[@point="start"]'}
      end: {path: 'dateIssued[@point="end"]'}
      qualifier: {path: 'dateIssued[@point="start"]/@qualifier', also: ['dateIssued[@point="end"]/@qualifier']}
  date_created:
    label: Date created
    repeatable: true
    path: originInfo/dateCreated
    parts:
      text: {}
      qualifier: {path: '@qualifier'}
  created_span:
    label: Dates created
    repeatable: true
    path: originInfo
    parts:
      start: {path: 'dateCreated[@point="start"]'}
      end: {path: 'dateCreated[@point="end"]'}
      qualifier: {path: 'dateCreated[@point="start"]/@qualifier', also: ['dateCreated[@point="end"]/@qualifier']}
  date_copyright: {label: Copyright date, repeatable: true, path: originInfo/copyrightDate}
  date_valid: {label: Date valid, repeatable: true, path: originInfo/dateValid}
  date_modified: {label: Date modified, repeatable: true, path: originInfo/dateModified}
  date_captured: {label: Date captured, repeatable: true, path: originInfo/dateCaptured}
  publisher: {label: Publisher, shared: true, repeatable: true, path: originInfo/publisher}
  origin_country:
    label: Country of origin
    repeatable: true
    vocabulary: countries
    path: originInfo/place/placeTerm[@authority="marccountry" and @type="code"]
    also: ['originInfo/place/placeTerm[@authority="marccountry"]', 'originInfo/place/placeTerm[@authority="iso3166"]']
  origin_place:
    label: Place of origin
    repeatable: true
    terms: place
    path: originInfo/place/placeTerm[@type="text"]
    also: [originInfo/place/placeTerm, originInfo/place]
  edition: {label: Edition, repeatable: true, path: originInfo/edition}
  issuance: {label: Issuance, repeatable: true, path: originInfo/issuance}
  frequency: {label: Frequency, repeatable: true, path: originInfo/frequency}
  # Who made the scan, and where, must not pass for the item's publisher.
  digitization:
    label: Digitized by
    shared: true
    repeatable: true
    path: originInfo[@eventType="digitization"]
    parts:
      publisher: {path: publisher}
      place: {repeatable: true, path: 'place/placeTerm[@type="text"]', also: [place/placeTerm]}
      date: {repeatable: true, path: dateCaptured, also: [dateIssued, dateCreated, dateOther]}
      edition: {path: edition}

  language:
    label: Language
    shared: true
    repeatable: true
    path: language
    parts:
      text:
        required: true
        vocabulary: languages
        path: languageTerm[@authority="iso639-2b" and @type="code"]
        also: [languageTerm, .]
      of: {path: '@objectPart', qualifies: true}
      script: {repeatable: true, path: scriptTerm}
      valueURI: {repeatable: true, also: [languageTerm/@valueURI, languageTerm/@authorityURI]}

  # The object
  form:
    label: Form
    repeatable: true
    path: physicalDescription/form
    parts:
      text: {required: true}
      authority: {path: '@authority'}
      authorityURI: {path: '@authorityURI', syntax: url}
      valueURI: {path: '@valueURI', syntax: url}
      type: {path: '@type', qualifies: true}
  extent: {label: Extent, repeatable: true, path: physicalDescription/extent, also: [physicalDescription]}
  media_type: {label: Media type, repeatable: true, path: physicalDescription/internetMediaType}
  digital_origin: {label: Digital origin, repeatable: true, path: physicalDescription/digitalOrigin}
  quality: {label: Reformatting quality, repeatable: true, path: physicalDescription/reformattingQuality}
  physical_note:
    label: Physical note
    repeatable: true
    path: physicalDescription/note
    parts:
      text: {required: true, multiline: true}
      label: {path: '@displayLabel', qualifies: true}
      type: {path: '@type', qualifies: true}

  # Description
  abstract:
    label: Description
    repeatable: true
    path: abstract
    parts:
      text: {required: true, multiline: true}
      label: {path: '@displayLabel', qualifies: true}
      type: {path: '@type', qualifies: true}
  contents: {label: Table of contents, repeatable: true, multiline: true, path: tableOfContents}
  audience: {label: Target audience, repeatable: true, path: targetAudience}
  note: {label: Note, repeatable: true, multiline: true, path: 'note[not(@*)]'}
  note_publications: {label: Publication, repeatable: true, multiline: true, path: 'note[@type="publications"]'}
  note_funding: {label: Funding, shared: true, repeatable: true, multiline: true, path: 'note[@type="funding"]'}
  note_typed:
    label: Other note
    repeatable: true
    path: note
    parts:
      text: {required: true, multiline: true}
      type: {path: '@type', qualifies: true}
      label: {path: '@displayLabel', qualifies: true}

  # Subjects. Each term or heading has a subject element of its own.
  topic:
    label: Topic
    repeatable: true
    terms: subject
    heading: true
    path: subject
    parts:
      text: {required: true, path: topic}
      authority: {path: '@authority', also: [topic/@authority]}
      label: {path: '@displayLabel', qualifies: true}
      authorityURI: {path: '@authorityURI', also: [topic/@authorityURI]}
      valueURI: {path: topic/@valueURI, also: ['@valueURI']}
      kinds: {describes: true}
  geographic:
    label: Geographic subject
    repeatable: true
    terms: place
    heading: true
    path: subject
    parts:
      text: {required: true, path: geographic}
      authority: {path: '@authority', also: [geographic/@authority]}
      label: {path: '@displayLabel', qualifies: true}
      authorityURI: {path: '@authorityURI', also: [geographic/@authorityURI]}
      valueURI: {path: geographic/@valueURI, also: ['@valueURI']}
      kinds: {describes: true}
  temporal: {label: Period, repeatable: true, path: subject/temporal}
  temporal_span:
    label: Period covered
    repeatable: true
    path: subject
    parts:
      start: {path: 'temporal[@point="start"]'}
      end: {path: 'temporal[@point="end"]'}
  occupation: {label: Occupation, repeatable: true, terms: subject, path: subject/occupation}
  subject_name:
    label: Name as subject
    repeatable: true
    terms: subject
    path: subject/name
    parts:
      text: {required: true, path: 'namePart[not(@type)]', also: [namePart]}
      address: {path: 'namePart[@type="termsOfAddress"]'}
      dates: {path: 'namePart[@type="date"]'}
      type: {path: '@type'}
      authority: {path: '@authority'}
      authorityURI: {path: '@authorityURI'}
      valueURI: {path: '@valueURI'}
      role: {repeatable: true, path: role/roleTerm}
  subject_title:
    label: Title as subject
    repeatable: true
    path: subject/titleInfo
    parts:
      text: {path: title}
      section: {path: partName}
  subject_genre: {label: Genre as subject, repeatable: true, terms: genre, path: subject/genre}
  area_code:
    label: Geographic area code
    repeatable: true
    path: subject/geographicCode
    parts:
      text: {required: true}
      authority: {path: '@authority'}
  place:
    label: Place shown
    repeatable: true
    terms: place
    path: subject/hierarchicalGeographic
    parts:
      continent: {label: Continent, path: continent}
      country: {label: Country, path: country}
      province: {label: Province, path: province, also: [state]}
      region: {label: Region, path: region}
      county: {label: County, path: county}
      city: {label: City, path: city}
      citySection: {label: City section, path: citySection}
      territory: {label: Territory, path: territory}
      island: {label: Island, path: island}
      area: {label: Area, path: area}
  coordinates: {label: Coordinates, repeatable: true, path: subject/cartographics/coordinates}
  scale: {label: Map scale, repeatable: true, path: subject/cartographics/scale}
  projection: {label: Map projection, repeatable: true, path: subject/cartographics/projection}
  coordinates_note:
    label: Note on coordinates
    repeatable: true
    path: note[@type="coordinates"]
  classification:
    label: Classification
    repeatable: true
    path: classification
    parts:
      text: {required: true}
      authority: {path: '@authority'}

  # What it belongs to
  host:
    label: Part of
    shared: true
    repeatable: true
    path: relatedItem[@type="host"]
    parts:
      title: {path: titleInfo/title}
      identifier: {path: 'identifier[@type="local"]', wider: [identifier]}
      uri: {path: 'identifier[@type="uri"]', also: [location/url]}
      date: {path: part/date}
      extent: {path: part/text, also: [part/extent]}
      abstract: {multiline: true, path: abstract}
      location: {repeatable: true, path: location/physicalLocation}
      label: {path: '@displayLabel', qualifies: true}
      volume: {path: 'part/detail[@type="volume"]/number'}
      issue: {path: 'part/detail[@type="issue"]/number'}
      first page: {path: 'part/extent[@unit="pages"]/start', also: ['part/extent[@unit="page"]/start']}
      last page: {path: 'part/extent[@unit="pages"]/end', also: ['part/extent[@unit="page"]/end']}
  related:
    label: Related resource
    repeatable: true
    path: relatedItem
    parts:
      title: {path: titleInfo/title}
      section: {repeatable: true, path: titleInfo/partName, wider: [titleInfo/partNumber, part/detail/number]}
      name: {repeatable: true, path: name/namePart}
      identifier: {repeatable: true, path: identifier}
      url: {repeatable: true, path: location/url, also: ['@xlink:href']}
      type:
        path: '@type'
        qualifies: true
        values: [preceding, succeeding, original, host, constituent, series, otherVersion, otherFormat, isReferencedBy, references, reviewOf]
      label: {path: '@displayLabel', qualifies: true}
      relation: {path: '@otherType', qualifies: true}
  volume: {label: Volume number, repeatable: true, path: 'part/detail[@type="volume"]/number'}
  issue: {label: Issue number, repeatable: true, path: 'part/detail[@type="issue"]/number'}
  pages:
    label: Page range
    repeatable: true
    join: "-"
    path: part/extent[@unit="pages"]
    also: ['part/extent[@unit="page"]']
    parts:
      start: {path: start}
      end: {path: end}

  # Identifiers and shelving
  identifier_local: {label: Local identifier, repeatable: true, path: 'identifier[@type="local"]'}
  identifier_hdl: {label: Handle, repeatable: true, path: 'identifier[@type="hdl"]'}
  identifier_other: {label: Other identifier, repeatable: true, path: 'identifier[@type="other"]'}
  identifier:
    label: Identifier
    repeatable: true
    path: identifier
    parts:
      text: {required: true}
      type: {path: '@type', qualifies: true}
      invalid: {path: '@invalid', qualifies: true}
      label: {path: '@displayLabel', qualifies: true}
  physical_location: {label: Physical location, shared: true, repeatable: true, path: location/physicalLocation, also: [physicalLocation]}
  sublocation: {label: Sublocation, shared: true, repeatable: true, path: location/holdingSimple/copyInformation/subLocation}
  shelf_locator:
    label: Shelf locator
    repeatable: true
    path: location/shelfLocator
    also: [location/holdingSimple/copyInformation/shelfLocator]
  location_note:
    label: Location note
    repeatable: true
    path: location/holdingSimple/copyInformation/note
  url:
    label: Web address
    repeatable: true
    path: location/url
    parts:
      text: {required: true}
      label: {path: '@displayLabel', qualifies: true}

  # Rights
  rights:
    label: Rights statement
    shared: true
    repeatable: true
    path: accessCondition[@type="use and reproduction"]
    also: ['accessCondition[@type="useAndReproduction"]']
    parts:
      text: {multiline: true}
      uri: {path: '@xlink:href'}
  access:
    label: Access condition
    shared: true
    repeatable: true
    path: accessCondition
    parts:
      text: {multiline: true}
      type: {path: '@type', qualifies: true}
      uri: {path: '@xlink:href'}
      label: {path: '@displayLabel', qualifies: true}

  # About the record itself
  record_identifier: {label: Record identifier, repeatable: true, path: recordInfo/recordIdentifier}
  record_info:
    label: Record information
    shared: true
    repeatable: true
    path: recordInfo
    parts:
      origin: {repeatable: true, path: recordOrigin}
      source: {repeatable: true, path: recordContentSource}
      created: {repeatable: true, path: recordCreationDate}
      changed: {repeatable: true, path: recordChangeDate}
      standard: {repeatable: true, path: descriptionStandard}
      language: {repeatable: true, path: languageOfCataloging/languageTerm}
      note: {repeatable: true, path: recordInfoNote}
      valueURI:
        repeatable: true
        also: [recordContentSource/@valueURI, recordContentSource/@authorityURI,
          languageOfCataloging/languageTerm/@valueURI, languageOfCataloging/languageTerm/@authorityURI]
