### The narrator's stock words.

story-companions = Z tobą:

story-runaway = To wywołałoby zdarzenia bez końca, więc ruch został cofnięty. Czas nie upłynął.
story-limit = Tego gra nie zdoła obliczyć: przekracza to jej limity. Nic się nie zmieniło.
story-failed = Próbujesz, ale nie da się tego zrobić. Nic się nie zmieniło, a czas nie upłynął.

story-and = i

story-people = Postacie:
story-things = Przedmioty:
story-exits = Wyjścia:
story-other-exits = Inne wyjścia:
story-condition = Ty:
story-belongings = Ekwipunek:
story-done = ukończona
story-not-done = nieudana
story-next = Co dalej:

story-gained = Zyskujesz:
story-parted = Tracisz:
story-noted = Zapisano w dzienniku.
story-journal = Dziennik: { $entry }
story-now = Od teraz: { $words }
story-no-longer = Już nie: { $words }
story-mission-done = Misja ukończona: { $title }
story-mission-failed = Misja nieudana: { $title }

story-notes = Notatki
story-won = Zwycięstwo
story-won-text = Cel został osiągnięty. Tu kończy się ta opowieść, i kończy się dobrze.
story-died = Śmierć
story-died-text = Świat toczy się dalej bez ciebie. Tu kończy się twoja opowieść.

story-long-wait =
    { $turns ->
        [one] Czekasz { $turns } turę.
        [few] Czekasz { $turns } tury.
       *[many] Czekasz { $turns } tur.
    }
story-long-walk = Idziesz długo. Po drodze najpierw { $first }, a na końcu { $last }.
story-walk = Po drodze: { $places }.
story-leaves-for =
    { $number ->
        [plural] { $name } odchodzą (kierunek: { $place }).
       *[singular] { $name } odchodzi (kierunek: { $place }).
    }
story-leaves =
    { $number ->
        [plural] { $name } odchodzą.
       *[singular] { $name } odchodzi.
    }
story-comes-from =
    { $number ->
        [plural] { $name } przychodzą (skąd: { $place }).
       *[singular] { $name } przychodzi (skąd: { $place }).
    }
story-arrives =
    { $number ->
        [plural] { $name } przychodzą.
       *[singular] { $name } przychodzi.
    }

story-way-to = W tę stronę: { $place }.
story-go-to = Idź: { $place }

story-wait = Czekaj

story-yourself = To ty, bez większych zmian.
story-you = ty
story-carrying = Ekwipunek:
story-followed = W orszaku:
story-holds = W środku:
story-inside = Postacie w środku:
