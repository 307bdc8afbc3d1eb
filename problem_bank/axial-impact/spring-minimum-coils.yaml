title:
  en: Number of coils in a buffer spring
  ru: Число витков буферной пружины
  uk: Кількість витків буферної пружини
source: Reut & Boginskaya 2020, problem 7
text:
  en: >
    An upright close-coiled spring has a mean coil diameter {{ D }} and a wire diameter {{ d }}.
    A falling weight {{ Q }} strikes it at a speed {{ V }}. The shear stress in the wire must not
    exceed the yield stress {{ tau_y }}. Take {{ G }}, treat the wire as being in pure torsion with
    $Wp = pi*d^3/16$, and neglect the mass of the spring. The spring is guided, so it cannot buckle,
    and its coils do not close up.
  ru: >
    Вертикальная винтовая пружина с малым шагом витков имеет средний диаметр витка {{ D }} и диаметр
    проволоки {{ d }}. Падающий груз весом {{ Q }} ударяет по ней со скоростью {{ V }}. Касательное
    напряжение в проволоке не должно превышать предела текучести {{ tau_y }}. Принять {{ G }};
    считать, что проволока работает только на кручение и $Wp = pi*d^3/16$; массой пружины
    пренебречь. Направляющая не даёт пружине потерять устойчивость, витки не смыкаются.
  uk: >
    Вертикальна гвинтова пружина з малим кроком витків має середній діаметр витка {{ D }} і діаметр
    дроту {{ d }}. Вантаж вагою {{ Q }}, падаючи, ударяє по ній зі швидкістю {{ V }}. Дотичне
    напруження в дроті не повинно перевищувати границі текучості {{ tau_y }}. Прийняти {{ G }};
    вважати, що дріт працює лише на кручення і $Wp = pi*d^3/16$; масою пружини знехтувати. Напрямна
    не дає пружині втратити стійкість, витки не змикаються.
given:
  Q: {from: 20, to: 150, step: 5, unit: N}
  V: {from: 1, to: 4, step: 0.1, unit: m/s}
  D: {from: 40, to: 90, step: 5, unit: mm}
  d: {from: 5, to: 10, step: 0.5, unit: mm}
  G: 80 GPa
  tau_y: {from: 300, to: 500, step: 50, unit: MPa}
steps:
  tau_st:
    formula: 8*Q*D/(pi*d^3)
    unit: MPa
    note:
      en: At rest, the weight twists the wire with a torque $Q*D/2$.
      ru: При статическом действии груза проволока закручивается моментом $Q*D/2$.
      uk: За статичної дії вантажу дріт закручується моментом $Q*D/2$.
  k_d:
    formula: tau_y/tau_st
    label:
      en: greatest allowable dynamic factor
      ru: наибольший допускаемый динамический коэффициент
      uk: найбільший допустимий коефіцієнт динамічності
  lambda_st:
    formula: V^2/(g*k_d*(k_d - 2))
    unit: mm
    symbol: {en: λ_st, ru: λ_ст, uk: λ_ст}
    label:
      en: static shortening needed
      ru: необходимая статическая осадка
      uk: потрібна статична осадка
    note:
      en: Solve $k_d = 1 + sqrt(1 + V^2/(g*lambda_st))$ for the static shortening.
      ru: Из формулы $k_d = 1 + sqrt(1 + V^2/(g*lambda_st))$ выразим статическую осадку.
      uk: Із формули $k_d = 1 + sqrt(1 + V^2/(g*lambda_st))$ виразимо статичну осадку.
  n_required:
    formula: lambda_st*G*d^4/(8*Q*D^3)
    symbol: {en: n_req, ru: n_расч, uk: n_розр}
    label:
      en: number of active coils, before rounding
      ru: расчётное число рабочих витков (без округления)
      uk: розрахункова кількість робочих витків (без округлення)
  n_coils:
    formula: ceil(n_required)
    integer: true
    carry: false
    symbol: n
    label:
      en: least whole number of active coils
      ru: наименьшее целое число рабочих витков
      uk: найменша ціла кількість робочих витків
    note:
      en: Fewer coils would make the spring stiffer and the blow harder, so round up.
      ru: При меньшем числе витков пружина жёстче и удар сильнее, поэтому округляем вверх.
      uk: За меншої кількості витків пружина жорсткіша й удар сильніший, тому округлюємо вгору.
ask: [tau_st, k_d, n_required, n_coils]
require:
  - 6 <= D/d <= 12
  - 4 <= k_d <= 25
  - 4 <= n_required <= 25
  # At a pitch of D/3 the coils stay apart.
  - d + k_d*lambda_st/n_required <= D/3
mistakes:
  horizontal-blow:
    step: lambda_st
    formula: V^2/(g*k_d^2)
    say:
      en: This is the formula for a horizontal blow. A falling weight also does work as the spring shortens.
      ru: Это формула для горизонтального удара. Падающий груз совершает работу и на осадке пружины.
      uk: Це формула для горизонтального удару. Вантаж, що падає, виконує роботу й на осадці пружини.
  rounded-down:
    step: n_coils
    formula: floor(n_required)
    say:
      en: The number was rounded down. With fewer coils than required, the wire yields.
      ru: Число округлено вниз. Если витков меньше расчётного числа, напряжение превысит предел текучести.
      uk: Число округлено вниз. Якщо витків менше за розрахункову кількість, напруження перевищить границю текучості.
examples:
  - given: {Q: 50 N, V: 3 m/s, D: 6 cm, d: 0.6 cm, G: 80000 MPa, tau_y: 300 MPa}
    expect: {n_required: 20.0222, n_coils: 21}
figure:
  - {clamp: [0, 0], side: down}
  - {coil: [0, 0], diameter: D, wire: d}
  - {weight: [0, 0], speed: V, label: Q}
