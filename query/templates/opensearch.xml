<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  {# The format allows 16 characters. #}
  <ShortName>{{ site_name | shorten(15) }}</ShortName>
  <Description>{{ site_name }}</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Image>{{ address }}{{ brand.logo.path if brand.logo else "/static/icon.svg" }}</Image>
  <Url type="text/html" method="get" template="{{ address }}/?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" method="get" template="{{ address }}/suggestions.json?q={searchTerms}"/>
  <Url type="application/opensearchdescription+xml" rel="self" template="{{ address }}/opensearch.xml"/>
</OpenSearchDescription>
