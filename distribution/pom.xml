<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example.repdens</groupId>
    <artifactId>repdens-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>distribution</artifactId>
  <packaging>pom</packaging>
  <name>Repeated Densities Package</name>
  <description>
    The folder to hand on, target/repeated-densities: the site's zip, the examples, the manual and the command line.
  </description>

  <dependencies>
    <dependency>
      <groupId>org.example.repdens</groupId>
      <artifactId>org.example.repdens.cli</artifactId>
    </dependency>
    <!-- Only so that the site is built first. -->
    <dependency>
      <groupId>org.example.repdens</groupId>
      <artifactId>update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Or the folder would keep files that have left the project. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>remove-last-package</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>command-line</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>repdens</finalName>
              <descriptors>
                <descriptor>src/command-line.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>repeated-densities</finalName>
              <descriptors>
                <descriptor>src/folder.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
