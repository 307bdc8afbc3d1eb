# The words of Moodle questions and of the gradebook.
pool: {en: "One of", ru: "Одна из задач", uk: "Одна із задач"}
figure: {en: "Figure: {labels}", ru: "Рисунок: {labels}", uk: "Рисунок: {labels}"}
sign: {en: "Check the sign.", ru: "Проверьте знак.", uk: "Перевірте знак."}
# Under an English interface, which any student may choose, Moodle reads 12,5 as 125.
how:
  en: "Type the number alone, with a decimal point: 12.5 or 1.25e-3."
  ru: "Вводите только число, с десятичной точкой: 12.5 или 1.25e-3."
  uk: "Уводьте лише число, з десятковою крапкою: 12.5 або 1.25e-3."

gradebook: {en: "Gradebook", ru: "Журнал", uk: "Журнал"}
id: {en: "ID", ru: "Шифр", uk: "Шифр"}
name: {en: "Name", ru: "ФИО", uk: "ПІБ"}
email: {en: "E-mail", ru: "Эл. почта", uk: "Ел. пошта"}
group: {en: "Group", ru: "Группа", uk: "Група"}
total: {en: "Total", ru: "Всего", uk: "Усього"}
out_of: {en: "Out of", ru: "Максимум", uk: "Максимум"}
review: {en: "in review", ru: "на проверке", uk: "на перевірці"}
