title:
  en: Class of a kinematic pair
  ru: Класс кинематической пары
  uk: Клас кінематичної пари
source: Applied mechanics manual, section 1
ask: [H, pair_class]
shared_answers: true
schemes:
  - id: ball-on-plane
    text:
      en: >
        Ball 1 stays in contact with plane 2, and may slide on it. How many independent relative
        motions does this pair allow, and what is its class?
      ru: >
        Шар 1 не отрывается от плоскости 2 и может по ней скользить. Сколько независимых
        относительных движений допускает эта пара и к какому классу она относится?
      uk: >
        Куля 1 не відривається від площини 2 і може по ній ковзати. Скільки незалежних відносних
        рухів допускає ця пара і до якого класу вона належить?
    linkage: {pair: ball-on-plane}
    mistakes:
      freedoms-for-class: &freedoms-for-class
        step: pair_class
        formula: H
        say:
          en: >
            The class is the number of constraints: the motions that the pair blocks, not those that
            it allows.
          ru: >
            Класс пары равен числу условий связи, то есть исключённых ею движений, а не числу
            оставшихся.
          uk: >
            Клас пари дорівнює кількості умов зв’язку, тобто рухів, які вона унеможливлює, а не тих,
            що залишаються.
      spin-forgotten: &spin-forgotten
        step: H
        formula: translations + rotations - 1
        say:
          en: >
            One motion is missing. Link 1 can also spin about the $z$ axis without breaking contact.
          ru: >
            Пропущено одно движение: звено 1 может также вращаться вокруг оси $z$, не нарушая
            контакта.
          uk: >
            Пропущено один рух: ланка 1 може також обертатися навколо осі $z$, не порушуючи
            контакту.
  - id: cylinder-on-plane
    text:
      en: >
        Cylinder 1 stays in contact with plane 2 along a line, and may slide on it. How many
        independent relative motions does this pair allow, and what is its class?
      ru: >
        Цилиндр 1 постоянно касается плоскости 2 по образующей и может скользить по этой плоскости.
        Сколько независимых относительных движений допускает эта пара и к какому классу она
        относится?
      uk: >
        Циліндр 1 постійно дотикається до площини 2 вздовж твірної і може ковзати по цій площині.
        Скільки незалежних відносних рухів допускає ця пара і до якого класу вона належить?
    linkage: {pair: cylinder-on-plane}
    mistakes:
      freedoms-for-class: *freedoms-for-class
      spin-forgotten: *spin-forgotten
  - id: ball-in-tube
    text:
      en: >
        Ball 1 fits with no play in tube 2, whose near wall is cut away in the figure. How many
        independent relative motions does this pair allow, and what is its class?
      ru: >
        Шар 1 без зазора входит в трубу 2; её передняя стенка на рисунке вырезана. Сколько
        независимых относительных движений допускает эта пара и к какому классу она относится?
      uk: >
        Куля 1 без зазору входить у трубу 2; її передню стінку на рисунку вирізано. Скільки
        незалежних відносних рухів допускає ця пара і до якого класу вона належить?
    linkage: {pair: ball-in-tube}
    mistakes:
      freedoms-for-class: *freedoms-for-class
  - id: ball-joint
    text:
      en: >
        The ball end of link 1 is held in the spherical socket of link 2. How many independent
        relative motions does this pair allow, and what is its class?
      ru: >
        Шаровая головка звена 1 охвачена сферическим гнездом звена 2. Сколько независимых
        относительных движений допускает эта пара и к какому классу она относится?
      uk: >
        Кульову головку ланки 1 охоплює сферичне гніздо ланки 2. Скільки незалежних відносних рухів
        допускає ця пара і до якого класу вона належить?
    linkage: {pair: ball-joint}
    mistakes:
      spin-forgotten: *spin-forgotten
  - id: block-on-plane
    text:
      en: >
        Block 1 stays flat on plane 2. How many independent relative motions does this pair allow,
        and what is its class?
      ru: >
        Брусок 1 всей нижней гранью прилегает к плоскости 2. Сколько независимых относительных
        движений допускает эта пара и к какому классу она относится?
      uk: >
        Брусок 1 усією нижньою гранню прилягає до площини 2. Скільки незалежних відносних рухів
        допускає ця пара і до якого класу вона належить?
    linkage: {pair: block-on-plane}
    mistakes:
      spin-forgotten: *spin-forgotten
  - id: rod-in-sleeve
    text:
      en: >
        Smooth round rod 1 passes through sleeve 2. How many independent relative motions does this
        pair allow, and what is its class?
      ru: >
        Гладкий круглый стержень 1 проходит сквозь втулку 2. Сколько независимых относительных
        движений допускает эта пара и к какому классу она относится?
      uk: >
        Гладкий круглий стрижень 1 проходить крізь втулку 2. Скільки незалежних відносних рухів
        допускає ця пара і до якого класу вона належить?
    linkage: {pair: rod-in-sleeve}
    mistakes:
      freedoms-for-class: *freedoms-for-class
  - id: pinned-ball-joint
    text:
      en: >
        The ball end of link 1 is held in the spherical socket of link 2. A round pin fixed in the
        ball runs in a slot of the socket. How many independent relative motions does this pair
        allow, and what is its class?
      ru: >
        Шаровая головка звена 1 охвачена сферическим гнездом звена 2. Закреплённый в головке круглый
        палец входит в прорезь гнезда. Сколько независимых относительных движений допускает эта пара
        и к какому классу она относится?
      uk: >
        Кульову головку ланки 1 охоплює сферичне гніздо ланки 2. Закріплений у головці круглий
        палець входить у проріз гнізда. Скільки незалежних відносних рухів допускає ця пара і до
        якого класу вона належить?
    linkage: {pair: pinned-ball-joint}
    mistakes:
      freedoms-for-class: *freedoms-for-class
  - id: hinge
    text:
      en: >
        Shaft 1 passes through sleeve 2, and has a collar against each end of it. How many
        independent relative motions does this pair allow, and what is its class?
      ru: >
        Вал 1 проходит сквозь втулку 2 и упирается буртиками в оба её торца. Сколько независимых
        относительных движений допускает эта пара и к какому классу она относится?
      uk: >
        Вал 1 проходить крізь втулку 2 й упирається буртиками в обидва її торці. Скільки незалежних
        відносних рухів допускає ця пара і до якого класу вона належить?
    linkage: {pair: hinge}
    mistakes:
      freedoms-for-class: *freedoms-for-class
  - id: bar-in-guide
    text:
      en: >
        Bar 1, of rectangular section, fits the hole in guide 2 with no play. How many independent
        relative motions does this pair allow, and what is its class?
      ru: >
        Стержень 1 прямоугольного сечения без зазора входит в отверстие направляющей 2. Сколько
        независимых относительных движений допускает эта пара и к какому классу она относится?
      uk: >
        Стрижень 1 прямокутного перерізу без зазору входить в отвір напрямної 2. Скільки незалежних
        відносних рухів допускає ця пара і до якого класу вона належить?
    linkage: {pair: bar-in-guide}
    mistakes:
      freedoms-for-class: *freedoms-for-class
  - id: screw
    text:
      en: >
        Screw 1 is threaded into nut 2. How many independent relative motions does this pair allow,
        and what is its class?
      ru: >
        Винт 1 ввёрнут в гайку 2. Сколько независимых относительных движений допускает эта пара и к
        какому классу она относится?
      uk: >
        Гвинт 1 угвинчено в гайку 2. Скільки незалежних відносних рухів допускає ця пара і до якого
        класу вона належить?
    linkage: {pair: screw}
    mistakes:
      freedoms-for-class: *freedoms-for-class
      tied-motions: &tied-motions
        step: H
        formula: 2
        say:
          en: >
            The thread ties the screw's advance to its rotation, so the two are one independent
            motion.
          ru: >
            Резьба связывает перемещение винта с его поворотом, поэтому независимое движение только
            одно.
          uk: Різьба пов’язує переміщення гвинта з його поворотом, тому незалежний рух лише один.
examples:
  - scheme: ball-on-plane
    expect: {H: 5, pair_class: 1}
  - scheme: cylinder-on-plane
    expect: {H: 4, pair_class: 2}
  - scheme: ball-in-tube
    expect: {H: 4, pair_class: 2}
  - scheme: ball-joint
    expect: {H: 3, pair_class: 3}
  - scheme: block-on-plane
    expect: {H: 3, pair_class: 3}
  - scheme: rod-in-sleeve
    expect: {translations: 1, rotations: 1, H: 2, pair_class: 4}
  - scheme: pinned-ball-joint
    expect: {H: 2, pair_class: 4}
  - scheme: hinge
    expect: {H: 1, pair_class: 5}
  - scheme: bar-in-guide
    expect: {H: 1, pair_class: 5}
  - scheme: screw
    expect: {H: 1, pair_class: 5}
