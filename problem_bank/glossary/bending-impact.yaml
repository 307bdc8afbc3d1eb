# Names that the problems on bending impact share.
delta_B_st:
  symbol: {en: "δ_{B,st}", ru: "δ_{B,ст}", uk: "δ_{B,ст}"}
  label:
    en: static deflection at $B$
    ru: статический прогиб в точке $B$
    uk: статичний прогин у точці $B$
delta_C_st:
  symbol: {en: "δ_{C,st}", ru: "δ_{C,ст}", uk: "δ_{C,ст}"}
  label:
    en: static deflection at $C$
    ru: статический прогиб в точке $C$
    uk: статичний прогин у точці $C$
delta_B_d:
  symbol: {en: "δ_{B,d}", ru: "δ_{B,д}", uk: "δ_{B,д}"}
# The channel section of the beam-drop-impact problems.
A_channel:
  symbol: A
  label: {en: area of the section, ru: площадь сечения, uk: площа перерізу}
yc:
  symbol: y_c
  label:
    en: depth of the centroid below the mid-thickness of the horizontal web (a level $t/2$ below the top face)
    ru: расстояние до центра тяжести сечения от середины толщины горизонтальной стенки (от уровня на $t/2$ ниже верхней грани)
    uk: відстань до центра ваги перерізу від середини товщини горизонтальної стінки (від рівня на $t/2$ нижче від верхньої грані)
I_web:
  symbol: I_1
  label:
    en: second moment of the web about the neutral axis
    ru: момент инерции горизонтальной стенки относительно нейтральной оси
    uk: момент інерції горизонтальної стінки відносно нейтральної осі
I_flange:
  symbol: I_2
  label:
    en: second moment of one flange about the neutral axis
    ru: момент инерции одной полки относительно нейтральной оси
    uk: момент інерції однієї полиці відносно нейтральної осі
