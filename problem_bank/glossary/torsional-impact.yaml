# Names from the topic torsional-impact.
omega_spin:
  symbol: ω
  label: {en: angular velocity, ru: угловая скорость, uk: кутова швидкість}
J_pair:
  symbol: {en: J_red, ru: J_пр, uk: J_зв}
  label:
    en: reduced moment of inertia of the two discs
    ru: приведённый момент инерции двух дисков
    uk: зведений момент інерції двох дисків
