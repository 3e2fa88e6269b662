<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dtctp</groupId>
    <artifactId>dtctp-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>dtctp-solver-ga</artifactId>
  <description>The heuristics: ga, memetic and tabu</description>

  <dependencies>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
