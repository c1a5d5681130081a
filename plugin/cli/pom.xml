<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.allot</groupId>
    <artifactId>allot-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>allot-cli</artifactId>
  <name>Allot command line</name>

  <properties>
    <!-- For tests: many short runs, and a heap small enough for a careless allocation to show. -->
    <argLine>-XX:TieredStopAtLevel=1 -Xmx1g</argLine>
    <!-- Surefire and Failsafe see the GeoTools that ships, and no other. -->
    <geotools.trimmed>${project.build.directory}/lib/geotools-trimmed.jar</geotools.trimmed>
    <maven.test.additionalClasspath>${geotools.trimmed}</maven.test.additionalClasspath>
    <maven.test.dependency.excludes>org.datasyslab:geotools-wrapper</maven.test.dependency.excludes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.allot</groupId>
      <artifactId>allot-process</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.allot</groupId>
      <artifactId>allot-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.allot</groupId>
      <artifactId>allot-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.allot</groupId>
      <artifactId>allot-formats</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
      <exclusions>
        <!-- GeoTools' jar holds SLF4J's API. -->
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>geotools</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/../../dist/trim-geotools.xml">
                  <property name="wrapper" location="${org.datasyslab:geotools-wrapper:jar}"/>
                  <property name="trimmed" location="${geotools.trimmed}"/>
                  <property name="target" location="${project.build.directory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>licences</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/../../dist/gather-licences.xml">
                  <property name="target" location="${project.build.directory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- target/allot-cli.jar names the jars in target/lib, so that a rebuild need not unpack them again. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.allot.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Class-Path>lib/geotools-trimmed.jar</Class-Path>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Only for the licence texts in them. -->
            <id>licences</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId>
                  <artifactId>license-maven-plugin</artifactId>
                  <version>2.5.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.sis.non-free</groupId>
                  <artifactId>sis-epsg</artifactId>
                  <version>1.4</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>isexe</artifactId>
                  <version>2.0.0</version>
                </artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/licence-sources</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>allot-cli</finalName>
  </build>
</project>
