"""A way through each shipped exercise, as a trainee would type it.

A line starts with a time, or with a kind of task: it is said once that aircraft has done one.
"""

SOLUTIONS = {
    "approach-en-easy": """
        0:05 BAW121 identified, descend to 3000 feet, QNH 1009
        2:20 BAW121 turn left heading 220
        3:30 BAW121 cleared ILS approach runway 27, report established
        4:05 DLH452 identified, descend to 3000 feet, QNH 1009
        6:20 DLH452 proceed direct SPARTA
        7:30 DLH452 cleared ILS approach runway 27
        establish BAW121 contact tower 118.1
        establish DLH452 contact tower 118.1, goodbye
    """,
    "approach-ru-easy": """
        0:05 AFL311 опознаны, снижайтесь 900 метров, давление 1009
        2:20 AFL311 левый разворот курс 220
        3:30 AFL311 заход ИЛС ВПП 27 разрешаю, доложите четвёртый
        4:05 SBI1024 опознаны, снижайтесь 900 метров, давление 1009
        6:20 SBI1024 следуйте прямо на SPARTA
        7:30 SBI1024 заход ИЛС ВПП 27 разрешаю
        establish AFL311 работайте с вышкой 118,1
        establish SBI1024 работайте с вышкой 118,1, до свидания
    """,
    "approach-en-medium": """
        0:05 BAW121 identified, descend to 3000 feet, QNH 1009
        0:20 DLH452 identified, descend to 4000 feet, QNH 1009, reduce speed to 180 knots
        1:35 EIN63 squawk 4521, climb FL120, proceed direct ORION
        3:30 BAW121 cleared ILS approach runway 27
        4:35 AFL2310 identified, descend to 4000 feet, QNH 1009, reduce speed to 220 knots
        5:30 DLH452 cleared ILS approach runway 27
        8:30 AFL2310 cleared ILS approach runway 27
        pass EIN63 contact control 132.5
        establish BAW121 contact tower 118.1
        establish DLH452 contact tower 118.1
        establish AFL2310 contact tower 118.1
    """,
    "approach-ru-medium": """
        0:05 AFL311 опознаны, снижайтесь 900 метров, давление 1009
        0:20 SBI1024 опознаны, снижайтесь 1200 метров, давление 1009, уменьшите скорость до 180
        1:35 PBD405 код ответчика 4521, набирайте эшелон 120, следуйте прямо на ORION
        3:30 AFL311 заход ИЛС ВПП 27 разрешаю
        4:35 SDM6015 опознаны, снижайтесь 1200 метров, давление 1009, уменьшите скорость до 220
        5:30 SBI1024 заход ИЛС ВПП 27 разрешаю
        8:30 SDM6015 заход ИЛС ВПП 27 разрешаю
        pass PBD405 работайте с контролем 132,5
        establish AFL311 работайте с вышкой 118,1
        establish SBI1024 работайте с вышкой 118,1
        establish SDM6015 работайте с вышкой 118,1
    """,
    "approach-en-hard": """
        0:05 BAW121 identified, descend to 3000 feet, QNH 1009
        0:20 DLH452 identified, descend to 4000 feet, QNH 1009, reduce speed to 180 knots
        0:55 EIN63 squawk 4521, climb FL120, expedite climb, proceed direct ORION
        1:45 BAW112 identified, descend to 4000 feet, QNH 1009, reduce speed to 180 knots
        2:15 UAE17 identified
        3:30 BAW121 cleared ILS approach runway 27
        3:35 AFL2310 identified, descend to 4000 feet, QNH 1009, reduce speed to 180 knots
        4:35 EIN36 squawk 4526, climb FL140, expedite climb, proceed direct LOTUS
        5:30 DLH452 cleared ILS approach runway 27
        6:35 DLH425 identified, descend to 4000 feet, QNH 1009, reduce speed to 210 knots
        7:00 BAW112 cleared ILS approach runway 27
        8:30 AFL2310 cleared ILS approach runway 27
        10:30 DLH425 cleared ILS approach runway 27
        pass EIN63 contact control 132.5
        pass EIN36 contact control 132.5
        pass UAE17 contact control 132.5
        establish BAW121 contact tower 118.1
        establish DLH452 contact tower 118.1
        establish BAW112 contact tower 118.1
        establish AFL2310 contact tower 118.1
        establish DLH425 contact tower 118.1
    """,
    "approach-ru-hard": """
        0:05 AFL311 опознаны, снижайтесь 900 метров, давление 1009
        0:20 SBI1024 опознаны, снижайтесь 1200 метров, давление 1009, уменьшите скорость до 180
        0:55 PBD405 код ответчика 4521, набирайте эшелон 120 ускорьте набор следуйте прямо на ORION
        1:45 AFL131 опознаны, снижайтесь 1200 метров, давление 1009, уменьшите скорость до 180
        2:15 SDM72 опознаны
        3:30 AFL311 заход ИЛС ВПП 27 разрешаю
        3:35 SDM6015 опознаны, снижайтесь 1200 метров, давление 1009, уменьшите скорость до 180
        4:35 PBD450 код ответчика 4526, набирайте эшелон 140 ускорьте набор следуйте прямо на LOTUS
        5:30 SBI1024 заход ИЛС ВПП 27 разрешаю
        6:35 SBI1042 опознаны, снижайтесь 1200 метров, давление 1009, уменьшите скорость до 210
        7:00 AFL131 заход ИЛС ВПП 27 разрешаю
        8:30 SDM6015 заход ИЛС ВПП 27 разрешаю
        10:30 SBI1042 заход ИЛС ВПП 27 разрешаю
        pass PBD405 работайте с контролем 132,5
        pass PBD450 работайте с контролем 132,5
        pass SDM72 работайте с контролем 132,5
        establish AFL311 работайте с вышкой 118,1
        establish SBI1024 работайте с вышкой 118,1
        establish AFL131 работайте с вышкой 118,1
        establish SDM6015 работайте с вышкой 118,1
        establish SBI1042 работайте с вышкой 118,1
    """,
    "area-en": """
        0:05 BAW121 identified, climb FL350
        0:20 DLH452 identified, squawk 3417
        2:05 AFL2310 identified, descend FL200, reduce speed to 250 knots
        3:35 UAE17 identified
        8:45 UAE17 climb FL360
        pass BAW121 contact control 132.5
        pass DLH452 contact control 132.5
        level AFL2310 contact approach 119.7
        pass UAE17 contact control 132.5
    """,
    "area-ru": """
        0:05 AFL311 опознаны, набирайте эшелон 350
        0:20 SBI1024 опознаны, код ответчика 3417
        2:05 SDM6015 опознаны, снижайтесь эшелон 200, уменьшите скорость до 250
        3:35 SDM72 опознаны
        8:45 SDM72 набирайте эшелон 360
        pass AFL311 работайте с контролем 132,5
        pass SBI1024 работайте с контролем 132,5
        level SDM6015 работайте с подходом 119,7
        pass SDM72 работайте с контролем 132,5
    """,
    "circuit-en": """
        0:05 BAW121 QNH 1016, orbit right
        0:20 DLH452 identified, QNH 1016, cleared ILS approach runway 27
        3:00 BAW121 cleared ILS approach runway 27, report base
        4:05 EIN63 QNH 1016, reduce speed to 160 knots, extend downwind
        6:00 EIN63 cleared ILS approach runway 27
        establish DLH452 contact tower 118.1
        establish BAW121 contact tower 118.1
        establish EIN63 contact tower 118.1
    """,
    "circuit-ru": """
        0:05 AFL311 давление 1016, вираж вправо
        0:20 SBI1024 опознаны, давление 1016, заход ИЛС ВПП 27 разрешаю
        3:00 AFL311 заход ИЛС ВПП 27 разрешаю, доложите третий
        4:05 PBD405 давление 1016, уменьшите скорость до 160, задержите третий
        6:00 PBD405 заход ИЛС ВПП 27 разрешаю
        establish SBI1024 работайте с вышкой 118,1
        establish AFL311 работайте с вышкой 118,1
        establish PBD405 работайте с вышкой 118,1
    """,
    "landing-en": """
        0:10 BAW121 runway 27 cleared to land
        0:50 DLH452 continue approach
        3:10 DLH452 runway 27 cleared to land
        5:00 AFL2310 go around
        5:30 AFL2310 contact radar 120.3
        6:20 EIN63 runway 27 cleared to land
    """,
    "landing-ru": """
        0:10 AFL311 ВПП 27 посадку разрешаю
        0:50 SBI1024 продолжайте заход
        3:10 SBI1024 ВПП 27 посадку разрешаю
        5:00 SDM6015 уходите на второй круг
        5:30 SDM6015 работайте с кругом 120,3
        6:20 PBD405 ВПП 27 посадку разрешаю
    """,
}
