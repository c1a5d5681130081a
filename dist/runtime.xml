<?xml version="1.0" encoding="UTF-8"?>
<!-- The command line and the styles, as both the archive and the QGIS plugin carry them. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.allot:allot-cli</include>
      </includes>
      <outputFileNameMapping>allot-cli.jar</outputFileNameMapping>
    </dependencySet>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.allot:allot-cli</exclude>
      </excludes>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
  </dependencySets>
  <fileSets>
    <fileSet>
      <directory>${project.parent.basedir}/styles</directory>
      <outputDirectory>styles</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.parent.basedir}/dist/THIRD-PARTY.md</source>
    </file>
  </files>
</component>
