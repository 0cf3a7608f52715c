<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopar</groupId>
    <artifactId>isopar-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>isopar-samples</artifactId>
  <name>Isopar samples</name>

  <dependencies>
    <dependency>
      <groupId>org.isopar</groupId>
      <artifactId>isopar-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/isopar/samples</targetPath>
        <includes>
          <include>*.isopar</include>
          <include>gallery.json</include>
          <include>lessons/*</include>
          <include>thumbnails/**</include>
          <include>verification/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
