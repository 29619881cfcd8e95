<?xml version="1.0" encoding="UTF-8"?>
<schema name="anvesh-d4357d62e2c2" version="1.7">
  <!-- Generated from the language packs by `anvesh solr-config`. -->
  <uniqueKey>id</uniqueKey>
  <fieldType name="string" class="solr.StrField" />
  <fieldType name="long" class="solr.LongPointField" />
  <fieldType name="float" class="solr.FloatPointField" />
  <fieldType name="text_general" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/general-letters.txt" />
      <charFilter name="patternReplace" pattern="[\u00ad\u200b-\u200d\u2060](?&lt;=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f].)[\u00ad\u200b-\u200d\u2060]*(?=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="([\u0e48-\u0e4c\u0ec8-\u0ecc])([\u0e31\u0e34-\u0e3a\u0e47\u0e4d\u0eb1\u0eb4-\u0ebc\u0ecd]+)|([\u0e30\u0e32\u0e33\u0eb0\u0eb2\u0eb3])([\u0e48-\u0e4b\u0ec8-\u0ecb])" replacement="$2$1$4$3" />
      <charFilter name="patternReplace" pattern="\u0e4d([\u0e48-\u0e4b]?)\u0e32" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="\u0ecd([\u0ec8-\u0ecb]?)\u0eb2" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="(?=[\u17b6-\u17ca])([\u17c9\u17ca]?)([\u17b6-\u17c8]{0,3})(?=[\u17c9\u17ca\u17d2])((?:\u17d2[\u1780-\u17a2]){0,2})([\u17c9\u17ca]?)" replacement="$3$1$4$2" />
      <charFilter name="patternReplace" pattern="(\u17d2រ)(\u17d2[\u1780-\u17a2])" replacement="$2$1" />
      <charFilter name="patternReplace" pattern="\u1040(?:(?=[\u102b-\u103e]|[\u1000-\u1021]\u103a)|(?&lt;=[\u1000-\u103e].)(?![\u1040-\u1049.:]))" replacement="ဝ" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="terms" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="whitespace" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="whitespace" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
    <similarity class="solr.BM25SimilarityFactory">
      <bool name="discountOverlaps">false</bool>
    </similarity>
  </fieldType>
  <fieldType name="pairs" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="whitespace" />
      <filter name="shingle" outputUnigrams="false" tokenSeparator="_" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="_version_" type="long" indexed="false" stored="false" />
  <field name="sent_at" type="long" indexed="false" stored="false" />
  <field name="pagerank" type="float" indexed="false" stored="false" />
  <field name="link_ratio" type="float" indexed="false" stored="false" />
  <field name="hub" type="float" indexed="false" stored="false" />
  <field name="date" type="string" />
  <field name="dated_at" type="long" indexed="false" stored="false" sortMissingLast="true" />
  <field name="id" type="string" required="true" />
  <field name="url" type="string" indexed="false" docValues="false" />
  <field name="key_terms" type="string" indexed="false" docValues="false" />
  <field name="lang" type="string" />
  <field name="site" type="string" stored="false" />
  <field name="type" type="string" stored="false" />
  <field name="topic" type="string" stored="false" />
  <field name="folders" type="string" multiValued="true" stored="false" />
  <field name="langs" type="string" multiValued="true" stored="false" docValues="false" />
  <field name="domains" type="string" multiValued="true" stored="false" docValues="false" />
  <field name="address" type="string" stored="false" docValues="false" />
  <field name="path" type="string" stored="false" docValues="false" />
  <field name="format" type="string" stored="false" docValues="false" />
  <field name="is_private" type="string" stored="false" docValues="false" />
  <field name="fold" type="string" indexed="false" stored="false" />
  <field name="for_langs" type="string" multiValued="true" stored="false" />
  <fieldType name="joined" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/general-letters.txt" />
      <tokenizer name="pattern" pattern="\S+" group="0" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="joined" type="joined" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="url_words" type="text_general" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="host_words" type="text_general" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="domain_words" type="text_general" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="title" type="text_general" omitNorms="true" />
  <field name="words" type="terms" multiValued="true" stored="false" />
  <field name="vocabulary" type="terms" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="embedded_by" type="string" stored="false" docValues="false" />
  <fieldType name="vector384" class="solr.DenseVectorField" vectorDimension="384" similarityFunction="cosine" />
  <field name="vector384_0" type="vector384" stored="false" />
  <field name="vector384_1" type="vector384" stored="false" />
  <field name="vector384_2" type="vector384" stored="false" />
  <field name="vector384_3" type="vector384" stored="false" />
  <field name="vector384_4" type="vector384" stored="false" />
  <field name="vector384_5" type="vector384" stored="false" />
  <field name="vector384_6" type="vector384" stored="false" />
  <field name="vector384_7" type="vector384" stored="false" />
  <fieldType name="vector1024" class="solr.DenseVectorField" vectorDimension="1024" similarityFunction="cosine" />
  <field name="vector1024_0" type="vector1024" stored="false" />
  <field name="vector1024_1" type="vector1024" stored="false" />
  <field name="vector1024_2" type="vector1024" stored="false" />
  <field name="vector1024_3" type="vector1024" stored="false" />
  <field name="vector1024_4" type="vector1024" stored="false" />
  <field name="vector1024_5" type="vector1024" stored="false" />
  <field name="vector1024_6" type="vector1024" stored="false" />
  <field name="vector1024_7" type="vector1024" stored="false" />
  <dynamicField name="grams_*" type="grams" multiValued="true" stored="false" omitPositions="true" />
  <dynamicField name="title_*" type="text_general" stored="false" />
  <dynamicField name="content_*" type="text_general" multiValued="true" stored="false" />
  <dynamicField name="anchor_*" type="text_general" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <dynamicField name="loose_*" type="terms" multiValued="true" stored="false" />
  <dynamicField name="pairs_*" type="terms" multiValued="true" stored="false" />
  <!-- Assamese -->
  <fieldType name="text_as" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/as-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ো(?:র|ত|ক)|েহ|ওৈল|ইে(?:র|ত))(?=..{2})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~োক~" replacement="ক" />
      <filter name="patternReplace" pattern="^~(?:োত|ইেত)~" replacement="ত" />
      <filter name="patternReplace" pattern="^~(?:োর|ইের)~" replacement="র" />
      <filter name="patternReplace" pattern="^~ওৈল~" replacement="ৈল" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ৈল|ে(?:র(?:ে|)|য|ব|কৈল)|ারপর|র(?:ো|ু|ী|ি)|ত(?:ো|ু|ী|ি)|ক(?:ো|ু|ী|ি)|ই(?:ো|ু|ী|ি))(?=[^\u09cd].{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:রি|তি|কি|ইি)~" replacement="ি" />
      <filter name="patternReplace" pattern="^~(?:রী|তী|কী|ইী)~" replacement="ী" />
      <filter name="patternReplace" pattern="^~(?:রু|তু|কু|ইু)~" replacement="ু" />
      <filter name="patternReplace" pattern="^~(?:রো|তো|কো|ইো)~" replacement="ো" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ে|র|ত|ক|ই)(?=[^\u09cd].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:োট|ী(?:নজ(?:ইেক|)|কারগ(?:ইেক|))|ি(?:ন(?:িখ|খ)|ট(?:ইেক|))|া(?:পোজ(?:ইেক|)|ট(?:ইেক|))|হূমস|ল(?:াড(?:ইেক|)|কস)|রোব|ন(?:জ(?:ইেক|)|খ(?:ইেক|))|তহ|কালিব)(?=[^\u09cd].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:োব|ালিব|র|ত|ক)(?=[^\u09cd].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ো(?:ল(?:ি(?:ছ(?:ি|ইা)|)|া)|ছ(?:ি|ইা)|)|ে(?:ল(?:ি|া)|ত(?:ো|ওা)|ছ(?:ি|ইা))|ি(?:ল(?:ি(?:ছ(?:ি|ইা)|)|া)|ব(?:ি|া))|া(?:ল(?:ি(?:ছ(?:ি|ইা)|)|া)|ব(?:ো|ি|া)|ত(?:ো|ওা)|ছ(?:ি|ইা))|লিছ(?:ি|ইা)|ম(?:ি|া)|ব(?:ি|া)|ছ(?:ি|ইা)|কওা|ওা)(?=[^\u09cd].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ো|ে|ূ|ু|ী|ি|া)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/as-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_as" type="text_as" stored="false" />
  <field name="content_as" type="text_as" multiValued="true" stored="false" />
  <field name="anchor_as" type="text_as" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Bengali -->
  <fieldType name="text_bn" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/bn-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ও|ই(?:ে|িট|াট|র))(?=..{2})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ইর~" replacement="র" />
      <filter name="patternReplace" pattern="^~ইাট~" replacement="াট" />
      <filter name="patternReplace" pattern="^~ইিট~" replacement="িট" />
      <filter name="patternReplace" pattern="^~ইে~" replacement="ে" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ো(?:ল(?:িছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|া)|ব(?:া|)|না|ছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|))|ে(?:ল(?:িছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|া)|বা|ছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|))|ি(?:লিছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|ছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|))|সি(?:ত(?:া|)|ছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|)|লিছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|মা(?:ল(?:িছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|া|)|ত(?:া|))|নে(?:ল(?:িছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)|া|)|ব(?:া|)|ত(?:া|)|ছ(?:্চ(?:া|)|ে(?:য(?:ি|)|)|)))(?=[^\u09cd].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:েব|িব)(?=[^\u09be-\u09cd].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ে(?:য|ত(?:ো|ে|ূ|ু|ী|ি|া|ই)|ক(?:রেদ|))|ার(?:ো|ে|ূ|ু|ী|ি|া)|র(?:ো|ে(?:য(?:ই|)|দ|)|ূ|ু|ী|ি|া)|য(?:ো|ূ|ু|ী|ি|া))(?=[^\u09cd].{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:েতই|রেযই)~" replacement="ই" />
      <filter name="patternReplace" pattern="^~(?:েতা|ারা|রা|যা)~" replacement="া" />
      <filter name="patternReplace" pattern="^~(?:েতি|ারি|রি|যি)~" replacement="ি" />
      <filter name="patternReplace" pattern="^~(?:েতী|ারী|রী|যী)~" replacement="ী" />
      <filter name="patternReplace" pattern="^~(?:েতু|ারু|রু|যু)~" replacement="ু" />
      <filter name="patternReplace" pattern="^~(?:েতূ|ারূ|রূ|যূ)~" replacement="ূ" />
      <filter name="patternReplace" pattern="^~(?:েতো|ারো|রো|যো)~" replacement="ো" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:োলুগ|ি(?:লুগ|নাখ|ট)|া(?:লুগ|নাখ|ট)|হূমস|দংৃব|ণগ)(?=[^\u09cd].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ো|ে|ূ|ু|ী|ি|া)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/bn-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="patternReplace" pattern="ী" replacement="ি" />
      <filter name="patternReplace" pattern="ূ" replacement="ু" />
      <filter name="patternReplace" pattern="ণ" replacement="ন" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_bn" type="text_bn" stored="false" />
  <field name="content_bn" type="text_bn" multiValued="true" stored="false" />
  <field name="anchor_bn" type="text_bn" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- English -->
  <fieldType name="text_en" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/en-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="stemmerOverride" dictionary="lang/en-stems.txt" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
      <filter name="englishPossessive" />
      <filter name="porterStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_en" type="text_en" stored="false" />
  <field name="content_en" type="text_en" multiValued="true" stored="false" />
  <field name="anchor_en" type="text_en" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Gujarati -->
  <fieldType name="text_gu" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/gu-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/gu-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ો(?:ળાવ|ન(?:ંામ|))|ેન|ી(?:ળાવ|ન(?:ંામ|)|થ(?:ંામ|))|ા(?:ળાવ|ન(?:ંામ|))|એ|ં(?:ુ(?:ળાવ|ન(?:ંામ|))|ા(?:મ|ન)))(?=[^\u0acd].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/gu-stems.txt" />
      <filter name="patternReplace" pattern="^ઓ(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/gu-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ો(?:શ|વ|લે|ય્|ત|જ)|ે(?:શ|જ)|ી(?:વ|લે)|ા(?:વ|લે|ય્)|શી|લે|યા|એી|ં(?:ુ(?:શી|વ|લે|ય્|ત)|ા(?:વ|ય્|ત)))(?=[^\u0acd].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/gu-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ો|ે|ૂ|ુ|ી|િ|ા|સ્|ં(?:ુ|ા))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/gu-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_gu" type="text_gu" stored="false" />
  <field name="content_gu" type="text_gu" multiValued="true" stored="false" />
  <field name="anchor_gu" type="text_gu" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Hindi -->
  <fieldType name="text_hi" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/hi-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/hi-stems.txt" />
      <filter name="patternReplace" pattern="^(?:े(?:य(?:ि|इ)|ग(?:ो|े(?:य|)|ओ|ए|ं(?:े(?:य|)|ू|ए|ऊ)))|ीग(?:ो|े(?:य|)|ओ|ए|ं(?:े(?:य|)|ू|ए|ऊ))|ाग(?:ो|े(?:य|)|ओ|ए|ं(?:े(?:य|)|ू|ए|ऊ))|रक|ए(?:ि|इ))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/hi-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो|े(?:या|ना|ता|)|ू|ु|ी(?:या|ना|ता|)|ि|ा(?:या|ना|ता|)|स्|ओा|एा|ईा|ं(?:ो(?:य(?:ि|इ)|)|े(?:या|)|ी(?:ता|)|ा(?:य(?:ि|इ)|)|ओ(?:ु|ा)|ए(?:ु|ा)))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ं(?:ोयइ|ायइ)~" replacement="ई" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/hi-stems.txt" />
      <filter name="patternReplace" pattern="^(?:न|त)(?=[^\u093e-\u094d\u0902].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/hi-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ना|ता)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/hi-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="patternReplace" pattern="ी" replacement="ि" />
      <filter name="patternReplace" pattern="ू" replacement="ु" />
      <filter name="patternReplace" pattern="ॉ" replacement="ा" />
      <filter name="patternReplace" pattern="ऑ" replacement="आ" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_hi" type="text_hi" stored="false" />
  <field name="content_hi" type="text_hi" multiValued="true" stored="false" />
  <field name="anchor_hi" type="text_hi" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Indonesian -->
  <fieldType name="text_id" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/id-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="stemmerOverride" dictionary="lang/id-stems.txt" />
      <filter name="patternReplace" pattern="^((?:men|pen))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=(?:ada|afkah|afi|aik|ajis|alar|ama|anti|asihat|aung|ego|egosiasi|etral|etralisir|iaga|iat|ihil|ikah|ikmat|ilai|isbah|ista|obat|oda|omor|ominasi|onaktif|ormal|ubuat|ukil|yala|yaman|yanyi|yata|yaring)(?:kan|an|i)?(?:nya|lah|kah|pun|ku|mu){0,2}$)" replacement="$1n" />
      <filter name="patternReplace" pattern="^((?:men|pen))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=[aeiou][a-z]*$)" replacement="$1t" />
      <filter name="patternReplace" pattern="^((?:mem|pem))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=(?:aaf|abuk|acet|adu|ain|aju|akam|akan|aki|akbul|aklum|akmur|akna|aksimal|aksimum|aksud|alu|ampat|ampu|andi|anfaat|anipulasi|anis|anja|ansuh|antap|asak|asuk|asyarakat|asyhur|atang|ati|egah|ekar|enang|entah|erah|erdeka|eriah|eterai|igrasi|ilik|impi|inat|inimal|inimalisir|inimum|inta|inum|iring|iskin|obilisasi|odal|odel|oderasi|odern|odifikasi|ohon|onitor|onopoli|otivasi|uak|ual|uat|uda|udah|ukim|ula|ulai|ulia|ulus|uncul|undur|ungkin|untah|urah|urni|usnah|usuh|utakhir)(?:kan|an|i)?(?:nya|lah|kah|pun|ku|mu){0,2}$)" replacement="$1m" />
      <filter name="patternReplace" pattern="^((?:mem|pem))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=[aeiou][a-z]*$)" replacement="$1p" />
      <filter name="patternReplace" pattern="^((?:meng|peng))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=(?:abar|abul|abur|acau|agum|ail|ait|aji|alah|ali|alibrasi|alkulasi|ampanye|andang|andung|antong|arakterisasi|arang|arantina|asih|ata|ategori|awal|awin|ayuh|ebiri|ebumi|ecam|ecap|ecewa|ecil|ecoh|ecuali|ecup|edip|ejar|ejut|ekal|ekang|elabu|eliling|eliru|elola|elompok|eluar|eluh|elupas|emas|emaskini|embali|embang|embara|embung|emudi|emuka|ena|enal|enang|encang|endali|endara|endur|ental|epak|epal|epang|epung|erah|eras|ering|erja|eroyok|eruh|eruk|erut|esal|esamping|esan|etahu|etat|etengah|etepi|etik|etua|etuk|ibar|ikis|ilap|ilat|ira|irim|isah|itar|oalisi|obar|ocok|ode|odifikasi|oleksi|oloni|ombinasi|omentar|ompensasi|ompilasi|ompres|omunikasi|ondisi|onfigurasi|onfirmasi|ongsi|onsolidasi|onstruksi|onsumsi|ontak|ontrak|ontrol|onversi|oordinasi|oordinir|opi|orban|orek|oreksi|osong|otor|oyak|uak|uasa|uat|ubur|ucil|ucur|udus|ukuh|ukus|ulit|umandang|umpul|unci|uning|unjung|unyah|upas|urang|uras|urung|usut|utip|utuk)(?:kan|an|i)?(?:nya|lah|kah|pun|ku|mu){0,2}$)" replacement="$1k" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
      <filter name="indonesianStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_id" type="text_id" stored="false" />
  <field name="content_id" type="text_id" multiValued="true" stored="false" />
  <field name="anchor_id" type="text_id" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Khmer -->
  <fieldType name="text_km" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/km-letters.txt" />
      <charFilter name="patternReplace" pattern="[\u00ad\u200b-\u200d\u2060](?&lt;=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f].)[\u00ad\u200b-\u200d\u2060]*(?=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="(?=[\u17b6-\u17ca])([\u17c9\u17ca]?)([\u17b6-\u17c8]{0,3})(?=[\u17c9\u17ca\u17d2])((?:\u17d2[\u1780-\u17a2]){0,2})([\u17c9\u17ca]?)" replacement="$3$1$4$2" />
      <charFilter name="patternReplace" pattern="(\u17d2រ)(\u17d2[\u1780-\u17a2])" replacement="$2$1" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_km" type="text_km" stored="false" />
  <field name="content_km" type="text_km" multiValued="true" stored="false" />
  <field name="anchor_km" type="text_km" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="pairs_km" type="pairs" multiValued="true" stored="false" omitPositions="true" />
  <copyField source="loose_km" dest="pairs_km" />
  <!-- Kannada -->
  <fieldType name="text_kn" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/kn-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/kn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ೇ(?:ವ|ಯ)|ೆ(?:ವಿಗಾ(?:ವ|ಯ|)|ದಿಗಾ(?:ವ|ಯ|))|ೂ(?:ವ|ಯ|)|ು(?:ನೇ(?:ವ|ಯ|)|ದ(?:್ದಿಗಾ(?:ವ|ಯ|)|ಂೆ(?:ವ|ಯ|))|ತ್ತಿಗಾ(?:ವ|ಯ|))|ಿಗಾ(?:ವ|ಯ|)|ವುರಿಗಾ(?:ವ|ಯ|)|ದಾ(?:ವ|ಯ|))(?=..{2})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ೂ~" replacement="ು" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ೆ(?:ನಡೊ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|ತಂ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|ಗ(?:ಿ(?:ವ|ನ|ದಂೊ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|)|ಳೊ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|)|ಕ್ಕ)|ು(?:ವ|ಲ್ಲ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ)|ಯ|ನ(?:್ನ(?:ವ|ಯ|ನ|)|))|ಿಲ್ಲ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|ವುರಿಲ್ಲ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|ಯ(?:ೆ|ಿ)|ನ(?:್ನ(?:ವ|ಯ|ನ|)|ಿ(?:ವ|ಲ್ಲ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|))|ದ(?:ಂಿ(?:ಯ|ನ(?:ಿ(?:ವ|)|)|ದ|)|)|ತಂಿ(?:ಗ(?:ಿ|)|ಕ್ಕ)|ಗಿ|ಕ್ಕ)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ು(?:ಳಗ|ರ(?:ಿದಂ|ಗ|ಕ))|ಳಗ|ರ(?:ಿದಂ|ಗ|ಕ))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:ುರಕ|ರಕ)~" replacement="ಕ" />
      <filter name="patternReplace" pattern="^~(?:ುರಗ|ರಗ)~" replacement="ಗ" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ೆ(?:ವ(?:ೇ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|))|ು|ಿ|ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|))|ಳಾ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|))|ರ(?:ಾ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|))|ವು|ದಿ)|ಯೀ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು)|ನ(?:ೇ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|))|ಾ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|)))|ದ(?:ೆ|ಿ(?:ತ್ತು|ಗಾಲ|)|ದ್ದಿ(?:ತ್ತು|)|ತ್ತು(?:ಯ|ಗಾಲ|)))|ು(?:ವೆ(?:ವು|ದ(?:ೆ|ಿ))|ಳ(?:ವು|ದ(?:್ದಿ(?:ತ್ತು|)|ೆ|ಿ)|ತ್ತು)|ಲ(?:ಯ|)|ರ(?:ವು|ದ(?:್ದಿ(?:ತ್ತು|)|ೆ|ಿ)|ತ್ತು)|ದು(?:ಹಬ|ವು(?:ಯ|)|ದಿ)|ತಿ(?:ಯಾಲ|)|ಕೇಬ)|ೀತ್ತು|ಿ(?:ವು|ಲ|ರ(?:ೀ(?:ದ್ದಿ(?:ತ್ತು|)|ತ್ತು)|ಿ(?:ವು|ಯ|ದಿ|))|ದಿ)|ಾತ್ತು|ವು(?:ರಿ|ಯ|)|ದ(?:್ದಿ(?:ತ್ತು|)|ೆ|ಿ)|ತ್ತು|ಣೋ)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kn-stems.txt" />
      <filter name="patternReplace" pattern="^(?:್|ೆ|ು|ೀ|ಿ|ಾ)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kn-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_kn" type="text_kn" stored="false" />
  <field name="content_kn" type="text_kn" multiValued="true" stored="false" />
  <field name="anchor_kn" type="text_kn" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Konkani -->
  <fieldType name="text_kok" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/kok-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/kok-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ोलयव|ीलयव|ा(?:य्लयव|डगंाव)|सरप|र(?:ीताख|तिभ)|न(?:े(?:रेम|डक)|ूसाप|ाय्ल(?:यव|डक)|वास)|तंारपउ|णामर्प|ं(?:ेलयव|ी(?:शिव|वरव|दम|गाल)))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kok-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो(?:लतं(?:े|ू|ी|ा)|य्च|च)|े(?:लतं(?:े|ू|ी|ा)|च)|ी(?:लतं(?:े|ू|ी|ा)|न(?:ाय्|ं(?:े|ू|ी|ा(?:य्|)))|च)|ाय्(?:लतं(?:े|ू|ी|ा)|च)|र(?:े(?:च|)|ू|ी|ा(?:य्|)|ंा(?:य्|))|न(?:े|ू|ी|ा(?:य्(?:लतं(?:े|ू|ी|ा)|)|)|ंा(?:य्|))|त(?:ाय्|ं(?:े|ू|ी|ा(?:य्|)))|क(?:े|ू|ी|ा(?:य्|)|ंा(?:य्|))|ं(?:े(?:लतं(?:े|ू|ी|ा)|च)|ीच))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kok-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो(?:ल(?:्लि|त|)|य्ल(?:्लि|त|))|ेल(?:्लि|त|)|ी(?:ल(?:्लि|त|)|प)|ा(?:य्ल(?:्लि|त|)|नात|त)|प|नू|तात|क(?:ाप|ंू)|ं(?:ेल(?:्लि|त|)|ील(?:्लि|त|)))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kok-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो(?:य्|)|े|ू|ी|ा(?:य्|)|ं(?:े|ू|ी|ा(?:य्|)|))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/kok-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_kok" type="text_kok" stored="false" />
  <field name="content_kok" type="text_kok" multiValued="true" stored="false" />
  <field name="anchor_kok" type="text_kok" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Kashmiri -->
  <fieldType name="text_ks" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/ks-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/ks-stems.txt" />
      <filter name="patternReplace" pattern="^(?:्स|ु(?:न|)|ी|ि(?:न|)|ा|स(?:ि(?:क|)|ा|)|व(?:य्|)|य्(?:नु|)|न(?:ु|ा|य्(?:क|)|)|तुम|च(?:ु|ि)|क(?:ु|ि)|ی(?:ک|تم|)|ہ(?:ک|چ|ن|)|ک|ژم|چ|و(?:ی|)|ن(?:ی(?:ک|)|چ|ا|)|س(?:ی|ک|)|تم)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ks-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ks" type="text_ks" stored="false" />
  <field name="content_ks" type="text_ks" multiValued="true" stored="false" />
  <field name="anchor_ks" type="text_ks" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Lao -->
  <fieldType name="text_lo" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/lo-letters.txt" />
      <charFilter name="patternReplace" pattern="[\u00ad\u200b-\u200d\u2060](?&lt;=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f].)[\u00ad\u200b-\u200d\u2060]*(?=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="([\u0e48-\u0e4c\u0ec8-\u0ecc])([\u0e31\u0e34-\u0e3a\u0e47\u0e4d\u0eb1\u0eb4-\u0ebc\u0ecd]+)|([\u0e30\u0e32\u0e33\u0eb0\u0eb2\u0eb3])([\u0e48-\u0e4b\u0ec8-\u0ecb])" replacement="$2$1$4$3" />
      <charFilter name="patternReplace" pattern="\u0ecd([\u0ec8-\u0ecb]?)\u0eb2" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_lo" type="text_lo" stored="false" />
  <field name="content_lo" type="text_lo" multiValued="true" stored="false" />
  <field name="anchor_lo" type="text_lo" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="pairs_lo" type="pairs" multiValued="true" stored="false" omitPositions="true" />
  <copyField source="loose_lo" dest="pairs_lo" />
  <!-- Maithili -->
  <fieldType name="text_mai" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/mai-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/mai-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ेम(?:ाब|भस|)|िनकोल|रेक|भस|बस|क(?:िनकोल|ाब|भस|बस)|ं(?:ेक(?:भस|)|स(?:भस|)))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mai-stems.txt" />
      <filter name="patternReplace" pattern="^क(?=[^\u094d].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mai-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ैयिल|ि(?:ह्नल|नल|थ(?:ल|))|ह(?:ी(?:ल|त)|ा(?:ल|त))|निखल|तै|छै|इान|ं(?:ौल|ुहल))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mai-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो|े|ी|ा|ंो)(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mai-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="patternReplace" pattern="ी" replacement="ि" />
      <filter name="patternReplace" pattern="ू" replacement="ु" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mai" type="text_mai" stored="false" />
  <field name="content_mai" type="text_mai" multiValued="true" stored="false" />
  <field name="anchor_mai" type="text_mai" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Macedonian -->
  <fieldType name="text_mk" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/mk-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/mk-stems.txt" />
      <filter name="patternReplace" pattern="^(?:о(?:т|н|в)|е(?:т|н|в)|а(?:т|н|в))(?=[аеио].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mk-stems.txt" />
      <filter name="patternReplace" pattern="^(?:то(?:и|)|но(?:и|)|во(?:и|))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mk-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ја|ш(?:и|а)|у|т(?:и|е|а(?:а|))|о(?:л(?:и|е|а)|)|ма|л(?:и|е|а)|и(?:ќј(?:е|а)|и|в(?:о|е)|)|е(?:њ(?:е|а|)|ш(?:е|а)|т(?:ја|и|е|в(?:и|е|а))|м(?:и|в(?:и|е|а)|а)|л(?:и|е|а)|)|в(?:и|е|а)|а(?:њ(?:и|)|ји|л(?:и|е|а)|и|е|а|))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mk-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ц(?:о|е)|не|ко)(?=..{2})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:цо|ко)~" replacement="к" />
      <filter name="patternReplace" pattern="^~не~" replacement="н" />
      <filter name="patternReplace" pattern="^~це~" replacement="ц" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mk-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mk" type="text_mk" stored="false" />
  <field name="content_mk" type="text_mk" multiValued="true" stored="false" />
  <field name="anchor_mk" type="text_mk" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Malayalam -->
  <fieldType name="text_ml" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/ml-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/ml-stems.txt" />
      <filter name="patternReplace" pattern="^(?:്(?:ന്നെ(?:യ|മ|)|ണാ(?:യ|മ|)|ട്ണു(?:യ|മ|))|ുന്നുരിയാ(?:യ|മ|)|ിയാ(?:യ|മ|)|ള്ളു(?:യ|മ|)|യാ(?:യ|മ|)|ംു(?:വ|യ|മ|))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:്(?:ന്നെമ|ണാമ|ട്ണുമ)|ുന്നുരിയാമ|ിയാമ|ള്ളുമ|യാമ|ംു(?:വ|മ))~" replacement="ം" />
      <filter name="patternReplace" pattern="^~(?:്(?:ന്നെ|ണാ|ട്ണു)|ുന്നുരിയാ|ിയാ|ള്ളു|യാ|ംു)~" replacement="്" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ml-stems.txt" />
      <filter name="patternReplace" pattern="^(?:്(?:ളാക്കേനി(?:വ|യ|ത്ത|)|ല(?:ി(?:വ|റ്റ|യ|ത്ത|ട്ട|)|ാ(?:വ|യ|ത്ത|))|ന(?:്നിന്ലി(?:വ|യ|ത്ത|)|ി(?:വ|യ|ത്ത|))|ത്ത|ടോ(?:വ|യ|നി(?:വ|യ|ത്ത|)|ത്ത|)|ക്ക(?:്യ(?:േലി(?:വ|യ|ത്ത|)|)|േലി(?:വ|റ്റ|യ|ത്ത|ട്ട|)|))|െ(?:വ|ലി(?:വ|റ്റ|യ|ത്ത|ട്ട|)|റ്ന(?:ി(?:വ|യ|ത്ത|)|)|യ|നി(?:വ|യ|ത്ത|)|ത്ത|ട(?:ോ(?:വ|യ|ത്ത|)|ൂലി(?:വ|യ|ത്ത|)|ു(?:വ|യ|))|)|ു(?:നി(?:വ|യ|ത്ത|)|ക്ക)|ിയാനി(?:വ|യ|ത്ത|)|ള്ളു(?:ലി(?:വ|യ|ത്ത|)|നി(?:വ|യ|ത്ത|))|ംപ്പൊടോ(?:വ|യ|ത്ത|))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:്(?:ളാക്കേനിത്ത|ല(?:ിത്ത|ാത്ത)|ന(?:്നിന്ലിത്ത|ിത്ത)|ത്ത|ടോ(?:നിത്ത|ത്ത)|ക്ക(?:്യേലിത്ത|േലിത്ത))|െ(?:ലിത്ത|റ്നിത്ത|നിത്ത|ത്ത|ട(?:ോത്ത|ൂലിത്ത))|ുനിത്ത|ിയാനിത്ത|ള്ളു(?:ലിത്ത|നിത്ത)|ംപ്പൊടോത്ത)~" replacement="ം" />
      <filter name="patternReplace" pattern="^~(?:്(?:ലിട്ട|ക്കേലിട്ട)|െലിട്ട)~" replacement="്ട" />
      <filter name="patternReplace" pattern="^~െറ്ന~" replacement="്ന" />
      <filter name="patternReplace" pattern="^~(?:്(?:ലിറ്റ|ക്കേലിറ്റ)|െലിറ്റ)~" replacement="്റ" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ml-stems.txt" />
      <filter name="patternReplace" pattern="^(?:്(?:ള(?:ങ്ങ|ക(?:്ക|ു|))|രാമ(?:്ന|))|ള(?:ങ്ങ|ക(?:്ക|ു|))|രാമ(?:്ന|))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:്ളങ്ങ|ളങ്ങ)~" replacement="ം" />
      <filter name="patternReplace" pattern="^~(?:്രാമ്ന|രാമ്ന)~" replacement="്ന" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ml-stems.txt" />
      <filter name="patternReplace" pattern="^(?:്(?:നാ(?:ക്ക|)|ത(?:യി|ന്നു(?:ക്ക|)|ച്ച)|ച്ച)|ു(?:ന്നു(?:ക്ക|)|ച്ച)|ന്നു(?:ക്ക|)|ച്ച|കു(?:ക്ക|)|ംണ(?:ക്ക|))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ml-stems.txt" />
      <filter name="patternReplace" pattern="^(?:്|ു|ി|ാ|ം)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ml-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ml" type="text_ml" stored="false" />
  <field name="content_ml" type="text_ml" multiValued="true" stored="false" />
  <field name="anchor_ml" type="text_ml" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Manipuri -->
  <fieldType name="text_mni" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/mni-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="patternReplace" pattern="\u09bc" replacement="" />
      <filter name="patternReplace" pattern="ক্ষ" replacement="খ" />
      <filter name="patternReplace" pattern="[ঋৃ]" replacement="রি" />
      <filter name="patternReplace" pattern="[ংঁ]" replacement="ঙ" />
      <filter name="patternReplace" pattern="[ণঞ]" replacement="ন" />
      <filter name="patternReplace" pattern="[শষছ]" replacement="স" />
      <filter name="patternReplace" pattern="[টৎ]" replacement="ত" />
      <filter name="patternReplace" pattern="ঠ" replacement="থ" />
      <filter name="patternReplace" pattern="ড" replacement="দ" />
      <filter name="patternReplace" pattern="ঢ" replacement="ধ" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ী" replacement="ি" />
      <filter name="patternReplace" pattern="ূ" replacement="ু" />
      <filter name="patternReplace" pattern="ঊ" replacement="উ" />
      <filter name="patternReplace" pattern="ঈ|(?&lt;=[াোুও])য(?![\u09be-\u09cc])" replacement="ই" />
      <filter name="patternReplace" pattern="(?&lt;=া)ও" replacement="উ" />
      <filter name="patternReplace" pattern="\u09cd|া$" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/mni-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ুস|ি(?:ন|দ))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mni-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ু(?:ব|প)|ি(?:গ(?:দ|ত|)|ক)|মুগ|ন|দ|ত|গ|কমদি(?:গ|ক))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mni-stems.txt" />
      <filter name="patternReplace" pattern="^ঙিস(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mni-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mni" type="text_mni" stored="false" />
  <field name="content_mni" type="text_mni" multiValued="true" stored="false" />
  <field name="anchor_mni" type="text_mni" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Marathi -->
  <fieldType name="text_mr" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/mr-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ीह|ाध्दुस|लीखेद|च(?:े(?:ळुम|य्धम|न|च)|ी(?:ठास|च)|ा(?:ल|य्च|च)|रव|नू|त))(?=[^\u094d].{2})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~चत~" replacement="त" />
      <filter name="patternReplace" pattern="^~चनू~" replacement="नू" />
      <filter name="patternReplace" pattern="^~चरव~" replacement="रव" />
      <filter name="patternReplace" pattern="^~चाच~" replacement="ाच" />
      <filter name="patternReplace" pattern="^~चाय्च~" replacement="ाय्च" />
      <filter name="patternReplace" pattern="^~चाल~" replacement="ाल" />
      <filter name="patternReplace" pattern="^~चीच~" replacement="ीच" />
      <filter name="patternReplace" pattern="^~चीठास~" replacement="ीठास" />
      <filter name="patternReplace" pattern="^~चेच~" replacement="ेच" />
      <filter name="patternReplace" pattern="^~चेन~" replacement="ेन" />
      <filter name="patternReplace" pattern="^~चेय्धम~" replacement="ेय्धम" />
      <filter name="patternReplace" pattern="^~चेळुम~" replacement="ेळुम" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="patternReplace" pattern="^(?:े(?:ळुम|लधम|राव्द|य्धम|फ्रत|धम|णामर्प|ढुप|डक|च(?:ीठास|रव)|गाम|खरास)|ी(?:व्रूप|ल(?:ाख|धम)|यषिव|तवोभ|ठास|जवऐ|च(?:ीठास|लद्दब|रव)|खरास|कैप)|ा(?:ष्केप|लधम|य्(?:लधम|च(?:ीठास|ळवज|लद्दब|रव|नूसाप|तंय्रप)|खरास)|त(?:ीरक|िरक)|च(?:ीठास|रव|तंय्रप)|खरास)|हस|ळवज|ल(?:ी(?:ळवज|लाख|रव|धम|डक)|द्दब)|र(?:ोमस|ासुन|व|बोरब|तंन)|याविश|न(?:ू(?:साप|रव|धम|डक)|ाय्मरद)|ध्दुरिव|त(?:ाधोरिव|ब(?:ोस|ाब)|फ्राम|ंय्रप))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="patternReplace" pattern="^(?:े(?:लत(?:े|ू|ी|ा|ऊ|ई|ं(?:ी|ा))|च)|ी(?:श(?:े|ी|ा|ऊ|ई|ं(?:े|ू|ी|ा))|लत(?:े|ू|ी|ा|ऊ|ई|ं(?:ी|ा))|नं(?:े|ू|ी|ा)|च)|ा(?:लत(?:े|ू|ी|ा|ऊ|ई|ं(?:ी|ा))|य्(?:लत(?:े|ू|ी|ा|ऊ|ई|ं(?:ी|ा))|च)|नं(?:े|ू|ी|ा)|च)|स(?:े|ा|ऊ|ई|ं(?:े|ू|ी|ा))|लीत(?:े|ू|ी|ा|ऊ|ई|ं(?:ी|ा))|नू(?:ह|त(?:े|ू|ी|ा|ऊ|ई|ं(?:ी|ा)))|त(?:े|ी|ा|ऊ|ई|ं(?:े|ू|ी|ा))|ंच)(?=[^\u094d].{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:ेलतई|ी(?:शई|लतई)|ा(?:लतई|य्लतई)|सई|लीतई|नूतई|तई)~" replacement="ई" />
      <filter name="patternReplace" pattern="^~(?:ेलतऊ|ी(?:शऊ|लतऊ)|ा(?:लतऊ|य्लतऊ)|सऊ|लीतऊ|नूतऊ|तऊ)~" replacement="ऊ" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ेन|ाल)(?=[^\u094d].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो(?:ल|त)|े(?:वा|ल(?:ेल|)|राण|त|ण|चया)|ी(?:वा|ल(?:ेल|)|राण)|ा(?:वा|ल(?:ेल|या)|राण|य्(?:ल(?:ेल|)|राण|ण)|नात|त)|स(?:ोत|ेत)|राण|य(?:्ण|ा)|न(?:ू|ऊ)|ता(?:य्ण|त)|ं(?:ाय्राण|ल|ण))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ो|े|ू|ु|ी|ि|ा(?:य्|)|स्|ं(?:े|ू|ी|ा(?:य्|)|))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/mr-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="patternReplace" pattern="ी" replacement="ि" />
      <filter name="patternReplace" pattern="ू" replacement="ु" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mr" type="text_mr" stored="false" />
  <field name="content_mr" type="text_mr" multiValued="true" stored="false" />
  <field name="anchor_mr" type="text_mr" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Malay -->
  <fieldType name="text_ms" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/ms-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="stemmerOverride" dictionary="lang/ms-stems.txt" />
      <filter name="patternReplace" pattern="^((?:men|pen))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=(?:ada|afkah|afi|aik|ajis|alar|ama|anti|asihat|aung|ego|egosiasi|etral|etralisir|iaga|iat|ihil|ikah|ikmat|ilai|isbah|ista|obat|oda|omor|ominasi|onaktif|ormal|ubuat|ukil|yala|yaman|yanyi|yata|yaring)(?:kan|an|i)?(?:nya|lah|kah|pun|ku|mu){0,2}$)" replacement="$1n" />
      <filter name="patternReplace" pattern="^((?:men|pen))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=[aeiou][a-z]*$)" replacement="$1t" />
      <filter name="patternReplace" pattern="^((?:mem|pem))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=(?:aaf|abuk|acet|adu|ain|aju|akam|akan|aki|akbul|aklum|akmur|akna|aksimal|aksimum|aksud|alu|ampat|ampu|andi|anfaat|anipulasi|anis|anja|ansuh|antap|asak|asuk|asyarakat|asyhur|atang|ati|egah|ekar|enang|entah|erah|erdeka|eriah|eterai|igrasi|ilik|impi|inat|inimal|inimalisir|inimum|inta|inum|iring|iskin|obilisasi|odal|odel|oderasi|odern|odifikasi|ohon|onitor|onopoli|otivasi|uak|ual|uat|uda|udah|ukim|ula|ulai|ulia|ulus|uncul|undur|ungkin|untah|urah|urni|usnah|usuh|utakhir)(?:kan|an|i)?(?:nya|lah|kah|pun|ku|mu){0,2}$)" replacement="$1m" />
      <filter name="patternReplace" pattern="^((?:mem|pem))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=[aeiou][a-z]*$)" replacement="$1p" />
      <filter name="patternReplace" pattern="^((?:meng|peng))(?![^aeiou]*[aeiou][^aeiou]*?(?:nya|lah|kah|pun|ku|mu){0,2}$)(?=(?:abar|abul|abur|acau|agum|ail|ait|aji|alah|ali|alibrasi|alkulasi|ampanye|andang|andung|antong|arakterisasi|arang|arantina|asih|ata|ategori|awal|awin|ayuh|ebiri|ebumi|ecam|ecap|ecewa|ecil|ecoh|ecuali|ecup|edip|ejar|ejut|ekal|ekang|elabu|eliling|eliru|elola|elompok|eluar|eluh|elupas|emas|emaskini|embali|embang|embara|embung|emudi|emuka|ena|enal|enang|encang|endali|endara|endur|ental|epak|epal|epang|epung|erah|eras|ering|erja|eroyok|eruh|eruk|erut|esal|esamping|esan|etahu|etat|etengah|etepi|etik|etua|etuk|ibar|ikis|ilap|ilat|ira|irim|isah|itar|oalisi|obar|ocok|ode|odifikasi|oleksi|oloni|ombinasi|omentar|ompensasi|ompilasi|ompres|omunikasi|ondisi|onfigurasi|onfirmasi|ongsi|onsolidasi|onstruksi|onsumsi|ontak|ontrak|ontrol|onversi|oordinasi|oordinir|opi|orban|orek|oreksi|osong|otor|oyak|uak|uasa|uat|ubur|ucil|ucur|udus|ukuh|ukus|ulit|umandang|umpul|unci|uning|unjung|unyah|upas|urang|uras|urung|usut|utip|utuk)(?:kan|an|i)?(?:nya|lah|kah|pun|ku|mu){0,2}$)" replacement="$1k" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
      <filter name="indonesianStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ms" type="text_ms" stored="false" />
  <field name="content_ms" type="text_ms" multiValued="true" stored="false" />
  <field name="anchor_ms" type="text_ms" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Burmese -->
  <fieldType name="text_my" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/my-letters.txt" />
      <charFilter name="patternReplace" pattern="[\u00ad\u200b-\u200d\u2060](?&lt;=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f].)[\u00ad\u200b-\u200d\u2060]*(?=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="\u1040(?:(?=[\u102b-\u103e]|[\u1000-\u1021]\u103a)|(?&lt;=[\u1000-\u103e].)(?![\u1040-\u1049.:]))" replacement="ဝ" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_my" type="text_my" stored="false" />
  <field name="content_my" type="text_my" multiValued="true" stored="false" />
  <field name="anchor_my" type="text_my" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="pairs_my" type="pairs" multiValued="true" stored="false" omitPositions="true" />
  <copyField source="loose_my" dest="pairs_my" />
  <!-- Nepali -->
  <fieldType name="text_ne" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/ne-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="patternReplace" pattern="^ै(?:म|टाब|गंस|क)(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ैगंस~" replacement="गंस" />
      <filter name="patternReplace" pattern="^~ैटाब~" replacement="टाब" />
      <filter name="patternReplace" pattern="^~ैम~" replacement="ाम" />
      <filter name="patternReplace" pattern="^~ैक~" replacement="ोक" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ोक|े(?:ल|राब|य्धम)|ीक|ि(?:थाम|तर्प|छप|घअ|खेद)|ा(?:राव्द|म|दंभ|क)|र(?:्तिभ|ित|ासुनअ)|म्मस|फ्रत|त(?:िस|फ्राम)|टाब|चीब|गंस|ईाल)(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ि(?:थाम|खेद)|र्तिभ|म्मस|चीब|गंस)(?=[^\u094d].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ूरह|ुरह)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="patternReplace" pattern="^(?:्न(?:ि|छ(?:्|द्|ं|))|ोय(?:्(?:थ्|)|ि)|ैद(?:्|)|े(?:न(?:्|ि)|थ्)|ु(?:न(?:्|)|छ(?:्|द्|ं|))|ाद्|न्|छ(?:्|द्|ं|)|एि|ंौछ(?:्|द्|ं|))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="patternReplace" pattern="^(?:्|ो|ै|े|ू|ु|ी|ि|ा)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ne-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ne" type="text_ne" stored="false" />
  <field name="content_ne" type="text_ne" multiValued="true" stored="false" />
  <field name="anchor_ne" type="text_ne" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Odia -->
  <fieldType name="text_or" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/or-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/or-stems.txt" />
      <filter name="patternReplace" pattern="^(?:େ(?:ଲି(?:ଥ(?:ୁ|ି)|)|ରାବି|ବି)|ୁ(?:ତଂ|କାବି)|ି(?:ତଂ(?:ାଥ(?:ୁ|ି)|ଛ(?:ୁ|ି)|)|ଛ(?:ୁ|ି|ଇାଯା))|ା(?:ଲି(?:ଥ(?:ୁ|ି|ଇାଯା)|)|ବି(?:ଥ(?:ୁ|ି)|))|ରାବି|ବି|ଏା(?:ଯା|ଥ(?:ୁ|ି)))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/or-stems.txt" />
      <filter name="patternReplace" pattern="^(?:େର(?:ାଠ(?:କଂ|)|)|ୁ(?:ର(?:ାଠ(?:କଂ|)|)|ଠ|କ(?:ଂ|))|ାରାବ୍ଦ|ର(?:କଂ|)|କଂ|ଇାପ)(?=[^\u0b4d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/or-stems.txt" />
      <filter name="patternReplace" pattern="^(?:େନାମ|ିଟ|ାଟ|ହୂମସ|ନାମ|କ(?:ିଡୁଗ|ାଡୁଗ)|ଏି(?:ଡୁଗ|ଟ))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/or-stems.txt" />
      <filter name="patternReplace" pattern="^(?:େ|ୂ|ୁ|ୀ|ି|ା)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/or-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_or" type="text_or" stored="false" />
  <field name="content_or" type="text_or" multiValued="true" stored="false" />
  <field name="anchor_or" type="text_or" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Punjabi -->
  <fieldType name="text_pa" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/pa-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/pa-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ੇ(?:ਦ(?:ਂ(?:ਉ|)|)|ਣ|ਗ(?:ਣ|ਂਾ))|ੀ(?:ਦ(?:ਂ(?:ਉ|)|)|ਣ|ਗੇ)|ਾ(?:ਦ(?:ਂ(?:ਉ|)|)|ਣ(?:ਉ|)|ਗ(?:ੇ|ਂਾ))|ਣਉ|ਂਆ(?:ੀ(?:ਦ(?:ਂ(?:ਉ|)|)|ਗਣ)|ਿਦ(?:ਂ(?:ਉ|)|)))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/pa-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ੇ|ੂ|ੁ|ੀ|ਿ|ਾ|ਏਾ|ਈਾ|ਆ(?:ਿ|ਇਾ)|ਂ(?:ੋ|ੀ|ਾ(?:ਵਾ|)|ਓਿ|ਆ(?:ੂ|ੀ|ਿ|ਈਾ|)))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/pa-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_pa" type="text_pa" stored="false" />
  <field name="content_pa" type="text_pa" multiValued="true" stored="false" />
  <field name="anchor_pa" type="text_pa" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Sanskrit -->
  <fieldType name="text_sa" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/sa-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="patternReplace" pattern="[\u0951-\u0954\u1cd0-\u1ce8]" replacement="" />
      <filter name="patternReplace" pattern="म्$" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/sa-stems.txt" />
      <filter name="patternReplace" pattern="^(?:्(?:न(?:ू|ी|ा)|दा|त(?:े|ा))|ौ|ो|ैय(?:्|ा)|े(?:तं|)|ु(?:सा|ष(?:े|ु|ी|ि)|तं|)|ी|ि(?:न(?:ू|ा)|त(?:य्षि|ं(?:य्षि|))|णा|)|ा(?:व्ति|न(?:ु|ि)|ण(?:ु|ि)|)|य(?:्स|ा)|ने|णे|ः(?:ो|ै|े|ु|ी|ि(?:भ(?:ु|ी|ि|ा)|)|ा(?:य(?:्|ा)|)|य्भ(?:े|ु|ी|ि|ा)|)|ं(?:ु(?:ति|)|ी|ि|ा(?:य(?:्(?:भा|)|ा)|न(?:ू|ी|ा)|ण(?:ू|ी|ा)|)|))(?=[^\u094d].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sa-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_sa" type="text_sa" stored="false" />
  <field name="content_sa" type="text_sa" multiValued="true" stored="false" />
  <field name="anchor_sa" type="text_sa" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Santali -->
  <fieldType name="text_sat" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/sat-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <charFilter name="patternReplace" pattern="-(?&lt;=[ᱜᱡᱫᱵ].)(?=ᱟ)|\.(?&lt;=[ᱚᱟᱮ].)(?=[ᱚ-ᱷ])" replacement="" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="patternReplace" pattern="[ᱸᱹᱺᱻᱽ]" replacement="" />
      <filter name="patternReplace" pattern="ᱶ" replacement="ᱣ" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/sat-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ᱮᱜ|ᱚ(?:ᱫ|ᱦ))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sat-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ᱱ(?:ᱮ(?:ᱷᱴ|ᱨ)|ᱤᱨ|ᱚᱷᱠ)|ᱮ(?:ᱨ|ᱛ)|ᱫᱮᱥ|ᱡᱤᱱᱤᱨ|ᱜᱟ(?:ᱱ(?:ᱮᱨ|ᱤᱠ)|ᱭᱮᱨ|ᱣᱚᱠ))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sat-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ᱱᱤᱠ|ᱚᱠ)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sat-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ᱮᱛᱟᱠ|ᱭᱟ(?:ᱱ(?:ᱮ(?:ᱞ|)|ᱟᱠ)|ᱫᱮ(?:ᱠ|ᱞ|))|ᱟ(?:ᱱ(?:ᱮ(?:ᱞ|)|ᱟᱠ(?:ᱟ|))|ᱫ(?:ᱮ(?:ᱠ|ᱞ|)|ᱟᱠᱟ)|ᱜᱚ))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sat-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_sat" type="text_sat" stored="false" />
  <field name="content_sat" type="text_sat" multiValued="true" stored="false" />
  <field name="anchor_sat" type="text_sat" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Sindhi -->
  <fieldType name="text_sd" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/sd-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/sd-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ی(?:ڻ|دن(?:ی|))|ڻ|ڙدن(?:ی|)|و(?:ڻ|دن(?:ی|))|نویدن(?:ی|)|لی|ا(?:ڻ|دن(?:ی|)))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sd-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ی|ہ|و(?:ی|)|ن(?:ی(?:ا|)|و(?:ی(?:ا|)|)|ای|)|ا(?:ی|))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sd-stems.txt" />
      <filter name="patternReplace" pattern="^(?:یدن|ڻ|ودن|ادن)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/sd-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_sd" type="text_sd" stored="false" />
  <field name="content_sd" type="text_sd" multiValued="true" stored="false" />
  <field name="anchor_sd" type="text_sd" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Sinhala -->
  <fieldType name="text_si" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/si-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/si-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ිය|්ත)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/si-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ේ(?:ග|)|ීද(?:ේ|ලව|)|ිහ(?:ෙ|)|්න(?:ෙ(?:ග|)|ි(?:ලව|))|ලව|ට(?:ලව|))(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/si-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ෝ|ු(?:රව|කෙ)|්(?:න(?:ු(?:රව|)|ය|)|ක(?:ෙ|))|ක)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/si-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ු|ී|ි|ා|්|ව|ය)(?=[^\u0dca].{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/si-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_si" type="text_si" stored="false" />
  <field name="content_si" type="text_si" multiValued="true" stored="false" />
  <field name="anchor_si" type="text_si" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Tamil -->
  <fieldType name="text_ta" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/ta-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="patternReplace" pattern="^்(?:ப|த|ச|க)(?=[\u0bbe-\u0bc8\u0b95-\u0bb9].{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="patternReplace" pattern="^(?:்(?:ல(?:ி(?:வ|ற்ற|ய|த்த|ட்ட|)|ா(?:வ|ய|த்த|))|ம(?:ு(?:வ|லி(?:வ|ய|த்த|)|ய(?:ை(?:வ|ய|)|)|க(?:்க(?:ு(?:வ|ய|த்த|)|)|ா(?:வ|ய|))|)|டி(?:வ|ய|த்த|))|ன(?:ி(?:வ|ற்ற|ய|த்த|ட்ட|)|டு(?:வ|ய|த்த|)))|ை(?:வ|ய|னி(?:வ|ய|த்த|)|த்த|)|ு(?:த்(?:நுரிலி(?:வ|ய|த்த|)|த)|டோ(?:வ|ய|த்த|)|க்(?:றி(?:வ|ற்ற|ய|த்த|ட்ட|)|க(?:ு(?:வ|ற்ற|ய|த்த|ட்ட|)|)))|ள்ளுலி(?:வ|ய|த்த|)|யைடு(?:வ|ய|த்த|)|னா(?:வ|ய|க்(?:றி(?:வ|ய|த்த|)|க(?:ு(?:வ|ய|த்த|)|))|)|கா(?:வ|ய|க்(?:றி(?:வ|ய|த்த|)|க(?:ு(?:வ|ய|த்த|)|))|))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:்(?:லிட்ட|னிட்ட)|ுக்(?:றிட்ட|குட்ட))~" replacement="ுட" />
      <filter name="patternReplace" pattern="^~(?:்(?:லிற்ற|னிற்ற)|ுக்(?:றிற்ற|குற்ற))~" replacement="ுற" />
      <filter name="patternReplace" pattern="^~(?:்(?:ல(?:ித்த|ாத்த)|ம(?:ு(?:லித்த|க்குத்த)|டித்த)|ன(?:ித்த|டுத்த))|ை(?:னித்த|த்த)|ு(?:த்(?:நுரிலித்த|த)|டோத்த|க்(?:றித்த|குத்த))|ள்ளுலித்த|யைடுத்த|னாக்(?:றித்த|குத்த)|காக்(?:றித்த|குத்த))~" replacement="்ம" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="patternReplace" pattern="^(?:்ளக(?:்(?:ங|க)|)|ளக(?:்(?:ங|க)|))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:்ளக்ங|ளக்ங)~" replacement="்ம" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="patternReplace" pattern="^(?:்(?:ளா(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த))|ர(?:ா(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த))|ன(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த)))|மோ(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த))|ன(?:ே(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த))|ா(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த))))|ு(?:த(?:வ|ற(?:்னிக(?:்க|)|ிக(?:்க|ுடப்ப|))|யி|ப்ப|னி|த்(?:ந|த)|ட்டப்ப)|க்றதவ)|ரா(?:ற(?:்னிக(?:்க|)|ிக(?:்க|))|னி|த்(?:ந|த))|ன(?:ற(?:்னிக(?:்க|ுடப்ப|)|ிக(?:்க|))|னி|த்(?:ந|த)|ட்டப்ப)|ட்டப்ப)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="patternReplace" pattern="^(?:்(?:ம|)|ை|ு|ி|ா|ம)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ள்ள|ல்ல|ற்ற|ன்ன|ண்ண|ட்ட)(?=..{0})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ட்ட~" replacement="ட" />
      <filter name="patternReplace" pattern="^~ண்ண~" replacement="ண" />
      <filter name="patternReplace" pattern="^~ன்ன~" replacement="ன" />
      <filter name="patternReplace" pattern="^~ற்ற~" replacement="ற" />
      <filter name="patternReplace" pattern="^~ல்ல~" replacement="ல" />
      <filter name="patternReplace" pattern="^~ள்ள~" replacement="ள" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ta-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ta" type="text_ta" stored="false" />
  <field name="content_ta" type="text_ta" multiValued="true" stored="false" />
  <field name="anchor_ta" type="text_ta" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Telugu -->
  <fieldType name="text_te" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/te-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/te-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ో(?:ల|త)|ైప|ే(?:నోల|టంక|చ)|ూనోల|ు(?:న|క)|ీక|ి(?:న(?:్నా|ోల|)|డంున|చంున|క(?:ోల|ినా|))|ాగ|ల్లవ|నై(?:మ|ప)|ంసోక)(?=[^\u0c4d].{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:ి(?:న్నా|కినా)|నైమ)~" replacement="ం" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/te-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ు(?:ళ్ళ(?:ు|)|ల(?:్ళ|ా|))|ల(?:్ళ|ా|))(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~(?:ులా|లా)~" replacement="ం" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/te-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ు(?:రా(?:న్నుతు|తు|)|మా|నా|డా)|ి(?:లా|యా|నాడ|దం(?:ుతు|ి)|డం)|న(?:్నుతు|ి)|ండ)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/te-stems.txt" />
      <filter name="patternReplace" pattern="^(?:్|ె|ూ|ు(?:మ|డు|)|ీ|ి(?:డు|)|ా|ం)(?=..{1})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/te-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_te" type="text_te" stored="false" />
  <field name="content_te" type="text_te" multiValued="true" stored="false" />
  <field name="anchor_te" type="text_te" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Thai -->
  <fieldType name="text_th" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/th-letters.txt" />
      <charFilter name="patternReplace" pattern="[\u00ad\u200b-\u200d\u2060](?&lt;=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f].)[\u00ad\u200b-\u200d\u2060]*(?=[\u0e01-\u0e4e\u0e81-\u0edf\u1780-\u17d3\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="([\u0e48-\u0e4c\u0ec8-\u0ecc])([\u0e31\u0e34-\u0e3a\u0e47\u0e4d\u0eb1\u0eb4-\u0ebc\u0ecd]+)|([\u0e30\u0e32\u0e33\u0eb0\u0eb2\u0eb3])([\u0e48-\u0e4b\u0ec8-\u0ecb])" replacement="$2$1$4$3" />
      <charFilter name="patternReplace" pattern="\u0e4d([\u0e48-\u0e4b]?)\u0e32" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_th" type="text_th" stored="false" />
  <field name="content_th" type="text_th" multiValued="true" stored="false" />
  <field name="anchor_th" type="text_th" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="pairs_th" type="pairs" multiValued="true" stored="false" omitPositions="true" />
  <copyField source="loose_th" dest="pairs_th" />
  <!-- Filipino -->
  <fieldType name="text_tl" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/tl-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="icuNormalizer2" form="nfc" mode="decompose" />
      <filter name="patternReplace" pattern="[\u0300-\u0303]" replacement="" />
      <filter name="icuNormalizer2" form="nfc" />
      <filter name="patternReplace" pattern="(?&lt;=[aeiou])['’][ty]$" replacement="" />
      <filter name="patternReplace" pattern="(?&lt;=[bdgkmpst])(?:u(?=w[ei])|i(?=y[eou].))" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="^(?:makakapag|makapagpa|makikipag|nakakapag|nakapagpa|nakikipag|pakikipag)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:pinakama)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:tagapag)([bdghklmnprstwy])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:ipinapa|magkaka|magpapa|makapag|makipag|nagkaka|nagpapa|nakapag|nakipag|pagkaka|pagpapa)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:ipinag)([bdghklmnprstwy])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:makaka|nakaka|napaka|pinaka)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:mapag|pinag)([bdghklmnprstwy])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:pangg)([aeiou])([^~=0-9]{2,})$" replacement="~g$1$2" />
      <filter name="patternReplace" pattern="^(?:pangk)([aeiou])([^~=0-9]{2,})$" replacement="~k$1$2" />
      <filter name="patternReplace" pattern="^(?:ipapa|ipina|magka|magpa|nagka|nagpa|pagka)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:ipag)([bdghklmnprstwy])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:pamb)([aeiou])([^~=0-9]{2,})$" replacement="~b$1$2" />
      <filter name="patternReplace" pattern="^(?:pand)([aeiou])([^~=0-9]{2,})$" replacement="~d$1$2" />
      <filter name="patternReplace" pattern="^(?:panl)([aeiou])([^~=0-9]{2,})$" replacement="~l$1$2" />
      <filter name="patternReplace" pattern="^(?:pamp)([aeiou])([^~=0-9]{2,})$" replacement="~p$1$2" />
      <filter name="patternReplace" pattern="^(?:mai|nai)([bdghklmnprstwy])([aeiou])([^~=0-9]{2,})$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:mag|nag|pag)([aeiou])\1([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:maka|naka)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:mag|nag|pag)([bdghklmnprstwy])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:ma|na)([bdghklmnprstwy])([aeiou])([^~=0-9]{2,})$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:ipa)([^~=0-9]{4,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:ma|na)([aeiou])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:i)([bdghklmnprstwy])([aeiou])([^~=0-9]{2,})$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="^(?:nil)([aeiou])([^~=0-9]{2,})$" replacement="~l$1$2" />
      <filter name="patternReplace" pattern="^(?:)([bdghklmnprstwy])in([aeiou])([^~=0-9]{2,})$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:)([bdghklmnprstwy])um([aeiou])([^~=0-9]{2,})$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:in|um)([aeiou])([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="^(?:)([bdghklmnprstwy])([aeiou])\1([lrwy])\2([^~=0-9]{1,})$" replacement="~$1$3$2$4" />
      <filter name="patternReplace" pattern="^(?:d)([aeiou])r\1([^~=0-9]{2,})$" replacement="~d$1$2" />
      <filter name="patternReplace" pattern="^(?:)([bdghklmnprstwy])([aeiou])\1\2([^~=0-9]{2,})$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:)([aeiou])\1([^~=0-9]{3,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{1,})aang$" replacement="~$1aan" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{1,})hang$" replacement="~$1han" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{1,})hing$" replacement="~$1hin" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})([aeiou])ng$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{3,})uhan$" replacement="~$1o" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{3,})([aeiou])han$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{2,})u([bdghklmnprstwy])an$" replacement="~$1o$2" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{2,})([aeiou])([bdghklmnprstwy])an$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{3,})aan$" replacement="~$1a" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{3,})ian$" replacement="~$1i" />
      <filter name="patternReplace" pattern="^(?:ka)([^~=0-9]{3,})uan$" replacement="~$1o" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{1,})ungan$" replacement="~$1ong" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{1,})ungin$" replacement="~$1ong" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})uhan$" replacement="~$1o" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})uhin$" replacement="~$1o" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})([aeiou])han$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})([aeiou])hin$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{2,})u([bdghklmnprstwy])an$" replacement="~$1o$2" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{2,})u([bdghklmnprstwy])in$" replacement="~$1o$2" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{2,})([aeiou])([bdghklmnprstwy])an$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{2,})([aeiou])([bdghklmnprstwy])in$" replacement="~$1$2$3" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})aan$" replacement="~$1a" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})ain$" replacement="~$1a" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})ian$" replacement="~$1i" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})iin$" replacement="~$1i" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})uan$" replacement="~$1o" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})([aeiou])ng$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:)([^~=0-9]{3,})([aeiou])n$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tl-stems.txt" />
      <filter name="patternReplace" pattern="=$" replacement="" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_tl" type="text_tl" stored="false" />
  <field name="content_tl" type="text_tl" multiValued="true" stored="false" />
  <field name="anchor_tl" type="text_tl" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Kokborok -->
  <fieldType name="text_trp" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/trp-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="patternReplace" pattern="[əǝ]" replacement="w" />
      <filter name="patternReplace" pattern="ŋ" replacement="ng" />
      <filter name="icuNormalizer2" form="nfc" mode="decompose" />
      <filter name="patternReplace" pattern="[\u0300-\u0302]" replacement="" />
      <filter name="icuNormalizer2" form="nfc" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/trp-stems.txt" />
      <filter name="patternReplace" pattern="^(?:wna|o(?:n|hk|)|i(?:w|n|a(?:n|b))|a(?:n|hk))(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/trp-stems.txt" />
      <filter name="patternReplace" pattern="^kor(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/trp-stems.txt" />
      <filter name="patternReplace" pattern="^(?:kaj|ial(?:hk|)|gnal|arg)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/trp-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="^(?:bu|ma)([^~=0-9]{5,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/trp-roots.txt" />
      <filter name="patternReplace" pattern="=$" replacement="" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_trp" type="text_trp" stored="false" />
  <field name="content_trp" type="text_trp" multiValued="true" stored="false" />
  <field name="anchor_trp" type="text_trp" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Amazigh -->
  <fieldType name="text_tzm" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/tzm-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="icuNormalizer2" form="nfc" mode="decompose" />
      <filter name="patternReplace" pattern="[\u0300-\u0302\u030c\u0323\u0331]" replacement="" />
      <filter name="icuNormalizer2" form="nfc" />
      <filter name="patternReplace" pattern="(?&lt;=[^e])e+|^e(?=[^e])" replacement="" />
      <filter name="patternReplace" pattern="gh|γ" replacement="ɣ" />
      <filter name="patternReplace" pattern="ε" replacement="ɛ" />
      <filter name="patternReplace" pattern="kh" replacement="x" />
      <filter name="patternReplace" pattern="[cs]h" replacement="c" />
      <filter name="patternReplace" pattern="ou" replacement="u" />
      <filter name="length" min="1" max="255" />
      <filter name="stemmerOverride" dictionary="lang/tzm-stems.txt" />
      <filter name="patternReplace" pattern="^(?:i)([^~=0-9]{2,})atn$" replacement="~$1a" />
      <filter name="patternReplace" pattern="^(?:i)([^~=0-9]{3,})awn$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:i)([^~=0-9]{3,})iwn$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:t)([aiu])([^~=0-9]{3,})in$" replacement="~$2" />
      <filter name="patternReplace" pattern="^(?:t)([^~=0-9]{3,})in$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:yi)([^~=0-9]{3,})n$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:t)([aiu])([^~=0-9]{3,})t$" replacement="~$2" />
      <filter name="patternReplace" pattern="^(?:wa|wu|yi)([^~=0-9]{3,})$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:i)([^~=0-9]{3,})n$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:t)([^~=0-9]{3,})t$" replacement="~$1" />
      <filter name="patternReplace" pattern="^(?:t)([bcdfghjklmnqrstvxzɣɛ])([^~=0-9]{2,})$" replacement="~$1$2" />
      <filter name="patternReplace" pattern="^(?:t)([aiu])([^~=0-9]{3,})$" replacement="~$2" />
      <filter name="patternReplace" pattern="^(?:)([aiu])([^~=0-9]{3,})$" replacement="~$2" />
      <filter name="patternReplace" pattern="^~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/tzm-stems.txt" />
      <filter name="patternReplace" pattern="=$" replacement="" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_tzm" type="text_tzm" stored="false" />
  <field name="content_tzm" type="text_tzm" multiValued="true" stored="false" />
  <field name="anchor_tzm" type="text_tzm" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Urdu -->
  <fieldType name="text_ur" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/ur-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="[\u0300\u0301\u064b-\u065f\u0670\u0610-\u061a\u0640\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0981\u0b01\u0c01\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="reverseString" />
      <filter name="stemmerOverride" dictionary="lang/ur-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ے(?:ن|ت)|ں(?:ی(?:یا|)|و(?:ی|ا|)|ای)|ناگ|تا(?:ی|)|ا(?:ن|ت))(?=..{2})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ں(?:ییا|وا)~" replacement="ا" />
      <filter name="patternReplace" pattern="^~ناگ~" replacement="ہ" />
      <filter name="patternReplace" pattern="^~(?:ں(?:وی|ای)|تای)~" replacement="ی" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ur-stems.txt" />
      <filter name="patternReplace" pattern="^ں(?:و(?:ی|)|ای)(?=..{1})" replacement="~$0~" />
      <filter name="patternReplace" pattern="^~ں(?:وی|ای)~" replacement="ی" />
      <filter name="patternReplace" pattern="^~.*~" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ur-stems.txt" />
      <filter name="patternReplace" pattern="^(?:ے|ی|ہ|ا)(?=..{2})" replacement="" />
      <filter name="stemmerOverride" dictionary="lang/ur-stems.txt" />
      <filter name="reverseString" />
      <filter name="patternReplace" pattern="=$" replacement="" />
      <filter name="asciiFolding" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ur" type="text_ur" stored="false" />
  <field name="content_ur" type="text_ur" multiValued="true" stored="false" />
  <field name="anchor_ur" type="text_ur" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <!-- Vietnamese -->
  <fieldType name="text_vi" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="mapping" mapping="lang/vi-letters.txt" />
      <charFilter name="patternReplace" pattern="(?:(?=[_.:˖˟\p{Nd}])|(?&lt;=\p{Nd}))(?:_|[.:](?:(?&lt;!\p{Nd}.)|(?!\p{Nd}))|[˖˟](?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z].)(?:˖|(?!\p{Nd}))(?![\p{L}˖˟]))(?!(?&lt;=(?&lt;![\p{L}\p{Nd}])[A-Za-z]˖˖)(?![\p{L}˖˟]))|(\p{Nd}(?&lt;=[\p{L}\p{M}˖\u00ad\u200c\u200d].)|(?&lt;=\p{Nd})(?![\ufe0f\u20e3])[\p{L}\p{M}\u00ad\u200c\u200d]))" replacement=" $1" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="\.(?:(?&lt;!^0\.)(?=(?:[0-9]{2,3}\.){0,8}[0-9]{3}(?:\.[0-9]{1,2})?$)|(?&lt;=[0-9]{3}\.)00$)" replacement="" />
      <filter name="icuNormalizer2" form="nfc" mode="decompose" />
      <filter name="patternReplace" pattern="([iou])([\u0300\u0301\u0303\u0309\u0323])([aey])" replacement="$1$3$2" />
      <filter name="icuNormalizer2" form="nfc" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_vi" type="text_vi" stored="false" />
  <field name="content_vi" type="text_vi" multiValued="true" stored="false" />
  <field name="anchor_vi" type="text_vi" multiValued="true" stored="false" omitTermFreqAndPositions="true" omitNorms="true" />
  <field name="pairs_vi" type="pairs" multiValued="true" stored="false" omitPositions="true" />
  <copyField source="loose_vi" dest="pairs_vi" />
</schema>
