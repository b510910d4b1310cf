<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%5relative ms %-5level %logger{0}: %replace(%msg){'\p{Cc}', ' '}%n</pattern>
    </encoder>
  </appender>
  <logger name="org.rfcheck" level="DEBUG"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
