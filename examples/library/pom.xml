<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands alone: install Hindsight's jars, copy this folder anywhere, and run mvn compile exec:java. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>library</artifactId>
  <version>1.0.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <exec.mainClass>org.example.library.Tandem</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hindsight</groupId>
      <artifactId>org.hindsight.analysis</artifactId>
      <version>0.1.3</version>
    </dependency>
    <dependency>
      <groupId>org.hindsight</groupId>
      <artifactId>org.hindsight.study</artifactId>
      <version>0.1.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
