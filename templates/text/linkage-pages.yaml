# What papers and worked solutions say about a linkage. {x} and {y} are the axes' symbols.

# Conventions, on the paper.
pair-classes:
  en: Pairs are classed from 1 to 5, after Artobolevsky.
  ru: Класс пары, от 1 до 5, определяйте по Артоболевскому.
  uk: Клас пари, від 1 до 5, визначайте за Артоболевським.
reading-a-scheme:
  en: The frame is link 0. A hatched plate is one link, and so is a bar with an arc over a hinge.
  ru: Стойка — звено 0. Заштрихованный контур, как и стержень с дужкой над шарниром, — одно звено.
  uk: Стояк — ланка 0. Заштрихований контур, як і стрижень із дужкою над шарніром, — одна ланка.
counting-rules:
  en: Give the counts that remain once any passive constraints and local freedoms are removed.
  ru: Числа звеньев и пар указывайте после удаления пассивных связей и местных подвижностей, если они есть.
  uk: Кількість ланок і пар зазначайте після вилучення пасивних в’язей і місцевих рухомостей, якщо вони є.
numbering-groups:
  en: >-
    Number the groups in the order they are attached, and write classes in Arabic numerals. With R
    for a revolute pair and P for a prismatic one, the kinds of dyad are 1 RRR, 2 RRP, 3 RPR, 4 PRP
    and 5 RPP. For the kind of a group above class II, write 0.
  ru: >-
    Группы нумеруйте в порядке присоединения, классы записывайте арабскими цифрами. Виды диад (В —
    вращательная пара, П — поступательная): 1 — ВВВ, 2 — ВВП, 3 — ВПВ, 4 — ПВП, 5 — ВПП. Для группы
    выше II класса вместо вида пишите 0.
  uk: >-
    Групи нумеруйте в порядку приєднання, класи записуйте арабськими цифрами. Види діад (О —
    обертальна пара, П — поступальна): 1 — ООО, 2 — ООП, 3 — ОПО, 4 — ПОП, 5 — ОПП. Для групи, вищої
    за II клас, замість виду пишіть 0.
axes:
  en: The {x} axis points to the right and the {y} axis up.
  ru: Ось {x} направлена вправо, ось {y} — вверх.
  uk: Вісь {x} напрямлена праворуч, вісь {y} — угору.
positive-angles:
  en: Angles are measured from the {x} axis, and are positive counter-clockwise.
  ru: Углы отсчитываются от оси {x} и положительны против часовой стрелки.
  uk: Кути відлічують від осі {x}; вони додатні проти годинникової стрілки.
another-position:
  en: The scheme shows the crank at another angle; keep the links assembled as it shows them.
  ru: На схеме кривошип показан в другом положении; сохраняйте показанную сборку звеньев.
  uk: На схемі кривошип показано в іншому положенні; зберігайте показане складання ланок.
positive-rotation:
  en: >-
    The crank angle is measured from the horizontal to the right. Angles, angular velocities and
    angular accelerations are positive counter-clockwise and negative clockwise.
  ru: >-
    Угол кривошипа отсчитывается от горизонтали, направленной вправо. Углы, угловые скорости и
    угловые ускорения положительны против часовой стрелки и отрицательны по часовой.
  uk: >-
    Кут кривошипа відлічують від горизонталі, напрямленої праворуч. Кути, кутові швидкості й кутові
    прискорення додатні проти годинникової стрілки та від’ємні за нею.
magnitudes:
  en: For points, give magnitudes.
  ru: Для точек указывайте модули величин.
  uk: Для точок зазначайте модулі величин.
this-assembly:
  en: The links are assembled as in the scheme.
  ru: Сборка звеньев — как на схеме.
  uk: Складання ланок — як на схемі.
drawing-size:
  en: Make each drawing at least {size} mm across.
  ru: Каждый план вычерчивайте размером не менее {size} мм.
  uk: Кожен план кресліть розміром не менше ніж {size} мм.

# A kinematic pair.
six-motions:
  en: A free body has six independent motions. Relative to link 2, link 1 keeps only these.
  ru: Свободное тело имеет шесть независимых движений. Проверим каждое для звена 1 относительно звена 2.
  uk: Вільне тіло має шість незалежних рухів. Перевіримо кожен для ланки 1 відносно ланки 2.
motion: {en: Motion, ru: Движение, uk: Рух}
along-axis: {en: along the axis, ru: вдоль оси, uk: уздовж осі}
about-axis: {en: about the axis, ru: вокруг оси, uk: навколо осі}
free: {en: free, ru: возможно, uk: можливий}
blocked: {en: blocked, ru: невозможно, uk: неможливий}
tied: {en: tied to the rotation, ru: связано с вращением, uk: пов’язаний з обертанням}

# Structure.
structure: {en: Structure, ru: Строение механизма, uk: Будова механізму}
mobility: {en: Mobility, ru: Степень подвижности, uk: Ступінь рухомості}
links-and-pairs: {en: Links and pairs, ru: Звенья и пары, uk: Ланки й пари}
redundant-rod:
  en: Link {link} only repeats a constraint that the others impose. It is removed with its hinges.
  ru: Звено {link} лишь повторяет связь, наложенную другими звеньями. Удаляем его вместе с шарнирами.
  uk: Ланка {link} лише повторює в’язь, накладену іншими ланками. Вилучаємо її разом із шарнірами.
roller:
  en: The spin of roller {link} is a local freedom, so the roller counts as part of its link.
  ru: Вращение ролика {link} — местная подвижность, поэтому считаем ролик частью несущего его звена.
  uk: Обертання ролика {link} — місцева рухомість, тому вважаємо ролик частиною ланки, що його несе.
multiple-joint:
  en: Links {links} meet at the hinge {point}, so it counts as {count} pairs.
  ru: В шарнире {point} сходятся звенья {links}, поэтому число пар в нём равно {count}.
  uk: У шарнірі {point} сходяться ланки {links}, тому кількість пар у ньому дорівнює {count}.
moving-links:
  en: The moving links are {links}. They form these pairs.
  ru: "Подвижные звенья: {links}. Они образуют следующие пары."
  uk: "Рухомі ланки: {links}. Вони утворюють такі пари."
pair-R: {en: revolute, ru: вращательные, uk: обертальні}
pair-P: {en: prismatic, ru: поступательные, uk: поступальні}
pair-higher: {en: higher, ru: высшие, uk: вищі}
letter-R: {en: R, ru: В, uk: О}
letter-P: {en: P, ru: П, uk: П}
column-pairs: {en: Pairs, ru: Пары, uk: Пари}
column-class: {en: Class, ru: Класс, uk: Клас}
column-joined-links: {en: Links joined, ru: Соединяемые звенья, uk: З’єднувані ланки}
column-how-many: {en: Number, ru: Число, uk: Кількість}
column-group: {en: Group, ru: Группа, uk: Група}
column-links: {en: Links, ru: Звенья, uk: Ланки}
column-outer: {en: Outer pairs, ru: Внешние пары, uk: Зовнішні пари}
column-inner: {en: Inner pairs, ru: Внутренние пары, uk: Внутрішні пари}
column-order: {en: Order, ru: Порядок, uk: Порядок}
column-kind: {en: Kind, ru: Вид, uk: Вид}
column-position: {en: Position, ru: Положение, uk: Положення}
needs-drivers:
  en: So the number of drivers that the mechanism needs is {count}.
  ru: Следовательно, число начальных звеньев должно быть равно {count}.
  uk: Отже, кількість початкових ланок має дорівнювати {count}.
cannot-move:
  en: "So the chain cannot move: it is a truss, not a mechanism."
  ru: "Следовательно, цепь неподвижна: это ферма, а не механизм."
  uk: "Отже, ланцюг нерухомий: це ферма, а не механізм."
assur-groups: {en: Assur groups, ru: Группы Ассура, uk: Групи Ассура}
splitting:
  en: >-
    Starting from the driver, each group is the smallest chain that has no mobility once its outer
    pairs join it to the links before it. Its order is the number of those pairs.
  ru: >-
    Идём от начального звена. Очередная группа — наименьшая цепь, которая получает нулевую
    подвижность, когда внешние пары присоединяют её к предыдущим звеньям. Число этих пар — её порядок.
  uk: >-
    Ідемо від початкової ланки. Чергова група — найменший ланцюг, що має нульову рухомість, коли
    зовнішні пари приєднують його до попередніх ланок. Кількість цих пар — її порядок.
structural-formula: {en: Structural formula, ru: Формула строения, uk: Формула будови}
highest-class:
  en: The highest class among the groups is {roman}, and that is the class of the mechanism.
  ru: Наивысший класс групп — {roman}; он и определяет класс механизма.
  uk: Найвищий клас груп — {roman}; він і визначає клас механізму.

# Positions.
plan-of-positions: {en: Plan of positions, ru: План положений, uk: План положень}
six-positions:
  en: The given position, the first, is drawn in bold. Five more follow at turns of 60°.
  ru: Заданное положение, первое, выделено жирными линиями. Ещё пять построены через 60°.
  uk: Задане положення, перше, виділено товстими лініями. Ще п’ять побудовано через 60°.
positions-caption:
  en: Plan of positions, {scale}
  ru: План положений, {scale}
  uk: План положень, {scale}
scale-l: {en: m/mm, ru: м/мм, uk: м/мм}
scale-v: {en: (m/s)/mm, ru: (м/с)/мм, uk: (м/с)/мм}
scale-a: {en: (m/s²)/mm, ru: (м/с²)/мм, uk: (м/с²)/мм}
place-pin:
  en: The crank pin {point} lies on its circle round {base}
  ru: Палец кривошипа {point} лежит на окружности с центром {base}
  uk: Палець кривошипа {point} лежить на колі з центром {base}
place-RRR:
  en: Arcs from {base} and {other} cross at {point}; the angle is measured on the plan
  ru: Засечки из {base} и {other} дают точку {point}; угол измеряем на плане
  uk: Засічки з {base} і {other} дають точку {point}; кут вимірюємо на плані
place-RRP:
  en: An arc from {base} cuts the guide at {point}; the angle is measured on the plan
  ru: Засечка из {base} на направляющей даёт точку {point}; угол измеряем на плане
  uk: Засічка з {base} на напрямній дає точку {point}; кут вимірюємо на плані
place-RPR:
  en: Link {link} is turned about {base} until its guide passes through {point}.
  ru: Поворачиваем звено {link} вокруг {base}, пока его направляющая не пройдёт через {point}.
  uk: Повертаємо ланку {link} навколо {base}, доки її напрямна не пройде через {point}.
place-PRP:
  en: The two guides cross at {point}
  ru: Две направляющие пересекаются в точке {point}
  uk: Дві напрямні перетинаються в точці {point}
place-RPP:
  en: The slot through {base} crosses the guide at {point}
  ru: Паз, проведённый через {base}, пересекает направляющую в точке {point}
  uk: Паз, проведений через {base}, перетинає напрямну в точці {point}
place-point:
  en: Point {point} is laid off on link {link}
  ru: Точку {point} откладываем на звене {link}
  uk: Точку {point} відкладаємо на ланці {link}
all-coordinates:
  en: Coordinates in all the positions, {unit}
  ru: Координаты во всех положениях, {unit}
  uk: Координати в усіх положеннях, {unit}

# Velocities and accelerations.
plan-v: {en: Velocity plan, ru: План скоростей, uk: План швидкостей}
plan-a: {en: Acceleration plan, ru: План ускорений, uk: План прискорень}
exact-lengths:
  en: Lengths on the plans are given exactly here; a ruler reads them to about half a millimetre.
  ru: Длины отрезков на планах здесь точные; линейкой их измеряют примерно до полумиллиметра.
  uk: Довжини відрізків на планах тут точні; лінійкою їх вимірюють приблизно до пів міліметра.
caption-v:
  en: Velocity plan, {scale}
  ru: План скоростей, {scale}
  uk: План швидкостей, {scale}
caption-a:
  en: Acceleration plan, {scale}
  ru: План ускорений, {scale}
  uk: План прискорень, {scale}
pin-v:
  en: The pin {point} moves square to the crank, the way the crank turns
  ru: Скорость точки {point} перпендикулярна кривошипу и направлена в сторону его вращения
  uk: Швидкість точки {point} перпендикулярна до кривошипа й напрямлена в бік його обертання
pin-a:
  en: The crank turns steadily, so the acceleration of {point} points to {base}
  ru: Кривошип вращается равномерно, поэтому ускорение точки {point} направлено к {base}
  uk: Кривошип обертається рівномірно, тому прискорення точки {point} напрямлене до {base}
pin-a-speeding:
  en: The acceleration of {point} has a normal part towards {base}, and a tangential part
  ru: Ускорение точки {point} состоит из нормального, направленного к {base}, и касательного
  uk: Прискорення точки {point} складається з нормального, напрямленого до {base}, і дотичного
choose-scale:
  en: To the scale {scale}, lay off from the pole {pole}
  ru: В масштабе {scale} откладываем от полюса {pole} отрезок
  uk: У масштабі {scale} відкладаємо від полюса {pole} відрізок
group:
  en: Group ({links}). The point {point} is reached in two ways
  ru: Группа ({links}). Для точки {point} записываем два условия
  uk: Група ({links}). Для точки {point} записуємо дві умови
passing:
  en: The point {point} is on link {link}, and coincides with {base} at this instant.
  ru: Точка {point} принадлежит звену {link} и в данный момент совпадает с {base}.
  uk: Точка {point} належить ланці {link} і в цю мить збігається з {base}.
fixed-guide: {en: the fixed guide, ru: неподвижной направляющей, uk: нерухомій напрямній}
moving-guide:
  en: the guide on link {link}
  ru: направляющей на звене {link}
  uk: напрямній на ланці {link}
known-parts:
  en: The parts that follow from the velocities, and their lengths on the plan
  ru: Составляющие, известные по скоростям, и их отрезки на плане
  uk: Складові, відомі за швидкостями, та їхні відрізки на плані
coriolis-rule:
  en: The Coriolis part points as the sliding velocity does after a quarter turn the way the guide turns.
  ru: Направление кориолисова ускорения получаем, повернув скорость скольжения на 90° в сторону вращения кулисы.
  uk: Напрямок коріолісового прискорення дістаємо, повернувши швидкість ковзання на 90° у бік обертання куліси.
lines-cross:
  en: The two lines cross at {point}. From the plan
  ru: Две прямые пересекаются в точке {point}. Из плана
  uk: Дві прямі перетинаються в точці {point}. Із плану
turning-v:
  en: Angular velocities; the sense is that of the relative velocity, carried over to the link
  ru: Угловые скорости; направление находим, перенося относительную скорость на звено
  uk: Кутові швидкості; напрямок знаходимо, переносячи відносну швидкість на ланку
turning-a:
  en: Angular accelerations; the sense is that of the tangential part, carried over to the link
  ru: Угловые ускорения; направление находим, перенося касательное ускорение на звено
  uk: Кутові прискорення; напрямок знаходимо, переносячи дотичне прискорення на ланку
clockwise: {en: (clockwise), ru: (по часовой стрелке), uk: (за годинниковою стрілкою)}
counter-clockwise:
  en: (counter-clockwise)
  ru: (против часовой стрелки)
  uk: (проти годинникової стрілки)
from-the-positions: {en: (from the plan of positions), ru: (из плана положений), uk: (із плану положень)}
proportional:
  en: Link {link} turns about {base}, so {point} follows in proportion to its distance
  ru: Звено {link} вращается вокруг {base}, поэтому точку {point} находим из пропорции
  uk: Ланка {link} обертається навколо {base}, тому точку {point} знаходимо з пропорції
similar:
  en: Link {link} and its image on the plan are similar, which gives {point}
  ru: Точку {point} находим по теореме подобия для звена {link}
  uk: Точку {point} знаходимо за теоремою подібності для ланки {link}
translating:
  en: Link {link} does not turn, so {point} moves as {base} does
  ru: Звено {link} движется поступательно, поэтому точка {point} движется так же, как {base}
  uk: Ланка {link} рухається поступально, тому точка {point} рухається так само, як {base}
carried:
  en: Link {link} turns with its guide, so {point} follows from {base} and that rotation
  ru: Звено {link} вращается вместе с направляющей; точку {point} находим по {base} и этому вращению
  uk: Ланка {link} обертається разом із напрямною; точку {point} знаходимо за {base} і цим обертанням
