<?xml version="1.0"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://www.eclipse.org/jetty/configure_10_0.dtd">
<!-- solr-core comes without a server. This wires it into Jetty with no Java code to compile. -->
<Configure id="Server" class="org.eclipse.jetty.server.Server">
  <Set name="stopAtShutdown">true</Set>
  <Call name="addConnector">
    <Arg>
      <New class="org.eclipse.jetty.server.ServerConnector">
        <Arg name="server"><Ref refid="Server"/></Arg>
        <Set name="host">127.0.0.1</Set>
        <Set name="port"><SystemProperty name="jetty.port"/></Set>
        <Set name="idleTimeout">300000</Set>
      </New>
    </Arg>
  </Call>
  <Set name="handler">
    <New class="org.eclipse.jetty.servlet.ServletContextHandler">
      <Set name="contextPath">/solr</Set>
      <Call name="addEventListener">
        <Arg><New class="org.apache.solr.servlet.CoreContainerProvider"/></Arg>
      </Call>
      <Call name="addFilter">
        <Arg type="String">org.apache.solr.servlet.SolrDispatchFilter</Arg>
        <Arg type="String">/*</Arg>
        <Arg>
          <Call class="java.util.EnumSet" name="of">
            <Arg><Get class="javax.servlet.DispatcherType" name="REQUEST"/></Arg>
          </Call>
        </Arg>
      </Call>
    </New>
  </Set>
</Configure>
