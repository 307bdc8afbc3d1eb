# What papers and worked solutions say about a linkage. {x} and {y} are the axes' symbols.

# Conventions, on the paper.
pair-classes:
  en: Use Artobolevsky's classes, and write the class as a digit from 1 to 5.
  ru: Класс пары (по Артоболевскому) записывайте цифрой от 1 до 5.
  uk: Клас пари (за Артоболевським) записуйте цифрою від 1 до 5.
reading-a-scheme:
  en: The frame is link 0. A hatched plate is one link, and so is a bar with an arc over a hinge.
  ru: Стойка — звено 0. Заштрихованный контур, как и стержень с дужкой над шарниром, — одно звено.
  uk: Стояк — ланка 0. Заштрихований контур, як і стрижень із дугою над шарніром, — одна ланка.
counting-rules:
  en: Count the links and pairs after removing any redundant constraints and local freedoms.
  ru: Звенья и пары подсчитывайте после удаления пассивных связей и местных подвижностей, если они есть.
  uk: Ланки й пари підраховуйте після вилучення пасивних в’язей і місцевих рухомостей, якщо вони є.
numbering-groups:
  en: >-
    A driving link with the frame does not count as a group. Number the groups from 1, in the order
    they are attached. Write every answer in digits: 2 for class II. With R for a revolute pair and
    P for a prismatic one, the kinds of two-link group are 1 (RRR), 2 (RRP), 3 (RPR), 4 (PRP) and
    5 (RPP). For the kind of a larger group, write 0.
  ru: >-
    Начальное звено со стойкой группой не считается. Группы нумеруйте с единицы в порядке
    присоединения. Все ответы записывайте арабскими цифрами: для II класса — 2. Виды двухповодковых
    групп (В — вращательная пара, П — поступательная): 1 — ВВВ, 2 — ВВП, 3 — ВПВ, 4 — ПВП, 5 — ВПП.
    Если в группе больше двух звеньев, вместо вида пишите 0.
  uk: >-
    Початкову ланку зі стояком групою не вважають. Групи нумеруйте з одиниці в порядку приєднання.
    Усі відповіді записуйте арабськими цифрами: для II класу — 2. Види двоповідкових груп (О —
    обертальна пара, П — поступальна): 1 — ООО, 2 — ООП, 3 — ОПО, 4 — ПОП, 5 — ОПП. Якщо в групі
    більше ніж дві ланки, замість виду пишіть 0.
axes:
  en: The {x} axis points to the right and the {y} axis up.
  ru: Ось {x} направлена вправо, ось {y} — вверх.
  uk: Вісь {x} напрямлена праворуч, вісь {y} — угору.
positive-angles:
  en: Angles are measured from the {x} axis, and are positive counterclockwise.
  ru: Углы отсчитываются от оси {x}; положительное направление — против часовой стрелки.
  uk: Кути відлічують від осі {x}; додатний напрямок — проти годинникової стрілки.
another-position:
  en: >-
    The figure does not show the given position, only how the links are assembled. Keep that
    assembly in every position.
  ru: >-
    На рисунке показано не заданное положение, а лишь вариант сборки механизма. Сохраняйте его во
    всех положениях.
  uk: >-
    На рисунку показано не задане положення, а лише варіант складання механізму. Зберігайте його в
    усіх положеннях.
crank-angle:
  en: The {x} axis points to the right, and the crank angle is measured from it.
  ru: Ось {x} направлена вправо; от неё отсчитывается угол поворота кривошипа.
  uk: Вісь {x} напрямлена праворуч; від неї відлічують кут повороту кривошипа.
positive-rotation:
  en: >-
    Angles, angular velocities and angular accelerations are positive counterclockwise and negative
    clockwise.
  ru: >-
    Углы, угловые скорости и угловые ускорения, направленные против часовой стрелки, положительны,
    по часовой стрелке — отрицательны.
  uk: >-
    Кути, кутові швидкості й кутові прискорення, напрямлені проти годинникової стрілки, додатні, за
    годинниковою стрілкою — від’ємні.
magnitudes:
  en: For the motion of a point, give magnitudes.
  ru: Скорости и ускорения точек указывайте по модулю.
  uk: Швидкості й прискорення точок зазначайте за модулем.
this-assembly:
  en: The figure shows how the links are assembled and which way the crank really turns.
  ru: На рисунке показаны вариант сборки и действительное направление вращения кривошипа.
  uk: На рисунку показано варіант складання та дійсний напрямок обертання кривошипа.
drawing-size:
  en: "Make each drawing at least {size}\_mm across."
  ru: "Наибольший размер каждого плана — не менее {size}\_мм."
  uk: "Найбільший розмір кожного плану — щонайменше {size}\_мм."
ruler-is-enough:
  en: Careful work with a ruler is accurate enough.
  ru: Точности аккуратного графического построения достаточно.
  uk: Точності ретельної графічної побудови достатньо.
ruler-is-not-enough:
  en: A ruler may not be accurate enough, so check by calculation.
  ru: Точности построения может не хватить, поэтому проверьте ответы расчётом.
  uk: Точності побудови може не вистачити, тому перевірте відповіді розрахунком.
tolerance: {en: "Tolerance on the answers:", ru: "Допустимая погрешность ответов:", uk: "Допустима похибка відповідей:"}
for: {en: for, ru: для, uk: для}

# A kinematic pair.
six-motions:
  en: A free body has six independent motions. Check each for link 1 relative to link 2.
  ru: Свободное тело может совершать шесть независимых движений. Проверим каждое из них для звена 1 относительно звена 2.
  uk: Вільне тіло може здійснювати шість незалежних рухів. Перевіримо кожен із них для ланки 1 відносно ланки 2.
motion: {en: Motion, ru: Движение, uk: Рух}
along-axis: {en: along the axis, ru: вдоль оси, uk: уздовж осі}
about-axis: {en: about the axis, ru: вокруг оси, uk: навколо осі}
free: {en: free, ru: возможно, uk: можливий}
blocked: {en: blocked, ru: невозможно, uk: неможливий}
tied: {en: tied to the rotation, ru: связано с вращением, uk: пов’язаний з обертанням}

# Structure.
structure: {en: Structural analysis, ru: Структурный анализ, uk: Структурний аналіз}
mobility: {en: Mobility, ru: Степень подвижности, uk: Ступінь рухомості}
links-and-pairs: {en: Links and pairs, ru: Звенья и пары, uk: Ланки й пари}
redundant-rod:
  en: Link {link} only repeats a constraint that the others impose. It is removed with its hinges.
  ru: Звено {link} вносит пассивную связь, повторяющую уже наложенные. Удаляем его вместе с шарнирами.
  uk: Ланка {link} вносить пасивну в’язь, що повторює вже накладені. Вилучаємо її разом із шарнірами.
roller:
  en: The spin of roller {link} is a local freedom, so the roller counts as part of the link that carries it.
  ru: Вращение ролика {link} — местная подвижность, поэтому считаем ролик частью звена, на котором он установлен.
  uk: Обертання ролика {link} — місцева рухомість, тому вважаємо ролик частиною ланки, на якій його встановлено.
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
  en: So the number of driving links that the mechanism needs is {count}.
  ru: Следовательно, число начальных звеньев должно быть равно {count}.
  uk: Отже, кількість початкових ланок має дорівнювати {count}.
cannot-move:
  en: "So the chain cannot move: it is a truss, not a mechanism."
  ru: "Следовательно, цепь неподвижна: это ферма, а не механизм."
  uk: "Отже, ланцюг нерухомий: це ферма, а не механізм."
assur-groups: {en: Assur groups, ru: Группы Ассура, uk: Групи Ассура}
splitting:
  en: >-
    Starting from the driving link, each group is the smallest chain that has no mobility once its outer
    pairs join it to the links before it. Its order is the number of those pairs.
  ru: >-
    Идём от начального звена. Каждая следующая группа — наименьшая кинематическая цепь, степень
    подвижности которой равна нулю после присоединения внешними парами к предыдущим звеньям. Порядок
    группы равен числу этих пар.
  uk: >-
    Рухаємося від початкової ланки. Кожна наступна група — найменший кінематичний ланцюг, ступінь
    рухомості якого дорівнює нулю після приєднання зовнішніми парами до попередніх ланок. Порядок
    групи дорівнює кількості цих пар.
structural-formula: {en: Structural formula, ru: Формула строения, uk: Формула будови}
highest-class:
  en: The highest class among the groups is {roman}, and that is the class of the mechanism.
  ru: Наивысший класс групп — {roman}; он и определяет класс механизма.
  uk: Найвищий клас груп — {roman}; він і визначає клас механізму.

# Positions.
plan-of-positions: {en: Plan of positions, ru: План положений, uk: План положень}
six-positions:
  en: The first position, the given one, is drawn in bold. Five more follow, at every 60° of the crank's turn.
  ru: Первое (заданное) положение выделено толстыми линиями. Ещё пять построены через каждые 60° поворота кривошипа.
  uk: Перше (задане) положення виділено товстими лініями. Ще п’ять побудовано через кожні 60° повороту кривошипа.
odd-and-even:
  en: For clarity, positions 1, 3 and 5 are drawn above, and 2, 4 and 6 below.
  ru: Для наглядности положения 1, 3 и 5 показаны вверху, а 2, 4 и 6 — внизу.
  uk: Для наочності положення 1, 3 і 5 показано вгорі, а 2, 4 і 6 — унизу.
positions-caption:
  en: Plan of positions, {scale}
  ru: План положений, {scale}
  uk: План положень, {scale}
scale-l: {en: m/mm, ru: м/мм, uk: м/мм}
scale-v: {en: (m/s)/mm, ru: (м/с)/мм, uk: (м/с)/мм}
scale-a: {en: (m/s²)/mm, ru: (м/с²)/мм, uk: (м/с²)/мм}
place-pin:
  en: The crank pin {point} lies on a circle with centre {base}
  ru: Палец кривошипа {point} лежит на окружности с центром {base}
  uk: Палець кривошипа {point} лежить на колі з центром {base}
place-RRR:
  en: Arcs from {base} and {other} cross at {point}; the angle is measured on the plan
  ru: Засечки из точек {base} и {other} дают точку {point}; угол измеряем на плане
  uk: Засічки з точок {base} і {other} дають точку {point}; кут вимірюємо на плані
place-RRP:
  en: An arc from {base} cuts the guide at {point}; the angle is measured on the plan
  ru: Засечка из точки {base} на направляющей даёт точку {point}; угол измеряем на плане
  uk: Засічка з точки {base} на напрямній дає точку {point}; кут вимірюємо на плані
place-RPR:
  en: Link {link} is turned about {base} until its guide passes through {point}.
  ru: Поворачиваем звено {link} вокруг точки {base}, пока его направляющая не пройдёт через точку {point}.
  uk: Повертаємо ланку {link} навколо точки {base}, доки її напрямна не пройде через точку {point}.
place-PRP:
  en: The two guides cross at {point}
  ru: Две направляющие пересекаются в точке {point}
  uk: Дві напрямні перетинаються в точці {point}
place-RPP:
  en: The axis of the slot through {base} crosses the guide at {point}
  ru: Ось паза, проведённая через точку {base}, пересекает направляющую в точке {point}
  uk: Вісь паза, проведена через точку {base}, перетинає напрямну в точці {point}
place-point:
  en: Point {point} is marked on link {link}
  ru: Точку {point} строим на звене {link}
  uk: Точку {point} будуємо на ланці {link}
all-coordinates:
  en: Coordinates in all the positions, {unit}
  ru: Координаты во всех положениях, {unit}
  uk: Координати в усіх положеннях, {unit}

# Velocities and accelerations.
plan-v: {en: Velocity plan, ru: План скоростей, uk: План швидкостей}
plan-a: {en: Acceleration plan, ru: План ускорений, uk: План прискорень}
exact-lengths:
  en: Lengths on the plans are given exactly here; a ruler reads them to about half a millimetre.
  ru: Здесь приведены точные длины отрезков; линейкой их измеряют с точностью около 0,5 мм.
  uk: Тут наведено точні довжини відрізків; лінійкою їх вимірюють із точністю близько 0,5 мм.
caption-v:
  en: Velocity plan, {scale}
  ru: План скоростей, {scale}
  uk: План швидкостей, {scale}
caption-a:
  en: Acceleration plan, {scale}
  ru: План ускорений, {scale}
  uk: План прискорень, {scale}
pin-v:
  en: The velocity of {point} is perpendicular to the crank, in the sense of its rotation
  ru: Скорость точки {point} перпендикулярна кривошипу и направлена в сторону его вращения
  uk: Швидкість точки {point} перпендикулярна до кривошипа й напрямлена в бік його обертання
pin-a:
  en: The crank turns steadily, so the acceleration of {point} points to {base}
  ru: Кривошип вращается равномерно, поэтому ускорение точки {point} направлено к точке {base}
  uk: Кривошип обертається рівномірно, тому прискорення точки {point} напрямлене до точки {base}
pin-a-speeding:
  en: The acceleration of {point} has a normal part towards {base}, and a tangential part
  ru: Ускорение точки {point} состоит из нормального, направленного к точке {base}, и касательного
  uk: Прискорення точки {point} складається з нормального, напрямленого до точки {base}, і дотичного
choose-scale:
  en: To the scale {scale}, lay off from the pole {pole}
  ru: В масштабе {scale} откладываем от полюса {pole} отрезок
  uk: У масштабі {scale} відкладаємо від полюса {pole} відрізок
group:
  en: Group ({links}). The point {point} must satisfy two conditions
  ru: Группа ({links}). Для точки {point} записываем два условия
  uk: Група ({links}). Для точки {point} записуємо дві умови
passing:
  en: The point {point} is on link {link}, and coincides with {base} at this instant.
  ru: Точка {point} принадлежит звену {link} и в данный момент совпадает с точкой {base}.
  uk: Точка {point} належить ланці {link} і в цей момент збігається з точкою {base}.
fixed-guide: {en: the fixed guide, ru: неподвижной направляющей, uk: нерухомій напрямній}
moving-guide:
  en: the guide on link {link}
  ru: направляющей на звене {link}
  uk: напрямній на ланці {link}
known-parts:
  en: The parts that follow from the velocities, and their lengths on the plan
  ru: Составляющие, которые находим по скоростям, и изображающие их отрезки
  uk: Складові, які знаходимо за швидкостями, і відрізки, що їх зображують
coriolis-rule:
  en: For the direction of the Coriolis part, turn the sliding velocity through 90° in the sense of the guide's rotation.
  ru: Направление кориолисова ускорения получаем, повернув вектор скорости скольжения на 90° в сторону вращения кулисы.
  uk: Напрямок коріолісового прискорення дістаємо, повернувши вектор швидкості ковзання на 90° у бік обертання куліси.
lines-cross:
  en: The two lines cross at {point}. From the plan
  ru: Две прямые пересекаются в точке {point}. Из плана
  uk: Дві прямі перетинаються в точці {point}. Із плану
turning-v:
  en: Angular velocities; the sense is that of the relative velocity, carried over to the plan of the mechanism
  ru: Угловые скорости; направление находим, перенося вектор относительной скорости на план механизма
  uk: Кутові швидкості; напрямок знаходимо, переносячи вектор відносної швидкості на план механізму
turning-a:
  en: Angular accelerations; the sense is that of the tangential part, carried over to the plan of the mechanism
  ru: Угловые ускорения; направление находим, перенося вектор касательного ускорения на план механизма
  uk: Кутові прискорення; напрямок знаходимо, переносячи вектор дотичного прискорення на план механізму
clockwise: {en: (clockwise), ru: (по часовой стрелке), uk: (за годинниковою стрілкою)}
counter-clockwise:
  en: (counterclockwise)
  ru: (против часовой стрелки)
  uk: (проти годинникової стрілки)
from-the-positions: {en: (from the plan of positions), ru: (из плана положений), uk: (із плану положень)}
proportional:
  en: Link {link} turns about {base}, so {point} follows in proportion to its distance
  ru: Звено {link} вращается вокруг точки {base}, поэтому точку {point} находим из пропорции
  uk: Ланка {link} обертається навколо точки {base}, тому точку {point} знаходимо з пропорції
similar:
  en: Link {link} and its image on the plan are similar, which gives {point}
  ru: Точку {point} находим по теореме подобия для звена {link}
  uk: Точку {point} знаходимо за теоремою подібності для ланки {link}
translating:
  en: Link {link} does not turn, so {point} moves as {base} does
  ru: Звено {link} движется поступательно, поэтому точка {point} движется так же, как точка {base}
  uk: Ланка {link} рухається поступально, тому точка {point} рухається так само, як точка {base}
carried:
  en: Link {link} turns with its guide, so {point} follows from {base} and that rotation
  ru: Звено {link} вращается вместе с направляющей; точку {point} находим, зная движение точки {base} и это вращение
  uk: Ланка {link} обертається разом із напрямною; точку {point} знаходимо, знаючи рух точки {base} і це обертання
