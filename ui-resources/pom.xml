<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopar</groupId>
    <artifactId>isopar-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>isopar-ui-resources</artifactId>
  <name>Isopar styles, icons and texts</name>

</project>
