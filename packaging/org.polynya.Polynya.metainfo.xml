<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.polynya.Polynya</id>
  <name>Polynya</name>
  <summary>Plan glider and AUV journeys through polar seas</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Polynya finds months-long journeys for ocean gliders and AUVs through currents and moving sea ice, waits
      included. It shows each on a map and a calendar, charts its risk and battery use, and exports it for the vehicle.
    </p>
  </description>
  <launchable type="desktop-id">polynya.desktop</launchable>
  <provides>
    <binary>polynya</binary>
    <binary>polynya-cli</binary>
    <mediatype>application/x-polynya-mission</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
