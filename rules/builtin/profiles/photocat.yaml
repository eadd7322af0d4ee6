# The 92 fields of Indiana University's photocat, with its two identifiers.
# Labels are photocat's defaults, except where two fields share one; the shared
# label is then an alias, and a spreadsheet's header is settled by its part.
profile: photocat
description: Indiana University's photocat
detect: true
id: id
idAfter: /
unpublished: 'any(values(record.STATUS), lower(#) contains "auto generated" || lower(#) contains "in progress")'
# photocat has no public note, so labelled notes are fenced off in a private one.
notes: INTERNAL_NOTES
notesMarker: public values kept by crosswalk
xml: {schema: photocat}

fields:
  id: {label: Photocat ID, required: true}
  collectionId: {label: Photocat collection, shared: true, required: true}

  # Titles and description
  TITLE: {label: Title, parts: {title: {}}}
  CAPTION: {label: Caption, multiline: true, parts: {caption: {}}}
  ABSTRACT: {label: Abstract, multiline: true, parts: {abstract: {}}}
  PHOTOGRAPHERS_DESCRIPTION: {label: Photographer's Description, multiline: true, parts: {value: {}}}
  LANGUAGE: {label: Language, shared: true, repeatable: true, parts: {language: {}}}

  # People and bodies
  PHOTOGRAPHER: {label: Photographer, terms: name, parts: {entered name: {}, birth: {}, death: {}, nationality: {}}}
  PHOTOGRAPHER_STUDIO: {label: Photographer/Studio, repeatable: true, terms: name, parts: {value: {}}}
  PHOTOGRAPHIC_AGENCY: {label: Agency, repeatable: true, terms: name, parts: {agency: {}}}
  CREATOR: {label: Creator, terms: name, parts: {entered name: {}, role: {}, birth: {}, death: {}, nationality: {}}}
  DESIGNER: {label: Designer, repeatable: true, terms: name, parts: {value: {}}}
  MAKER: {label: Maker, repeatable: true, terms: name, parts: {value: {}}}
  SELLER: {label: Seller, terms: name, parts: {value: {}}}
  PUBLISHER: {label: Publisher, shared: true, parts: {publisher: {}}}

  # Dates
  DATE_TAKEN:
    label: Date Taken
    parts: &date {entered date: {}, year: {syntax: year}, month: {syntax: month}, day: {syntax: day}, approximate: {attribute: true}}
  DATE_TAKEN_FREE_TEXT: {label: Date Taken (free text), parts: {entered date: {}}}
  PUBLICATION_DATE: {label: Publication Date, parts: *date}
  SUBJECT_DATE: {label: Subject Date, repeatable: true, parts: *date}
  ACQUISITION_DATE: {label: Acquisition Date, parts: *date}

  # Subjects
  TOPICAL_SUBJECT: {label: Subject, repeatable: true, terms: subject, parts: {subject: {}, authority: {}}}
  KEYWORD: {label: Keyword, repeatable: true, terms: subject, parts: {value: {}}}
  PERSON_PICTURED:
    label: Persons Pictured
    repeatable: true
    terms: subject
    parts: {entered name: {}, name authority: {}, affiliation: {}, affiliation authority: {}, location in picture: {attribute: true}}
  FAMILY_PICTURED: {label: Family Pictured, terms: subject, parts: {family name: {}}}
  CORPORATE_NAME_SUBJECT:
    label: Pictured corporate name
    repeatable: true
    terms: subject
    parts: {corporate name: {}, authority: {}}
  BUILDING_PICTURED: {label: Building Pictured, terms: subject, parts: {building: {}, authority: {}}}
  EVENT: {label: Event, repeatable: true, terms: subject, parts: {event name: {}}}
  ETHNIC_GROUP: {label: Ethnic Group, repeatable: true, terms: subject, parts: {ethnic group: {}, authority: {}}}
  SECTORS: {label: Sectors, repeatable: true, terms: subject, parts: {sector: {}, authority: {}}}
  GENRE: {label: Genre, repeatable: true, terms: genre, parts: {name: {}, authority: {}}}

  # Places
  GEOGRAPHIC_SUBJECT:
    label: Geographic Subject
    repeatable: true
    terms: place
    parts: {location name: {}, authority: {}, id: {}}
  PLACE_NAME: {label: Other Place Name, terms: place, parts: {place name: {}}}
  UNSTRUCTURED_PLACE_NAME: {label: Place Name, terms: place, parts: {value: {}}}
  CONTINENT: {label: Continent, parts: {continent: {}, authority: {}}}
  COUNTRY: {label: Country, terms: place, parts: {country: {}, authority: {}}}
  US_STATE: {label: State/Province, terms: place, parts: {state name: {}, authority: {}}}
  COUNTY: {label: County, terms: place, parts: {county: {}, authority: {}}}
  CITY: {label: City, terms: place, parts: {city: {}, authority: {}}}
  PLACE_OF_ORIGIN: {label: Place of Origin, repeatable: true, terms: place, parts: {value: {}}}
  COORDINATES: {label: Coordinates, parts: {value: {}}}
  SCALE: {label: Scale, parts: {value: {}}}
  KUMASI_ITINERARY: {label: Itinerary, repeatable: true, multiline: true, parts: {itinerary: {}}}

  # The object
  PHOTO_TYPE: {label: Photo Type, parts: {value: {}}}
  PRINT_TYPE: {label: Print Type, parts: {print type: {}}}
  PRINT_SIZE: {label: Print Size, parts: {print size: {}}}
  SIZE: {label: Size, parts: {value: {}}}
  LONGEST_DIMENSION_INCHES: {label: Longest Dimension, repeatable: true, parts: {value: {}}}
  PHYSICAL_DESCRIPTION: {label: Physical Description, multiline: true, parts: {value: {}}}
  FILM_TYPE: {label: Film Type, parts: {film type: {}}}
  FILM_CODE: {label: Film Code, parts: {film code: {}}}
  MATERIAL: {label: Materials, repeatable: true, parts: {value: {}}}

  # Numbers and shelving
  ALTERNATE_ID: {label: Alternate ID, repeatable: true, parts: {alternate id: {}}}
  ACCESSION_NUMBER: {label: Accession Number, repeatable: true, parts: {accession number: {}}}
  CALL_NUMBER: {label: Call number, parts: {call number: {}}}
  TITLE_CONTROL_NUMBER: {label: Title Control Number, parts: {value: {}}}
  ROLL_AND_FRAME_NUMBER: {label: Roll and Frame Number, parts: {roll and frame number: {}}}
  PHYSICAL_LOCATION: {label: Physical Location, shared: true, parts: {location: {}}}
  PHYSICAL_LOCATION_SHELF_BOX_FOLDER:
    label: Shelf Location
    aliases: [Physical Location]
    parts: {shelf: {}, box: {}, folder: {}}
  LILLY_LOCATION: {label: Location, parts: {cabinet number: {}, drawer number: {}, box number: {}, out on display: {}}}
  FOLDER: {label: Folder, parts: {folder: {}}}

  # What it belongs to
  RECORD_GROUP: {label: Record Group, shared: true, parts: {record group: {}}}
  SERIES: {label: Series, shared: true, parts: {series: {}}}
  SUBSERIES: {label: Subseries, parts: {subseries: {}}}
  SET: {label: Photo Set, parts: {set name: {}, item name: {}}}
  KUMASI_SET: {label: Set, parts: {set: {}}}
  RELATED_ITEM: {label: Related item, parts: {name: {}}}
  EXTERNAL_URL: {label: External URL, repeatable: true, syntax: url, parts: {value: {}}}
  EXHIBITIONS: {label: Exhibitions, repeatable: true, parts: {exhibition: {}}}
  HAS_SUPPLEMENTAL_MATERIALS: {label: Has supplemental materials, parts: {value: {}}}

  # Ownership and rights
  PROVENANCE: {label: Provenance, shared: true, multiline: true, parts: {provenance: {}}}
  CREDIT_LINE: {label: Donor, shared: true, parts: {value: {}}}
  DONOR_ID: {label: Donor Id, parts: {donor id: {}}}
  USE_RESTRICTIONS: {label: Use Restrictions, shared: true, multiline: true, parts: {use restrictions: {}}}
  COPYRIGHT_OWNER: {label: Copyright Owner, shared: true, parts: {copyright owner: {}}}
  COPYRIGHT_STATUS: {label: Has copyright restrictions, shared: true, parts: {is copyrighted: {}}}

  # Puzzles and excavations
  PUZZLE_CATEGORY: {label: Puzzle category, repeatable: true, parts: {value: {}}}
  INSTRUCTIONS: {label: Instructions, repeatable: true, multiline: true, parts: {value: {}}}
  SOLUTIONS: {label: Solutions, repeatable: true, multiline: true, parts: {value: {}}}
  TRENCH: {label: Trench, parts: {value: {}}}
  EXCAVATION_UNIT: {label: Excavation unit, parts: {value: {}}}
  PREHISTORIC_PHASE: {label: Prehistoric Phase, parts: {value: {}}}

  # Workflow
  STATUS:
    label: Record status
    aliases: [Status]
    values: [auto generated, in progress, minimal, pending completion, cataloged]
    parts: {status: {}}
  COLOR_CORRECTION: {label: Color correction status, aliases: [Status], parts: {status: {}}}
  IMAGE_MAPPING_STATUS: {label: Image Mapping Status, parts: {value: {}}}
  FEATURED: {label: Featured, parts: {value: {}}}

  # Private
  INTERNAL_NOTES: {label: Internal Notes, private: true, multiline: true, parts: {internal notes: {}}}
  DONOR_NAME: {label: Donor name, private: true, parts: {donor name: {}}}
  DONOR_NOTES: {label: Donor notes, private: true, multiline: true, parts: {notes: {}}}
  PATRON_CODE: {label: Patron Code, repeatable: true, private: true, parts: {value: {}}}
  SUBMITTED_FILENAME: {label: Submitted filename, private: true, parts: {filename: {}}}
  MODIFYING_USER: {label: Last modified by, private: true, parts: {username: {}}}
  LOCATION_CODE: {label: Location code, private: true, parts: {code: {}}}
  ROTATION_SCHEDULE: {label: Rotation Schedule, private: true, parts: {value: {}}}
  USES: {label: Public services use history, repeatable: true, private: true, parts: {value: {}}}

# What the usage notes demand is an error, and what they advise is a warning.
checks:
  brief title: {field: TITLE, test: 'len(split(value, " ")) <= 10', level: warning, message: has more than ten words}
  free-text date: {field: DATE_TAKEN_FREE_TEXT, test: isDate(value), message: 'is no date; write one such as 1939-10-22, 1939 or 193'}
  form of a free-text date:
    field: DATE_TAKEN_FREE_TEXT
    when: isDate(value)
    pattern: '^([0-9]{2,3}|[0-9]{4}(-[0-9]{2}){0,2})$'
    level: warning
    message: is not in the form YYYY-MM-DD, or a beginning of it
  day of its month:
    field: [DATE_TAKEN.day, PUBLICATION_DATE.day, SUBJECT_DATE.day, ACQUISITION_DATE.day]
    when: value in ["29", "30", "31"] && part.month matches "^(0?[2469]|11)$"
    test: 'isDate((part.year ?? "2000") + (len(part.month) == 1 ? "-0" : "-") + part.month + "-" + value)'
    message: is no day of that month
  tick box:
    field: [COPYRIGHT_STATUS, FEATURED, HAS_SUPPLEMENTAL_MATERIALS]
    # A collection may store the box's own wording for a tick.
    test: checked(value) || unchecked(value) || lower(value) in ["copyrighted", "is copyrighted", "in copyright", "featured"]
    message: is neither a tick nor none; write true or false
  print size: {field: PRINT_SIZE, pattern: '^[0-9][0-9 ./]*"? ?[x×] ?[0-9]', level: warning, message: is not written like 8 x 10}
  short side first:
    field: PRINT_SIZE
    when: value matches "^[0-9]+(\\.[0-9]+)? x [0-9]+(\\.[0-9]+)?$"
    test: let sides = split(value, " x "); float(sides[0]) <= float(sides[1])
    level: warning
    message: should give the short side first
  inches: {field: LONGEST_DIMENSION_INCHES, pattern: '^[0-9.][0-9 ./]*("|in\.?|inch(es)?)?$', level: warning, message: is no number of inches}
  family name first: {field: DESIGNER, test: invert(value) == value, level: warning, message: should have the family name first}
  cabinet and drawer:
    field: [LILLY_LOCATION.cabinet number, LILLY_LOCATION.drawer number]
    test: part["cabinet number"] != "" && part["drawer number"] != ""
    level: warning
    message: should be given as both a cabinet and a drawer

# What a template tells a cataloguer. It adds what the keys above say: required, private, repeatable.
guidance:
  id: The item's identifier in photocat. No two items share one.
  collectionId: The identifier of the photocat collection that holds the item.
  TITLE: What the picture shows, in ten words or fewer, for someone who cannot see it.
  CAPTION: Words written or printed on the item, copied exactly. Not words seen within the picture.
  ABSTRACT: Your own account of what the picture shows.
  PHOTOGRAPHERS_DESCRIPTION: What the photographer wrote about the picture, unedited.
  LANGUAGE: The language of any words on the item.
  PHOTOGRAPHER: Who took the picture.
  PHOTOGRAPHER.birth: &birth The year of that person's birth.
  PHOTOGRAPHER.death: &death The year of that person's death.
  PHOTOGRAPHER.nationality: &nationality That person's nationality.
  PHOTOGRAPHER_STUDIO: Who took the picture, where that may be a person or a studio.
  PHOTOGRAPHIC_AGENCY: The agency that the picture was taken for.
  CREATOR: Who made the work that the picture shows.
  CREATOR.role: What that person did, such as sculptor.
  CREATOR.birth: *birth
  CREATOR.death: *death
  CREATOR.nationality: *nationality
  DESIGNER: Who designed the puzzle, family name first.
  MAKER: The person or firm that produced the object.
  SELLER: The person or firm that sold the object.
  PUBLISHER: The person or firm that issued the picture.
  DATE_TAKEN: When the picture was taken, as exactly as is known.
  DATE_TAKEN.year: &year The year of that date, such as 1948.
  DATE_TAKEN.month: &month Its month, from 1 to 12.
  DATE_TAKEN.day: &day Its day, from 1 to 31.
  DATE_TAKEN.approximate: &approximate Write true if that date is an estimate.
  DATE_TAKEN_FREE_TEXT: Only for older collections. Write 1948-06-02, or as much of its beginning as is known, such as 194.
  PUBLICATION_DATE: When the picture was issued.
  PUBLICATION_DATE.year: *year
  PUBLICATION_DATE.month: *month
  PUBLICATION_DATE.day: *day
  PUBLICATION_DATE.approximate: *approximate
  SUBJECT_DATE: When the artwork or artifact in the picture was made.
  SUBJECT_DATE.year: *year
  SUBJECT_DATE.month: *month
  SUBJECT_DATE.day: *day
  SUBJECT_DATE.approximate: *approximate
  ACQUISITION_DATE: When the item came into the collection.
  ACQUISITION_DATE.year: *year
  ACQUISITION_DATE.month: *month
  ACQUISITION_DATE.day: *day
  ACQUISITION_DATE.approximate: *approximate
  TOPICAL_SUBJECT: What the picture is about, in terms from the collection's vocabulary.
  TOPICAL_SUBJECT.authority: &authority The vocabulary that the term comes from.
  KEYWORD: Free tags, from no vocabulary.
  PERSON_PICTURED: Everyone who can be seen, even in part. Put a Western name's family name first.
  PERSON_PICTURED.name authority: The list that the name's form comes from.
  PERSON_PICTURED.affiliation: The body that the person belonged to.
  PERSON_PICTURED.affiliation authority: The list that the body's name comes from.
  PERSON_PICTURED.location in picture: Where the people stand, such as left to right.
  FAMILY_PICTURED: The name of a family that is shown.
  CORPORATE_NAME_SUBJECT: Firms and other bodies that are shown.
  CORPORATE_NAME_SUBJECT.authority: *authority
  BUILDING_PICTURED: The name of a building that is shown.
  BUILDING_PICTURED.authority: *authority
  EVENT: The occasion that is shown.
  ETHNIC_GROUP: The peoples to whom those shown belong.
  ETHNIC_GROUP.authority: *authority
  SECTORS: The sectors, from the collection's list, that the picture bears on.
  SECTORS.authority: *authority
  GENRE: What sort of picture it is, such as Aerial views or Portraits.
  GENRE.authority: *authority
  GEOGRAPHIC_SUBJECT: The places that the picture shows or is about.
  GEOGRAPHIC_SUBJECT.authority: *authority
  GEOGRAPHIC_SUBJECT.id: The place's id in that vocabulary.
  PLACE_NAME: A named place that is no city, county, state or country, such as a park.
  UNSTRUCTURED_PLACE_NAME: A place in free words, only where the other place columns will not do.
  CONTINENT: The continent shown.
  CONTINENT.authority: *authority
  COUNTRY: The country shown, or where the camera stood.
  COUNTRY.authority: *authority
  US_STATE: The state or province shown.
  US_STATE.authority: *authority
  COUNTY: The county shown.
  COUNTY.authority: *authority
  CITY: The city or town shown.
  CITY.authority: *authority
  PLACE_OF_ORIGIN: Where the object was manufactured.
  COORDINATES: The position of what is shown.
  SCALE: The scale of a map or drawing.
  KUMASI_ITINERARY: For the Kumasi collection, the itinerary that the picture belongs to.
  PHOTO_TYPE: The kind of photograph.
  PRINT_TYPE: The kind of print, if the scan was made from one.
  PRINT_SIZE: The short side and then the long, in inches, such as 5 x 7.
  SIZE: How large the object is.
  LONGEST_DIMENSION_INCHES: The object's greatest measure, as a number of inches.
  PHYSICAL_DESCRIPTION: Size, shape and the like in free words, where the other columns will not do.
  FILM_TYPE: The film that the picture was shot on.
  FILM_CODE: The code of that film.
  MATERIAL: What the object is made of.
  ALTERNATE_ID: Any id that the item has outside photocat. It need not be unique.
  ACCESSION_NUMBER: The number of the accession or collection that the item came in.
  CALL_NUMBER: The number under which the original is shelved.
  TITLE_CONTROL_NUMBER: The number of the item's record in the library catalogue.
  ROLL_AND_FRAME_NUMBER: Which roll of film, and which frame on it.
  PHYSICAL_LOCATION: Where the print or negative is kept.
  PHYSICAL_LOCATION_SHELF_BOX_FOLDER: The shelf where the print or negative is kept.
  PHYSICAL_LOCATION_SHELF_BOX_FOLDER.box: Its box on that shelf.
  PHYSICAL_LOCATION_SHELF_BOX_FOLDER.folder: Its folder in that box.
  LILLY_LOCATION: The cabinet, for an object kept in the Lilly Library. Give the drawer too.
  LILLY_LOCATION.drawer number: The drawer in that cabinet.
  LILLY_LOCATION.box number: The box, for an object in off-site storage.
  LILLY_LOCATION.out on display: Where the object is on show, worded alike each time.
  FOLDER: The folder that holds the original.
  RECORD_GROUP: The item's record group in the archives.
  SERIES: The item's series in the archives.
  SUBSERIES: The item's subseries in the archives.
  SET: The name of a set of pictures that this is one of.
  SET.item name: What this picture is called within the set.
  KUMASI_SET: For the Kumasi collection, the set that the picture belongs to.
  RELATED_ITEM: Another item that goes with this one.
  EXTERNAL_URL: The whole web address of a description of this item elsewhere.
  EXHIBITIONS: The exhibitions that the item has been in.
  HAS_SUPPLEMENTAL_MATERIALS: Write true if other material comes with the puzzle, and otherwise false.
  PROVENANCE: The person or body that made or gathered the collection.
  CREDIT_LINE: The public wording that acknowledges the gift.
  DONOR_ID: The donor's own number for the picture.
  USE_RESTRICTIONS: Limits on using or copying this picture in particular.
  COPYRIGHT_OWNER: The person or firm that holds the copyright.
  COPYRIGHT_STATUS: Write true if copyright lets the public see only a small image, and otherwise false.
  PUZZLE_CATEGORY: The puzzle's type number.
  INSTRUCTIONS: The directions that come with the puzzle, copied out.
  SOLUTIONS: Each way of solving the puzzle.
  TRENCH: The trench of the excavation.
  EXCAVATION_UNIT: The unit of the excavation.
  PREHISTORIC_PHASE: The phase that the find belongs to.
  STATUS: How far the record has come. auto generated and in progress keep it from the public; the other three publish it.
  COLOR_CORRECTION: Whether the image's colours need correcting.
  IMAGE_MAPPING_STATUS: How sure it is that the image belongs to this record.
  FEATURED: Write true to show the item on the collection's front page, and otherwise false.
  INTERNAL_NOTES: Remarks for other cataloguers.
  DONOR_NAME: Who gave the item.
  DONOR_NOTES: The donor's address and other particulars.
  PATRON_CODE: A code by which a patron finds the items that they asked for.
  SUBMITTED_FILENAME: What the master file was called when it arrived.
  MODIFYING_USER: Who last changed the record. photocat fills this in itself.
  LOCATION_CODE: The archives' own code for where the original is.
  ROTATION_SCHEDULE: When the item moves between libraries and exhibits.
  USES: The times that public services have used the item.
