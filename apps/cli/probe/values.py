"""Parameter values in a form that survives JSON, which has one kind of number."""

import base64


def encode(value):
    if isinstance(value, (bool, str)):
        return value
    if isinstance(value, int):
        return {'integer': str(value)}
    if isinstance(value, float):
        return {'double': repr(value)}
    if isinstance(value, bytes):
        return {'bytes': base64.b64encode(value).decode()}
    if isinstance(value, dict):
        return {'struct': [[str(name), encode(item)] for name, item in value.items()]}
    if isinstance(value, list):
        return [encode(item) for item in value]
    return None
