<?xml version="1.0" encoding="UTF-8"?>
<!-- The WebJar's POM. The project's build fills in the properties. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>${project.groupId}</groupId>
  <artifactId>tealist-webjar</artifactId>
  <version>${project.version}</version>
  <name>tealist WebJar</name>
  <description>The script, the ES modules and the theme of tealist, for pages that a Java server renders.</description>
  <url>${tealist.url}</url>
  <scm>
    <url>${tealist.url}</url>
    <connection>scm:git:${tealist.git}</connection>
  </scm>
  <developers>
    <developer>
      <name>${tealist.maintainer}</name>
      <email>${tealist.email}</email>
    </developer>
  </developers>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>
</project>
