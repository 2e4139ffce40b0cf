<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sphereload</groupId>
    <artifactId>sphereload</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>workbench</artifactId>
  <description>The jobs of the commands as a library: evaluate, batch, validate and check.</description>

  <dependencies>
    <dependency>
      <groupId>org.sphereload</groupId>
      <artifactId>reports</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
