<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:numbering xmlns:w="{{ schemas }}/wordprocessingml/2006/main">
<w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="multilevel"/>
{% for text in ("%1", "%1.%2", "%1.%2.%3") %}
<w:lvl w:ilvl="{{ loop.index0 }}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{{ loop.index }}"/><w:suff w:val="space"/><w:lvlText w:val="{{ text }}"/><w:lvlJc w:val="left"/></w:lvl>
{% endfor %}
</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
</w:numbering>
