# Names from the topic vibration.
T_n:
  symbol: T
  label:
    en: period of natural vibration
    ru: период собственных колебаний
    uk: період власних коливань
m_vibrating:
  symbol: m_Σ
  label:
    en: total vibrating mass (the load's and the reduced mass)
    ru: полная колеблющаяся масса (масса груза и приведённая)
    uk: повна коливна маса (маса вантажу та зведена)
