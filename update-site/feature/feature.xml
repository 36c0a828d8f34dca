<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.repdens.feature" label="Repeated Densities" version="${bundle.version}"
    provider-name="Repeated Densities">
  <description>
    Nodes that estimate the whole distribution of each of many small groups, with quantiles and return levels, by
    learning the typical shapes from all groups.
  </description>

  <license>
    This extension includes JFreeChart, unchanged, under the GNU Lesser General Public License 2.1 or later, and needs
    Apache Commons Math, under the Apache License 2.0. Their licences are in the bundles, under META-INF.
  </license>

  <!-- Commons Math is on the site but not pinned here, so that a KNIME which has it keeps its own. -->
  <plugin id="org.example.repdens.core" version="${bundle.version}" unpack="false"/>
  <plugin id="org.example.repdens.knime" version="${bundle.version}" unpack="false"/>
</feature>
