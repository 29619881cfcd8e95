<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>{{ editions.en.name }}</title>
  <id>{{ origin }}/</id>
  <author><name>Anvesh</name></author>
  <updated>2026-06-01T09:00:00+05:30</updated>
  {% for lang, edition in editions.items() %}{% for slug, article in edition.articles.items() %}
  <entry xml:lang="{{ lang }}">
    <title>{{ article.title }}</title>
    <id>{{ origin }}/{{ lang }}/{{ slug }}.html</id>
    <link href="{{ origin }}/{{ lang }}/{{ slug }}.html"/>
    <updated>2026-06-01T09:00:00+05:30</updated>
  </entry>
  {% endfor %}{% endfor %}
</feed>
