<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>

  <indexConfig>
    <!-- Larger segments need fewer merges. Anvesh's own Solr gives this a quarter of its heap. -->
    <ramBufferSizeMB>${anvesh.ramBufferMB:100}</ramBufferSizeMB>
    <!-- A query has many terms, and each is looked up in every segment. So segments are kept few. -->
    <mergePolicyFactory class="org.apache.solr.index.TieredMergePolicyFactory">
      <double name="segmentsPerTier">4</double>
      <double name="floorSegmentMB">4</double>
    </mergePolicyFactory>
  </indexConfig>

  <updateHandler class="solr.DirectUpdateHandler2">
    <!-- The log is what lets Anvesh call a document indexed as soon as Solr accepts it. -->
    <updateLog/>
    <autoCommit>
      <maxTime>60000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <!-- Not autoSoftCommit, which a request cannot put off. Each commit writes small segments, and
       merging those would be most of the work of a bulk load. -->
  <initParams path="/update/**">
    <lst name="defaults"><int name="commitWithin">2000</int></lst>
  </initParams>

  <query>
    <filterCache size="256" autowarmCount="0"/>
    <!-- No documentCache: it is bounded by a count, and one document can be a whole book. -->
    <enableLazyFieldLoading>true</enableLazyFieldLoading>
  </query>

  <!-- Shards score by the whole collection's counts. One core has no use for this. -->
  <statsCache class="org.apache.solr.search.stats.ExactStatsCache"/>

  <requestDispatcher>
    <httpCaching never304="true"/>
  </requestDispatcher>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="echoParams">none</str>
      <str name="df">words</str>
    </lst>
  </requestHandler>

  <searchComponent name="spellcheck" class="solr.SpellCheckComponent">
    <str name="queryAnalyzerFieldType">terms</str>
    <lst name="spellchecker">
      <str name="name">default</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">vocabulary</str>
      <int name="minPrefix">0</int>
      <int name="minQueryLength">3</int>
      <float name="accuracy">0.5</float>
      <!-- No word is too common to get suggestions: it may be common only in private pages. -->
      <float name="maxQueryFrequency">2000000000</float>
    </lst>
  </searchComponent>

  <requestHandler name="/spell" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="spellcheck">true</str>
    </lst>
    <!-- After the query, which is what takes a request to every shard. -->
    <arr name="last-components"><str>spellcheck</str></arr>
  </requestHandler>
</config>
