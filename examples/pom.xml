<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.statecraft</groupId>
    <artifactId>statecraft-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>statecraft-examples</artifactId>
  <description>Models and data, built as a user's project is.</description>

  <properties>
    <module.name>dev.statecraft.examples</module.name>
    <skipLibraryJars>true</skipLibraryJars>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- A model holds its vector and matrix parameters as arrays, and nothing compares instances. -->
    <errorprone.module>-Xep:ArrayRecordComponent:OFF</errorprone.module>
    <!-- The tests are short, and end before the optimising JIT compiler pays. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.statecraft</groupId>
      <artifactId>statecraft-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.statecraft</groupId>
      <artifactId>statecraft-runtime</artifactId>
    </dependency>
    <!-- Only so that this build makes the processor first; a user's project leaves it out. -->
    <dependency>
      <groupId>dev.statecraft</groupId>
      <artifactId>statecraft-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.statecraft</groupId>
              <artifactId>statecraft-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Checks every sampler and option on every example, in place of the tests. -->
    <profile>
      <id>matrix</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <test>Matrix</test>
              <skipTests>false</skipTests>
              <argLine>--add-modules jdk.incubator.vector -XX:+UseSerialGC</argLine>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
