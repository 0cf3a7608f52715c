<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopar</groupId>
    <artifactId>isopar-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>isopar-packaging</artifactId>
  <name>Isopar runtime folder</name>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.isopar</groupId>
      <artifactId>isopar-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/lib is the module path that the launchers run. -->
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
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
