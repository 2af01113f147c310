<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hindsight</groupId>
    <artifactId>hindsight</artifactId>
    <version>0.1.3</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.hindsight.spark</artifactId>
  <description>The command line as one jar that runs its samples on Apache Spark</description>

  <properties>
    <spark.version>4.3.0</spark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hindsight</groupId>
      <artifactId>org.hindsight.cli</artifactId>
      <version>${project.version}</version>
      <!-- Reports would double the job jar, and bring a Guava other than Spark's. -->
      <exclusions>
        <exclusion><groupId>org.hindsight</groupId><artifactId>org.hindsight.export</artifactId></exclusion>
        <exclusion><groupId>org.hindsight</groupId><artifactId>org.hindsight.drawing</artifactId></exclusion>
        <exclusion><groupId>org.hindsight</groupId><artifactId>org.hindsight.model.edit</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.elk</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.xtext</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.edit</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.change</artifactId></exclusion>
        <exclusion><groupId>com.google.guava</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.samskivert</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <!-- A third of the download, for a history server. -->
      <exclusions><exclusion><groupId>org.rocksdb</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.12.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/hindsight-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- What only OSGi needs, and Tycho adds within this build. -->
              <artifactSet>
                <excludes>
                  <exclude>*:org.eclipse.core.*</exclude>
                  <exclude>*:org.eclipse.equinox.app</exclude>
                  <exclude>*:org.eclipse.equinox.preferences</exclude>
                  <exclude>org.osgi:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.eclipse.*:*</artifact>
                  <excludes>
                    <exclude>plugin.xml</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- A cluster puts its own versions of these first on the class path. -->
              <relocations>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.hindsight.spark.shaded.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.gson</pattern>
                  <shadedPattern>org.hindsight.spark.shaded.gson</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.hindsight.spark.internal.SparkMain</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.XmlAppendingTransformer">
                  <resource>plugin.xml</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>plugin.properties</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Laid out as a Spark installation, from which a driver, a master or a worker can start. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
              <includeScope>compile</includeScope>
              <excludeGroupIds>p2,org.hindsight,org.osgi,org.eclipse.emf,org.eclipse.platform,org.snakeyaml,info.picocli</excludeGroupIds>
              <!-- So that a new version of Spark replaces the old. -->
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <overWriteIfNewer>false</overWriteIfNewer>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The start script compares the sources with this mark, which only a finished build leaves. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <touch file="${project.build.directory}/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests start the finished jar, so they run after it is packaged. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <hindsight.root>${root.directory}</hindsight.root>
            <log4j2.configurationFile>${project.basedir}/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
