# Names from the topics tension and internal-forces.
x_ext:
  symbol: {en: x_ext, ru: x_экстр, uk: x_екстр}
  label:
    en: distance from the left end to the section with the bending moment of greatest magnitude
    ru: расстояние от левого конца до сечения с наибольшим по модулю изгибающим моментом
    uk: відстань від лівого кінця до перерізу з найбільшим за модулем згинальним моментом
M_ext:
  symbol: {en: M_ext, ru: M_экстр, uk: M_екстр}
  label:
    en: bending moment of greatest magnitude, with its sign
    ru: наибольший по модулю изгибающий момент с учётом знака
    uk: найбільший за модулем згинальний момент з урахуванням знака
W_min:
  symbol: W_min
  label:
    en: required section modulus
    ru: требуемый момент сопротивления
    uk: потрібний момент опору
M_max:
  symbol: M_max
  label:
    en: greatest magnitude of the bending moment
    ru: наибольшее абсолютное значение изгибающего момента
    uk: найбільше абсолютне значення згинального моменту
