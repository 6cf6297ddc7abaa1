<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shadownav</groupId>
    <artifactId>tests</artifactId>
    <version>1.3.0-SNAPSHOT</version>
  </parent>
  <!-- Tests of the built product, through its command line and its window. -->
  <artifactId>acceptance</artifactId>

  <properties>
    <!-- A test of the window often waits, so two classes run at once. -->
    <forkCount>2</forkCount>
    <!-- The window's long test goes first, so that both forks end at about the same time. -->
    <surefire.runOrder>reversealphabetical</surefire.runOrder>
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.41.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that Spark is laid out before these tests start. -->
    <dependency>
      <groupId>org.shadownav</groupId>
      <artifactId>spark</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
