<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.inlay.Inlay</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Inlay</name>
  <summary>Lay out infographics by their ink</summary>
  <description>
    <p>
      Inlay arranges artwork, text, charts and tables by their visible shapes instead of their bounding boxes, and
      does it again when a picture, a number or the screen size changes. What you place by hand stays.
    </p>
    <ul>
      <li>Close up a grid or a poster, so that its elements nest</li>
      <li>Pack many cut-outs evenly, in an order that follows a few pins</li>
      <li>Turn a table into a treemap or a unit chart</li>
      <li>Retarget a dashboard to a phone or a tablet</li>
      <li>Export SVG, PDF, PNG and HTML, from the editor or the command line</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.inlay.Inlay.desktop</launchable>
  <provides>
    <binary>inlay</binary>
    <mediatype>application/x-inlay</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
