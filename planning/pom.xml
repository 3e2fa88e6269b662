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

  <artifactId>dtctp-planning</artifactId>
  <description>One planner's questions and their outputs</description>

  <dependencies>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-instances</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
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
