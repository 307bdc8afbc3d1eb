{# Any other document, such as a preview or a student's feedback. #}
{% extends "page.typ" %}
