<?xml version="1.0" encoding="UTF-8"?>
<!-- Warnings and errors only: at lower levels Solr would log what readers search for. -->
<Configuration>
  <Appenders>
    <Console name="console" target="SYSTEM_ERR">
      <PatternLayout pattern="%d{ISO8601} %-5p %c{1} %m%n%ex{12}"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="warn"><AppenderRef ref="console"/></Root>
  </Loggers>
</Configuration>
