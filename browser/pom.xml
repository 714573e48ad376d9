<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mailjustify</groupId>
    <artifactId>mailjustify-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>mailjustify-browser</artifactId>
  <description>The text API compiled to JavaScript, and the playground.</description>

  <properties>
    <teavm.version>0.16.0</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mailjustify</groupId>
      <artifactId>mailjustify-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-tooling</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>javascript</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="org.mailjustify.browser.teavm.ToJavaScript" classpathref="maven.compile.classpath"
                      jvm="${java.home}/bin/java" fork="true" outputproperty="problems" resultproperty="status">
                  <!-- TeaVM's output follows identity hashes. Made all alike, they give the same bytes each time. -->
                  <jvmarg line="-XX:+UnlockExperimentalVMOptions -XX:hashCode=2"/>
                  <jvmarg line="-XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
                  <arg file="target/core.js"/>
                  <arg file="target/bundled.classpath"/>
                </java>
                <fail message="${problems}">
                  <condition>
                    <isfailure code="${status}"/>
                  </condition>
                </fail>
                <ant antfile="src/main/playground.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
