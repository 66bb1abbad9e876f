<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.statecraft</groupId>
    <artifactId>statecraft-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>statecraft-benchmarks</artifactId>
  <description>JMH benchmarks, and the experiments of a book chapter.</description>

  <properties>
    <module.name>dev.statecraft.benchmarks</module.name>
    <skipLibraryJars>true</skipLibraryJars>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <launch>org.openjdk.jmh.Main</launch>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.statecraft</groupId>
      <artifactId>statecraft-examples</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.19</version>
    </dependency>
    <!-- Only so that this build makes the processor first. -->
    <dependency>
      <groupId>dev.statecraft</groupId>
      <artifactId>statecraft-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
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
    <!-- -Dbenchmarks=PATTERN runs those whose names match. -->
    <profile>
      <id>run</id>
      <activation>
        <property>
          <name>benchmarks</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-classpath %classpath ${launch} ${benchmarks}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- With -Pscalability, -Dbenchmarks is all, threads or growth. -->
    <profile>
      <id>scalability</id>
      <properties>
        <launch>--add-modules jdk.incubator.vector -XX:+UseSerialGC -XX:MarkSweepDeadRatio=0 dev.statecraft.benchmarks.Scalability</launch>
      </properties>
    </profile>
    <!-- With -Pscaling, -Dbenchmarks holds the arguments of EssBySeriesLength instead. -->
    <profile>
      <id>scaling</id>
      <properties>
        <launch>--add-modules jdk.incubator.vector dev.statecraft.benchmarks.EssBySeriesLength</launch>
      </properties>
    </profile>
    <!-- With -Pmethods, it holds those of SamplerComparison. -->
    <profile>
      <id>methods</id>
      <properties>
        <launch>--add-modules jdk.incubator.vector dev.statecraft.benchmarks.SamplerComparison</launch>
      </properties>
    </profile>
    <!-- With -Pchapter, it holds those of Chapter: the manual's folder, and any experiments' names. -->
    <profile>
      <id>chapter</id>
      <properties>
        <launch>--add-modules jdk.incubator.vector -Djava.awt.headless=true -Dfile.encoding=UTF-8 dev.statecraft.benchmarks.chapter.Chapter</launch>
      </properties>
    </profile>
  </profiles>
</project>
