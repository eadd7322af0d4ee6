<mods xmlns="http://www.loc.gov/mods/v3">
<identifier type="local">H1</identifier>
<titleInfo><title>Tugs | barges</title></titleInfo>
<name type="personal"><namePart>Ward, Pete</namePart><role><roleTerm>author</roleTerm></role><role><roleTerm>editor</roleTerm></role></name>
<name type="personal"><namePart>Li, Zoë</namePart></name>
<note>Torn; mended</note><note>Left|right</note>
<subject><topic>Railroads</topic><topic>Employees</topic></subject>
<subject><topic>Ice</topic><geographic>Ohio</geographic></subject>
<extension><shelf><box>7</box></shelf></extension>
</mods>
