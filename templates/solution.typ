{# A student's worked solutions. #}
{% extends "page.typ" %}
