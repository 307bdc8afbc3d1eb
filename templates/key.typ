{# The class's answers. #}
{% extends "page.typ" %}
