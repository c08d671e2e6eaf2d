### The map, travel, hints, and what follows an ending.

play-nothing-to-undo = Nie ma czego cofnąć.

play-no-mission = W dzienniku nie ma żadnej otwartej misji.

play-unanswered = czeka na odpowiedź
play-talk-with = Porozmawiaj: { $name }
play-new-topic = nowy temat
play-topics =
    { $all ->
        [one] { $all } temat
        [few] { $all } tematy
       *[many] { $all } tematów
    }
play-new-topics =
    { $all ->
        [one] { $all } nowy temat
        [few] { $all } nowe tematy
       *[many] { $all } nowych tematów
    }
play-some-new-topics =
    { $new ->
        [one] { $topics }, { $new } nowy
        [few] { $topics }, { $new } nowe
       *[many] { $topics }, { $new } nowych
    }

play-steps =
    { $count ->
        [one] { $count } krok
        [few] { $count } kroki
       *[many] { $count } kroków
    }
play-leads-to = dalej { $places }
play-here = tu jesteś
play-unreachable = teraz bez dojścia
play-lead = prowadzi tu trop
play-unvisited = miejsce jeszcze nieodwiedzone
play-dead-end = bez wyjścia

play-several-places = Pasuje kilka miejsc: { $places }.
play-go-where = Dokąd? Wpisz „idź” i nazwę miejsca; „mapa” wypisze te, które znasz.
play-unknown-place = Nie znasz miejsca o tej nazwie. Wpisz „mapa”, aby zobaczyć te, które znasz.
play-over = Gra skończona.
play-there-already = Już tu jesteś.
play-no-way = Żadna znana ci droga teraz tam nie prowadzi.

play-tally = { $heading } ({ $found } z { $all })
play-endings = Zakończenia odkryte we wszystkich grach
play-missions = Misje ukończone we wszystkich grach
play-another-time = Następnym razem możesz { $ideas }.
play-or = albo
play-idea-mission = doprowadzić do końca misję „{ $title }”
play-idea-place = zbadać nowe miejsce ({ $place })
play-idea-choice = wybrać „{ $label }”

play-which-mission = Wpisz „podpowiedź” i jedną z otwartych misji: { $titles }.
play-hint-won = Gra jest wygrana; nie zostało już nic do zrobienia.
play-hint-detour = Zostaw na razie misję „{ $title }”. { $nudge }
play-hint-for = Misja „{ $title }”: { $nudge }
play-hint-danger = Grozi ci niebezpieczeństwo i czekanie nic tu nie da. Zajmij się najpierw tym.

play-hint-explore = Jest jeszcze miejsce do zbadania: { $place }.
play-hint-beyond = Szukaj dalej, niż leży { $place }.
play-hint-topic-there = Twój trop to { $topic }, a właściwe miejsce to { $place }.
play-hint-there = Miejsce, w którym jest jeszcze coś do zrobienia, to { $place }.
play-hint-finish = Masz wszystko, czego trzeba, aby to zakończyć.
play-hint-topic = Twój trop to { $topic }.
play-hint-here = Tu, gdzie jesteś, jest jeszcze coś do zrobienia.
play-hint-too-soon = { $nudge } Być może jest jeszcze za wcześnie.

play-choice-gone = wybór z tury { $turn }, „{ $label }”, nie jest już dostępny
play-choice-fails = wybór z tury { $turn }, „{ $label }”, kończy się błędem: { $cause }
play-retraced = To nowa wersja gry, w turze { $turn }, po tych samych wyborach.
play-retraced-in-part = To nowa wersja gry, ale { $misfit }. Gra toczy się dalej od tury { $turn }.

play-edit-undone = Gra jest znów taka, w jaką grasz.

play-checkpoint = Tura { $turn }
play-checkpoint-left = Przed powrotem, tura { $turn }

play-log-damaged = Zapis jest poprawny do tury { $last }; { $damage }
play-log-differs = ! Zapis różni się tu od wyniku tego silnika; przyjęto świat z zapisu: { $difference }.
play-hint-no-way = Stąd nie da się już wygrać.
play-hint-none-found = Nie udało się znaleźć stąd drogi do wygranej, choć może ona istnieć.
play-hint-from-the-start = { $verdict } Pewna droga prowadzi od samego początku gry.
play-hint-earlier =
    { $count ->
        [one] { $verdict } Pewna droga istniała turę wcześniej.
        [few] { $verdict } Pewna droga istniała { $count } tury wcześniej, w turze { $turn }.
       *[many] { $verdict } Pewna droga istniała { $count } tur wcześniej, w turze { $turn }.
    }
