<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a module: it only fetches the jars that the check of the promises needs. JSpecify comes from the parent. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.allot</groupId>
    <artifactId>allot-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>allot-promises</artifactId>
  <packaging>pom</packaging>

  <properties>
    <excludeTransitive>true</excludeTransitive>
    <mdep.stripVersion>true</mdep.stripVersion>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.23.1</version>
      <classifier>jar-with-dependencies</classifier>
    </dependency>
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
    </dependency>
  </dependencies>
</project>
