title:
  en: Splitting a mechanism into Assur groups
  ru: Разложение механизма на группы Ассура
  uk: Розкладання механізму на групи Ассура
source: Applied mechanics manual, example 1
text:
  en: >
    Link 1 is the driving link of the plane mechanism in the figure. Split the mechanism into Assur
    groups. In your working, find the class, order and kind of each group and write the mechanism's
    structural formula.
  ru: >
    Начальное звено плоского механизма, показанного на рисунке, — звено 1. Разложите механизм на
    группы Ассура. В решении определите класс, порядок и вид каждой группы и запишите формулу
    строения механизма.
  uk: >
    Початкова ланка плоского механізму, зображеного на рисунку, — ланка 1. Розкладіть механізм на
    групи Ассура. У розв’язанні визначте клас, порядок і вид кожної групи та запишіть формулу будови
    механізму.
ask: [groups, kind_1, order_last, kind_last, mechanism_class]
shared_answers: true
mistakes:
  driver-counted:
    step: groups
    formula: groups + 1
    say:
      en: >
        That is one too many. The driving link and the frame form a class I mechanism, not an Assur
        group.
      ru: >
        Одна группа лишняя. Начальное звено со стойкой — это механизм I класса, а не группа Ассура.
      uk: >
        Одна група зайва. Початкова ланка зі стояком — це механізм I класу, а не група Ассура.
  inner-pair-in-the-order:
    step: order_last
    formula: order_last + 1
    say:
      en: >
        The order counts only the outer pairs, by which the group is attached. Inner pairs, and
        those of later groups, do not count.
      ru: >
        Порядок равен числу внешних пар, которыми группа присоединяется. Внутренние пары и пары
        следующих групп не учитывают.
      uk: >
        Порядок дорівнює кількості зовнішніх пар, якими група приєднується. Внутрішніх пар і пар
        наступних груп не враховують.
schemes:
  - id: eight-bar
    linkage:
      find: groups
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
  - id: conveyor
    linkage:
      find: groups
      points: {O1: [0, 0], O2: [7, -1.5], A: [-1, 2], B: [5.5, 4], C: [9, 3.5], D: [15, 0]}
      links: {0: O1 O2, 1: O1 A, 2: A B, 3: O2 B C, 4: C D, 5: {points: D, slides_on: 0}}
  - id: shaper
    linkage:
      find: groups
      points: {O1: [0, 5], O2: [0, 0], A: [2, 6], B: [3.2, 9.6], C: [-3, 11]}
      links:
        0: O1 O2
        1: O1 A
        2: {points: A, slides_on: 3}
        3: O2 B
        4: B C
        5: {points: C, slides_on: 0}
  - id: slotter
    linkage:
      find: groups
      points: {O1: [5, 0], O2: [0, 0], A: [6, 2], B: [11, 3.667]}
      links:
        0: O1 O2
        1: O1 A
        2: {points: A, slides_on: 3}
        3: O2
        4: {points: B, slides_on: 3}
        5: {points: B, slides_on: 0, angle: 90}
  - id: planer
    linkage:
      find: groups
      points: {O1: [0, 4.5], O2: [0, 0], A: [2, 5], B: [3.4, 8.5], C: [3.4, 11.5]}
      links:
        0: O1 O2
        1: O1 A
        2: {points: A, slides_on: 3}
        3: O2 B
        4: {points: B, slides_on: 5}
        5: {points: C, slides_on: 0}
  - id: jaw-crusher
    linkage:
      find: groups
      points:
        {O1: [0, 7], O2: [5.5, 2.2], O3: [-7, 7], A: [1.6, 8.2], B: [0, 0.6], C: [-5.5, 1.8]}
      links: {0: O1 O2 O3, 1: O1 A, 2: A B, 3: O2 B, 4: B C, 5: O3 C}
  - id: v-engine
    linkage:
      find: groups
      points: {O: [0, 0], A: [2, 1], B: [6.5, 6.5], C: [1.2, 3.4], D: [-5.5, 5.5]}
      links:
        0: O
        1: O A
        2: A B C
        3: {points: B, slides_on: 0, angle: 45}
        4: C D
        5: {points: D, slides_on: 0, angle: 135}
  - id: three-leash-group
    linkage:
      find: groups
      points:
        {O1: [0, 0], O2: [8, -2], O3: [14, 1], A: [0.8, 2.4], B: [5, 4], C: [7, 1.4], D: [9.5, 5]}
      links: {0: O1 O2 O3, 1: O1 A, 2: A B, 3: B C D, 4: O2 C, 5: O3 D}
  - id: four-sided-contour
    linkage:
      find: groups
      points:
        {O1: [0, 0], O2: [12.5, 1], A: [1.5, 2.2], B: [4.5, 5.2], C: [5, 0], D: [9, 5.6],
         E: [9, -0.8]}
      links: {0: O1 O2, 1: O1 A, 2: A B C, 3: B D, 4: C E, 5: O2 D E}
  - id: yoke-and-rocker
    linkage:
      find: groups
      points: {O1: [0, 0], O2: [14, 5], A: [1.6, 2.4], G: [1.6, 0], B: [9, 0], C: [10.5, 4.4]}
      links:
        0: O1 O2
        1: O1 A
        2: {points: A, slides_on: 3, angle: 90}
        3: {points: G B, slides_on: 0}
        4: B C
        5: O2 C
  - id: tangent-drive
    linkage:
      find: groups
      points: {O: [0, 0], A: [4, 4], B: [11, -1]}
      links:
        0: O
        1: O
        2: {points: A, slides_on: 1}
        3: {points: A, slides_on: 0}
        4: A B
        5: {points: B, slides_on: 0, angle: 90}
  - id: pump
    linkage:
      find: groups
      points: {O1: [0, 0], O2: [6, -1], O3: [12, 3], A: [-0.8, 2], B: [5, 3], C: [4.375, 5.5]}
      links: {0: O1 O2 O3, 1: O1 A, 2: A B, 3: O2 B C, 4: C, 5: {points: O3, slides_on: 4}}
  - id: three-leash-press
    linkage:
      find: groups
      points:
        {O1: [0, 0], O2: [7.5, -2], O3: [12, -1], A: [0.6, 2.4], B: [4.6, 3.8], C: [6.6, 1.2],
         D: [9, 4.2], E: [6.4, 6.6], F: [14.5, 7.6]}
      links:
        0: O1 O2 O3
        1: O1 A
        2: A B
        3: B C D E
        4: O2 C
        5: O3 D
        6: E F
        7: {points: F, slides_on: 0}
  - id: rocker-and-three-leashes
    linkage:
      find: groups
      points:
        {O1: [0, 0], O2: [5, -1.5], O3: [12, -2], A: [-0.8, 2], B: [3.6, 3], C: [6.4, 3.2],
         D: [10, 4.6], E: [11.4, 1.6], F: [13.6, 4.8], O4: [17, 0.5]}
      links: {0: O1 O2 O3 O4, 1: O1 A, 2: A B, 3: O2 B C, 4: C D, 5: D E F, 6: O3 E, 7: O4 F}
  - id: three-kinds
    linkage:
      find: groups
      points:
        {O1: [0, 0], O2: [5.5, -1.5], O3: [12, -2.5], A: [-0.9, 1.9], B: [4, 3], C: [9.5, 2.5],
         D: [8, 5.5], E: [16, 4]}
      links:
        0: O1 O2 O3
        1: O1 A
        2: A B
        3: O2 B C
        4: {points: C, slides_on: 5}
        5: O3 D
        6: D E
        7: {points: E, slides_on: 0}
examples:
  - scheme: eight-bar
    expect:
      groups: 3
      order_1: 2
      kind_1: 1
      order_2: 2
      kind_2: 1
      order_3: 2
      kind_3: 2
      mechanism_class: 2
  - scheme: conveyor
    expect: {groups: 2, kind_1: 1, kind_2: 2, mechanism_class: 2}
  - scheme: shaper
    expect: {groups: 2, kind_1: 3, kind_2: 2, mechanism_class: 2}
  - scheme: slotter
    expect: {groups: 2, kind_1: 3, kind_2: 4, mechanism_class: 2}
  - scheme: planer
    expect: {groups: 2, kind_1: 3, kind_2: 5, mechanism_class: 2}
  - scheme: jaw-crusher
    expect: {groups: 2, kind_1: 1, kind_2: 1, mechanism_class: 2}
  - scheme: v-engine
    expect: {groups: 2, kind_1: 2, kind_2: 2, mechanism_class: 2}
  - scheme: three-leash-group
    expect: {groups: 1, class_1: 3, order_1: 3, mechanism_class: 3}
  - scheme: four-sided-contour
    expect: {groups: 1, class_1: 4, order_1: 2, mechanism_class: 4}
  - scheme: yoke-and-rocker
    expect: {groups: 2, kind_1: 5, kind_2: 1, mechanism_class: 2}
  - scheme: tangent-drive
    expect: {groups: 2, kind_1: 4, kind_2: 2, mechanism_class: 2}
  - scheme: pump
    expect: {groups: 2, kind_1: 1, kind_2: 3, mechanism_class: 2}
  - scheme: three-leash-press
    expect: {groups: 2, class_1: 3, order_1: 3, kind_2: 2, mechanism_class: 3}
  - scheme: rocker-and-three-leashes
    expect: {groups: 2, kind_1: 1, class_2: 3, order_2: 3, mechanism_class: 3}
  - scheme: three-kinds
    expect: {groups: 3, kind_1: 1, kind_2: 3, kind_3: 2, mechanism_class: 2}
