<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.medview.MedView</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <name>MedView</name>
  <summary>Enter, read and search clinical examinations</summary>
  <summary xml:lang="sv">Registrera, läs och sök kliniska undersökningar</summary>
  <description>
    <p>Enter a structured examination while you talk to the patient, read its summary at once, find records by any pattern of findings, and learn from all the clinic’s cases.</p>
    <p xml:lang="sv">Registrera en strukturerad undersökning medan du talar med patienten, läs sammanfattningen direkt, sök poster efter valfritt mönster av fynd och lär av klinikens alla fall.</p>
    <p>It is a tool for documentation and research, not a medical device.</p>
    <p xml:lang="sv">Det är ett verktyg för dokumentation och forskning, inte en medicinteknisk produkt.</p>
  </description>
  <launchable type="desktop-id">org.medview.MedView.desktop</launchable>
  <provides>
    <binary>medview</binary>
    <binary>medview-cli</binary>
    <binary>gisela</binary>
    <binary>gcla</binary>
    <mediatype>application/x-medview</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
