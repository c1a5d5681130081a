<?xml version="1.0" encoding="UTF-8"?>
<!-- An Ant step of plugin/cli's build. Many jars carry no licence text, so the standard ones are taken from others that do. -->
<project name="licences" default="gather">
  <macrodef name="take">
    <attribute name="licence"/>
    <attribute name="entry"/>
    <attribute name="jar" default="license-maven-plugin"/>
    <sequential>
      <copy tofile="${target}/licences/@{licence}.txt" encoding="UTF-8" overwrite="true">
        <zipentry zipfile="${target}/licence-sources/@{jar}.jar" name="@{entry}"/>
        <filterchain>
          <!-- In the short licences, the first line names a holder. -->
          <replaceregex pattern="^Copyright \(c\) (\$.*|Isaac.*)" replace="Copyright (c) the holders named in THIRD-PARTY.md"/>
          <replaceregex pattern="\$\{organizationName\}" replace="copyright holder"/>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="gather">
    <take licence="Apache-2.0" entry="META-INF/licenses/apache_v2/license.txt"/>
    <take licence="BSD-2-Clause" entry="META-INF/licenses/bsd_2/license.txt.ftl"/>
    <take licence="BSD-3-Clause" entry="META-INF/licenses/bsd_3/license.txt.ftl"/>
    <take licence="EPL-2.0" entry="META-INF/licenses/epl_v2/license.txt"/>
    <take licence="GPL-3.0" entry="META-INF/licenses/gpl_v3/license.txt"/>
    <take licence="LGPL-2.1" entry="META-INF/licenses/lgpl_v2_1/license.txt"/>
    <take licence="LGPL-3.0" entry="META-INF/licenses/lgpl_v3/license.txt"/>
    <take licence="MIT" entry="META-INF/licenses/mit/license.txt.ftl"/>
    <take licence="EPSG" jar="sis-epsg" entry="META-INF/LICENSE"/>
    <take licence="ISC" jar="isexe" entry="META-INF/resources/webjars/isexe/2.0.0/LICENSE"/>
  </target>
</project>
