<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example.repdens</groupId>
    <artifactId>repdens-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>knime-api</artifactId>
  <name>Repeated Densities KNIME Declarations</name>
  <description>
    The types and members of KNIME that the nodes call, declared without behaviour, so that they compile where KNIME's
    SDK is out of reach. Never shipped and never run. Methods are native only because that spares them a body.
  </description>
</project>
