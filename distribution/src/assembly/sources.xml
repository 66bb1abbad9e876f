<?xml version="1.0" encoding="UTF-8"?>
<!-- A library's sources. Maven's source plugin would miss those that are compiled apart. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>sources</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/java</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>src/main/resources</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>src/module/java</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>src/vector/java</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>../LICENSE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
  </files>
</assembly>
