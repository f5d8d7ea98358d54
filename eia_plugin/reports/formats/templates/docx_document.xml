<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% macro run(text) %}
{% for line in text.split("\n") %}{% if not loop.first %}<w:br/>{% endif %}<w:t xml:space="preserve">{{ line }}</w:t>{% endfor %}
{% endmacro %}
{% macro paragraph(style, text, keep=false) %}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr><w:r>{{ run(text) }}</w:r></w:p>
{% endmacro %}
{% macro begin(code, dirty=false) %}
<w:r><w:fldChar w:fldCharType="begin"{% if dirty %} w:dirty="true"{% endif %}/></w:r><w:r><w:instrText xml:space="preserve"> {{ code }} </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>
{%- endmacro %}
{% macro end() %}<w:r><w:fldChar w:fldCharType="end"/></w:r>{% endmacro %}
{% macro field(code, shown) %}{{ begin(code) }}<w:r>{{ run(shown) }}</w:r>{{ end() }}{% endmacro %}
{% macro marked(entry) %}
<w:bookmarkStart w:id="{{ marks[entry.kind, entry.number] }}" w:name="{{ bookmark(entry) }}"/>{{ caller() }}<w:bookmarkEnd w:id="{{ marks[entry.kind, entry.number] }}"/>
{%- endmacro %}
{% macro caption(entry, keep=false) %}
{% set chapter, count = entry.number.split("-") %}
<w:p><w:pPr><w:pStyle w:val="Caption"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr>
{%- call marked(entry) %}<w:r>{{ run(entry.word ~ " ") }}</w:r>{{ field("STYLEREF 1 \\s", chapter) }}<w:r>{{ run("-") }}</w:r>{{ field("SEQ " ~ entry.word ~ " \\* ARABIC \\s 1", count) }}{% endcall %}
<w:r>{{ run("  " ~ entry.block.title) }}</w:r></w:p>
{% endmacro %}
{% macro pages(wide) %}
<w:sectPr><w:footerReference w:type="default" r:id="rId1"/>
{% if wide %}
<w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/><w:pgMar w:top="1020" w:right="850" w:bottom="1020" w:left="850" w:header="500" w:footer="500" w:gutter="0"/>
{% else %}
<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1304" w:right="1134" w:bottom="1304" w:left="1134" w:header="700" w:footer="700" w:gutter="0"/>
{% endif %}
</w:sectPr>
{% endmacro %}
{% macro rows(grid, t, header) %}
{% for boxes in grid %}
{% set row = loop.index0 %}
<w:tr><w:trPr><w:cantSplit/>{% if header %}<w:tblHeader/>{% endif %}</w:trPr>
{% for box in boxes %}
{% if box.column == loop.index0 %}
<w:tc><w:tcPr><w:tcW w:w="{{ t.widths[box.column:box.column + box.columns] | sum }}" w:type="dxa"/>
{%- if box.columns > 1 %}<w:gridSpan w:val="{{ box.columns }}"/>{% endif %}
{%- if box.rows > 1 %}<w:vMerge w:val="{{ 'restart' if box.row == row else 'continue' }}"/>{% endif %}
{%- if header %}<w:shd w:val="clear" w:color="auto" w:fill="EDF0F4"/>{% endif %}<w:vAlign w:val="{{ 'top' if box.rows > 8 else 'center' }}"/></w:tcPr>
<w:p><w:pPr><w:pStyle w:val="TableText"/>{% if header or (grid | length < 15 and row + 1 < grid | length) %}<w:keepNext/>{% endif %}{% if box.prose %}<w:jc w:val="left"/>{% endif %}<w:rPr><w:sz w:val="{{ t.size }}"/></w:rPr></w:pPr>
{%- if box.row == row %}<w:r><w:rPr>{% if header or box.marked %}<w:b/>{% endif %}{% if box.marked %}<w:color w:val="B3141C"/>{% endif %}<w:sz w:val="{{ t.size }}"/></w:rPr>{{ run(box.text) }}</w:r>{% endif %}</w:p></w:tc>
{% endif %}
{% endfor %}
</w:tr>
{% endfor %}
{% endmacro %}
<w:document xmlns:w="{{ schemas }}/wordprocessingml/2006/main" xmlns:r="{{ schemas }}/officeDocument/2006/relationships" xmlns:wp="{{ schemas }}/drawingml/2006/wordprocessingDrawing" xmlns:a="{{ schemas }}/drawingml/2006/main" xmlns:pic="{{ schemas }}/drawingml/2006/picture">
<w:body>
{{ paragraph("Title", document.title) }}
{{ paragraph("Subtitle", document.subtitle) }}
{% for entry in entries if entry.kind == "heading" and entry.block.level < 3 %}
<w:p><w:pPr><w:pStyle w:val="TOC{{ entry.block.level }}"/></w:pPr>{% if loop.first %}{{ begin('TOC \\o "1-2" \\h \\z \\u', true) }}{% endif %}
<w:hyperlink w:anchor="{{ bookmark(entry) }}"><w:r>{{ run(entry.text) }}</w:r></w:hyperlink>{% if loop.last %}{{ end() }}{% endif %}</w:p>
{% endfor %}
{% for section in sections %}
{% for entry in section.entries %}
{% if entry.kind == "heading" %}
<w:p><w:pPr><w:pStyle w:val="Heading{{ entry.block.level }}"/></w:pPr>{% call marked(entry) %}<w:r>{{ run(entry.block.text) }}</w:r>{% endcall %}</w:p>
{% elif entry.refers %}
{% set before, after = tr(" See {table}.").split("{table}") %}
<w:p><w:pPr><w:pStyle w:val="BodyText"/></w:pPr><w:r>{{ run(entry.block.text ~ before) }}</w:r>{{ field("REF " ~ bookmark(entry.refers) ~ " \\h", entry.refers.label) }}<w:r>{{ run(after) }}</w:r></w:p>
{% elif entry.kind == "paragraph" %}
{{ paragraph("BodyText", entry.text, not loop.last and loop.nextitem.kind != "heading") }}
{% elif entry.kind == "table" %}
{% set t = table(entry.block, section.wide) %}
{{ caption(entry, true) }}
<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{{ t.widths | sum }}" w:type="dxa"/><w:jc w:val="center"/>
<w:tblBorders>{% for side in ("top", "left", "bottom", "right", "insideH", "insideV") %}<w:{{ side }} w:val="single" w:sz="{{ 4 if 'inside' in side else 8 }}" w:space="0" w:color="000000"/>{% endfor %}</w:tblBorders>
<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="28" w:type="dxa"/><w:right w:w="28" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblGrid>{% for width in t.widths %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid>
{{ rows(t.grid.header, t, true) }}
{{ rows(t.grid.body, t, false) }}
</w:tbl>
{% for note in t.notes %}
{{ paragraph("TableNote", note) }}
{% endfor %}
{% else %}
{% set width, height = extent(entry.block, section.wide) %}
{% set id = ids[entry.number] %}
<w:p><w:pPr><w:pStyle w:val="Picture"/></w:pPr><w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">
<wp:extent cx="{{ width }}" cy="{{ height }}"/><wp:docPr id="{{ id }}" name="image{{ id }}" descr="{{ entry.block.title }}"/>
<a:graphic><a:graphicData uri="{{ schemas }}/drawingml/2006/picture"><pic:pic>
<pic:nvPicPr><pic:cNvPr id="{{ id }}" name="image{{ id }}.png"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="rId{{ id }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{{ width }}" cy="{{ height }}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>
{{ caption(entry) }}
{% endif %}
{% endfor %}
{# A section's pages are set in its last paragraph, which is made too small to start a page. #}
<w:p><w:pPr><w:spacing w:line="20" w:lineRule="exact"/>{% if not loop.last %}{{ pages(section.wide) }}{% endif %}</w:pPr></w:p>
{% endfor %}
{{ pages(sections[-1].wide) }}
</w:body>
</w:document>
