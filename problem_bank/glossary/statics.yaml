# Names from the topics tension and internal-forces.
x_ext:
  symbol: {en: x_ext, ru: x_экс, uk: x_екс}
  label:
    en: distance from the left end to the bending moment of greatest magnitude
    ru: расстояние от левого конца до сечения с наибольшим по модулю изгибающим моментом
    uk: відстань від лівого кінця до перерізу з найбільшим за модулем згинальним моментом
M_ext:
  symbol: {en: M_ext, ru: M_экс, uk: M_екс}
  label:
    en: bending moment of greatest magnitude, with its sign
    ru: наибольший по модулю изгибающий момент, со своим знаком
    uk: найбільший за модулем згинальний момент, зі своїм знаком
W_min:
  symbol: W_min
  label:
    en: least section modulus needed
    ru: требуемый момент сопротивления
    uk: потрібний момент опору
M_max:
  symbol: M_max
  label:
    en: greatest magnitude of the bending moment
    ru: наибольшее абсолютное значение изгибающего момента
    uk: найбільше абсолютне значення згинального моменту
