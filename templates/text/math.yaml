# Words inside formulas. A function that is not listed is printed under its own name.
tan: {en: tan, ru: tg, uk: tg}
asin: {en: arcsin, ru: arcsin, uk: arcsin}
acos: {en: arccos, ru: arccos, uk: arccos}
atan: {en: arctan, ru: arctg, uk: arctg}
and: {en: and, ru: и, uk: і}
or: {en: or, ru: или, uk: або}
not: {en: not, ru: не, uk: не}
if: {en: if, ru: при, uk: при}
else: {en: otherwise, ru: иначе, uk: інакше}
