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
    en: total vibrating mass (that of the load plus the reduced mass)
    ru: полная колеблющаяся масса (сумма массы груза и приведённой массы)
    uk: повна коливна маса (сума маси вантажу та зведеної маси)
