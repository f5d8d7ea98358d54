<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Relationships xmlns="{{ schemas }}/package/2006/relationships">
{% for target, kind in targets.items() %}
<Relationship Id="rId{{ loop.index }}" Type="{{ kind }}" Target="{{ target }}"/>
{% endfor %}
</Relationships>
