<?xml version="1.0" encoding="UTF-8"?>
<!-- Completes the products that the p2 director made, and packs them. -->
<project name="finish" xmlns:if="ant:if">
  <property name="out" location="target"/>
  <property name="products" location="${out}/products/org.hindsight.product"/>
  <!-- Outside this module, whose target folder each build empties. -->
  <property name="archives" location="${root.directory}/target/archives"/>
  <property name="release" value="hindsight-${project.version}"/>

  <macrodef name="place">
    <attribute name="in"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="${products}/@{in}"/>
      <copy if:set="built" file="${out}/cli.jar" todir="${products}/@{in}" overwrite="true"/>
      <copy if:set="built" todir="${products}/@{in}/cli" overwrite="true">
        <fileset dir="${out}/cli"/>
      </copy>
    </sequential>
  </macrodef>

  <!-- Java checks a signed jar at every start, and keeps its classes out of the class archive. -->
  <macrodef name="unsigned">
    <attribute name="bundle"/>
    <sequential>
      <zip destfile="${out}/cli/@{bundle}.jar">
        <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF">
          <fileset dir="${out}/repository/plugins" includes="@{bundle}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="products">
    <mkdir dir="${out}/cli"/>
    <unsigned bundle="org.eclipse.emf.common"/>
    <unsigned bundle="org.eclipse.emf.ecore"/>
    <unsigned bundle="org.eclipse.emf.ecore.xmi"/>
    <unsigned bundle="org.eclipse.equinox.common"/>
    <unsigned bundle="org.eclipse.equinox.registry"/>
    <unsigned bundle="org.eclipse.osgi"/>
    <manifestclasspath property="unsigned" jarfile="${out}/cli.jar">
      <classpath>
        <fileset dir="${out}" includes="cli/*.jar"/>
      </classpath>
    </manifestclasspath>
    <!-- The command line's class path: those copies, and every other bundle but those that only OSGi or the workbench uses. -->
    <manifestclasspath property="command.line" jarfile="${out}/repository/cli.jar">
      <classpath>
        <fileset dir="${out}/repository" includes="plugins/*.jar">
          <not>
            <filename regex="plugins.(org\.hindsight\.(ui|design)|com\.(ibm|sun)|bc(pg|prov|util)|jakarta|org\.(tukaani|w3c|apache\.(batik|felix)))"/>
          </not>
          <not>
            <filename regex="plugins.org\.eclipse\.(ui|e4|swt|jface|text|help|team|ltk|compare|urischeme)"/>
          </not>
          <not>
            <filename regex="plugins.org\.(osgi\.|eclipse\.(emf\.(common|ecore|ecore\.xmi)_|equinox\.|osgi|core\.))"/>
          </not>
        </fileset>
      </classpath>
    </manifestclasspath>
    <jar destfile="${out}/cli.jar" whenmanifestonly="create">
      <manifest>
        <attribute name="Main-Class" value="org.hindsight.cli.internal.Main"/>
        <!-- For vector lanes. As an option of Java's, it would slow every start by a twentieth. -->
        <attribute name="Add-Exports" value="java.base/jdk.internal.module"/>
        <attribute name="Class-Path" value="${unsigned} ${command.line}"/>
      </manifest>
    </jar>
    <place in="linux/gtk/x86_64"/>
    <place in="linux/gtk/aarch64"/>
    <place in="win32/win32/x86_64"/>
    <place in="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <place in="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <!-- The start script compares the sources with this mark, which only a finished build leaves. -->
    <touch file="${out}/built"/>
  </target>

  <macrodef name="pack">
    <attribute name="from"/>
    <attribute name="as"/>
    <sequential>
      <tar destfile="${archives}/${release}-@{as}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{from}" prefix="${release}" excludes="hindsight*,p2/**"/>
        <tarfileset dir="${products}/@{from}" prefix="${release}" includes="hindsight*" excludes="*.cmd" filemode="755"/>
        <tarfileset dir="${root.directory}" prefix="${release}" includes="LICENSE.md,examples/*.*,examples/papers/*"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" depends="products">
    <!-- The start script would take the first of these products, which may be for another system. -->
    <delete file="${out}/built"/>
    <delete dir="${archives}"/>
    <mkdir dir="${archives}"/>
    <pack from="linux/gtk/x86_64" as="linux-x86_64"/>
    <pack from="linux/gtk/aarch64" as="linux-aarch64"/>
    <pack from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" as="macos-x86_64"/>
    <pack from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" as="macos-aarch64"/>
    <zip destfile="${archives}/${release}-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="${release}" excludes="p2/**,hindsight-workbench"/>
      <zipfileset dir="${root.directory}" prefix="${release}" includes="LICENSE.md,examples/*.*,examples/papers/*"/>
    </zip>
    <zip destfile="${archives}/${release}-update-site.zip" basedir="${out}/repository"/>
  </target>
</project>
