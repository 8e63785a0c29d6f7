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

  <artifactId>fresnel-server</artifactId>
  <name>Fresnel server</name>
  <description>Serves Fresnel schemas over HTTP and WebSocket, on Jetty.</description>

  <properties>
    <module.name>dev.fresnel.server</module.name>
    <jetty.version>12.1.15</jetty.version>
    <graphiql.directory>${project.build.outputDirectory}/dev/fresnel/server/internal/http/graphiql</graphiql.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fresnel</groupId>
      <artifactId>fresnel-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
      <version>${jetty.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.websocket</groupId>
      <artifactId>jetty-websocket-jetty-server</artifactId>
      <version>${jetty.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- GraphiQL goes into the jar with its licences, so the page needs no CDN and the build no Node. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>graphiql</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>graphiql</artifactId>
                  <version>3.2.0</version>
                  <includes>**/graphiql.min.js,**/graphiql.min.css,**/LICENSE</includes>
                  <outputDirectory>${graphiql.directory}/graphiql</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>react</artifactId>
                  <version>18.3.1</version>
                  <includes>**/umd/react.production.min.js,**/LICENSE</includes>
                  <outputDirectory>${graphiql.directory}/react</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>react-dom</artifactId>
                  <version>18.3.1</version>
                  <includes>**/umd/react-dom.production.min.js,**/LICENSE</includes>
                  <outputDirectory>${graphiql.directory}/react-dom</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <markersDirectory>${project.build.directory}/graphiql-markers</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
