title:
  en: Mobility of a plane mechanism
  ru: Степень подвижности плоского механизма
  uk: Ступінь рухомості плоского механізму
source: Applied mechanics manual, example 1
text:
  en: >
    Count the moving links and the kinematic pairs of the plane mechanism in the figure, and find
    its mobility by Chebyshev's formula.
  ru: >
    Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
    рисунке, и найдите степень его подвижности по формуле Чебышёва.
  uk: >
    Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на рисунку,
    і знайдіть ступінь його рухомості за формулою Чебишова.
ask: [n_moving, p5, p4, W]
shared_answers: true
mistakes:
  one-link-too-many:
    step: n_moving
    formula: n_moving + 1
    say:
      en: >
        That is one link too many. The frame does not move, and neither a redundant link nor a
        roller is counted.
      ru: >
        Одно звено лишнее. Стойка неподвижна, а пассивное звено и ролик не учитывают.
      uk: >
        Одна ланка зайва. Стояк нерухомий, а пасивної ланки й ролика не враховують.
schemes:
  - id: eight-bar
    linkage:
      find: mobility
      points:
        {O1: [9.2, 3.4], O2: [0, 0], O3: [9.2, -5.6], A: [12.4, 3.4], B: [4.33, -2.5],
         C: [2.83, -4.12], D: [11.98, -1.21], E: [16.26, 5.55], F: [23.1, 0]}
      links:
        0: O1 O2 O3
        1: O1 A
        2: A B
        3: O2 B C
        4: C D
        5: O3 D E
        6: E F
        7: {points: F, slides_on: 0}
    mistakes:
      sliding-pair-missed: &sliding-pair-missed
        step: p5
        formula: p5 - 1
        say:
          en: >
            One pair is missing. A slider has two: its hinge, and the prismatic pair with its guide.
          ru: >
            Не хватает одной пары. Ползун входит в две пары: вращательную (шарнир) и поступательную
            (с направляющей).
          uk: >
            Бракує однієї пари. Повзун утворює дві пари: обертальну (шарнір) і поступальну (з
            напрямною).
  - id: toggle-press
    linkage:
      find: mobility
      points: {O1: [0, 4.6], O2: [6.6, 9], A: [0.5, 6.3], B: [5, 4.6], C: [6.6, 0]}
      links: {0: O1 O2, 1: O1 A, 2: A B, 3: O2 B, 4: B C, 5: {points: C, slides_on: 0, angle: 90}}
    mistakes:
      multiple-joint: &multiple-joint
        step: p5
        formula: p5 - 1
        say:
          en: A hinge where three links meet is two pairs, not one.
          ru: Шарнир, в котором сходятся три звена, — это две пары, а не одна.
          uk: Шарнір, у якому сходяться три ланки, — це дві пари, а не одна.
  - id: twin-compressor
    linkage:
      find: mobility
      points: {O: [0, 0], A: [1, 2.4], B: [8, 0], C: [-6.5, 0]}
      links:
        0: O
        1: O A
        2: A B
        3: {points: B, slides_on: 0}
        4: A C
        5: {points: C, slides_on: 0}
    mistakes:
      multiple-joint: *multiple-joint
  - id: coupled-wheels
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Links 1, 3 and 4 are parallel and of equal length.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Звенья 1, 3 и 4 параллельны
        и равны по длине.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Ланки 1, 3 і 4 паралельні й
        мають однакову довжину.
    linkage:
      find: mobility
      points: {O1: [0, 0], O2: [5, 0], O3: [10, 0], A: [1.6, 3.4], B: [6.6, 3.4], C: [11.6, 3.4]}
      links: {0: O1 O2 O3, 1: O1 A, 2: A B C, 3: O3 C, 4: O2 B}
    mistakes:
      redundant-link-kept: &redundant-link-kept
        step: p5
        formula: p5 + 2
        say:
          en: >
            One rod only repeats a constraint that the others impose. Remove it with its two hinges
            before you count.
          ru: >
            Один из стержней лишь повторяет связь, уже наложенную другими. Перед подсчётом удалите
            его вместе с двумя шарнирами.
          uk: >
            Один зі стрижнів лише повторює в’язь, яку вже наклали інші. Перед підрахунком вилучіть
            його разом із двома шарнірами.
  - id: braced-parallelogram
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Links 1 and 3 are parallel and of equal length,
        and so are links 2 and 6.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Звенья 1 и 3 параллельны и
        равны по длине, так же как звенья 2 и 6.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Ланки 1 і 3 паралельні й
        мають однакову довжину, так само як ланки 2 і 6.
    linkage:
      find: mobility
      points:
        {O1: [0, 0], O2: [6, 0], A: [1.8, 6], B: [7.8, 6], C: [0.9, 3], D: [6.9, 3], E: [14, 2]}
      links: {0: O1 O2, 1: O1 C A, 2: A B, 3: O2 D B, 4: B E, 5: {points: E, slides_on: 0}, 6: C D}
    mistakes:
      redundant-link-kept: *redundant-link-kept
      multiple-joint: *multiple-joint
  - id: cam-and-roller
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Link 1 is a cam and link 2 is a roller.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Звено 1 — кулачок, звено 2 —
        ролик.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Ланка 1 — кулачок, ланка 2
        — ролик.
    linkage:
      find: mobility
      points:
        {O1: [0, 0], O2: [7, 4.5], G: [0.6, 0.8], A: [0.6, 4.3], B: [9.5, 1.5], C: [15, -1]}
      links:
        0: O1 O2
        1: {points: G O1, disc: 2.6}
        2: {points: A, disc: 0.9}
        3: A O2 B
        4: B C
        5: {points: C, slides_on: 0}
      contacts: [[1, 2]]
    mistakes:
      roller-kept: &roller-kept
        step: p5
        formula: p5 + 1
        say:
          en: >
            The roller's spin moves nothing else, so it is a local freedom. Count the roller as part
            of the link that carries it.
          ru: >
            Вращение ролика не влияет на движение остальных звеньев: это местная подвижность.
            Считайте ролик частью звена, на котором он установлен.
          uk: >
            Обертання ролика не впливає на рух інших ланок: це місцева рухомість. Вважайте ролик
            частиною ланки, на якій його встановлено.
      higher-pair-missed: &higher-pair-missed
        step: p4
        formula: 0
        say:
          en: >
            Teeth in mesh, or a cam and its follower, touch at a point: each such contact is a
            higher pair, of class 4.
          ru: >
            Зубья колёс, как и кулачок с толкателем, соприкасаются в точке: каждый такой контакт —
            высшая пара 4-го класса.
          uk: >
            Зубці коліс, як і кулачок зі штовхачем, дотикаються в точці: кожен такий контакт — вища
            пара 4-го класу.
  - id: cam-and-tappet
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Link 1 is a cam, and the tip of link 2 rests on
        it.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Звено 1 — кулачок, на
        который опирается остриё звена 2.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Ланка 1 — кулачок, на який
        спирається вістря ланки 2.
    linkage:
      find: mobility
      points: {O: [0, 0], G: [1, 0.6], H: [0, 5.8], A: [0, 3]}
      links: {0: O, 1: {points: G O, disc: 2.6}, 2: {points: H A, slides_on: 0, angle: 90}}
      contacts: [[1, 2]]
    mistakes:
      higher-pair-missed: *higher-pair-missed
  - id: geared-five-bar
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Links 1 and 2 are gears in mesh.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Звенья 1 и 2 — зубчатые
        колёса в зацеплении.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Ланки 1 і 2 — зубчасті
        колеса в зачепленні.
    linkage:
      find: mobility
      points: {O1: [0, 0], O2: [6, 0], A: [-1, 1.3], B: [3, 7], C: [7.6, 1.9]}
      links: {0: O1 O2, 1: {points: O1 A, gear: 2.4}, 2: {points: O2 C, gear: 3.6}, 3: A B, 4: B C}
      contacts: [[1, 2]]
    mistakes:
      higher-pair-missed: *higher-pair-missed
  - id: geared-pump
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Links 1, 2 and 3 are gears; gear 2 meshes with
        both the others.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Звенья 1, 2 и 3 — зубчатые
        колёса; колесо 2 находится в зацеплении с двумя другими.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Ланки 1, 2 і 3 — зубчасті
        колеса; колесо 2 перебуває в зачепленні з двома іншими.
    linkage:
      find: mobility
      points: {O1: [-8.2, 0], O2: [-4.6, 0], O3: [0, 0], A: [0.8, 1.8], B: [9, 0]}
      links:
        0: O1 O2 O3
        1: {points: O1, gear: 2}
        2: {points: O2, gear: 1.6}
        3: {points: O3 A, gear: 3}
        4: A B
        5: {points: B, slides_on: 0}
      contacts: [[1, 2], [2, 3]]
    mistakes:
      higher-pair-missed: *higher-pair-missed
      sliding-pair-missed: *sliding-pair-missed
  - id: planetary
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Planet gear 2, on carrier 3, meshes with sun gear
        1 and with a fixed ring gear.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Сателлит 2, установленный на
        водиле 3, находится в зацеплении с солнечным колесом 1 и с неподвижным корончатым колесом.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Сателіт 2, установлений на
        водилі 3, перебуває в зачепленні із сонячним колесом 1 і з нерухомим коронним колесом.
    linkage:
      find: mobility
      points: {O: [0, 0], A: [4.4, 3.3]}
      links: {0: {points: O, gear: 7.5}, 1: {points: O, gear: 3.5}, 2: {points: A, gear: 2}, 3: O A}
      contacts: [[1, 2], [2, 0]]
    mistakes:
      higher-pair-missed: *higher-pair-missed
      multiple-joint: *multiple-joint
  - id: differential
    text:
      en: >
        Count the moving links and the kinematic pairs of the plane mechanism in the figure, and
        find its mobility by Chebyshev's formula. Planet gear 2, on carrier 3, meshes with gear 1.
        The carrier and gear 1 turn independently about $O$.
      ru: >
        Определите число подвижных звеньев и кинематических пар плоского механизма, показанного на
        рисунке, и найдите степень его подвижности по формуле Чебышёва. Сателлит 2, установленный на
        водиле 3, находится в зацеплении с колесом 1. Водило и колесо 1 вращаются вокруг оси $O$
        независимо друг от друга.
      uk: >
        Визначте кількість рухомих ланок і кінематичних пар плоского механізму, зображеного на
        рисунку, і знайдіть ступінь його рухомості за формулою Чебишова. Сателіт 2, установлений на
        водилі 3, перебуває в зачепленні з колесом 1. Водило й колесо 1 обертаються навколо осі $O$
        незалежно одне від одного.
    linkage:
      find: mobility
      points: {O: [0, 0], A: [4.4, 3.3]}
      links: {0: O, 1: {points: O, gear: 3.5}, 2: {points: A, gear: 2}, 3: O A}
      contacts: [[1, 2]]
    mistakes:
      higher-pair-missed: *higher-pair-missed
      multiple-joint: *multiple-joint
  - id: seven-bar-press
    linkage:
      find: mobility
      points:
        {O1: [0, 0], O2: [9, 0], A: [-1, 2.4], B: [4, 6], C: [8, 2.6], D: [7.6, 6.4], E: [15, 4]}
      links: {0: O1 O2, 1: O1 A, 2: A B, 3: B C D, 4: O2 C, 5: D E, 6: {points: E, slides_on: 0}}
    mistakes:
      sliding-pair-missed: *sliding-pair-missed
  - id: quick-return
    linkage:
      find: mobility
      points: {O1: [0, 2], O2: [0, -1], A: [3, 3.5], B: [-2, -4], C: [9, -1]}
      links:
        0: O1 O2
        1: O1 A
        2: {points: A, slides_on: 3}
        3: O2 B
        4: B C
        5: {points: C, slides_on: 0}
    mistakes:
      sliding-pair-missed: *sliding-pair-missed
  - id: scotch-yoke
    linkage:
      find: mobility
      points: {O: [0, 0], A: [1.8, 2.6], G: [1.8, 0]}
      links: {0: O, 1: O A, 2: {points: A, slides_on: 3}, 3: {points: G, slides_on: 0}}
    mistakes:
      sliding-pair-missed: *sliding-pair-missed
  - id: locked-chain
    linkage:
      find: mobility
      points: {O1: [0, 0], O2: [6.5, -0.5], O3: [13, 1], A: [1.5, 4], B: [5.5, 3], C: [7, 6.4]}
      links: {0: O1 O2 O3, 1: O1 A, 2: A B C, 3: O2 B, 4: O3 C}
examples:
  - scheme: eight-bar
    expect: {n_moving: 7, p5: 10, p4: 0, W: 1}
  - scheme: toggle-press
    expect: {n_moving: 5, p5: 7, p4: 0, W: 1}
  - scheme: twin-compressor
    expect: {n_moving: 5, p5: 7, p4: 0, W: 1}
  - scheme: coupled-wheels
    expect: {n_moving: 3, p5: 4, p4: 0, W: 1}
  - scheme: braced-parallelogram
    expect: {n_moving: 5, p5: 7, p4: 0, W: 1}
  - scheme: cam-and-roller
    expect: {n_moving: 4, p5: 5, p4: 1, W: 1}
  - scheme: cam-and-tappet
    expect: {n_moving: 2, p5: 2, p4: 1, W: 1}
  - scheme: geared-five-bar
    expect: {n_moving: 4, p5: 5, p4: 1, W: 1}
  - scheme: geared-pump
    expect: {n_moving: 5, p5: 6, p4: 2, W: 1}
  - scheme: planetary
    expect: {n_moving: 3, p5: 3, p4: 2, W: 1}
  - scheme: differential
    expect: {n_moving: 3, p5: 3, p4: 1, W: 2}
  - scheme: seven-bar-press
    expect: {n_moving: 6, p5: 8, p4: 0, W: 2}
  - scheme: quick-return
    expect: {n_moving: 5, p5: 7, p4: 0, W: 1}
  - scheme: scotch-yoke
    expect: {n_moving: 3, p5: 4, p4: 0, W: 1}
  - scheme: locked-chain
    expect: {n_moving: 4, p5: 6, p4: 0, W: 0}
