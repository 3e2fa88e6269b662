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

  <artifactId>dtctp-solver-jenetics</artifactId>
  <description>A baseline GA and NSGA-II on the Jenetics library</description>

  <dependencies>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-solver-ga</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics.ext</artifactId>
      <version>7.2.0</version>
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
