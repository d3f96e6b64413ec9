<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-inlay">
    <comment>Inlay document</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.inlay.Inlay"/>
    <glob pattern="*.inlay"/>
    <magic priority="60">
      <match type="string" offset="0:16" value="&quot;inlay&quot;:"/>
    </magic>
  </mime-type>
</mime-info>
