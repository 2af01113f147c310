<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hindsight</groupId>
    <artifactId>hindsight</artifactId>
    <version>0.1.3</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.hindsight.cli</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- For use outside OSGi. -->
  <dependencies>
    <dependency>
      <groupId>org.hindsight</groupId>
      <artifactId>org.hindsight.study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hindsight</groupId>
      <artifactId>org.hindsight.format</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
