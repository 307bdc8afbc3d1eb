title:
  en: Ductile and brittle materials
  ru: Пластичные и хрупкие материалы
  uk: Пластичні та крихкі матеріали
text:
  en: >
    Which measures of ductility does a tensile test give, and how are they calculated? Compare mild
    steel and grey cast iron by their diagrams, their fractures and their strength in tension and
    compression.
  ru: >
    Какие характеристики пластичности даёт испытание на растяжение и как их вычисляют? Сравните
    малоуглеродистую сталь и серый чугун по диаграммам, характеру разрушения и прочности при
    растяжении и сжатии.
  uk: >
    Які характеристики пластичності дає випробування на розтяг і як їх обчислюють? Порівняйте
    маловуглецеву сталь і сірий чавун за діаграмами, характером руйнування та міцністю на розтяг і
    стиск.
answer:
  en: >
    The elongation after fracture is $(l_1 - l_0)/l_0$ and the reduction of area is
    $(A_0 - A_1)/A_0$, where 0 marks the original gauge length and area, and 1 the final length and
    the area of the neck. Mild steel yields, necks and breaks at an elongation of about 20 to 30%,
    and its yield stress is nearly the same in tension and compression. Grey cast iron has no yield
    plateau or neck and breaks square to the axis at an elongation under 1%. It is three to five
    times as strong in compression as in tension. Full marks need both measures and the comparison
    on all three counts; exact figures are not required.
  ru: >
    Относительное удлинение после разрыва равно $(l_1 - l_0)/l_0$, а относительное сужение —
    $(A_0 - A_1)/A_0$, где индекс 0 относится к начальным расчётной длине и площади, а 1 — к
    конечной длине и площади шейки. Малоуглеродистая сталь течёт, образует шейку и разрывается при
    удлинении около 20–30 %, а её предел текучести при растяжении и сжатии почти одинаков. Серый
    чугун не имеет ни площадки текучести, ни шейки и разрушается по поперечному сечению при
    удлинении менее 1 %. На сжатие он в 3–5 раз прочнее, чем на растяжение. Для полного балла нужны
    обе характеристики и сравнение по всем трём признакам; точные числа не требуются.
  uk: >
    Відносне видовження після розриву дорівнює $(l_1 - l_0)/l_0$, а відносне звуження —
    $(A_0 - A_1)/A_0$, де індекс 0 стосується початкових розрахункової довжини та площі, а 1 —
    кінцевої довжини та площі шийки. Маловуглецева сталь тече, утворює шийку й розривається за
    видовження близько 20–30 %, а її границя текучості за розтягу та стиску майже однакова. Сірий
    чавун не має ні площадки текучості, ні шийки й руйнується по поперечному перерізу за видовження,
    меншого за 1 %. На стиск він у 3–5 разів міцніший, ніж на розтяг. Для повного бала потрібні
    обидві характеристики й порівняння за всіма трьома ознаками; точних чисел не вимагають.
