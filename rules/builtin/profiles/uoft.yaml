# The 67 columns of Collections U of T as of June 2024, and its MODS template.
# A column with no path has no MODS form.
profile: uoft
description: University of Toronto's sheet of 2024, and its MODS
strict: true
detect: true
id: pid
notes: note
privateNotes: [admin, administrative, private, internal, staff, staff only]
xml: {schema: mods}
sheet:
  pipe: ¦
  columns: [
    alma_record, alternate_identifier, call_number, coordinates, creator_contributor, creator_contributor_lang,
    creator_contributor_role, credit, date_facet, date_full, description, edition, extent, fisher_f_number,
    form_gmd, form_marcform, genre, holding_institution, image, issuance, issue, language_code, pages,
    language_text, lccn_identifier, member_of, note, object_model, ocr, "digitized?", part_of, part_of_constituent,
    part_of_constituent_creator, part_of_series, physical_description_note, pid, placeterm_code, placeterm_text,
    projection, provenance, publication_note, publisher, related_materials_note, rights_facet, rights_note, scale,
    statement_of_responsibility, subject_topic, subject_topic_mesh, table_of_contents, thumbnail, title,
    title_alternative, title_alternative_lang, title_lang, title_translated, title_translated_lang, title_uniform,
    title_uniform_lang, type_of_resource, url_catkey, url_permalink, utarms_digital_object_id,
    utarms_original_item_no, viaf_name_identifier, viewing_direction, volume]

fields:
  # Titles
  title:
    label: Title
    required: true
    path: titleInfo[not(@type)]
    parts:
      text: {required: true, path: title}
      lang: {column: title_lang, syntax: language-tag, path: 'title/@xml:lang', also: ['@xml:lang', '@lang', title/@lang]}
  title_alternative:
    label: Alternative title
    repeatable: true
    path: titleInfo[@type="alternative"]
    parts:
      text: {required: true, path: title}
      lang: {column: title_alternative_lang, syntax: language-tag, path: '@xml:lang', also: ['@lang', 'title/@xml:lang']}
  title_translated:
    label: Translated title
    repeatable: true
    path: titleInfo[@type="translated"]
    parts:
      text: {required: true, path: title}
      lang: {column: title_translated_lang, syntax: language-tag, path: '@xml:lang', also: ['@lang', 'title/@xml:lang']}
  title_uniform:
    label: Uniform title
    repeatable: true
    path: titleInfo[@type="uniform"]
    parts:
      text: {required: true, path: title}
      lang: {column: title_uniform_lang, syntax: language-tag, path: '@xml:lang', also: ['@lang', 'title/@xml:lang']}
  volume: {label: Volume, path: 'part/detail[@type="volume"]/number'}
  issue: {label: Issue, path: 'part/detail[@type="issue"]/number'}
  pages:
    label: Pages
    join: "-"
    path: part/extent[@unit="pages"]
    parts:
      start: {path: start}
      end: {path: end}

  # Names. The parallel columns are aligned by position.
  creator_contributor:
    label: Creator or contributor
    repeatable: true
    terms: name
    path: name
    parts:
      text: {required: true, path: namePart}
      lang: {column: creator_contributor_lang, syntax: language-tag, path: 'namePart/@xml:lang', also: ['@xml:lang']}
      viaf: {column: viaf_name_identifier, syntax: url, path: 'nameIdentifier[@type="viaf"]'}
      role:
        column: creator_contributor_role
        repeatable: true
        separator: ","
        blank: none
        vocabulary: relators
        values: [autograph, book label, bookstamp, stenographer]
        path: role/roleTerm[@authority="marcrelator" and @type="text"]
        also: [role/roleTerm]

  # Kind
  type_of_resource:
    label: Type of resource
    required: true
    values: [artifact, cartographic, collection, mixed material, still image, text]
    path: typeOfResource
  genre: {label: Genre, repeatable: true, terms: genre, path: genre}

  # Origin
  publisher: {label: Publisher, path: originInfo/publisher}
  placeterm_text:
    label: Place
    repeatable: true
    aliases: [place_term_text]
    terms: place
    path: originInfo/place/placeTerm[@type="text"]
  placeterm_code:
    label: Place code
    repeatable: true
    aliases: [place_term_code]
    vocabulary: countries
    path: originInfo/place/placeTerm[@authority="marccountry" and @type="code"]
    # The repository adds the code's name on ingest.
    also: ['originInfo/place/placeTerm[@authority="marccountry" and @type="text"]', 'originInfo/place/placeTerm[@authority="iso3166"]']
  date_full: {label: Date, repeatable: true, path: originInfo/dateIssued}
  date_facet: {label: Date facet, repeatable: true, syntax: facet, path: originInfo/dateOther}
  issuance:
    label: Issuance
    values: [monographic, single unit, multipart monograph, continuing, serial]
    path: originInfo/issuance
  edition: {label: Edition, path: originInfo/edition}
  language_code:
    label: Language
    repeatable: true
    path: language
    parts:
      code:
        vocabulary: languages
        path: languageTerm[@authority="iso639-2b" and @type="code"]
        also: ['languageTerm[@type="code"]']
      text:
        column: language_text
        vocabulary: language-names
        path: languageTerm[@authority="iso639-2b" and @type="text"]
        also: [languageTerm]

  # The object
  form_marcform: {label: MARC form, path: 'physicalDescription/form[@authority="marcform"]'}
  form_gmd: {label: General material designation, path: 'physicalDescription/form[@authority="gmd"]'}
  extent: {label: Extent, repeatable: true, path: physicalDescription/extent}
  physical_description_note:
    label: Physical description note
    repeatable: true
    multiline: true
    path: physicalDescription/note[@displayLabel="Note" and @type="note"]
    also: [physicalDescription/note, 'physicalDescription/note[@type="note"]']
  description: {label: Description, multiline: true, path: abstract}
  table_of_contents: {label: Table of contents, multiline: true, path: tableOfContents}

  # Where it is
  holding_institution: {label: Holding institution, required: true, repeatable: true, path: location/physicalLocation}
  url_catkey:
    label: Catalogue record
    syntax: url
    path: location/url[@displayLabel="catalog record"]
    also: ['location/url[@displayLabel="Catalog Record"]']
  alma_record:
    label: Alma record
    syntax: url
    signs: [""]
    path: location/url[@displayLabel="alma record"]
    also: ['location/url[@displayLabel="Alma Record"]']
  url_permalink:
    label: Permalink
    required: true
    syntax: url
    signs: ["https://collections.library.utoronto.ca/", "http://collections.library.utoronto.ca/"]
    path: location/url[@access="object in context" and @usage="primary display"]

  # Identifiers. An empty sign means that the element alone shows U of T's MODS.
  pid: {label: PID, required: true, syntax: pid, path: 'identifier[@type="local"]'}
  call_number: {label: Call number, repeatable: true, path: 'identifier[@type="callnumber"]'}
  fisher_f_number: {label: Fisher F number, signs: [""], path: 'identifier[@type="fisher_f_number"]'}
  alternate_identifier: {label: Alternate identifier, signs: [""], path: 'identifier[@type="alternate_identifier"]'}
  lccn_identifier: {label: LCCN, path: 'identifier[@type="lccn"]'}
  utarms_digital_object_id:
    label: Digital object number
    signs: [""]
    path: identifier[@displayLabel="digital item no" and @type="utarms_display"]
    also: ['identifier[@type="utarms_display"]', 'identifier[@type="/search/utarms-online_display"]']
  utarms_original_item_no:
    label: Original item number
    signs: [""]
    path: identifier[@displayLabel="original identifier" and @type="utarms"]
    also: ['identifier[@type="utarms"]', 'identifier[@type="/search/utarms-online"]']

  # Subjects
  subject_topic: {label: Subject, repeatable: true, terms: subject, heading: true, path: subject/topic}
  subject_topic_mesh:
    label: MeSH subject
    heading: true
    repeatable: true
    path: subject/topic[@authority="mesh"]
    also: ['subject[@authority="mesh"]/topic']
  # U of T prescribes no form, and a map's bounding box is as good as a point.
  coordinates: {label: Coordinates, path: subject/cartographics/coordinates}
  scale: {label: Scale, path: subject/cartographics/scale}
  projection: {label: Projection, path: subject/cartographics/projection}

  # Notes
  note: {label: Note, repeatable: true, multiline: true, path: note}
  statement_of_responsibility:
    label: Statement of responsibility
    repeatable: true
    path: note[@type="statement of responsibility"]
  publication_note: {label: Publication note, repeatable: true, multiline: true, path: 'note[@type="publication note"]'}
  related_materials_note:
    label: Related materials
    repeatable: true
    multiline: true
    path: note[@type="related materials"]
    also: ['note[@type="Related Materials"]']
  provenance:
    label: Provenance
    multiline: true
    path: note[@displayLabel="Provenance" and @type="ownership"]
    also: ['note[@type="ownership"]']

  # What it belongs to
  part_of:
    label: Larger collection
    repeatable: true
    path: relatedItem[@displayLabel="Part Of" and @type="host"]/titleInfo/title
    also: ['relatedItem[@type="host"]/titleInfo/title']
  part_of_series: {label: Series, repeatable: true, path: 'relatedItem[@type="series"]/titleInfo/title'}
  part_of_constituent:
    label: Constituent
    repeatable: true
    path: relatedItem[@type="constituent"]
    parts:
      title: {path: titleInfo/title}
      creator: {column: part_of_constituent_creator, path: name/namePart}

  # Rights
  rights_note:
    label: Rights
    required: true
    repeatable: true
    multiline: true
    path: accessCondition[@type="use and reproduction"]
  rights_facet: {label: Rights facet, path: 'accessCondition[@type="restriction on access"]'}
  credit: {label: Credit, multiline: true, path: 'accessCondition[@type="credit"]'}

  # For the repository
  object_model: {label: Object model, required: true, values: [Collection, Image, Book, Page]}
  member_of: {label: Member of, required: true, repeatable: true, syntax: pid}
  image: {label: Image file, required: true}
  thumbnail: {label: Thumbnail file}
  ocr: {label: OCR file}
  "digitized?": {label: Digitization, values: [Digitized, Not yet digitized]}
  viewing_direction: {label: Viewing direction, values: [l2r, r2l]}
