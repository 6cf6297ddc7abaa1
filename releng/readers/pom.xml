<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shadownav</groupId>
    <artifactId>tests</artifactId>
    <version>1.3.0-SNAPSHOT</version>
  </parent>
  <!-- Tests of the file readers, in a small heap, an unusual locale and an unusual time zone. -->
  <artifactId>readers</artifactId>

  <properties>
    <argLine>
      -XX:TieredStopAtLevel=1 -Xmx512m -XX:+UseSerialGC -Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu
      -Djunit.jupiter.execution.parallel.enabled=true
      -Djunit.jupiter.execution.parallel.mode.default=concurrent
      -Djunit.jupiter.execution.parallel.mode.classes.default=same_thread
    </argLine>
  </properties>
</project>
