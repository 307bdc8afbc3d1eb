# Words for the usual choices of a verdict, where a problem lists only their keys.
"yes": {en: "yes", ru: да, uk: так}
"no": {en: "no", ru: нет, uk: ні}
