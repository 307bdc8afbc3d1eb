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
