<?xml version="1.0" encoding="UTF-8"?>
<schema name="anvesh-f50c6feaaea2" version="1.7">
  <!-- Generated from the language packs by `anvesh solr-config`. -->
  <uniqueKey>id</uniqueKey>
  <fieldType name="string" class="solr.StrField" />
  <fieldType name="long" class="solr.LongPointField" />
  <field name="_version_" type="long" indexed="false" stored="false" />
  <field name="sent_at" type="long" indexed="false" stored="false" />
  <field name="id" type="string" required="true" />
  <field name="url" type="string" indexed="false" docValues="false" />
  <field name="lang" type="string" />
  <field name="langs" type="string" multiValued="true" stored="false" docValues="false" />
  <field name="site" type="string" />
  <field name="domains" type="string" multiValued="true" stored="false" docValues="false" />
  <field name="title" type="text_general" stored="true" storeOffsetsWithPositions="true" />
  <field name="words" type="text_general" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <fieldType name="text_general" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e01-\u0e4e])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e01-\u0e4e])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0e4d([\u0e48-\u0e4b]?)\u0e32" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="\u0e33([\u0e48-\u0e4b])" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="เเ" replacement="แ" />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e81-\u0edf])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e81-\u0edf])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0ecd([\u0ec8-\u0ecb]?)\u0eb2" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="\u0eb3([\u0ec8-\u0ecb])" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="ເເ" replacement="ແ" />
      <charFilter name="patternReplace" pattern="ຫນ" replacement="ໜ" />
      <charFilter name="patternReplace" pattern="ຫມ" replacement="ໝ" />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1780-\u17d3])[\u00ad\u200b-\u200d\u2060]+(?=[\u1780-\u17d3])" replacement="" />
      <charFilter name="patternReplace" pattern="(\u17d2រ)(\u17d2[\u1780-\u17a2])" replacement="$2$1" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b8" replacement="ើ" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b6" replacement="ោ" />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1000-\u103f])[\u00ad\u200b-\u200d\u2060]+(?=[\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="\u1040(?=[\u102b-\u103e]|[\u1000-\u1021]\u103a)" replacement="ဝ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u064b-\u065f\u0670\u0610-\u061a\u0640]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\u0abc" replacement="" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="patternReplace" pattern="[\u0a3c\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="patternReplace" pattern="\u0cbc" replacement="" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="patternReplace" pattern="ൺ" replacement="ണ്" />
      <filter name="patternReplace" pattern="ൻ്?" replacement="ന്" />
      <filter name="patternReplace" pattern="ർ" replacement="ര്" />
      <filter name="patternReplace" pattern="ൽ" replacement="ല്" />
      <filter name="patternReplace" pattern="ൾ" replacement="ള്" />
      <filter name="patternReplace" pattern="ൿ" replacement="ക്" />
      <filter name="patternReplace" pattern="ൌ" replacement="ൗ" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="patternReplace" pattern="[\u0b3c\u0b01]" replacement="" />
      <filter name="patternReplace" pattern="[ୱଵ]" replacement="ବ" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="patternReplace" pattern="අා" replacement="ආ" />
      <filter name="patternReplace" pattern="අැ" replacement="ඇ" />
      <filter name="patternReplace" pattern="අෑ" replacement="ඈ" />
      <filter name="patternReplace" pattern="එ්" replacement="ඒ" />
      <filter name="patternReplace" pattern="ඔ්" replacement="ඕ" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="patternReplace" pattern="ஶ" replacement="ஸ" />
      <filter name="patternReplace" pattern="[\u0c3c\u0c01]" replacement="" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="patternReplace" pattern="ѐ" replacement="е" />
      <filter name="patternReplace" pattern="ѝ" replacement="и" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_general" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e01-\u0e4e])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e01-\u0e4e])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0e4d([\u0e48-\u0e4b]?)\u0e32" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="\u0e33([\u0e48-\u0e4b])" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="เเ" replacement="แ" />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e81-\u0edf])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e81-\u0edf])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0ecd([\u0ec8-\u0ecb]?)\u0eb2" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="\u0eb3([\u0ec8-\u0ecb])" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="ເເ" replacement="ແ" />
      <charFilter name="patternReplace" pattern="ຫນ" replacement="ໜ" />
      <charFilter name="patternReplace" pattern="ຫມ" replacement="ໝ" />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1780-\u17d3])[\u00ad\u200b-\u200d\u2060]+(?=[\u1780-\u17d3])" replacement="" />
      <charFilter name="patternReplace" pattern="(\u17d2រ)(\u17d2[\u1780-\u17a2])" replacement="$2$1" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b8" replacement="ើ" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b6" replacement="ោ" />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1000-\u103f])[\u00ad\u200b-\u200d\u2060]+(?=[\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="\u1040(?=[\u102b-\u103e]|[\u1000-\u1021]\u103a)" replacement="ဝ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u064b-\u065f\u0670\u0610-\u061a\u0640]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="patternReplace" pattern="\u0abc" replacement="" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="patternReplace" pattern="[\u0a3c\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="patternReplace" pattern="\u0cbc" replacement="" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="patternReplace" pattern="ൺ" replacement="ണ്" />
      <filter name="patternReplace" pattern="ൻ്?" replacement="ന്" />
      <filter name="patternReplace" pattern="ർ" replacement="ര്" />
      <filter name="patternReplace" pattern="ൽ" replacement="ല്" />
      <filter name="patternReplace" pattern="ൾ" replacement="ള്" />
      <filter name="patternReplace" pattern="ൿ" replacement="ക്" />
      <filter name="patternReplace" pattern="ൌ" replacement="ൗ" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="patternReplace" pattern="[\u0b3c\u0b01]" replacement="" />
      <filter name="patternReplace" pattern="[ୱଵ]" replacement="ବ" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="patternReplace" pattern="අා" replacement="ආ" />
      <filter name="patternReplace" pattern="අැ" replacement="ඇ" />
      <filter name="patternReplace" pattern="අෑ" replacement="ඈ" />
      <filter name="patternReplace" pattern="එ්" replacement="ඒ" />
      <filter name="patternReplace" pattern="ඔ්" replacement="ඕ" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="patternReplace" pattern="ஶ" replacement="ஸ" />
      <filter name="patternReplace" pattern="[\u0c3c\u0c01]" replacement="" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="patternReplace" pattern="ѐ" replacement="е" />
      <filter name="patternReplace" pattern="ѝ" replacement="и" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <dynamicField name="title_*" type="text_general" stored="true" storeOffsetsWithPositions="true" />
  <dynamicField name="content_*" type="text_general" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <dynamicField name="grams_*" type="grams_general" multiValued="true" stored="false" omitPositions="true" />
  <!-- Assamese -->
  <fieldType name="text_as" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_as" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_as" type="text_as" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_as" type="text_as" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_as" type="grams_as" multiValued="true" stored="false" omitPositions="true" />
  <!-- Bengali -->
  <fieldType name="text_bn" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="length" min="1" max="255" />
      <filter name="bengaliNormalization" />
      <filter name="bengaliStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_bn" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_bn" type="text_bn" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_bn" type="text_bn" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_bn" type="grams_bn" multiValued="true" stored="false" omitPositions="true" />
  <!-- English -->
  <fieldType name="text_en" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="englishPossessive" />
      <filter name="porterStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_en" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_en" type="text_en" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_en" type="text_en" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_en" type="grams_en" multiValued="true" stored="false" omitPositions="true" />
  <!-- Gujarati -->
  <fieldType name="text_gu" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="\u0abc" replacement="" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_gu" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="\u0abc" replacement="" />
      <filter name="patternReplace" pattern="ઁ|ઙ્(?=[ક-ઘ])|ઞ્(?=[ચ-ઝ])|ણ્(?=[ટ-ઢ])|ન્(?=[ક-ઘચ-ઝટ-ઢત-ધ])|મ્(?=[પ-ભ])" replacement="ં" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_gu" type="text_gu" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_gu" type="text_gu" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_gu" type="grams_gu" multiValued="true" stored="false" omitPositions="true" />
  <!-- Hindi -->
  <fieldType name="text_hi" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="hindiNormalization" />
      <filter name="hindiStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_hi" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_hi" type="text_hi" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_hi" type="text_hi" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_hi" type="grams_hi" multiValued="true" stored="false" omitPositions="true" />
  <!-- Indonesian -->
  <fieldType name="text_id" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="indonesianStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_id" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_id" type="text_id" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_id" type="text_id" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_id" type="grams_id" multiValued="true" stored="false" omitPositions="true" />
  <!-- Khmer -->
  <fieldType name="text_km" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1780-\u17d3])[\u00ad\u200b-\u200d\u2060]+(?=[\u1780-\u17d3])" replacement="" />
      <charFilter name="patternReplace" pattern="(\u17d2រ)(\u17d2[\u1780-\u17a2])" replacement="$2$1" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b8" replacement="ើ" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b6" replacement="ោ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_km" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1780-\u17d3])[\u00ad\u200b-\u200d\u2060]+(?=[\u1780-\u17d3])" replacement="" />
      <charFilter name="patternReplace" pattern="(\u17d2រ)(\u17d2[\u1780-\u17a2])" replacement="$2$1" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b8" replacement="ើ" />
      <charFilter name="patternReplace" pattern="\u17c1\u17b6" replacement="ោ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="\u17d2ដ" replacement="្ត" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_km" type="text_km" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_km" type="text_km" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_km" type="grams_km" multiValued="true" stored="false" omitPositions="true" />
  <!-- Kannada -->
  <fieldType name="text_kn" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="\u0cbc" replacement="" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_kn" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="\u0cbc" replacement="" />
      <filter name="patternReplace" pattern="ಙ್(?=[ಕ-ಘ])|ಞ್(?=[ಚ-ಝ])|ಣ್(?=[ಟ-ಢ])|ನ್(?=[ಚ-ಝಟ-ಢತ-ಧ])|ಮ್(?=[ಪ-ಭ])" replacement="ಂ" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_kn" type="text_kn" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_kn" type="text_kn" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_kn" type="grams_kn" multiValued="true" stored="false" omitPositions="true" />
  <!-- Konkani -->
  <fieldType name="text_kok" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_kok" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_kok" type="text_kok" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_kok" type="text_kok" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_kok" type="grams_kok" multiValued="true" stored="false" omitPositions="true" />
  <!-- Lao -->
  <fieldType name="text_lo" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e81-\u0edf])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e81-\u0edf])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0ecd([\u0ec8-\u0ecb]?)\u0eb2" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="\u0eb3([\u0ec8-\u0ecb])" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="ເເ" replacement="ແ" />
      <charFilter name="patternReplace" pattern="ຫນ" replacement="ໜ" />
      <charFilter name="patternReplace" pattern="ຫມ" replacement="ໝ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_lo" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e81-\u0edf])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e81-\u0edf])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0ecd([\u0ec8-\u0ecb]?)\u0eb2" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="\u0eb3([\u0ec8-\u0ecb])" replacement="$1ຳ" />
      <charFilter name="patternReplace" pattern="ເເ" replacement="ແ" />
      <charFilter name="patternReplace" pattern="ຫນ" replacement="ໜ" />
      <charFilter name="patternReplace" pattern="ຫມ" replacement="ໝ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_lo" type="text_lo" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_lo" type="text_lo" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_lo" type="grams_lo" multiValued="true" stored="false" omitPositions="true" />
  <!-- Macedonian -->
  <fieldType name="text_mk" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ѐ" replacement="е" />
      <filter name="patternReplace" pattern="ѝ" replacement="и" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_mk" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ѐ" replacement="е" />
      <filter name="patternReplace" pattern="ѝ" replacement="и" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mk" type="text_mk" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_mk" type="text_mk" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_mk" type="grams_mk" multiValued="true" stored="false" omitPositions="true" />
  <!-- Malayalam -->
  <fieldType name="text_ml" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ൺ" replacement="ണ്" />
      <filter name="patternReplace" pattern="ൻ്?" replacement="ന്" />
      <filter name="patternReplace" pattern="ർ" replacement="ര്" />
      <filter name="patternReplace" pattern="ൽ" replacement="ല്" />
      <filter name="patternReplace" pattern="ൾ" replacement="ള്" />
      <filter name="patternReplace" pattern="ൿ" replacement="ക്" />
      <filter name="patternReplace" pattern="ൌ" replacement="ൗ" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_ml" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ൺ" replacement="ണ്" />
      <filter name="patternReplace" pattern="ൻ്?" replacement="ന്" />
      <filter name="patternReplace" pattern="ർ" replacement="ര്" />
      <filter name="patternReplace" pattern="ൽ" replacement="ല്" />
      <filter name="patternReplace" pattern="ൾ" replacement="ള്" />
      <filter name="patternReplace" pattern="ൿ" replacement="ക്" />
      <filter name="patternReplace" pattern="ൌ" replacement="ൗ" />
      <filter name="patternReplace" pattern="ങ്(?=[ക-ഘ])|ഞ്(?=[ച-ഝ])|മ്(?=[പ-ഭ])" replacement="ം" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ml" type="text_ml" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_ml" type="text_ml" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_ml" type="grams_ml" multiValued="true" stored="false" omitPositions="true" />
  <!-- Manipuri -->
  <fieldType name="text_mni" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_mni" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u09bc\u0981]" replacement="" />
      <filter name="patternReplace" pattern="ৰ" replacement="র" />
      <filter name="patternReplace" pattern="ৱ" replacement="ব" />
      <filter name="patternReplace" pattern="ৎ" replacement="ত্" />
      <filter name="patternReplace" pattern="ঙ্(?=[ক-ঘ])|ঞ্(?=[চ-ঝ])|ণ্(?=[ট-ঢ])|ন্(?=[চ-ঝট-ঢত-ধ])|ম্(?=[প-ভ])" replacement="ং" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mni" type="text_mni" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_mni" type="text_mni" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_mni" type="grams_mni" multiValued="true" stored="false" omitPositions="true" />
  <!-- Marathi -->
  <fieldType name="text_mr" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_mr" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_mr" type="text_mr" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_mr" type="text_mr" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_mr" type="grams_mr" multiValued="true" stored="false" omitPositions="true" />
  <!-- Malay -->
  <fieldType name="text_ms" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="indonesianStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_ms" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ms" type="text_ms" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_ms" type="text_ms" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_ms" type="grams_ms" multiValued="true" stored="false" omitPositions="true" />
  <!-- Burmese -->
  <fieldType name="text_my" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1000-\u103f])[\u00ad\u200b-\u200d\u2060]+(?=[\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="\u1040(?=[\u102b-\u103e]|[\u1000-\u1021]\u103a)" replacement="ဝ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_my" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u1000-\u103f])[\u00ad\u200b-\u200d\u2060]+(?=[\u1000-\u103f])" replacement="" />
      <charFilter name="patternReplace" pattern="\u1040(?=[\u102b-\u103e]|[\u1000-\u1021]\u103a)" replacement="ဝ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_my" type="text_my" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_my" type="text_my" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_my" type="grams_my" multiValued="true" stored="false" omitPositions="true" />
  <!-- Nepali -->
  <fieldType name="text_ne" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="snowballPorter" language="Nepali" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_ne" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ऩ" replacement="न" />
      <filter name="patternReplace" pattern="ऱ" replacement="र" />
      <filter name="patternReplace" pattern="ऴ" replacement="ळ" />
      <filter name="patternReplace" pattern="\u093c" replacement="" />
      <filter name="patternReplace" pattern="[ऍॲ]|अॅ" replacement="ॲ" />
      <filter name="patternReplace" pattern="ँ|ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[क-घच-झट-ढत-धशस])|म्(?=[प-भ])" replacement="ं" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ne" type="text_ne" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_ne" type="text_ne" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_ne" type="grams_ne" multiValued="true" stored="false" omitPositions="true" />
  <!-- Odia -->
  <fieldType name="text_or" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u0b3c\u0b01]" replacement="" />
      <filter name="patternReplace" pattern="[ୱଵ]" replacement="ବ" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_or" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u0b3c\u0b01]" replacement="" />
      <filter name="patternReplace" pattern="[ୱଵ]" replacement="ବ" />
      <filter name="patternReplace" pattern="ଙ୍(?=[କ-ଘ])|ଞ୍(?=[ଚ-ଝ])|ଣ୍(?=[ଟ-ଢ])|ନ୍(?=[ଚ-ଝଟ-ଢତ-ଧ])|ମ୍(?=[ପ-ଭ])" replacement="ଂ" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_or" type="text_or" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_or" type="text_or" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_or" type="grams_or" multiValued="true" stored="false" omitPositions="true" />
  <!-- Punjabi -->
  <fieldType name="text_pa" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u0a3c\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_pa" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u0a3c\u0a71]" replacement="" />
      <filter name="patternReplace" pattern="[ੰਁ]|ਨ੍(?=[ਚ-ਝਟ-ਢਤ-ਧ])|ਮ੍(?=[ਪ-ਭ])" replacement="ਂ" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_pa" type="text_pa" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_pa" type="text_pa" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_pa" type="grams_pa" multiValued="true" stored="false" omitPositions="true" />
  <!-- Sinhala -->
  <fieldType name="text_si" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="අා" replacement="ආ" />
      <filter name="patternReplace" pattern="අැ" replacement="ඇ" />
      <filter name="patternReplace" pattern="අෑ" replacement="ඈ" />
      <filter name="patternReplace" pattern="එ්" replacement="ඒ" />
      <filter name="patternReplace" pattern="ඔ්" replacement="ඕ" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_si" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="අා" replacement="ආ" />
      <filter name="patternReplace" pattern="අැ" replacement="ඇ" />
      <filter name="patternReplace" pattern="අෑ" replacement="ඈ" />
      <filter name="patternReplace" pattern="එ්" replacement="ඒ" />
      <filter name="patternReplace" pattern="ඔ්" replacement="ඕ" />
      <filter name="patternReplace" pattern="ඞ්(?=[ක-ඝ])" replacement="ං" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_si" type="text_si" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_si" type="text_si" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_si" type="grams_si" multiValued="true" stored="false" omitPositions="true" />
  <!-- Tamil -->
  <fieldType name="text_ta" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ஶ" replacement="ஸ" />
      <filter name="length" min="1" max="255" />
      <filter name="snowballPorter" language="Tamil" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_ta" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="ஶ" replacement="ஸ" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ta" type="text_ta" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_ta" type="text_ta" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_ta" type="grams_ta" multiValued="true" stored="false" omitPositions="true" />
  <!-- Telugu -->
  <fieldType name="text_te" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u0c3c\u0c01]" replacement="" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="length" min="1" max="255" />
      <filter name="teluguNormalization" />
      <filter name="teluguStem" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_te" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u0c3c\u0c01]" replacement="" />
      <filter name="patternReplace" pattern="ఙ్(?=[క-ఘ])|ఞ్(?=[చ-ఝ])|ణ్(?=[ట-ఢ])|న్(?=[చ-ఝట-ఢత-ధ])|మ్(?=[ప-భ])" replacement="ం" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_te" type="text_te" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_te" type="text_te" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_te" type="grams_te" multiValued="true" stored="false" omitPositions="true" />
  <!-- Thai -->
  <fieldType name="text_th" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e01-\u0e4e])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e01-\u0e4e])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0e4d([\u0e48-\u0e4b]?)\u0e32" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="\u0e33([\u0e48-\u0e4b])" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="เเ" replacement="แ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_th" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <charFilter name="patternReplace" pattern="(?&lt;=[\u0e01-\u0e4e])[\u00ad\u200b-\u200d\u2060]+(?=[\u0e01-\u0e4e])" replacement="" />
      <charFilter name="patternReplace" pattern="\u0e4d([\u0e48-\u0e4b]?)\u0e32" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="\u0e33([\u0e48-\u0e4b])" replacement="$1ำ" />
      <charFilter name="patternReplace" pattern="เเ" replacement="แ" />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_th" type="text_th" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_th" type="text_th" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_th" type="grams_th" multiValued="true" stored="false" omitPositions="true" />
  <!-- Urdu -->
  <fieldType name="text_ur" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u064b-\u065f\u0670\u0610-\u061a\u0640]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_ur" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="patternReplace" pattern="[\u064b-\u065f\u0670\u0610-\u061a\u0640]" replacement="" />
      <filter name="patternReplace" pattern="ك" replacement="ک" />
      <filter name="patternReplace" pattern="[يىئ]" replacement="ی" />
      <filter name="patternReplace" pattern="[هةۀۂۃە]" replacement="ہ" />
      <filter name="patternReplace" pattern="[أإٱ]" replacement="ا" />
      <filter name="patternReplace" pattern="ۓ" replacement="ے" />
      <filter name="patternReplace" pattern="ؤ" replacement="و" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_ur" type="text_ur" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_ur" type="text_ur" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_ur" type="grams_ur" multiValued="true" stored="false" omitPositions="true" />
  <!-- Vietnamese -->
  <fieldType name="text_vi" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="icuNormalizer2" form="nfc" mode="decompose" />
      <filter name="patternReplace" pattern="([iou])([\u0300\u0301\u0303\u0309\u0323])([aey])" replacement="$1$3$2" />
      <filter name="icuNormalizer2" form="nfc" />
      <filter name="length" min="1" max="255" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <fieldType name="grams_vi" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="patternReplace" pattern="_|(?&lt;!\p{Nd})[.:]|[.:](?!\p{Nd})" replacement=" " />
      <tokenizer name="icu" />
      <filter name="indicNormalization" />
      <filter name="icuNormalizer2" form="nfkc_cf" />
      <filter name="decimalDigit" />
      <filter name="patternReplace" pattern="’" replacement="'" />
      <filter name="patternReplace" pattern="(?&lt;=[0-9]),(?=[0-9])" replacement="" />
      <filter name="icuNormalizer2" form="nfc" mode="decompose" />
      <filter name="patternReplace" pattern="([iou])([\u0300\u0301\u0303\u0309\u0323])([aey])" replacement="$1$3$2" />
      <filter name="icuNormalizer2" form="nfc" />
      <filter name="length" min="1" max="255" />
      <filter name="patternReplace" pattern="^.+$" replacement="_$0_" />
      <filter name="nGram" minGramSize="4" maxGramSize="4" />
    </analyzer>
    <analyzer type="query">
      <tokenizer name="whitespace" />
    </analyzer>
  </fieldType>
  <field name="title_vi" type="text_vi" stored="true" storeOffsetsWithPositions="true" />
  <field name="content_vi" type="text_vi" multiValued="true" stored="true" storeOffsetsWithPositions="true" />
  <field name="grams_vi" type="grams_vi" multiValued="true" stored="false" omitPositions="true" />
</schema>
