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

  <artifactId>dtctp-solver-milp</artifactId>
  <description>The MIP baselines on OR-Tools: milp, benders and export</description>

  <dependencies>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-solver-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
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
