<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example.repdens</groupId>
    <artifactId>repdens-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>knime-tests</artifactId>
  <name>Repeated Densities Tests in KNIME</name>
  <description>
    Checks the built site and, if KNIME_HOME is set, runs its bundles in that KNIME. The tests in src/workflows run
    inside KNIME, and are compiled against it by those in src/test. See docs/development.md.
  </description>

  <properties>
    <!-- Classes of src/workflows to run instead of all its tests, separated by commas. -->
    <knime.run/>
  </properties>

  <dependencies>
    <!-- The tests use what these two build. -->
    <dependency>
      <groupId>org.example.repdens</groupId>
      <artifactId>distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.example.repdens</groupId>
      <artifactId>org.example.repdens.cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.example.repdens</groupId>
      <artifactId>org.example.repdens.tests</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <testSourceDirectories>
            <directory>${project.basedir}/src/test/java</directory>
            <directory>${project.basedir}/src/workflows/java</directory>
          </testSourceDirectories>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <repdens.root>${project.basedir}/..</repdens.root>
            <knime.run>${knime.run}</knime.run>
            <maven.home>${maven.home}</maven.home>
            <tycho.version>${tycho.version}</tycho.version>
          </systemPropertyVariables>
          <environmentVariables>
            <SE_OFFLINE>true</SE_OFFLINE>
            <SE_AVOID_STATS>true</SE_AVOID_STATS>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
