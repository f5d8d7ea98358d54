"""What a model or a script can depend on, in whichever version is loaded."""

from qgis.core import QgsApplication

from eia_plugin.schema.catalogue import declared_fields


def _parameter(definition, declaration):
    options = definition.options() if definition.type() == "enum" else []
    return {
        "type": definition.type(),
        "optional": bool(definition.flags() & definition.Flag.FlagOptional),
        "has_default": definition.defaultValue() is not None,
        "words": [label.partition(":")[0] for label in options],
        "fields": [field.name for field in getattr(declaration, "fields", ())],
        "flags": list(getattr(declaration, "flags", ())),
    }


def tools():
    found = {}
    for tool in QgsApplication.processingRegistry().providerById("eia").algorithms():
        declarations = {p.name: p for p in getattr(tool, "PARAMETERS", ())}
        found[tool.name()] = {
            "parameters": {
                definition.name(): _parameter(definition, declarations.get(definition.name()))
                for definition in tool.parameterDefinitions()
            },
            "outputs": [output.name() for output in tool.outputDefinitions()],
        }
    return found


def fields():
    return [
        [field.name, field.kind.value, field.unit, list(field.choices), field.spellings.split()]
        for field in declared_fields()
    ]
