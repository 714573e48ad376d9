<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mailjustify</groupId>
    <artifactId>mailjustify-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>mailjustify-thunderbird</artifactId>
  <description>The Thunderbird add-on. The jar holds only the xpi, so that the command can hand it out.</description>

  <properties>
    <!-- Every entry has this local time, so that each build gives the same bytes. -->
    <archive.time>01/01/2026 12:00 PM</archive.time>
  </properties>

  <dependencies>
    <dependency>
      <!-- Only so that its core.js is built first. -->
      <groupId>org.mailjustify</groupId>
      <artifactId>mailjustify-browser</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>xpi</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Left in place, an archive would keep a file that the source has lost. -->
                <delete quiet="true">
                  <fileset dir="target" includes="*.xpi, *.zip"/>
                </delete>
                <copy file="src/main/addon/manifest.json" todir="target" encoding="UTF-8" overwrite="true">
                  <filterset>
                    <filter token="VERSION" value="${project.version}"/>
                  </filterset>
                </copy>
                <zip destfile="target/mailjustify.xpi" filesonly="true" modificationtime="${archive.time}">
                  <fileset dir="src/main/addon" excludes="manifest.json"/>
                  <fileset file="target/manifest.json"/>
                  <fileset dir="../browser/target" includes="core.js, NOTICE.txt"/>
                </zip>
                <copy file="target/mailjustify.xpi" todir="target/classes/org/mailjustify/thunderbird" overwrite="true"/>
                <!-- What addons.thunderbird.net asks for beside an add-on with compiled code. -->
                <zip destfile="target/mailjustify-source.zip" filesonly="true" modificationtime="${archive.time}">
                  <fileset file="src/main/BUILDING.txt"/>
                  <fileset dir=".." includes="pom.xml, */pom.xml, .mvn/*, core/src/main/, browser/src/main/, thunderbird/src/main/"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
