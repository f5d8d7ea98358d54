<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Types xmlns="{{ schemas }}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Default Extension="png" ContentType="image/png"/>
<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>
{% for path, kind in types.items() %}
<Override PartName="/{{ path }}" ContentType="{{ prefix }}.{{ kind }}"/>
{% endfor %}
</Types>
