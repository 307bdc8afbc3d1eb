title:
  en: The principle of superposition
  ru: Принцип независимости действия сил
  uk: Принцип незалежності дії сил
text:
  en: >
    State the principle of superposition. On which hypotheses does it rest, and why is each needed?
    Give a case in which it cannot be used.
  ru: >
    Сформулируйте принцип независимости действия сил. На каких гипотезах он основан и зачем нужна
    каждая из них? Приведите случай, когда он неприменим.
  uk: >
    Сформулюйте принцип незалежності дії сил. На яких гіпотезах він ґрунтується й навіщо потрібна
    кожна з них? Наведіть випадок, коли його не можна застосовувати.
answer:
  en: >
    A reaction, stress or displacement due to several loads is the sum of those due to each load
    alone, whatever the order of loading. The material must obey Hooke’s law, so that strains are
    linear in the stresses. The displacements must be small, so that equilibrium can be written for
    the undeformed shape and one load does not change the lever arms of another. The principle fails
    after yielding and for a slender bar under both compression and bending, and it does not apply
    to strain energy, which is quadratic in the load. Full marks need the statement, both hypotheses
    with their roles and one valid exception.
  ru: >
    Реакция, напряжение или перемещение от нескольких нагрузок равны сумме их значений от каждой
    нагрузки в отдельности и не зависят от порядка нагружения. Материал должен следовать закону
    Гука, чтобы деформации линейно зависели от напряжений. Перемещения должны быть малыми, чтобы
    уравнения равновесия можно было составлять для недеформированного тела и одна нагрузка не меняла
    плеч другой. Принцип неприменим при пластических деформациях, при продольно-поперечном изгибе
    гибкого стержня, а также к энергии деформации, которая квадратична по нагрузке. Для полного
    балла нужны формулировка, обе гипотезы с их ролью и одно верное исключение.
  uk: >
    Реакція, напруження чи переміщення від кількох навантажень дорівнюють сумі їхніх значень від
    кожного навантаження окремо й не залежать від порядку навантажування. Матеріал має підлягати
    закону Гука, щоб деформації лінійно залежали від напружень. Переміщення мають бути малими, щоб
    рівняння рівноваги можна було складати для недеформованого тіла й одне навантаження не змінювало
    плечей іншого. Принцип не можна застосовувати за пластичних деформацій, за
    поздовжньо-поперечного згину гнучкого стрижня, а також до енергії деформації, яка квадратично
    залежить від навантаження. Для повного бала потрібні формулювання, обидві гіпотези з їхньою
    роллю й один правильний виняток.
