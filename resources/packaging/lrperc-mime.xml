<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lrperc">
    <comment>lrperc study</comment>
    <comment xml:lang="de">lrperc-Studie</comment>
    <comment xml:lang="es">Estudio de lrperc</comment>
    <comment xml:lang="it">Studio di lrperc</comment>
    <sub-class-of type="application/json"/>
    <icon name="lrperc"/>
    <glob pattern="*.lrperc"/>
    <magic priority="60">
      <match type="string" offset="0:16" value="&quot;format&quot;: &quot;lrperc&quot;"/>
    </magic>
  </mime-type>
</mime-info>
