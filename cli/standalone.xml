<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- What the launchers build. The root pom would load Tycho, even for a choice of its modules. -->
  <groupId>org.abmediation</groupId>
  <artifactId>abmed-standalone</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>../engine</module>
    <module>pom.xml</module>
  </modules>
</project>
