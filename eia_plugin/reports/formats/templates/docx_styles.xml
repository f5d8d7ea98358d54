<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% macro style(id, name, size, before=0, after=0, align="left", bold=false, keep=false, level=none, line=240, indent=0, first=0) %}
<w:style w:type="paragraph" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr>{% if keep %}<w:keepNext/>{% endif %}{% if level is not none %}<w:numPr><w:ilvl w:val="{{ level }}"/><w:numId w:val="1"/></w:numPr>{% endif %}<w:spacing w:before="{{ before }}" w:after="{{ after }}" w:line="{{ line }}" w:lineRule="auto"/><w:ind w:left="{{ indent }}" w:firstLine="{{ first }}"/><w:jc w:val="{{ align }}"/>{% if level is not none %}<w:outlineLvl w:val="{{ level }}"/>{% endif %}</w:pPr>
<w:rPr>{% if bold %}<w:rFonts w:eastAsia="SimHei"/><w:b/>{% endif %}<w:sz w:val="{{ size }}"/></w:rPr></w:style>
{% endmacro %}
<w:styles xmlns:w="{{ schemas }}/wordprocessingml/2006/main">
<w:docDefaults><w:rPrDefault><w:rPr>
<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="SimSun" w:cs="Times New Roman"/>
<w:sz w:val="21"/><w:lang w:val="en-GB" w:eastAsia="zh-CN"/>
</w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
{{ style("Title", "Title", 44, 1800, 240, "center", true) }}
{{ style("Subtitle", "Subtitle", 24, 0, 900, "center") }}
{{ style("Heading1", "heading 1", 30, 280, 120, bold=true, keep=true, level=0) }}
{{ style("Heading2", "heading 2", 26, 200, 100, bold=true, keep=true, level=1) }}
{{ style("Heading3", "heading 3", 22, 160, 80, bold=true, keep=true, level=2) }}
{{ style("TOC1", "toc 1", 24, 100, 20, indent=900) }}
{{ style("TOC2", "toc 2", 21, 20, 20, indent=1300) }}
{{ style("BodyText", "Body Text", 21, 60, 60, line=300, first=420 if document.language == "zh" else 0) }}
{{ style("Caption", "caption", 21, 160, 80, "center", true) }}
{{ style("Picture", "Picture", 21, 120, 0, "center", keep=true) }}
{{ style("TableText", "Table Text", 18, 10, 10, "center") }}
{{ style("TableNote", "Table Note", 17, 40, 0) }}
{{ style("Footer", "footer", 18, align="center") }}
<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/></w:style>
</w:styles>
