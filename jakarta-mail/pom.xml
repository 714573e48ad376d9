<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mailjustify</groupId>
    <artifactId>mailjustify-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>mailjustify-jakarta-mail</artifactId>
  <description>The Jakarta Mail transports justify-smtp and justify-smtps.</description>

  <dependencies>
    <dependency>
      <groupId>org.mailjustify</groupId>
      <artifactId>mailjustify-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The application's own, with the API. -->
      <groupId>org.eclipse.angus</groupId>
      <artifactId>angus-mail</artifactId>
      <version>${angus.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>com.icegreen</groupId>
      <artifactId>greenmail</artifactId>
      <version>${greenmail.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.eclipse.angus</groupId>
          <artifactId>jakarta.mail</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.simplejavamail</groupId>
      <artifactId>utils-mail-dkim</artifactId>
      <version>3.2.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context-support</artifactId>
      <version>7.0.11</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
