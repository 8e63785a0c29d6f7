<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fresnel</groupId>
    <artifactId>fresnel-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>fresnel-redis</artifactId>
  <name>Fresnel Redis</name>
  <description>Puts broadcasts and the field cache on Redis.</description>

  <properties>
    <module.name>dev.fresnel.redis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fresnel</groupId>
      <artifactId>fresnel-runtime</artifactId>
    </dependency>
  </dependencies>
</project>
