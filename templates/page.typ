{# What every document shares. The others extend it and fill in `heading` and `closing`. #}
{% from "blocks.typ" import flow with context %}
#let kind = "{{ document.kind }}"
#let footing = ("{{ [document.holder, document.code]|select|join(' · ') or document.title }}", "{{ text.page }}", "{{ text.of }}")
#set document(title: "{{ [document.title, document.subtitle, document.holder]|select|join(' – ') }}", date: none)
#set text(lang: "{{ document.language }}", size: {{ document.font_size }}pt)
#set page(width: {{ document.width }}pt, height: {{ document.height }}pt, margin: (x: {{ (document.width - width) / 2 }}pt))
{% include "probgen/style.typ" %}

{% if "style.typ" in own %}{% include "style.typ" %}{% endif %}

{% block heading %}
#head[
#main-title[{{ document.title }}]
{% if document.subtitle or document.holder %}
#head-line[{{ [document.subtitle, document.holder]|select|join(" · ") }}]
{% endif %}
]
{% endblock %}
{{ flow(document.blocks, width) }}
{% block closing %}{% endblock %}
