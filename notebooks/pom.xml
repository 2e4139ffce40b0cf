<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sphereload</groupId>
    <artifactId>sphereload</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>notebooks</artifactId>
  <description>The notebooks, their helpers, and the Jupyter kernel.</description>

  <dependencies>
    <dependency>
      <groupId>org.sphereload</groupId>
      <artifactId>workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.spencerpark</groupId>
      <artifactId>jupyter-jvm-basekernel</artifactId>
      <version>2.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
      <version>${hipparchus.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/sphereload/notebooks/kernel/bundled</targetPath>
        <includes>
          <include>*.ipynb</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
