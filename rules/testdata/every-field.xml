<?xml version="1.0" encoding="UTF-8"?>
<!-- An imaginary record that fills every field and part. Each private text says SECRET. -->
<itemMetadata xmlns="info:photocat/metadata">
<id>http://example.org/harbour/H900</id>
<collectionId>harbour</collectionId>
<field fieldType="ABSTRACT"><values><value><part property="abstract">Two tugs wait for the ice to clear.
The light stands behind them.</part></value></values></field>
<field fieldType="ACCESSION_NUMBER"><values>
  <value><part property="accession number">1987.41</part></value>
  <value><part property="accession number">1987.42</part></value></values></field>
<field fieldType="ACQUISITION_DATE"><attribute name="approximate">false</attribute><values><value><part property="entered date">3 May 1987</part><part property="year">1987</part><part property="month">5</part><part property="day">3</part></value></values></field>
<field fieldType="ALTERNATE_ID"><values>
  <value><part property="alternate id">NEG-5521</part></value>
  <value><part property="alternate id">OLD-7714</part></value></values></field>
<field fieldType="BUILDING_PICTURED"><values><value><part property="building">East Pierhead Light</part><part property="authority">lcsh</part></value></values></field>
<field fieldType="CALL_NUMBER"><values><value><part property="call number">TR140 .L55</part></value></values></field>
<field fieldType="CAPTION"><values><value><part property="caption">Waiting on the thaw</part></value></values></field>
<field fieldType="CITY"><values><value><part property="city">Michigan City</part><part property="authority">tgn</part></value></values></field>
<field fieldType="COLOR_CORRECTION"><values><value><part property="status">correction needed</part></value></values></field>
<field fieldType="CONTINENT"><values><value><part property="continent">North America</part><part property="authority">tgn</part></value></values></field>
<field fieldType="COORDINATES"><values><value><part property="value">41.728889, -86.911667</part></value></values></field>
<field fieldType="COPYRIGHT_OWNER"><values><value><part property="copyright owner">Dunes Historical Trust</part></value></values></field>
<field fieldType="COPYRIGHT_STATUS"><values><value><part property="is copyrighted">true</part></value></values></field>
<field fieldType="CORPORATE_NAME_SUBJECT"><values>
  <value><part property="corporate name">Kowal &amp; Sons</part><part property="authority">naf</part></value>
  <value><part property="corporate name">Lakeshore Towing Company</part><part property="authority">naf</part></value></values></field>
<field fieldType="COUNTRY"><values><value><part property="country">United States</part><part property="authority">tgn</part></value></values></field>
<field fieldType="COUNTY"><values><value><part property="county">LaPorte</part><part property="authority">tgn</part></value></values></field>
<field fieldType="CREATOR"><values><value><part property="entered name">Thomas R. Okafor</part><part property="role">cartographer</part><part property="birth">1870</part><part property="death">1944</part><part property="nationality">Nigerian</part></value></values></field>
<field fieldType="CREDIT_LINE"><values><value><part property="value">Gift of the Friends of the Harbour</part></value></values></field>
<field fieldType="DATE_TAKEN"><attribute name="approximate">false</attribute><values><value><part property="entered date">10/22/1939</part><part property="year">1939</part><part property="month">10</part><part property="day">22</part></value></values></field>
<field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">the autumn before the dredging</part></value></values></field>
<field fieldType="DESIGNER"><values>
  <value><part property="value">Peter Van Harten</part></value>
  <value><part property="value">Rosa Albrecht</part></value></values></field>
<field fieldType="DONOR_ID"><values><value><part property="donor id">D-3306</part></value></values></field>
<field fieldType="DONOR_NAME"><values><value><part property="donor name">SECRET donor</part></value></values></field>
<field fieldType="DONOR_NOTES"><values><value><part property="notes">SECRET address</part></value></values></field>
<field fieldType="ETHNIC_GROUP"><values>
  <value><part property="ethnic group">Kashubians</part><part property="authority">lcsh</part></value>
  <value><part property="ethnic group">Potawatomi</part><part property="authority">lcsh</part></value></values></field>
<field fieldType="EVENT"><values>
  <value><part property="event name">Blessing of the fleet</part></value>
  <value><part property="event name">Herring run</part></value></values></field>
<field fieldType="EXCAVATION_UNIT"><values><value><part property="value">EU-204</part></value></values></field>
<field fieldType="EXHIBITIONS"><values>
  <value><part property="exhibition">Inland Seas, 1994</part></value>
  <value><part property="exhibition">Working Water, 2003</part></value></values></field>
<field fieldType="EXTERNAL_URL"><values>
  <value><part property="value">https://example.org/tugs?a=1&amp;b=2</part></value>
  <value><part property="value">https://example.org/pier</part></value></values></field>
<field fieldType="FAMILY_PICTURED"><values><value><part property="family name">Wojcik family</part></value></values></field>
<field fieldType="FEATURED"><values><value><part property="value">on the splash page</part></value></values></field>
<field fieldType="FILM_CODE"><values><value><part property="film code">KX-135</part></value></values></field>
<field fieldType="FILM_TYPE"><values><value><part property="film type">Safety film</part></value></values></field>
<field fieldType="FOLDER"><values><value><part property="folder">17b</part></value></values></field>
<field fieldType="GENRE"><values>
  <value><part property="name">Marine photographs</part><part property="authority">gmgpc</part></value>
  <value><part property="name">Snapshots</part><part property="authority">gmgpc</part></value></values></field>
<field fieldType="GEOGRAPHIC_SUBJECT"><values>
  <value><part property="location name">Trail Creek</part><part property="authority">geonames</part><part property="id">4927311</part></value>
  <value><part property="location name">Lake Michigan</part><part property="authority">geonames</part><part property="id">5001836</part></value></values></field>
<field fieldType="HAS_SUPPLEMENTAL_MATERIALS"><values><value><part property="value">yes, a leaflet</part></value></values></field>
<field fieldType="IMAGE_MAPPING_STATUS"><values><value><part property="value">mapping confirmed</part></value></values></field>
<field fieldType="INSTRUCTIONS"><values>
  <value><part property="value">Sort the edges first</part></value>
  <value><part property="value">Work inward</part></value></values></field>
<field fieldType="INTERNAL_NOTES"><values><value><part property="internal notes">SECRET appraisal
Series: SECRET line that looks labelled</part></value></values></field>
<field fieldType="KEYWORD"><values>
  <value><part property="value">smokestack</part></value>
  <value><part property="value">gulls</part></value></values></field>
<field fieldType="KUMASI_ITINERARY"><values>
  <value><part property="itinerary">Harbour to market</part></value>
  <value><part property="itinerary">Market to depot</part></value></values></field>
<field fieldType="KUMASI_SET"><values><value><part property="set">Waterfront walks</part></value></values></field>
<field fieldType="LANGUAGE"><values>
  <value><part property="language">English</part></value>
  <value><part property="language">Polish</part></value></values></field>
<field fieldType="LILLY_LOCATION"><values><value><part property="cabinet number">C61</part><part property="drawer number">D72</part><part property="box number">X83</part><part property="out on display">Reading room case</part></value></values></field>
<field fieldType="LOCATION_CODE"><values><value><part property="code">SECRET vault</part></value></values></field>
<field fieldType="LONGEST_DIMENSION_INCHES"><values>
  <value><part property="value">10.25</part></value>
  <value><part property="value">11.75</part></value></values></field>
<field fieldType="MAKER"><values>
  <value><part property="value">Eastman Kodak Co.</part></value>
  <value><part property="value">Tinplate Novelty Works</part></value></values></field>
<field fieldType="MATERIAL"><values>
  <value><part property="value">Baryta paper</part></value>
  <value><part property="value">Plywood</part></value></values></field>
<field fieldType="MODIFYING_USER"><values><value><part property="username">SECRET user</part></value></values></field>
<field fieldType="PATRON_CODE"><values>
  <value><part property="value">SECRET patron</part></value>
  <value><part property="value">SECRET other patron</part></value></values></field>
<field fieldType="PERSON_PICTURED"><attribute name="location in picture">Left to right</attribute><values>
  <value><part property="entered name">Wojcik, Marta</part><part property="name authority">naf</part><part property="affiliation">Net Menders Guild</part><part property="affiliation authority">naf</part></value>
  <value><part property="entered name">Berg, Olaf</part><part property="name authority">naf</part><part property="affiliation">Pilots Association</part><part property="affiliation authority">naf</part></value></values></field>
<field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Ada M. Lindqvist</part><part property="birth">1901</part><part property="death">1988</part><part property="nationality">Swedish</part></value></values></field>
<field fieldType="PHOTOGRAPHERS_DESCRIPTION"><values><value><part property="value">Cold morning, f/8, yellow filter</part></value></values></field>
<field fieldType="PHOTOGRAPHER_STUDIO"><values>
  <value><part property="value">Dunes Portrait Studio</part></value>
  <value><part property="value">Olan Mills</part></value></values></field>
<field fieldType="PHOTOGRAPHIC_AGENCY"><values>
  <value><part property="agency">Black Star</part></value>
  <value><part property="agency">Inland News Service</part></value></values></field>
<field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
<field fieldType="PHYSICAL_DESCRIPTION"><values><value><part property="value">Creased at one corner</part></value></values></field>
<field fieldType="PHYSICAL_LOCATION"><values><value><part property="location">Cold room 2</part></value></values></field>
<field fieldType="PHYSICAL_LOCATION_SHELF_BOX_FOLDER"><values><value><part property="shelf">S14</part><part property="box">B22</part><part property="folder">F31</part></value></values></field>
<field fieldType="PLACE_NAME"><values><value><part property="place name">Washington Park beach</part></value></values></field>
<field fieldType="PLACE_OF_ORIGIN"><values>
  <value><part property="value">Rochester, New York</part></value>
  <value><part property="value">Hamilton, Ontario</part></value></values></field>
<field fieldType="PREHISTORIC_PHASE"><values><value><part property="value">Late Woodland</part></value></values></field>
<field fieldType="PRINT_SIZE"><values><value><part property="print size">8 x 10 in.</part></value></values></field>
<field fieldType="PRINT_TYPE"><values><value><part property="print type">Contact sheet</part></value></values></field>
<field fieldType="PROVENANCE"><values><value><part property="provenance">Kept at the yacht club until 1986</part></value></values></field>
<field fieldType="PUBLICATION_DATE"><attribute name="approximate">false</attribute><values><value><part property="entered date">5 January 1940</part><part property="year">1940</part><part property="month">1</part><part property="day">5</part></value></values></field>
<field fieldType="PUBLISHER"><values><value><part property="publisher">Harbour Press</part></value></values></field>
<field fieldType="PUZZLE_CATEGORY"><values>
  <value><part property="value">Jigsaw</part></value>
  <value><part property="value">Dissection</part></value></values></field>
<field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist papers</part></value></values></field>
<field fieldType="RELATED_ITEM"><values><value><part property="name">Logbook of the tug Marigold</part></value></values></field>
<field fieldType="ROLL_AND_FRAME_NUMBER"><values><value><part property="roll and frame number">R39-F12</part></value></values></field>
<field fieldType="ROTATION_SCHEDULE"><values><value><part property="value">SECRET rotation</part></value></values></field>
<field fieldType="SCALE"><values><value><part property="value">1:2400</part></value></values></field>
<field fieldType="SECTORS"><values>
  <value><part property="sector">Fisheries</part><part property="authority">lcsh</part></value>
  <value><part property="sector">Shipping</part><part property="authority">lcsh</part></value></values></field>
<field fieldType="SELLER"><values><value><part property="value">Samuel Pickett</part></value></values></field>
<field fieldType="SERIES"><values><value><part property="series">Winter views</part></value></values></field>
<field fieldType="SET"><values><value><part property="set name">Pier album</part><part property="item name">Leaf nine</part></value></values></field>
<field fieldType="SIZE"><values><value><part property="value">21 x 26 cm mounted</part></value></values></field>
<field fieldType="SOLUTIONS"><values>
  <value><part property="value">The sky goes last</part></value>
  <value><part property="value">Turn it over</part></value></values></field>
<field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
<field fieldType="SUBJECT_DATE"><attribute name="approximate">true</attribute><values>
  <value><part property="entered date">1904</part><part property="year">1904</part></value>
  <value><part property="entered date">June 1911</part><part property="year">1911</part><part property="month">6</part></value></values></field>
<field fieldType="SUBMITTED_FILENAME"><values><value><part property="filename">SECRET.tif</part></value></values></field>
<field fieldType="SUBSERIES"><values><value><part property="subseries">Working craft</part></value></values></field>
<field fieldType="TITLE"><values><value><part property="title">Fishing tugs at the east pier</part></value></values></field>
<field fieldType="TITLE_CONTROL_NUMBER"><values><value><part property="value">ocm0042917</part></value></values></field>
<field fieldType="TOPICAL_SUBJECT"><values>
  <value><part property="subject">Tugboats</part><part property="authority">lctgm</part></value>
  <value><part property="subject">Piers &amp; wharves</part><part property="authority">lctgm</part></value></values></field>
<field fieldType="TRENCH"><values><value><part property="value">T-north</part></value></values></field>
<field fieldType="UNSTRUCTURED_PLACE_NAME"><values><value><part property="value">Behind the coal dock</part></value></values></field>
<field fieldType="USES"><values>
  <value><part property="value">SECRET class visit</part></value>
  <value><part property="value">SECRET loan</part></value></values></field>
<field fieldType="USE_RESTRICTIONS"><values><value><part property="use restrictions">For study only; ask before publishing.</part></value></values></field>
<field fieldType="US_STATE"><values><value><part property="state name">Indiana</part><part property="authority">tgn</part></value></values></field>
</itemMetadata>
