<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<workbook xmlns="{{ schemas }}/spreadsheetml/2006/main" xmlns:r="{{ schemas }}/officeDocument/2006/relationships">
<bookViews><workbookView/></bookViews>
<sheets>
{% for sheet in sheets %}
<sheet name="{{ sheet.name }}" sheetId="{{ loop.index }}" r:id="rId{{ loop.index }}"/>
{% endfor %}
</sheets>
{% if sheets | length > 1 %}
<definedNames>
{% for sheet in sheets[1:] %}
<definedName name="_xlnm.Print_Titles" localSheetId="{{ loop.index }}">'{{ sheet.name }}'!$1:${{ sheet.fixed }}</definedName>
{% endfor %}
</definedNames>
{% endif %}
</workbook>
