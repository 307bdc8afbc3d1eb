# The headings of the blank answer workbook. Each must be one that tables/headings.txt knows.
sheet: {en: Answers, ru: Ответы, uk: Відповіді}
student: {en: Student, ru: Студент, uk: Студент}
name: {en: Name, ru: ФИО, uk: ПІБ}
group: {en: Group, ru: Группа, uk: Група}
variant: {en: Variant, ru: Вариант, uk: Варіант}
code: {en: Code, ru: Код, uk: Код}
