title:
  en: Impact toughness and temperature
  ru: Ударная вязкость и температура
  uk: Ударна в’язкість і температура
text:
  en: >
    Sketch how the impact toughness of a carbon steel depends on temperature, and describe the
    fracture at each end of the curve. What else affects this behaviour, and how is the curve used
    in choosing a steel?
  ru: >
    Изобразите зависимость ударной вязкости углеродистой стали от температуры и опишите излом на
    каждом конце кривой. Что ещё влияет на эту зависимость и как кривую используют при выборе стали?
  uk: >
    Зобразіть залежність ударної в’язкості вуглецевої сталі від температури й опишіть злам на
    кожному кінці кривої. Що ще впливає на цю залежність і як криву використовують, вибираючи сталь?
answer:
  en: >
    On cooling, the toughness falls from an upper shelf to a much lower one over a fairly narrow
    range, the ductile-to-brittle transition. Above it the fracture is dull and fibrous, with marked
    plastic deformation; below it, bright and crystalline, with almost none. Sharp notches, faster
    loading, thick sections, coarse grain and phosphorus all raise the transition temperature. A
    steel is chosen so that its transition lies, with a margin, below the lowest service
    temperature. Full marks need the S-shaped curve, both kinds of fracture, two factors and the
    rule of choice.
  ru: >
    При охлаждении ударная вязкость в довольно узком интервале температур падает с верхнего уровня
    до гораздо более низкого; это явление называют хладноломкостью. Выше этого интервала излом
    матовый, волокнистый, с заметной пластической деформацией, ниже — блестящий, кристаллический,
    почти без неё. Острые надрезы, рост скорости нагружения, большая толщина, крупное зерно и фосфор
    повышают критическую температуру хрупкости. Сталь выбирают так, чтобы эта температура была с
    запасом ниже наименьшей температуры эксплуатации. Для полного балла нужны S-образная кривая, оба
    вида излома, два фактора и правило выбора.
  uk: >
    Під час охолодження ударна в’язкість у досить вузькому інтервалі температур спадає з верхнього
    рівня до значно нижчого; це явище називають холодноламкістю. Вище від цього інтервалу злам
    матовий, волокнистий, із помітною пластичною деформацією, нижче — блискучий, кристалічний, майже
    без неї. Гострі надрізи, більша швидкість навантажування, велика товщина, грубе зерно та фосфор
    підвищують критичну температуру крихкості. Сталь вибирають так, щоб ця температура була із
    запасом нижчою за найменшу температуру експлуатації. Для повного бала потрібні S-подібна крива,
    обидва види зламу, два чинники й правило вибору.
