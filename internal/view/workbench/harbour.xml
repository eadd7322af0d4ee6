<?xml version="1.0" encoding="UTF-8"?>
<!-- Twelve photocat records of an imaginary collection. -->
<collection xmlns="info:photocat/metadata">
<itemMetadata>
  <id>H001</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Fishing tugs at the east pier</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Ada M. Lindqvist</part><part property="birth">1901</part><part property="death">1988</part></value></values></field>
  <field fieldType="DATE_TAKEN"><values><value><part property="entered date">10/22/1939</part><part property="year">1939</part><part property="month">10</part><part property="day">22</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Fishing boats</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Piers &amp; wharves</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values><value><part property="name">Marine photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="COUNTRY"><values><value><part property="country">United States</part></value></values></field>
  <field fieldType="US_STATE"><values><value><part property="state name">Indiana</part></value></values></field>
  <field fieldType="CITY"><values><value><part property="city">Michigan City</part></value></values></field>
  <field fieldType="COORDINATES"><values><value><part property="value">41°43′44″N 86°54′42″W</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">8 x 10 in.</part></value></values></field>
  <field fieldType="DONOR_NAME"><values><value><part property="donor name">Estate of Nils Lindqvist</part></value></values></field>
  <field fieldType="INTERNAL_NOTES"><values><value><part property="internal notes">Appraised at $400; do not publish.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H002</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Ice on the breakwater light</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Ada M. Lindqvist</part><part property="birth">1901</part><part property="death">1988</part></value></values></field>
  <field fieldType="DATE_TAKEN"><attribute name="approximate">true</attribute><values><value><part property="year">1950</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Lighthouses</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Ice</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values><value><part property="name">Marine photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="COUNTRY"><values><value><part property="country">United States</part></value></values></field>
  <field fieldType="US_STATE"><values><value><part property="state name">Indiana</part></value></values></field>
  <field fieldType="CITY"><values><value><part property="city">Michigan City</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">8 x 10 in.</part></value></values></field>
  <field fieldType="SERIES"><values><value><part property="series">Winter views</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H003</id>
  <collectionId>harbour</collectionId>
  <field fieldType="CAPTION"><values><value><part property="caption">Mending nets behind Kowal &amp; Sons</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Peter Van Harten</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">1940s</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Fishing nets</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Fishermen</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values><value><part property="name">Documentary photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Negative</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">4 x 5 in.</part></value></values></field>
  <field fieldType="FILM_TYPE"><values><value><part property="film type">Safety film</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H004</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Launch of the car ferry "Marigold"</part></value></values></field>
  <field fieldType="PHOTOGRAPHER_STUDIO"><values><value><part property="value">Dunes Portrait Studio</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">Sat., June 14th, 1924</part></value></values></field>
  <field fieldType="ABSTRACT"><values><value><part property="abstract">The hull leaves the ways broadside.
A crowd watches from the coal dock.</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Ferries</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Launchings</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values><value><part property="name">Panoramic photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">8 x 30 in.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H005</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Harbour improvement, plan of the outer basin</part></value></values></field>
  <field fieldType="CREATOR"><values><value><part property="entered name">Thomas R. Okafor Jr.</part><part property="role">ctg</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">between 1915 and 1922</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values><value><part property="subject">Harbors</part><part property="authority">lctgm</part></value></values></field>
  <field fieldType="GENRE"><values><value><part property="name">Reproductions</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Cyanotype</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">11 x 14 in.</part></value></values></field>
  <field fieldType="LANGUAGE"><values><value><part property="language">English</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H006</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Regatta, seen from the yacht club</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Ada M. Lindqvist</part><part property="birth">1901</part><part property="death">1988</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">Summer 1962</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Regattas</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Sailboats</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values><value><part property="name">Snapshots</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="COUNTRY"><values><value><part property="country">United States</part></value></values></field>
  <field fieldType="US_STATE"><values><value><part property="state name">Indiana</part></value></values></field>
  <field fieldType="CITY"><values><value><part property="city">Michigan City</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Slide</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">35 mm</part></value></values></field>
  <field fieldType="COPYRIGHT_STATUS"><values><value><part property="is copyrighted">true</part></value></values></field>
  <field fieldType="USE_RESTRICTIONS"><values><value><part property="use restrictions">Ask the archives before publishing.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H007</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Captain Hélène Bouchard on the bridge</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Marie-Claire de Villiers</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">3 août 1957</part></value></values></field>
  <field fieldType="PERSON_PICTURED"><values><value><part property="entered name">Bouchard, Hélène</part></value></values></field>
  <field fieldType="GENRE"><values><value><part property="name">Portrait photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="COUNTRY"><values><value><part property="country">Canada</part></value></values></field>
  <field fieldType="US_STATE"><values><value><part property="state name">Ontario</part></value></values></field>
  <field fieldType="CITY"><values><value><part property="city">Port Colborne</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">5 x 7 in.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H008</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Grain elevator fire</part></value></values></field>
  <field fieldType="PHOTOGRAPHIC_AGENCY"><values><value><part property="agency">Lakeshore News Service</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">01/06/1953</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Fires</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Grain elevators</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values><value><part property="name">Documentary photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">8 x 10 in.</part></value></values></field>
  <field fieldType="PHYSICAL_LOCATION"><values><value><part property="location">Box 7</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H009</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Greetings from the lakefront</part></value></values></field>
  <field fieldType="CREATOR"><values><value><part property="entered name">Ruth Ann Meyer</part><part property="role">illus.</part></value></values></field>
  <field fieldType="PUBLISHER"><values><value><part property="publisher">Tri-County Card Co.</part></value></values></field>
  <field fieldType="PUBLICATION_DATE"><values><value><part property="entered date">c1914</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values><value><part property="subject">Beaches</part><part property="authority">lctgm</part></value></values></field>
  <field fieldType="GENRE"><values><value><part property="name">Postcards</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Photomechanical print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">3.5 x 5.5 in.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H010</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Dredge at work in the river mouth</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Unknown photographer</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">n.d.</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values><value><part property="subject">Dredging</part><part property="authority">lctgm</part></value></values></field>
  <field fieldType="GENRE"><values><value><part property="name">Documentary photographs</part><part property="authority">gmgpc</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Glass negative</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">5 x 7 in.</part></value></values></field>
  <field fieldType="INTERNAL_NOTES"><values><value><part property="internal notes">Plate is cracked; the donor is not to be told.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H011</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Coast guard drill</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Ada M. Lindqvist</part><part property="birth">1901</part><part property="death">1988</part></value></values></field>
  <field fieldType="DATE_TAKEN_FREE_TEXT"><values><value><part property="entered date">18 March - 25 April 1964</part></value></values></field>
  <field fieldType="TOPICAL_SUBJECT"><values>
    <value><part property="subject">Lifeboats</part><part property="authority">lctgm</part></value>
    <value><part property="subject">Lifesaving</part><part property="authority">lctgm</part></value>
  </values></field>
  <field fieldType="GENRE"><values>
    <value><part property="name">Documentary photographs</part><part property="authority">gmgpc</part></value>
    <value><part property="name">Contact sheets</part><part property="authority">gmgpc</part></value>
  </values></field>
  <field fieldType="COUNTRY"><values><value><part property="country">United States</part></value></values></field>
  <field fieldType="US_STATE"><values><value><part property="state name">Indiana</part></value></values></field>
  <field fieldType="CITY"><values><value><part property="city">Michigan City</part></value></values></field>
  <field fieldType="PHOTO_TYPE"><values><value><part property="value">Gelatin silver print</part></value></values></field>
  <field fieldType="PRINT_SIZE"><values><value><part property="print size">8 x 10 in.</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">cataloged</part></value></values></field>
</itemMetadata>
<itemMetadata>
  <id>H012</id>
  <collectionId>harbour</collectionId>
  <field fieldType="TITLE"><values><value><part property="title">Unsorted harbour view</part></value></values></field>
  <field fieldType="PHOTOGRAPHER"><values><value><part property="entered name">Ada M. Lindqvist</part><part property="birth">1901</part><part property="death">1988</part></value></values></field>
  <field fieldType="STATUS"><values><value><part property="status">in progress</part></value></values></field>
  <field fieldType="RECORD_GROUP"><values><value><part property="record group">Lindqvist harbour photographs</part></value></values></field>
</itemMetadata>
</collection>
