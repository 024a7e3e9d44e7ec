<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-medview">
    <comment>MedView knowledge base</comment>
    <comment xml:lang="sv">Kunskapsbas för MedView</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="medview"/>
    <glob pattern="*.medview"/>
  </mime-type>
</mime-info>
