title:
  en: Weight dropped on a hanging rod
  ru: Падение груза на подвешенный стержень
  uk: Падіння вантажу на підвішений стрижень
source: Reut & Boginskaya 2020, sections 2 and 3.1
text:
  en: >
    A steel rod of length {{ l }} and cross-sectional area {{ A }} hangs from a fixed support.
    A weight {{ Q }} falls from a height {{ H }} onto the collar at its lower end. Take {{ E }},
    neglect the mass of the rod, and use the full formula for the dynamic factor, not a shortened
    one.
  ru: >
    Стальной стержень длиной {{ l }} с площадью поперечного сечения {{ A }} закреплён верхним
    концом. Груз весом {{ Q }} падает с высоты {{ H }} на упор на его нижнем конце. Принять
    {{ E }}, массой стержня пренебречь. Динамический коэффициент вычислять по полной, а не по
    приближённой формуле.
  uk: >
    Сталевий стрижень завдовжки {{ l }} із площею поперечного перерізу {{ A }} закріплено верхнім
    кінцем. Вантаж вагою {{ Q }} падає з висоти {{ H }} на упор на його нижньому кінці. Прийняти
    {{ E }}, масою стрижня знехтувати. Коефіцієнт динамічності обчислювати за повною, а не за
    наближеною формулою.
given:
  Q: {from: 0.5, to: 6, step: 0.1, unit: kN}
  H: {from: 4, to: 40, step: 1, unit: mm}
  l: {from: 1, to: 4, step: 0.2, unit: m}
  A: {from: 2, to: 10, step: 0.5, unit: cm^2}
  E: 200 GPa
steps:
  sigma_st:
    formula: Q/A
    unit: MPa
    note:
      en: First apply the weight statically.
      ru: Сначала приложим вес груза статически.
      uk: Спочатку прикладемо вагу вантажу статично.
  delta_st:
    formula: Q*l/(E*A)
    unit: mm
    label: {en: static elongation, ru: статическое удлинение, uk: статичне видовження}
  k_d:
    formula: 1 + sqrt(1 + 2*H/delta_st)
    note:
      en: All the work of the falling weight becomes strain energy of the rod.
      ru: Вся работа падающего груза переходит в потенциальную энергию деформации стержня.
      uk: Уся робота вантажу, що падає, переходить у потенціальну енергію деформації стрижня.
  sigma_d:
    formula: k_d*sigma_st
    unit: MPa
  delta_d:
    formula: k_d*delta_st
    unit: mm
    label: {en: peak elongation, ru: динамическое удлинение, uk: динамічне видовження}
ask: [delta_st, k_d, sigma_d]
require:
  - 60[MPa] <= sigma_d <= 200[MPa]
mistakes:
  shortened-factor:
    step: k_d
    formula: sqrt(2*H/delta_st)
    say:
      en: This is the shortened formula, which leaves out the work that the weight does as the rod stretches.
      ru: Это приближённая формула, в ней не учтена работа груза на удлинении стержня.
      uk: Це наближена формула, у ній не враховано роботу вантажу на видовженні стрижня.
  lost-two:
    step: k_d
    formula: 1 + sqrt(1 + H/delta_st)
    say:
      en: The factor 2 is missing under the root, where $2*H/delta_st$ should stand.
      ru: Под корнем потерян множитель 2, там должно стоять $2*H/delta_st$.
      uk: Під коренем втрачено множник 2, там має стояти $2*H/delta_st$.
examples:
  - given: {Q: 1 kN, H: 10 mm, l: 2 m, A: 2 cm^2, E: 200000 MPa}
    expect: {sigma_d: 105.125 MPa}
figure:
  points: {top: [0, 0], end: [0, -l]}
  draw:
    - {clamp: top}
    - {rod: [top, end], area: A}
    - {collar: end}
    - {weight: end, height: H, label: Q}
    - {dimension: [top, end], label: l}
