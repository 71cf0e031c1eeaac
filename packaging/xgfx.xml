<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-xgfx-preset">
    <comment>xgfx preset</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.xgfx"/>
  </mime-type>
  <mime-type type="model/x-ply">
    <comment>Stanford PLY model</comment>
    <glob pattern="*.ply"/>
  </mime-type>
  <mime-type type="model/x-off">
    <comment>Geomview OFF model</comment>
    <glob pattern="*.off"/>
  </mime-type>
</mime-info>
