title:
  en: Positions of an eight-bar mechanism
  ru: План положений восьмизвенного механизма
  uk: План положень восьмиланкового механізму
source: Applied mechanics manual, section 4
text:
  en: >
    The eight-bar mechanism in the figure has the dimensions {{ O1A }}, {{ AB }}, {{ O2B }},
    {{ BC }}, {{ CD }}, {{ O3D }}, {{ DE }} and {{ EF }}. Rocker 3 is a rigid triangle whose corners
    $B$ and $C$ are equally far from $O2$; rocker 5 is straight. The fixed pivots are located by
    {{ La }}, {{ Lb }} and {{ Lc }}; $O1$ and $O3$ are on one vertical line, and the guide of slider
    7 is horizontal and passes through $O2$. Draw the mechanism in six positions, with crank 1
    turned 60° counterclockwise each time from the first position, where {{ phi }}. Take the origin
    at $O2$, and measure the coordinates of the points in the first position.
  ru: >
    Размеры звеньев восьмизвенного механизма, показанного на рисунке: {{ O1A }}, {{ AB }},
    {{ O2B }}, {{ BC }}, {{ CD }}, {{ O3D }}, {{ DE }}, {{ EF }}. Коромысло 3 — жёсткий треугольник,
    вершины $B$ и $C$ которого равноудалены от точки $O2$; коромысло 5 — прямой стержень. Положение
    неподвижных шарниров задано размерами {{ La }}, {{ Lb }} и {{ Lc }}; точки $O1$ и $O3$ лежат на
    одной вертикали, а направляющая ползуна 7 горизонтальна и проходит через точку $O2$. Постройте
    шесть положений механизма, каждый раз поворачивая кривошип 1 на 60° против часовой стрелки от
    первого положения, в котором {{ phi }}. Приняв за начало координат точку $O2$, измерьте
    координаты точек в первом положении.
  uk: >
    Розміри ланок восьмиланкового механізму, зображеного на рисунку: {{ O1A }}, {{ AB }}, {{ O2B }},
    {{ BC }}, {{ CD }}, {{ O3D }}, {{ DE }}, {{ EF }}. Коромисло 3 — жорсткий трикутник, вершини $B$
    і $C$ якого рівновіддалені від точки $O2$; коромисло 5 — прямий стрижень. Положення нерухомих
    шарнірів задано розмірами {{ La }}, {{ Lb }} і {{ Lc }}; точки $O1$ і $O3$ лежать на одній
    вертикалі, а напрямна повзуна 7 горизонтальна й проходить через точку $O2$. Побудуйте шість
    положень механізму, щоразу повертаючи кривошип 1 на 60° проти годинникової стрілки від першого
    положення, у якому {{ phi }}. Узявши за початок координат точку $O2$, виміряйте координати точок
    у першому положенні.
given:
  O1A: {from: 0.28, to: 0.36, step: 0.02, unit: m}
  AB: {from: 0.9, to: 1, step: 0.02, unit: m}
  O2B: {from: 0.46, to: 0.56, step: 0.02, unit: m}
  BC: {from: 0.22, to: 0.34, step: 0.02, unit: m}
  CD: {from: 0.94, to: 1.02, step: 0.02, unit: m}
  O3D: {from: 0.5, to: 0.62, step: 0.02, unit: m}
  DE: {from: 0.5, to: 0.8, step: 0.02, unit: m, symbol: l_DE}
  EF: {from: 0.84, to: 1.08, step: 0.04, unit: m}
  La: {from: 0.92, to: 1, step: 0.02, unit: m}
  Lb: {from: 0.54, to: 0.68, step: 0.02, unit: m}
  Lc: {from: 0.34, to: 0.4, step: 0.02, unit: m}
  phi:
    # Angles that leave the figure another position to show, with no links crossing.
    one_of:
      [-170, -165, -160, -150, -135, -60, -45, -30, -15, 0, 15, 105, 120, 150, 160, 165, 170, 180]
    unit: deg
linkage:
  find: positions
  fixed: {O1: [La, Lc], O2: [0, 0], O3: [La, -Lb]}
  crank: {pivot: O1, pin: A, length: O1A, angle: phi}
  chain:
    - {dyad: RRR, joint: B, arms: {A: AB, O2: O2B}, branch: left}
    - {point: C, link: 3, distances: [O2B, BC], branch: right}
    - {dyad: RRR, joint: D, arms: {C: CD, O3: O3D}, branch: left}
    - {point: E, link: 5, along: O3D + DE}
    - {dyad: RRP, joint: F, arms: {E: EF}, guide: O2, branch: ahead}
  coordinates_within: 0.03 m
ask: [xB, yB, xD, yE, xF]
mistakes:
  other-branch-at-B:
    step: phi_AB
    formula: other_branch(B)
    say:
      en: >
        The two arcs cross in two places, and you took the other one for $B$. Keep the assembly that
        the figure shows.
      ru: >
        Дуги пересекаются в двух точках, и в качестве $B$ выбрана не та. Сохраняйте вариант сборки,
        показанный на рисунке.
      uk: >
        Дуги перетинаються у двох точках, і за $B$ взято не ту з них. Зберігайте варіант складання,
        показаний на рисунку.
  other-branch-at-D:
    step: phi_CD
    formula: other_branch(D)
    say:
      en: >
        The two arcs cross in two places, and you took the other one for $D$. Keep the assembly that
        the figure shows.
      ru: >
        Дуги пересекаются в двух точках, и в качестве $D$ выбрана не та. Сохраняйте вариант сборки,
        показанный на рисунке.
      uk: >
        Дуги перетинаються у двох точках, і за $D$ взято не ту з них. Зберігайте варіант складання,
        показаний на рисунку.
  slider-on-the-wrong-side:
    step: phi_EF
    formula: other_branch(F)
    say:
      en: >
        The arc cuts the guide twice. The slider stays to the right of $E$, as in the figure.
      ru: >
        Дуга пересекает направляющую дважды. Ползун всегда находится правее точки $E$, как на
        рисунке.
      uk: >
        Дуга перетинає напрямну двічі. Повзун завжди розташований праворуч від точки $E$, як на
        рисунку.
examples:
  - given:
      O1A: 0.32 m
      AB: 1 m
      O2B: 0.5 m
      BC: 0.22 m
      CD: 0.96 m
      O3D: 0.52 m
      DE: 0.8 m
      EF: 0.88 m
      La: 0.92 m
      Lb: 0.56 m
      Lc: 0.34 m
      phi: 0 deg
    expect:
      xA: 1.24 m
      yA: 0.34 m
      xB: 0.432829 m
      yB: -0.250318 m
      xC: 0.28349 m
      yC: -0.411866 m
      xD: 1.19828 m
      yD: -0.120726 m
      xE: 1.6264 m
      yE: 0.555079 m
      xF: 2.30925 m
