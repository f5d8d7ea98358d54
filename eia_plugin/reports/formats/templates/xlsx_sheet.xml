<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<worksheet xmlns="{{ schemas }}/spreadsheetml/2006/main">
<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView showGridLines="0" workbookViewId="0">
{% if sheet.fixed %}
<pane ySplit="{{ sheet.fixed }}" topLeftCell="A{{ sheet.fixed + 1 }}" activePane="bottomLeft" state="frozen"/>
{% endif %}
</sheetView></sheetViews>
<cols>
{% for width in sheet.widths %}
<col min="{{ loop.index }}" max="{{ loop.index }}" width="{{ width }}" customWidth="1"/>
{% endfor %}
</cols>
<sheetData>
{% for height, cells in sheet.rows %}
<row r="{{ loop.index }}" ht="{{ height | round(1) }}" customHeight="1">
{% for reference, style, value in cells %}
{% if value is none %}
<c r="{{ reference }}" s="{{ style }}"/>
{% elif value is string %}
<c r="{{ reference }}" s="{{ style }}" t="inlineStr"><is><t xml:space="preserve">{{ value }}</t></is></c>
{% else %}
<c r="{{ reference }}" s="{{ style }}"><v>{{ value }}</v></c>
{% endif %}
{% endfor %}
</row>
{% endfor %}
</sheetData>
{% if sheet.merged %}
<mergeCells count="{{ sheet.merged | length }}">
{% for cells in sheet.merged %}
<mergeCell ref="{{ cells }}"/>
{% endfor %}
</mergeCells>
{% endif %}
{% if sheet.lists %}
<dataValidations count="{{ sheet.lists | length }}">
{% for reference, entries in sheet.lists %}
<dataValidation type="list" allowBlank="1" sqref="{{ reference }}"><formula1>"{{ entries }}"</formula1></dataValidation>
{% endfor %}
</dataValidations>
{% endif %}
{% if sheet.links %}
<hyperlinks>
{% for reference, name in sheet.links %}
<hyperlink ref="{{ reference }}" location="'{{ name }}'!A1"/>
{% endfor %}
</hyperlinks>
{% endif %}
<printOptions horizontalCentered="1"/>
<pageMargins left="0.6" right="0.6" top="0.7" bottom="0.7" header="0.3" footer="0.3"/>
<pageSetup paperSize="9" fitToHeight="0" orientation="{{ 'landscape' if sheet.wide else 'portrait' }}"/>
</worksheet>
