<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% macro font(size, bold=false, colour="000000") %}
<font>{% if bold %}<b/>{% endif %}<sz val="{{ size }}"/><color rgb="FF{{ colour }}"/><name val="{{ 'SimSun' if document.language == 'zh' else 'Times New Roman' }}"/></font>
{% endmacro %}
{# With quotePrefix, text stays text even when its cell is edited. #}
{% macro format(font, align, border=1, fill=0, number=0) %}
<xf numFmtId="{{ number }}" fontId="{{ font }}" fillId="{{ fill }}" borderId="{{ border }}" xfId="0"{% if not number %} quotePrefix="1"{% endif %} applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment horizontal="{{ align }}" vertical="center" wrapText="1"/></xf>
{% endmacro %}
<styleSheet xmlns="{{ schemas }}/spreadsheetml/2006/main">
<numFmts count="{{ decimals | length }}">
{% for count in decimals %}
<numFmt numFmtId="{{ 164 + count }}" formatCode="0{{ '.' if count else '' }}{{ '0' * count }}"/>
{% endfor %}
</numFmts>
<fonts count="5">{{ font(10) }}{{ font(12, true) }}{{ font(10, true) }}{{ font(10, true, "B3141C") }}{{ font(10, false, "1F4E9E") }}</fonts>
<fills count="3">
<fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFEDF0F4"/><bgColor indexed="64"/></patternFill></fill>
</fills>
<borders count="2">
<border><left/><right/><top/><bottom/><diagonal/></border>
<border>{% for side in ("left", "right", "top", "bottom") %}<{{ side }} style="thin"><color auto="1"/></{{ side }}>{% endfor %}<diagonal/></border>
</borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="{{ 8 + 2 * decimals | length }}">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
{{ format(1, "center", 0) }}
{{ format(2, "center", fill=2) }}
{{ format(0, "center") }}
{{ format(0, "left") }}
{{ format(0, "left", 0) }}
{{ format(2, "left", 0) }}
{{ format(4, "left", 0) }}
{% for count in decimals %}
{{ format(0, "center", number=164 + count) }}
{{ format(3, "center", number=164 + count) }}
{% endfor %}
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>
