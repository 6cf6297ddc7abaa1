<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shadownav</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.shadownav.map.geotiff</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- Embedded, because as bundles these jars ask for a ServiceLoader extender. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>lib</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-metadata</artifactId><version>3.15.0</version></artifactItem>
                <artifactItem><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-core</artifactId><version>3.15.0</version></artifactItem>
                <artifactItem><groupId>com.twelvemonkeys.common</groupId><artifactId>common-lang</artifactId><version>3.15.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
