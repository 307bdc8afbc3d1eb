# The words for beams, frames and trusses. Between dollar signs stands a symbol.

# Labels of the values read off a structure.
reaction_own: {en: "reaction at ${node}$", ru: "реакция опоры ${node}$", uk: "реакція опори ${node}$"}
reaction_x:
  en: "horizontal reaction at ${node}$"
  ru: "горизонтальная реакция опоры ${node}$"
  uk: "горизонтальна реакція опори ${node}$"
reaction_y:
  en: "vertical reaction at ${node}$"
  ru: "вертикальная реакция опоры ${node}$"
  uk: "вертикальна реакція опори ${node}$"
reaction_moment:
  en: "reaction moment at ${node}$"
  ru: "реактивный момент в заделке ${node}$"
  uk: "реактивний момент у защемленні ${node}$"
joint_x:
  en: "horizontal force on ${span}$ at ${node}$"
  ru: "горизонтальная сила, действующая на стержень ${span}$ в узле ${node}$"
  uk: "горизонтальна сила, що діє на стрижень ${span}$ у вузлі ${node}$"
joint_y:
  en: "vertical force on ${span}$ at ${node}$"
  ru: "вертикальная сила, действующая на стержень ${span}$ в узле ${node}$"
  uk: "вертикальна сила, що діє на стрижень ${span}$ у вузлі ${node}$"
bar_force: {en: "force in bar {bar}", ru: "усилие в стержне {bar}", uk: "зусилля в стрижні {bar}"}
length: {en: "length of ${span}$", ru: "длина стержня ${span}$", uk: "довжина стрижня ${span}$"}
N: {en: "axial force", ru: "продольная сила", uk: "поздовжня сила"}
Q: {en: "shear force", ru: "поперечная сила", uk: "поперечна сила"}
M: {en: "bending moment", ru: "изгибающий момент", uk: "згинальний момент"}
section_at: {en: "at ${node}$", ru: "в сечении ${node}$", uk: "у перерізі ${node}$"}
section_in: {en: "in ${span}$", ru: "на участке ${span}$", uk: "на ділянці ${span}$"}
section_in_at:
  en: "in ${span}$ at ${node}$"
  ru: "в сечении ${node}$ участка ${span}$"
  uk: "у перерізі ${node}$ ділянки ${span}$"
section_left: {en: "just left of ${node}$", ru: "слева от точки ${node}$", uk: "ліворуч від точки ${node}$"}
section_right: {en: "just right of ${node}$", ru: "справа от точки ${node}$", uk: "праворуч від точки ${node}$"}
section_above: {en: "just above ${node}$", ru: "над точкой ${node}$", uk: "над точкою ${node}$"}
section_below: {en: "just below ${node}$", ru: "под точкой ${node}$", uk: "під точкою ${node}$"}
mark_left: {en: "left", ru: "лев", uk: "лів"}
mark_right: {en: "right", ru: "пр", uk: "пр"}
mark_above: {en: "above", ru: "верх", uk: "верх"}
mark_below: {en: "below", ru: "низ", uk: "низ"}

# The conventions that a paper states.
signs: {en: "Signs.", ru: "Правило знаков.", uk: "Правило знаків."}
sign_reactions:
  en: "Reactions are positive in the directions shown."
  ru: "Положительные направления реакций показаны на рисунке."
  uk: "Додатні напрямки реакцій показано на рисунку."
sign_joint:
  en: "Forces at a joint are positive to the right and upwards."
  ru: "Силы в узле положительны, если направлены вправо и вверх."
  uk: "Сили у вузлі додатні, якщо напрямлені праворуч і вгору."
sign_N:
  en: "$N$ is positive in tension."
  ru: "Сила $N$ положительна при растяжении."
  uk: "Сила $N$ додатна в разі розтягу."
sign_Q_sagging:
  en: "$Q$ is positive when it turns the cut-off part clockwise."
  ru: "Сила $Q$ положительна, если вращает отсечённую часть по часовой стрелке."
  uk: "Сила $Q$ додатна, якщо обертає відсічену частину за годинниковою стрілкою."
sign_Q_hogging:
  en: "$Q$ is positive when it turns the cut-off part counterclockwise."
  ru: "Сила $Q$ положительна, если вращает отсечённую часть против часовой стрелки."
  uk: "Сила $Q$ додатна, якщо обертає відсічену частину проти годинникової стрілки."
sign_M_beam_sagging:
  en: "$M$ is positive when it stretches the bottom fibres."
  ru: "Момент $M$ положителен, если растягивает нижние волокна."
  uk: "Момент $M$ додатний, якщо розтягує нижні волокна."
sign_M_beam_hogging:
  en: "$M$ is positive when it stretches the top fibres."
  ru: "Момент $M$ положителен, если растягивает верхние волокна."
  uk: "Момент $M$ додатний, якщо розтягує верхні волокна."
sign_M_frame_sagging:
  en: "$M$ is positive when it stretches the fibres on the side of the dashed line."
  ru: "Момент $M$ положителен, если растягивает волокна со стороны штриховой линии."
  uk: "Момент $M$ додатний, якщо розтягує волокна з боку штрихової лінії."
sign_M_frame_hogging:
  en: "$M$ is positive when it stretches the fibres on the side away from the dashed line."
  ru: "Момент $M$ положителен, если растягивает волокна со стороны, противоположной штриховой линии."
  uk: "Момент $M$ додатний, якщо розтягує волокна з боку, протилежного до штрихової лінії."
side_tension:
  en: "The $M$ diagram is drawn on the tension side."
  ru: "Эпюра $M$ строится на растянутых волокнах."
  uk: "Епюру $M$ будують на розтягнутих волокнах."
side_compression:
  en: "The $M$ diagram is drawn on the compression side."
  ru: "Эпюра $M$ строится на сжатых волокнах."
  uk: "Епюру $M$ будують на стиснутих волокнах."

# Statics in a worked solution.
reactions: {en: "Reactions", ru: "Опорные реакции", uk: "Опорні реакції"}
reactions_and_bars:
  en: "Reactions and bar forces"
  ru: "Опорные реакции и усилия в стержнях"
  uk: "Опорні реакції та зусилля в стрижнях"
axes:
  en: "Replace the supports by their reactions. Forces are counted positive to the right and upwards, and moments counterclockwise."
  ru: "Заменяем опоры реакциями. Положительными считаем силы, направленные вправо и вверх, и моменты, действующие против часовой стрелки."
  uk: "Замінюємо опори реакціями. Додатними вважаємо сили, напрямлені праворуч і вгору, та моменти, що діють проти годинникової стрілки."
axes_straight:
  en: "Replace the supports by their reactions. Forces are counted positive to the right and upwards."
  ru: "Заменяем опоры реакциями. Положительными считаем силы, направленные вправо и вверх."
  uk: "Замінюємо опори реакціями. Додатними вважаємо сили, напрямлені праворуч і вгору."
bars_pull:
  en: "Every bar is first taken to be in tension, so a minus sign means compression."
  ru: "Все стержни предполагаем растянутыми, поэтому знак минус означает сжатие."
  uk: "Усі стрижні вважаємо розтягнутими, тому знак мінус означає стиск."
no_axial_load:
  en: "No load acts along the axis, so there is no axial reaction."
  ru: "Нагрузок вдоль оси нет, поэтому нет и осевой реакции."
  uk: "Навантажень уздовж осі немає, тому немає й осьової реакції."
body_whole:
  en: "Equilibrium of the whole structure:"
  ru: "Равновесие всей конструкции:"
  uk: "Рівновага всієї конструкції:"
body_part:
  en: "Equilibrium of the part ${nodes}$:"
  ru: "Равновесие части ${nodes}$:"
  uk: "Рівновага частини ${nodes}$:"
body_joint:
  en: "Equilibrium of joint ${nodes}$:"
  ru: "Равновесие узла ${nodes}$:"
  uk: "Рівновага вузла ${nodes}$:"
together:
  en: "Solved together, these give:"
  ru: "Решая эти уравнения совместно, получаем:"
  uk: "Розв’язавши систему цих рівнянь, отримуємо:"
check: {en: "Check.", ru: "Проверка.", uk: "Перевірка."}
sections: {en: "Internal forces", ru: "Внутренние усилия", uk: "Внутрішні зусилля"}
segment:
  en: "Segment ${span}$, measured from ${node}$:"
  ru: "Участок ${span}$, отсчёт от точки ${node}$:"
  uk: "Ділянка ${span}$, відлік від точки ${node}$:"
from_diagram: {en: "from the diagram,", ru: "по эпюре,", uk: "за епюрою,"}
diagrams: {en: "Diagrams", ru: "Эпюры", uk: "Епюри"}
values: {en: "The values asked for", ru: "Искомые величины", uk: "Шукані величини"}

# Movements in a worked solution.
load_state:
  en: "The given load, applied statically"
  ru: "Грузовое состояние"
  uk: "Вантажний стан"
unit_force:
  en: "A unit force at ${node}$"
  ru: "Единичная сила в точке ${node}$"
  uk: "Одинична сила в точці ${node}$"
unit_couple:
  en: "A unit couple at ${node}$"
  ru: "Единичный момент в сечении ${node}$"
  uk: "Одиничний момент у перерізі ${node}$"
unit_force_released:
  en: "A unit force at ${node}$ on the released structure"
  ru: "Единичная сила в точке ${node}$ основной системы"
  uk: "Одинична сила в точці ${node}$ основної системи"
unit_couple_released:
  en: "A unit couple at ${node}$ on the released structure"
  ru: "Единичный момент в сечении ${node}$ основной системы"
  uk: "Одиничний момент у перерізі ${node}$ основної системи"
mohr_areas:
  en: "Mohr’s integral, multiplying the diagrams segment by segment, in {force} and {length}:"
  ru: "Интеграл Мора вычисляем перемножением эпюр (силы в {force}, длины в {length}):"
  uk: "Інтеграл Мора обчислюємо перемноженням епюр (сили в {force}, довжини в {length}):"
mohr:
  en: "Mohr’s integral, in {force} and {length}:"
  ru: "Интеграл Мора (силы в {force}, длины в {length}):"
  uk: "Інтеграл Мора (сили в {force}, довжини в {length}):"
mohr_simpson:
  en: "Mohr’s integral, by Simpson’s rule where a diagram is curved, in {force} and {length}:"
  ru: "Интеграл Мора вычисляем по участкам, для криволинейных эпюр — по формуле Симпсона (силы в {force}, длины в {length}):"
  uk: "Інтеграл Мора обчислюємо на кожній ділянці, для криволінійних епюр — за формулою Сімпсона (сили в {force}, довжини в {length}):"
primary:
  en: "The degree of static indeterminacy is {count}. Remove that many redundant restraints, at {nodes}, to obtain the released structure of the force method."
  ru: "Степень статической неопределимости равна {count}. Отбрасываем столько же лишних связей ({nodes}) и получаем основную систему метода сил."
  uk: "Ступінь статичної невизначуваності дорівнює {count}. Відкидаємо стільки ж зайвих в’язей ({nodes}) і отримуємо основну систему методу сил."
redundant:
  en: "A unit redundant at ${node}$"
  ru: "Единичное состояние"
  uk: "Одиничний стан"
canonical:
  en: "The compatibility equations of the force method:"
  ru: "Канонические уравнения метода сил:"
  uk: "Канонічні рівняння методу сил:"
final:
  en: "The final diagram, with the redundants added"
  ru: "Окончательная эпюра"
  uk: "Остаточна епюра"
ring:
  en: "The structure is internally statically indeterminate, so its forces are found by the stiffness method."
  ru: "Конструкция внутренне статически неопределима, поэтому усилия найдены методом перемещений."
  uk: "Конструкція внутрішньо статично невизначувана, тому зусилля знайдено методом переміщень."
released:
  en: "The released structure under the load"
  ru: "Основная система под нагрузкой"
  uk: "Основна система під навантаженням"

# The rows of a table that a design step chooses from.
stock: {en: "Choose from", ru: "Сортамент", uk: "Сортамент"}
