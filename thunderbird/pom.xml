<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mailjustify</groupId>
    <artifactId>mailjustify-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mailjustify-thunderbird</artifactId>
  <description>The Thunderbird add-on. The jar holds only the xpi, so that the command can hand it out.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.build.directory}</directory>
        <includes>
          <include>mailjustify.xpi</include>
        </includes>
        <targetPath>org/mailjustify/thunderbird</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>xpi</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Left in place, it would keep a file that the source has lost. -->
                <delete file="${project.build.directory}/mailjustify.xpi" quiet="true"/>
                <zip destfile="${project.build.directory}/mailjustify.xpi" basedir="src/main/addon" filesonly="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
