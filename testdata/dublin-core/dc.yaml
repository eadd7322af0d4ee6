# Simple Dublin Core, as OAI-PMH carries it: fifteen elements, each optional
# and repeatable. oai_dc has no element for many records, so write one file for
# each with -o FOLDER/.
profile: dc
description: Simple Dublin Core (oai_dc)
id: identifier
notes: description
xml:
  record: oai_dc:dc
  namespaces:
    oai_dc: http://www.openarchives.org/OAI/2.0/oai_dc/
    dc: http://purl.org/dc/elements/1.1/

fields:
  title: {label: Title, repeatable: true, path: 'dc:title'}
  creator: {label: Creator, repeatable: true, terms: name, path: 'dc:creator'}
  subject: {label: Subject, repeatable: true, terms: subject, path: 'dc:subject'}
  description: {label: Description, repeatable: true, multiline: true, path: 'dc:description'}
  publisher: {label: Publisher, repeatable: true, path: 'dc:publisher'}
  contributor: {label: Contributor, repeatable: true, terms: name, path: 'dc:contributor'}
  date: {label: Date, repeatable: true, path: 'dc:date'}
  type: {label: Type, repeatable: true, terms: genre, path: 'dc:type'}
  format: {label: Format, repeatable: true, path: 'dc:format'}
  identifier: {label: Identifier, repeatable: true, path: 'dc:identifier'}
  source: {label: Source, repeatable: true, path: 'dc:source'}
  language: {label: Language, repeatable: true, path: 'dc:language'}
  relation: {label: Relation, repeatable: true, path: 'dc:relation'}
  coverage: {label: Coverage, repeatable: true, terms: place, path: 'dc:coverage'}
  rights: {label: Rights, repeatable: true, multiline: true, path: 'dc:rights'}
