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

  <artifactId>dtctp-cli</artifactId>
  <description>The dtctp command</description>

  <properties>
    <archive.skip>false</archive.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-schedules</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dtctp</groupId>
      <artifactId>dtctp-schedules</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests' child processes need the cores more than the optimising compiler does. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>@{argLine} -XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
        <executions>
          <!-- The package unpacked, which scripts/dtctp runs. -->
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>dist</finalName>
              <descriptors>src/main/assembly/folder.xml</descriptors>
            </configuration>
          </execution>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>dtctp-${project.version}</finalName>
              <descriptors>src/main/assembly/archive.xml</descriptors>
              <skipAssembly>${archive.skip}</skipAssembly>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- This comes after the assembly, whose archive it reads. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <!-- The package's COMMIT file. The explicit git-dir keeps out a repository around the sources. -->
          <execution>
            <id>commit</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="git" dir="${project.basedir}/.." failifexecutionfails="false"
                    outputproperty="described" errorproperty="complaint" resultproperty="status">
                  <arg line="--git-dir=.git --work-tree=. describe --always --dirty --exclude=*"/>
                </exec>
                <condition property="commit" value="${described}" else="unknown">
                  <equals arg1="${status}" arg2="0"/>
                </condition>
                <echo file="${project.build.directory}/provenance/COMMIT" message="${commit}${line.separator}"/>
              </target>
            </configuration>
          </execution>
          <!-- The archive again for each platform, without the other platforms' OR-Tools. -->
          <execution>
            <id>platforms</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${archive.skip}</skip>
              <target>
                <property name="whole" value="${project.build.directory}/dtctp-${project.version}"/>
                <macrodef name="platform">
                  <attribute name="name"/>
                  <attribute name="natives" default="@{name}"/>
                  <sequential>
                    <delete file="${whole}-@{name}.zip"/>
                    <zip destfile="${whole}-@{name}.zip" keepcompression="true">
                      <zipfileset src="${whole}.zip" defaultexcludes="false" excludes="*/lib/ortools-*64-*.jar"/>
                      <zipfileset src="${whole}.zip" includes="*/lib/ortools-@{natives}-*.jar"/>
                    </zip>
                  </sequential>
                </macrodef>
                <platform name="linux-x86-64"/>
                <platform name="linux-aarch64"/>
                <platform name="macos-x86-64" natives="darwin-x86-64"/>
                <platform name="macos-aarch64" natives="darwin-aarch64"/>
                <platform name="windows-x86-64" natives="win32-x86-64"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
