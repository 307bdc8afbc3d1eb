title:
  en: Tapered cantilever by Rayleigh’s method
  ru: Расчёт консоли переменного сечения методом Рэлея
  uk: Розрахунок консолі змінного перерізу методом Релея
source: Karpenko, Tanasienko & Fedorova, equation 16
text:
  en: >
    A steel cantilever of length {{ l }} has a rectangular section of constant width {{ b }}. Its
    depth falls linearly from {{ h0 }} at the clamp to {{ h1 }} at the tip. Estimate its lowest
    frequency in the vertical plane by Rayleigh’s method, with the shape $y = (x/l)^2$, where $x$ is
    measured from the clamp. Reduce the stiffness and the mass to the tip, where $y = 1$. Take
    {{ E }} and a density {{ rho }}, and neglect shear and the rotary inertia of the sections.
  ru: >
    Стальная консоль длиной {{ l }} имеет прямоугольное сечение постоянной ширины {{ b }}. Высота
    сечения линейно убывает от {{ h0 }} в заделке до {{ h1 }} на свободном конце. Методом Рэлея
    оценить низшую частоту колебаний в вертикальной плоскости, приняв форму $y = (x/l)^2$, где $x$
    отсчитывается от заделки. Жёсткость и массу привести к свободному концу, где $y = 1$. Принять
    {{ E }} и плотность {{ rho }}, сдвигом и инерцией поворота сечений пренебречь.
  uk: >
    Сталева консоль довжиною {{ l }} має прямокутний переріз сталої ширини {{ b }}. Висота перерізу
    лінійно зменшується від {{ h0 }} у защемленні до {{ h1 }} на вільному кінці. Методом Релея
    оцінити найнижчу частоту коливань у вертикальній площині, узявши форму $y = (x/l)^2$, де $x$
    відлічують від защемлення. Жорсткість і масу звести до вільного кінця, де $y = 1$. Прийняти
    {{ E }} і густину {{ rho }}, зсувом та інерцією повороту перерізів знехтувати.
given:
  l: {from: 0.6, to: 1.6, step: 0.05, unit: m}
  b: {from: 30, to: 80, step: 5, unit: mm}
  h0: {from: 40, to: 100, step: 5, unit: mm}
  h1: {from: 15, to: 50, step: 5, unit: mm}
  E: 200 GPa
  rho: 7850 kg/m^3
steps:
  eta:
    formula: h1/h0
    label:
      en: ratio of the end depths
      ru: отношение высот концевых сечений
      uk: відношення висот кінцевих перерізів
  I0:
    formula: b*h0^3/12
    unit: cm^4
    label:
      en: second moment of area at the clamp
      ru: момент инерции сечения в заделке
      uk: момент інерції перерізу в защемленні
  c:
    formula: E*I0*(1 + eta)*(1 + eta^2)/l^3
    unit: kN/m
    # Simpson's rule, which is exact for a cubic.
    equals: E*b/12*(2/l^2)^2*l*(h0^3 + 4*((h0 + h1)/2)^3 + h1^3)/6
    symbol: {en: c_red, ru: c_пр, uk: c_зв}
    label: {en: reduced stiffness, ru: приведённая жёсткость, uk: зведена жорсткість}
    note:
      en: The reduced stiffness is the integral of $E*I*kappa^2$ over the length. This shape has the constant curvature $kappa = 2/l^2$, and $I = I0*(1 - (1 - eta)*x/l)^3$.
      ru: Приведённая жёсткость — интеграл от $E*I*kappa^2$ по длине. Кривизна принятой формы постоянна, $kappa = 2/l^2$, а $I = I0*(1 - (1 - eta)*x/l)^3$.
      uk: Зведена жорсткість — інтеграл від $E*I*kappa^2$ по довжині. Кривина прийнятої форми стала, $kappa = 2/l^2$, а $I = I0*(1 - (1 - eta)*x/l)^3$.
  m_red:
    formula: rho*b*h0*l*(1 + 5*eta)/30
    unit: kg
    # Boole's rule, which is exact for a quintic.
    equals: rho*b*l*(32*(3*h0 + h1)/4^5 + 12*(h0 + h1)/2^5 + 32*(h0 + 3*h1)*3^4/4^5 + 7*h1)/90
    symbol: {en: m_red, ru: m_пр, uk: m_зв}
    label: {en: reduced mass, ru: приведённая масса, uk: зведена маса}
    note:
      en: The reduced mass is the integral of $rho*b*h*y^2$ over the length, where $h = h0*(1 - (1 - eta)*x/l)$.
      ru: Приведённая масса — интеграл от $rho*b*h*y^2$ по длине, где $h = h0*(1 - (1 - eta)*x/l)$.
      uk: Зведена маса — інтеграл від $rho*b*h*y^2$ по довжині, де $h = h0*(1 - (1 - eta)*x/l)$.
  omega_n:
    formula: sqrt(c/m_red)
    unit: rad/s
    note:
      en: Equate the greatest kinetic and strain energies. The width cancels. An assumed shape stiffens the beam, so the true frequency is somewhat lower.
      ru: Приравняем наибольшие кинетическую и потенциальную энергии. Ширина сокращается. Заданная форма делает балку жёстче, поэтому истинная частота несколько ниже.
      uk: Прирівняємо найбільші кінетичну й потенціальну енергії. Ширина скорочується. Задана форма робить балку жорсткішою, тому справжня частота дещо нижча.
  f:
    formula: omega_n/(2*pi)
    unit: Hz
    carry: false
    label:
      en: natural frequency
      ru: частота собственных колебаний
      uk: частота власних коливань
  T_n:
    formula: 1/f
    unit: ms
    carry: false
ask: [c, m_red, omega_n, f]
require:
  # Enough taper for this shape to come within 10% of the true frequency.
  - 0.3 <= eta <= 0.6
  - 10 <= l/h0 <= 25
mistakes:
  mean-depth-in-stiffness:
    step: c
    formula: E*b*(h0 + h1)^3/(24*l^3)
    say:
      en: The beam was taken as uniform, with its mean depth. The second moment goes as $h^3$, and must be integrated.
      ru: Балка заменена призматической со средней высотой. Момент инерции пропорционален $h^3$, и его нужно интегрировать.
      uk: Балку замінено призматичною із середньою висотою. Момент інерції пропорційний $h^3$, і його треба інтегрувати.
  mean-depth-in-mass:
    step: m_red
    formula: rho*b*(h0 + h1)*l/10
    say:
      en: The mass was spread evenly along the beam. The part that moves fastest is the thinnest.
      ru: Масса принята равномерно распределённой по длине, тогда как быстрее всего движется самая тонкая часть балки.
      uk: Масу прийнято рівномірно розподіленою по довжині, тоді як найшвидше рухається найтонша частина балки.
  shape-not-squared:
    step: m_red
    formula: rho*b*h0*l*(1 + 3*eta)/12
    say:
      en: The shape was not squared. Kinetic energy goes as $y^2$.
      ru: Форма колебаний не возведена в квадрат. Кинетическая энергия пропорциональна $y^2$.
      uk: Форму коливань не піднесено до квадрата. Кінетична енергія пропорційна $y^2$.
examples:
  - given: {l: 1 m, b: 40 mm, h0: 60 mm, h1: 30 mm, E: 200000 MPa, rho: 7850 kg/m^3}
    expect: {omega_n: 350.484 rad/s, f: 55.7812 Hz}
figure:
  size: [36, 30]
  points: {root: [0, 0], tip: [l, 0]}
  draw:
    - {beam: [root, tip], height: h0, tip_height: h1}
    - {clamp: root}
    - {dimension: [root, tip], label: l}
    - {section: rectangle, width: b, height: h0}
