# York University Libraries' general profile for MODS. Fields marked extra are
# not in the published profile, but real records hold them.
profile: york
description: York University's MODS
detect: true
id: [identifier_local, record_identifier]
notes: note
xml: {schema: mods, unescape: true}

fields:
  # Titles
  title: {label: Title, required: true, path: 'titleInfo[not(@type)]/title', solr: mods_titleInfo_title_s}
  subtitle: {label: Subtitle, path: 'titleInfo[not(@type)]/subTitle', solr: mods_titleInfo_subTitle_s}
  title_part_number: {label: Part number, extra: true, repeatable: true, path: 'titleInfo[not(@type)]/partNumber'}
  title_part_name: {label: Part name, extra: true, repeatable: true, path: 'titleInfo[not(@type)]/partName'}
  title_alternative:
    label: Alternative title
    extra: true
    repeatable: true
    path: titleInfo[@type="alternative"]
    also: ['titleInfo[@type="abbreviated"]']
    parts:
      text: {path: title}
      subtitle: {path: subTitle}
      lang: {path: '@xml:lang', also: ['@lang']}
      label: {path: '@displayLabel'}
  title_translated:
    label: Translated title
    extra: true
    repeatable: true
    path: titleInfo[@type="translated"]
    parts:
      text: {path: title}
      subtitle: {path: subTitle}
      lang: {path: '@xml:lang', also: ['@lang']}
  title_uniform:
    label: Uniform title
    extra: true
    repeatable: true
    path: titleInfo[@type="uniform"]
    parts:
      text: {path: title}
      subtitle: {path: subTitle}
      lang: {path: '@xml:lang', also: ['@lang']}

  # Names. York's form has one box for a role; a name may have several here.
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
      description: {extra: true, repeatable: true, path: description}
      viaf: {extra: true, path: 'nameIdentifier[@type="viaf"]'}
      orcid: {extra: true, path: 'nameIdentifier[@type="orcid"]'}
      isni: {extra: true, path: 'nameIdentifier[@type="isni"]'}
      roleURI: {extra: true, repeatable: true, also: [role/roleTerm/@valueURI, role/roleTerm/@authorityURI]}

  # Kind
  typeOfResource:
    label: Type of resource
    recommended: true
    path: typeOfResource
    parts:
      text: {vocabulary: resource-types}
      collection: {extra: true, path: '@collection'}
  genre:
    label: Genre
    required: true
    terms: genre
    path: genre
    parts:
      text: {required: true}
      authority: {path: '@authority'}
      authorityURI: {path: '@authorityURI', syntax: url}
      valueURI: {path: '@valueURI', syntax: url}

  # Dates and origin
  date: {label: Date, required: true, aliases: [date_display], path: originInfo/dateOther}
  date_iso:
    label: Date issued
    path: originInfo/dateIssued
    parts:
      text: {syntax: edtf}
      qualifier: {extra: true, path: '@qualifier'}
  date_coded:
    label: Coded date
    extra: true
    repeatable: true
    path: originInfo/dateIssued[@encoding="marc" and not(@point)]
    parts:
      text: {}
      qualifier: {path: '@qualifier'}
  date_span:
    label: Dates issued
    extra: true
    repeatable: true
    path: originInfo
    parts:
      start: {path: 'dateIssued[@point="start"]'}
      end: {path: 'dateIssued[@point="end"]'}
      qualifier: {path: 'dateIssued[@point="start"]/@qualifier', also: ['dateIssued[@point="end"]/@qualifier']}
  date_created:
    label: Date created
    extra: true
    repeatable: true
    path: originInfo/dateCreated
    parts:
      text: {}
      qualifier: {path: '@qualifier'}
  created_span:
    label: Dates created
    extra: true
    repeatable: true
    path: originInfo
    parts:
      start: {path: 'dateCreated[@point="start"]'}
      end: {path: 'dateCreated[@point="end"]'}
      qualifier: {path: 'dateCreated[@point="start"]/@qualifier', also: ['dateCreated[@point="end"]/@qualifier']}
  date_copyright: {label: Copyright date, extra: true, repeatable: true, path: originInfo/copyrightDate}
  date_valid: {label: Date valid, extra: true, repeatable: true, path: originInfo/dateValid}
  date_modified: {label: Date modified, extra: true, repeatable: true, path: originInfo/dateModified}
  date_captured: {label: Date captured, extra: true, repeatable: true, path: originInfo/dateCaptured}
  publisher: {label: Publisher, path: originInfo/publisher}
  origin_country:
    label: Country of origin
    vocabulary: countries
    path: originInfo/place/placeTerm[@authority="marccountry" and @type="code"]
    also: ['originInfo/place/placeTerm[@authority="marccountry"]']
  origin_place:
    label: Place of origin
    terms: place
    path: originInfo/place/placeTerm[@type="text"]
    also: [originInfo/place/placeTerm, originInfo/place]
  edition: {label: Edition, extra: true, repeatable: true, path: originInfo/edition}
  issuance: {label: Issuance, extra: true, path: originInfo/issuance}
  frequency: {label: Frequency, extra: true, repeatable: true, path: originInfo/frequency}
  # Who made the scan, and where, must not pass for the item's publisher.
  digitization:
    label: Digitized by
    extra: true
    repeatable: true
    path: originInfo[@eventType="digitization"]
    parts:
      publisher: {path: publisher}
      place: {repeatable: true, path: 'place/placeTerm[@type="text"]', also: [place/placeTerm]}
      date: {repeatable: true, path: dateCaptured, also: [dateIssued, dateCreated, dateOther]}
      edition: {path: edition}

  language:
    label: Language
    required: true
    repeatable: true
    path: language
    parts:
      text:
        required: true
        vocabulary: languages
        path: languageTerm[@authority="iso639-2b" and @type="code"]
        also: [languageTerm, .]
      of: {extra: true, path: '@objectPart'}
      script: {extra: true, repeatable: true, path: scriptTerm}
      valueURI: {extra: true, repeatable: true, also: [languageTerm/@valueURI, languageTerm/@authorityURI]}

  # The object
  form:
    label: Form
    required: true
    path: physicalDescription/form
    parts:
      text: {required: true}
      authority: {path: '@authority'}
      authorityURI: {path: '@authorityURI', syntax: url}
      valueURI: {path: '@valueURI', syntax: url}
  extent: {label: Extent, recommended: true, path: physicalDescription/extent, also: [physicalDescription]}
  media_type: {label: Media type, extra: true, repeatable: true, path: physicalDescription/internetMediaType}
  digital_origin: {label: Digital origin, extra: true, path: physicalDescription/digitalOrigin}
  quality: {label: Reformatting quality, extra: true, repeatable: true, path: physicalDescription/reformattingQuality}
  physical_note:
    label: Physical note
    extra: true
    repeatable: true
    path: physicalDescription/note
    parts:
      text: {required: true, multiline: true}
      label: {path: '@displayLabel'}

  # Description
  abstract:
    label: Description
    path: abstract
    parts:
      text: {required: true, multiline: true, solr: mods_abstract_s}
      label: {extra: true, path: '@displayLabel'}
  contents: {label: Table of contents, extra: true, repeatable: true, multiline: true, path: tableOfContents}
  audience: {label: Target audience, extra: true, repeatable: true, path: targetAudience}
  note: {label: Note, multiline: true, path: 'note[not(@*)]'}
  title_note:
    label: Title note
    path: note[@displayLabel="Title note"]
    literal: titleInfo[not(@type)]/note
    also:
      - titleInfo/note
      - titleInfo/note[@displayLabel="source of supplied title"]
      - titleInfo[not(@type)]/note[@displayLabel="source of supplied title"]
    solr: mods_titleInfo_note_s
  note_publications: {label: Publication, repeatable: true, multiline: true, path: 'note[@type="publications"]'}
  note_funding: {label: Funding, multiline: true, path: 'note[@type="funding"]'}
  note_typed:
    label: Other note
    extra: true
    repeatable: true
    path: note
    parts:
      text: {required: true, multiline: true}
      type: {path: '@type'}
      label: {path: '@displayLabel'}

  # Subjects. Each term has a subject element of its own.
  topic:
    label: Topic
    repeatable: true
    terms: subject
    path: subject
    parts:
      text: {required: true, path: topic}
      authority: {path: '@authority', also: [topic/@authority]}
      label: {path: '@displayLabel'}
      authorityURI: {extra: true, path: '@authorityURI', also: [topic/@authorityURI]}
      valueURI: {extra: true, path: topic/@valueURI, also: ['@valueURI']}
  geographic:
    label: Geographic subject
    repeatable: true
    terms: place
    path: subject
    parts:
      text: {required: true, path: geographic}
      authority: {path: '@authority', also: [geographic/@authority]}
      label: {path: '@displayLabel'}
      authorityURI: {extra: true, path: '@authorityURI', also: [geographic/@authorityURI]}
      valueURI: {extra: true, path: geographic/@valueURI, also: ['@valueURI']}
  temporal: {label: Period, repeatable: true, path: subject/temporal}
  temporal_span:
    label: Period covered
    extra: true
    repeatable: true
    path: subject
    parts:
      start: {path: 'temporal[@point="start"]'}
      end: {path: 'temporal[@point="end"]'}
  occupation: {label: Occupation, extra: true, repeatable: true, terms: subject, path: subject/occupation}
  subject_name:
    label: Name as subject
    extra: true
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
    extra: true
    repeatable: true
    path: subject/titleInfo
    parts:
      text: {path: title}
      section: {path: partName}
  subject_genre: {label: Genre as subject, extra: true, repeatable: true, terms: genre, path: subject/genre}
  area_code:
    label: Geographic area code
    extra: true
    repeatable: true
    path: subject/geographicCode
    parts:
      text: {required: true}
      authority: {path: '@authority'}
  place:
    label: Place shown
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
      territory: {label: Territory, extra: true, path: territory}
      island: {label: Island, extra: true, path: island}
      area: {label: Area, extra: true, path: area}
  coordinates: {label: Coordinates, syntax: coordinates, path: subject/cartographics/coordinates}
  scale: {label: Map scale, extra: true, path: subject/cartographics/scale}
  projection: {label: Map projection, extra: true, path: subject/cartographics/projection}
  coordinates_note:
    label: Note on coordinates
    extra: true
    repeatable: true
    path: note[@type="coordinates"]
    also: [subject/cartographics/note]
  classification:
    label: Classification
    extra: true
    repeatable: true
    path: classification
    parts:
      text: {required: true}
      authority: {path: '@authority'}

  # What it belongs to
  host:
    label: Part of
    path: relatedItem[@type="host"]
    parts:
      title: {path: titleInfo/title}
      identifier: {path: 'identifier[@type="local"]', also: [identifier]}
      uri: {path: 'identifier[@type="uri"]', also: [location/url]}
      date: {extra: true, path: part/date}
      extent: {extra: true, path: part/text, also: [part/extent]}
      abstract: {extra: true, multiline: true, path: abstract}
      location: {extra: true, repeatable: true, path: location/physicalLocation}
      label: {extra: true, path: '@displayLabel'}
  fonds:
    label: Fonds
    path: relatedItem[not(@*)]
    parts:
      title: {path: titleInfo/title}
      finding_aid:
        label: Finding aid
        path: location/url[@note="Finding Aid"]
        also: [location/url, location/location/url]
      name: {extra: true, repeatable: true, path: name/namePart}
  related:
    label: Related resource
    extra: true
    repeatable: true
    path: relatedItem
    parts:
      title: {path: titleInfo/title}
      section: {repeatable: true, path: titleInfo/partName, also: [titleInfo/partNumber, part/detail/number]}
      name: {repeatable: true, path: name/namePart}
      identifier: {repeatable: true, path: identifier}
      url: {repeatable: true, path: location/url, also: ['@xlink:href']}
      type: {path: '@type'}
      label: {path: '@displayLabel'}
  volume: {label: Volume number, extra: true, path: 'part/detail[@type="volume"]/number'}
  issue: {label: Issue number, extra: true, path: 'part/detail[@type="issue"]/number'}
  pages:
    label: Page range
    extra: true
    join: "-"
    path: part/extent[@unit="pages"]
    parts:
      start: {path: start}
      end: {path: end}

  # Identifiers and shelving
  identifier_local: {label: Local identifier, required: true, path: 'identifier[@type="local"]', solr: mods_identifier_local_s}
  identifier_hdl: {label: Handle, path: 'identifier[@type="hdl"]', solr: mods_identifier_hdl_s}
  identifier_other: {label: Other identifier, path: 'identifier[@type="other"]', solr: mods_identifier_other_s}
  identifier:
    label: Identifier
    extra: true
    repeatable: true
    path: identifier
    parts:
      text: {required: true}
      type: {path: '@type'}
      invalid: {path: '@invalid'}
      label: {path: '@displayLabel'}
  # York's form asks for a box number. Other libraries name a repository here, so the label must suit both.
  physical_location: {label: Physical location, aliases: [Box number], path: location/physicalLocation, also: [physicalLocation]}
  sublocation: {label: Sublocation, extra: true, repeatable: true, path: location/holdingSimple/copyInformation/subLocation}
  shelf_locator:
    label: Shelf locator
    extra: true
    repeatable: true
    path: location/shelfLocator
    also: [location/holdingSimple/copyInformation/shelfLocator]
  location_note:
    label: Location note
    path: location/holdingSimple/copyInformation/note
    literal: location/note[@displayLabel="Location Note"]
    also: [location/note]
  url:
    label: Web address
    extra: true
    repeatable: true
    path: location/url
    parts:
      text: {required: true}
      label: {path: '@displayLabel'}

  # Rights. York's form answers the first two with Yes or No.
  in_copyright:
    label: In copyright
    path: accessCondition[@type="useAndReproduction" and @xlink:href="http://rightsstatements.org/vocab/InC/1.0/"]
    also: ['accessCondition[@type="use and reproduction" and @xlink:href="http://rightsstatements.org/vocab/InC/1.0/"]']
  public_domain:
    label: Public domain
    path: accessCondition[@type="useAndReproduction" and @xlink:href="https://creativecommons.org/publicdomain/mark/1.0/"]
    also: ['accessCondition[@type="use and reproduction" and @xlink:href="https://creativecommons.org/publicdomain/mark/1.0/"]']
  rights:
    label: Rights statement
    path: accessCondition[@type="useAndReproduction"]
    also: ['accessCondition[@type="use and reproduction"]', 'accessCondition[not(@type)]']
    parts:
      text: {multiline: true}
      uri: {extra: true, path: '@xlink:href'}
  access:
    label: Access condition
    extra: true
    repeatable: true
    path: accessCondition
    parts:
      text: {multiline: true}
      type: {path: '@type'}
      uri: {path: '@xlink:href'}

  # About the record itself
  record_identifier: {label: Record identifier, extra: true, repeatable: true, path: recordInfo/recordIdentifier}
  record_info:
    label: Record information
    extra: true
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
