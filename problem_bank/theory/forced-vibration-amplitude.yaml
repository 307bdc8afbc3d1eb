title:
  en: Amplitude of forced vibration
  ru: Амплитуда вынужденных колебаний
  uk: Амплітуда вимушених коливань
text:
  en: >
    A harmonic force of constant amplitude and circular frequency $omega$ acts on an undamped system
    with one degree of freedom. Write the dynamic factor and sketch it against $omega$. Describe the
    amplitude and phase in each part of the curve.
  ru: >
    На систему с одной степенью свободы без затухания действует гармоническая сила постоянной
    амплитуды с круговой частотой $omega$. Запишите динамический коэффициент и изобразите его
    зависимость от $omega$. Опишите амплитуду и фазу на каждом участке кривой.
  uk: >
    На систему з одним ступенем вільності без згасання діє гармонічна сила сталої амплітуди з
    коловою частотою $omega$. Запишіть коефіцієнт динамічності та зобразіть його залежність від
    $omega$. Опишіть амплітуду й фазу на кожній ділянці кривої.
answer:
  en: >
    The steady amplitude is the static displacement under the force’s amplitude times
    $k_d = 1/abs(1 - (omega/omega_n)^2)$, where $omega_n$ is the natural frequency. Below $omega_n$
    the factor grows from 1 and the motion is in phase with the force. At $omega = omega_n$ there is
    resonance: the amplitude grows with time without limit. Above it the motion is in antiphase, and
    the factor falls below 1 once $omega > sqrt(2)*omega_n$ and tends to zero. Full marks need the
    formula with the frequency ratio the right way up, the sketch and all three regions with the
    change of phase.
  ru: >
    Установившаяся амплитуда равна статическому перемещению от амплитудного значения силы,
    умноженному на $k_d = 1/abs(1 - (omega/omega_n)^2)$, где $omega_n$ — собственная частота. При
    частотах ниже $omega_n$ коэффициент растёт от 1, а колебания совпадают по фазе с силой. При
    $omega = omega_n$ наступает резонанс: амплитуда неограниченно растёт со временем. За резонансом
    колебания происходят в противофазе, а коэффициент при $omega > sqrt(2)*omega_n$ становится
    меньше 1 и стремится к нулю. Для полного балла нужны формула с верным отношением частот, график
    и все три области со сменой фазы.
  uk: >
    Усталена амплітуда дорівнює статичному переміщенню від амплітудного значення сили, помноженому
    на $k_d = 1/abs(1 - (omega/omega_n)^2)$, де $omega_n$ — власна частота. На частотах, нижчих за
    $omega_n$, коефіцієнт зростає від 1, а коливання збігаються за фазою із силою. Коли
    $omega = omega_n$, настає резонанс: амплітуда необмежено зростає з часом. За резонансом
    коливання відбуваються у протифазі, а коефіцієнт за $omega > sqrt(2)*omega_n$ стає меншим за 1 і
    прямує до нуля. Для повного бала потрібні формула з правильним відношенням частот, графік і всі
    три області зі зміною фази.
