<?xml version="1.0" encoding="UTF-8"?>
<solr>
  <int name="maxBooleanClauses">8192</int>
  <metrics enabled="false"/>
</solr>
