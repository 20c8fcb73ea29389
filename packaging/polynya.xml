<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-polynya-mission">
    <comment>Polynya mission</comment>
    <comment xml:lang="es">Misión de Polynya</comment>
    <sub-class-of type="application/json"/>
    <icon name="polynya"/>
    <glob pattern="*.polynya"/>
    <magic priority="60">
      <match type="string" offset="0:64" value="&quot;polynya-mission&quot;"/>
    </magic>
  </mime-type>
</mime-info>
