<?xml version="1.0" encoding="UTF-8"?>
<!-- Five York records of an imaginary collection. They share people, subjects and places with ../harbour.xml. -->
<modsCollection xmlns="http://www.loc.gov/mods/v3">
<mods>
  <titleInfo><title>Herring tugs laid up for the winter</title></titleInfo>
  <name type="personal">
    <namePart>Lindqvist, Ada M</namePart>
    <role><roleTerm authority="marcrelator" type="text">Photographer</roleTerm></role>
  </name>
  <typeOfResource>still image</typeOfResource>
  <genre>Marine Photographs</genre>
  <originInfo><dateOther>January 1948</dateOther><dateIssued>1948-01</dateIssued></originInfo>
  <language><languageTerm authority="iso639-2b" type="code">zxx</languageTerm></language>
  <physicalDescription><form authority="marcform">nonprojected graphic</form><extent>1 photograph : b&amp;w</extent></physicalDescription>
  <subject><topic>Boats, Fishing</topic></subject>
  <subject><topic>Piers and wharves</topic></subject>
  <subject><hierarchicalGeographic><country>Canada</country><province>Ontario</province><city>Port Colborne</city></hierarchicalGeographic></subject>
  <identifier type="local">LK001</identifier>
  <accessCondition type="useAndReproduction">Ask the archives before publishing.</accessCondition>
</mods>
<mods>
  <titleInfo><title>Captain Bouchard takes the first ship through the canal</title></titleInfo>
  <name type="personal">
    <namePart>Van Harten, [Peter]</namePart>
    <role><roleTerm authority="marcrelator" type="text">Photographer</roleTerm></role>
  </name>
  <typeOfResource>still image</typeOfResource>
  <genre>Documentary photographs</genre>
  <originInfo><dateOther>2 April 1958</dateOther><dateIssued>1958-04-02</dateIssued></originInfo>
  <language><languageTerm authority="iso639-2b" type="code">zxx</languageTerm></language>
  <physicalDescription><form authority="marcform">nonprojected graphic</form><extent>1 photograph : b&amp;w</extent></physicalDescription>
  <subject><topic>Helene Bouchard</topic></subject>
  <subject><topic>Canals</topic></subject>
  <subject><hierarchicalGeographic><country>Canada</country><province>Québec</province><city>Montréal</city></hierarchicalGeographic></subject>
  <identifier type="local">LK002</identifier>
  <accessCondition type="useAndReproduction">Ask the archives before publishing.</accessCondition>
</mods>
<mods>
  <titleInfo><title>Schooners below the lock</title></titleInfo>
  <name type="personal">
    <namePart>Tremblay, Joseph</namePart>
    <namePart type="date">1851-1919</namePart>
    <role><roleTerm authority="marcrelator" type="text">Photographer</roleTerm></role>
  </name>
  <typeOfResource>still image</typeOfResource>
  <genre>Marine photographs</genre>
  <originInfo><dateOther>[ca. 1895]</dateOther><dateIssued>1895~</dateIssued></originInfo>
  <language><languageTerm authority="iso639-2b" type="code">zxx</languageTerm></language>
  <physicalDescription><form authority="marcform">nonprojected graphic</form><extent>1 photograph : b&amp;w</extent></physicalDescription>
  <subject><topic>Canals</topic></subject>
  <subject><topic>House boats</topic></subject>
  <identifier type="local">LK003</identifier>
  <accessCondition type="useAndReproduction">No known restrictions.</accessCondition>
</mods>
<mods>
  <titleInfo><title>Range light at the canal mouth</title></titleInfo>
  <name type="personal">
    <namePart>Tremblay, Joseph</namePart>
    <role><roleTerm authority="marcrelator" type="text">Photographer</roleTerm></role>
  </name>
  <typeOfResource>still image</typeOfResource>
  <genre>Postcard</genre>
  <originInfo><dateOther>[191-]</dateOther><dateIssued>191X</dateIssued></originInfo>
  <language><languageTerm authority="iso639-2b" type="code">zxx</languageTerm></language>
  <physicalDescription><form authority="marcform">nonprojected graphic</form><extent>1 photograph : b&amp;w</extent></physicalDescription>
  <subject><topic>lighthouses</topic></subject>
  <subject><topic>Boat houses</topic></subject>
  <identifier type="local">LK004</identifier>
  <accessCondition type="useAndReproduction">No known restrictions.</accessCondition>
</mods>
<mods>
  <titleInfo><title>Unloading wheat by night</title></titleInfo>
  <name type="corporate">
    <namePart>Lakeshore News Service.</namePart>
    <role><roleTerm authority="marcrelator" type="text">Photographer</roleTerm></role>
  </name>
  <typeOfResource>still image</typeOfResource>
  <genre>Documentary photographs</genre>
  <originInfo><dateOther>9 November 1961</dateOther><dateIssued>1961-11-09</dateIssued></originInfo>
  <language><languageTerm authority="iso639-2b" type="code">zxx</languageTerm></language>
  <physicalDescription><form authority="marcform">nonprojected graphic</form><extent>1 photograph : b&amp;w</extent></physicalDescription>
  <subject><topic>Grain elevators</topic></subject>
  <subject><hierarchicalGeographic><country>Canada</country><province>Ontario</province><city>Port Colborne</city></hierarchicalGeographic></subject>
  <identifier type="local">LK005</identifier>
  <accessCondition type="useAndReproduction">Ask the archives before publishing.</accessCondition>
</mods>
</modsCollection>
