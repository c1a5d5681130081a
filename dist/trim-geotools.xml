<?xml version="1.0" encoding="UTF-8"?>
<!-- An Ant step of plugin/cli's build. Its tests, the checkout's launcher and the packages all use the jar that this makes. -->
<project name="trim" default="trim">
  <uptodate property="current" targetfile="${trimmed}">
    <srcresources>
      <file file="${wrapper}"/>
      <file file="${ant.file.trim}"/>
    </srcresources>
  </uptodate>

  <!--
    The GeoTools wrapper merges some forty libraries, JAI among them, which is not open source. Allot reads rasters
    itself, so only features, filters and referencing are kept. Whatever is added here needs a row in THIRD-PARTY.md.
  -->
  <target name="trim" unless="current">
    <delete dir="${target}/geotools"/>
    <property name="services" location="${target}/geotools/META-INF/services"/>
    <unzip src="${wrapper}" dest="${target}/geotools">
      <patternset>
        <include name="META-INF/services/java.sql.*"/>
        <include name="META-INF/services/javax.measure.*"/>
        <include name="META-INF/services/tech.units.*"/>
        <include name="META-INF/services/org.geotools.*"/>
        <exclude name="**/*.coverage.*"/>
        <exclude name="**/*.process.*"/>
        <exclude name="**/*.AttributeTypeFactory"/>
      </patternset>
    </unzip>
    <!-- GeoTools loads every plugin that is listed, and fails on one that is gone or needs JAI. -->
    <replaceregexp byline="true" replace=""
        match=".*(\.coverage\.|\.process\.|WarpTransform2DProvider|InterpolationConverterFactory).*">
      <fileset dir="${services}"/>
    </replaceregexp>

    <delete file="${trimmed}"/>
    <zip destfile="${trimmed}">
      <fileset dir="${target}/geotools"/>
      <zipfileset src="${wrapper}">
        <include name="org/geotools/**"/>
        <exclude name="org/geotools/console/**"/>
        <exclude name="org/geotools/coverage/**"/>
        <exclude name="org/geotools/gce/**"/>
        <exclude name="org/geotools/grid/**"/>
        <exclude name="org/geotools/image/**"/>
        <exclude name="org/geotools/process/**"/>

        <include name="org/hsqldb/**"/>
        <include name="META-INF/*_lic.txt"/>
        <include name="javax/measure/**"/>
        <include name="si/uom/**"/>
        <include name="systems/uom/**"/>
        <include name="tech/**"/>
        <include name="org/ejml/**"/>
        <include name="pabeles/**"/>
        <include name="au/com/objectix/**"/>
        <include name="com/google/re2j/**"/>

        <!-- For the file formats. -->
        <include name="io/airlift/**"/>
        <include name="com/google/common/**"/>
        <include name="org/slf4j/**"/>
      </zipfileset>
    </zip>
  </target>
</project>
