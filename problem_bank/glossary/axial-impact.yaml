# Names from the topic axial-impact.
A_round:
  symbol: A
  label:
    en: cross-sectional area
    ru: площадь поперечного сечения
    uk: площа поперечного перерізу
m_bar:
  symbol: m
  label: {en: mass of the bar, ru: масса стержня, uk: маса стрижня}
