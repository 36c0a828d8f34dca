<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version='1.2.0'?>
<!-- What p2 must know of a KNIME to install the feature into it. For UpdateIT. -->
<repository name="Stand-in for KNIME" version="1"
    type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository">
  <units>
    <unit id="knime" version="5.8.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="knime" version="5.8.0"/>
        <provided namespace="osgi.bundle" name="org.knime.core" version="5.8.0"/>
        <provided namespace="osgi.bundle" name="org.knime.core.ui" version="5.8.0"/>
        <provided namespace="java.package" name="org.osgi.framework" version="1.10.0"/>
        <provided namespace="osgi.ee" name="JavaSE" version="1.5.0"/>
        <provided namespace="osgi.ee" name="JavaSE" version="17.0.0"/>
        <!-- Java's packages -->
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.iu" name="tooling" range="0.0.0"/>
      </requires>
    </unit>
    <!-- As in any Eclipse product, this enters each installed bundle in the configuration. -->
    <unit id="tooling" version="1.0.0" singleton="false">
      <hostRequirements>
        <required namespace="org.eclipse.equinox.p2.eclipse.type" name="bundle" range="0.0.0" multiple="true"
            greedy="false"/>
      </hostRequirements>
      <properties>
        <property name="org.eclipse.equinox.p2.type.fragment" value="true"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="tooling" version="1.0.0"/>
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.eclipse.type" name="bundle" range="0.0.0" multiple="true"
            greedy="false"/>
      </requires>
      <touchpoint id="null" version="0.0.0"/>
      <touchpointData>
        <instructions>
          <instruction key="install">installBundle(bundle:${artifact})</instruction>
          <instruction key="uninstall">uninstallBundle(bundle:${artifact})</instruction>
        </instructions>
      </touchpointData>
    </unit>
  </units>
</repository>
