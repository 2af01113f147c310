<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hindsight</groupId>
    <artifactId>hindsight</artifactId>
    <version>0.1.3</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.hindsight.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- Whether the lack of a display fails these tests, in place of skipping them. -->
    <hindsight.ui.required>false</hindsight.ui.required>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.hindsight.ui.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.hindsight.application.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <product>org.hindsight.ui.application.product</product>
          <forkedProcessTimeoutInSeconds>400</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <hindsight.ui.required>${hindsight.ui.required}</hindsight.ui.required>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
