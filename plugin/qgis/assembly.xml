<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- QGIS imports the plugin by this folder's name. -->
  <baseDirectory>allot</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>../../dist/runtime.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>allot/metadata.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>target/options.json</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>allot</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*.py</include>
        <include>icon.svg</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
