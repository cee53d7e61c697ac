<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.lrperc.Explorer</id>
  <!-- AppStream requires this entry. It covers this file alone. -->
  <metadata_license>CC0-1.0</metadata_license>
  <name>lrperc</name>
  <summary>Explore one-dimensional long-range percolation</summary>
  <description>
    <p>
      lrperc simulates percolation on a chain whose bonds reach any distance. It draws bonds and clusters
      while the curves of several sizes settle and cross at the threshold.
    </p>
    <ul>
      <li>Thresholds and critical exponents with their errors, data collapse and the phase diagram</li>
      <li>The long-range Ising chain and the square lattice in the same views</li>
      <li>Lessons and a presentation mode for lectures</li>
      <li>A command-line program for long runs, also on clusters</li>
    </ul>
  </description>
  <launchable type="desktop-id">lrperc.desktop</launchable>
  <provides>
    <binary>lrperc</binary>
    <binary>lrperc-cli</binary>
    <mediatype>application/x-lrperc</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
